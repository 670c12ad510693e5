import { say } from '../../../language/say.ts';
import { InputError } from '../../../math/input-error.ts';
import { correctionsText } from '../../../reading/review/apply-review.ts';
import { pdfComments } from '../../../report/marks/pdf-comments.ts';
import { outlineOf } from '../../../report/referee/compose.ts';
import { outlineToMarkdown } from '../../../report/referee/markdown.ts';
import { outlineToHtml } from '../../../report/referee/page.ts';
import { bytesOf } from '../opening.ts';
import { readingOf } from './reading.ts';
import type { Request } from './request.ts';
import { studiesOf } from './studies.ts';

export type Wanted = 'pdf' | 'html' | 'markdown' | 'model' | 'study';

/** A file's name and its contents. A report covers all the models of a paper, whichever is shown. */
export async function fileToDownload(request: Request & { wanted: Wanted }): Promise<[string, string | Uint8Array]> {
  const { wanted, packed, work } = request;
  const reading = await readingOf(request);
  const { all, shown } = studiesOf(request, reading);
  if (wanted === 'model') return [shown.modelName, shown.texts.model];
  if (wanted === 'study') return [`${shown.id}.md`, shown.texts.study];
  const outline = outlineOf(
    all.map(({ dossier }) => dossier),
    all.map(({ applied = [] }) => correctionsText(applied)),
  );
  if (wanted === 'html') return ['report.html', outlineToHtml(outline)];
  if (wanted === 'markdown') return ['report.md', outlineToMarkdown(outline)];
  const transcript = reading.paper?.transcript;
  if (!packed || !transcript) throw new InputError(say`This paper has no pages to mark up`, say`Download the report.`);
  const { markedPdf } = await import('../../../report/marks/marked-pdf.ts');
  const marked = await markedPdf(work.name, await bytesOf(packed.file), pdfComments(outline, all, transcript));
  return [`${work.name.replace(/\.pdf$/i, '')}-marked.pdf`, marked];
}
