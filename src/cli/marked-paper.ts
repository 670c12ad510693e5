import { openPacked } from '../document/open-paper.ts';
import { packedKindOf } from '../formats/file-kind.ts';
import { everyDraft, readDraft } from '../formats/read-draft.ts';
import { InputError } from '../math/input-error.ts';
import { readPacked } from '../project/disk.ts';
import { importOpened, packedId } from '../reading/import-file.ts';
import { dossierOf } from '../report/data/dossier.ts';
import { markedPdf } from '../report/marks/marked-pdf.ts';
import { pdfComments } from '../report/marks/pdf-comments.ts';
import { outlineOf } from '../report/referee/compose.ts';

/** The PDF at a path, with the comments of its report as annotations. */
export async function markedPaper(path: string): Promise<Uint8Array> {
  const bytes = readPacked(path);
  // pdf.js takes the bytes that it is given away from us.
  const paper = packedKindOf(bytes) === 'pdf' ? await openPacked('pdf', path, Uint8Array.from(bytes)) : undefined;
  if (!paper?.transcript)
    throw new InputError(
      `${path}: this is not a PDF, so it has no pages to mark up`,
      'Give the PDF of the paper, or write the report to a file that ends in .html or .md.',
    );
  const models = everyDraft(importOpened(paper, packedId(path))).map((draft) => ({
    dossier: dossierOf(readDraft(draft)),
    marks: draft.marks ?? [],
  }));
  const outline = outlineOf(models.map(({ dossier }) => dossier));
  return markedPdf(path, bytes, pdfComments(outline, models, paper.transcript));
}
