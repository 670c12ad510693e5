import { PDFDocument } from 'pdf-lib';

/** A PDF's annotations as plain data, each with the number of its page. */
export async function annotationsIn(bytes) {
  const pdf = await PDFDocument.load(new Uint8Array(bytes));
  return pdf.getPages().flatMap((page, i) =>
    (page.node.Annots()?.asArray() ?? []).map((reference) => {
      const entry = (key) => pdf.context.lookup(reference).lookup(pdf.context.obj(key));
      const numbers = (key) =>
        entry(key)
          ?.asArray()
          .map((number) => number.asNumber());
      return {
        page: i + 1,
        type: entry('Subtype').decodeText(),
        author: entry('T')?.decodeText(),
        text: entry('Contents')?.decodeText(),
        bounds: numbers('Rect'),
        quads: numbers('QuadPoints'),
        isDrawn: entry('AP') !== undefined,
      };
    }),
  );
}
