// The least that a program does with a PDF: the text of each page, through the public interface of pdf.js.
import { readFileSync } from 'node:fs';
import { getDocument } from 'pdfjs-dist/legacy/build/pdf.mjs';

const document = await getDocument({ data: new Uint8Array(readFileSync(process.argv[2])), verbosity: 0 }).promise;
for (let number = 1; number <= document.numPages; number++) {
  const { items } = await (await document.getPage(number)).getTextContent();
  process.stdout.write(`${items.map(({ str }) => str).join('')}\n`);
}
