// pdf-lib is large, so this file is loaded only when a marked-up paper is asked for.

import { ParseSpeeds, PDFDocument, type PDFPage } from 'pdf-lib';
import { say } from '../../language/say.ts';
import { groupBy } from '../../math/collections.ts';
import { InputError, wholeFile } from '../../math/input-error.ts';
import { addHighlight, addNote } from './annotations.ts';
import type { PdfComment } from './pdf-comments.ts';

const TRAILER_BYTES = 4000;

/** Asked before pdf-lib is, which writes complaints to the console about each object that it cannot decipher. */
const namesItsLock = (bytes: Uint8Array): boolean =>
  [bytes.subarray(0, TRAILER_BYTES), bytes.subarray(-TRAILER_BYTES)].some((end) =>
    /\/Encrypt\s*(\d+ \d+ R|<<)/.test(String.fromCharCode(...end)),
  );

async function pagesOf(name: string, bytes: Uint8Array, wanted: number): Promise<PDFPage[]> {
  const refusal = (problem: string): InputError =>
    new InputError(
      problem,
      'Take the report as HTML or Markdown, which gives the page of each comment.',
      wholeFile(name),
    );
  const options = { ignoreEncryption: true, updateMetadata: false, parseSpeed: ParseSpeeds.Fastest };
  let pages: PDFPage[] = [];
  let isLocked = namesItsLock(bytes);
  try {
    const pdf = isLocked ? undefined : await PDFDocument.load(bytes, options);
    isLocked ||= pdf?.isEncrypted ?? false;
    if (pdf && !isLocked) pages = pdf.getPages();
  } catch {
    // pdf-lib throws plain errors at a damaged file, which is refused below.
  }
  if (isLocked) throw refusal('This PDF is locked against changes, so comments cannot be added to it');
  if (pages.length < wanted) throw refusal('This PDF is damaged, so comments cannot be added to it');
  return pages;
}

/** The paper with each comment as a highlight at its place, or else as a note on the first page. */
export async function markedPdf(name: string, bytes: Uint8Array, comments: PdfComment[]): Promise<Uint8Array> {
  const last = Math.max(1, ...comments.flatMap(({ regions }) => regions.map(({ page }) => page)));
  const pages = await pagesOf(name, bytes, last);
  for (const [rank, note] of comments.filter(({ regions }) => regions.length === 0).entries())
    addNote(pages[0], note, rank);
  for (const comment of comments)
    for (const [i, [page, lines]] of [...groupBy(comment.regions, (region) => region.page)].entries())
      addHighlight(
        pages[page - 1],
        i === 0 ? comment : { ...comment, text: `${say`(Continued)`} ${comment.text}` },
        lines,
      );
  return pages[0].doc.save({ useObjectStreams: false, updateFieldAppearances: false, objectsPerTick: Infinity });
}
