import { phrase, say, translated } from '../../language/say.ts';
import { InputError, wholeFile } from '../../math/input-error.ts';
import { placeCaptions } from '../captions.ts';
import type { Block, Unreadable } from '../document.ts';
import { nestSections } from '../flow.ts';
import type { OpenedPaper, Progress } from '../open-paper.ts';
import { heightOf, widthOf } from './glyphs/geometry.ts';
import { readPages } from './glyphs/read-pages.ts';
import { areasOf, secondColumnOf } from './layout/columns.ts';
import { withoutFigureText } from './layout/figures.ts';
import { withoutLineNumbers, withoutRunningHeads } from './layout/furniture.ts';
import { entriesOf } from './layout/lines.ts';
import { bodySizeOf, sheetsOf } from './layout/sheet.ts';
import type { Page, PdfContents } from './page.ts';
import { withTables } from './tables/find-tables.ts';
import { flowOf } from './text/flow.ts';
import { paperOf, titleLinesOf } from './text/front.ts';
import { habitsOf } from './text/habits.ts';
import { groupsOf } from './text/paragraphs.ts';
import { Writer } from './text/writer.ts';

const USE_SOURCE = phrase('Ask for the PDF that the authors or the journal made, or for the Word, LaTeX or JATS file.');

/** A stamp or a running foot may be printed over a scan. */
const isScanned = ({ isScan, glyphs, pictures, width, height }: Page): boolean =>
  isScan ||
  (glyphs.length < 200 && pictures.some((picture) => widthOf(picture) * heightOf(picture) > 0.8 * width * height));

function unreadPage(
  { number, width, height }: Pick<Page, 'number' | 'width' | 'height'>,
  message: string,
  { transcript }: Writer,
): Unreadable {
  const place = transcript.write(' ', { page: number, left: 0, top: 0, right: width, bottom: height });
  return { kind: 'unreadable', what: 'text', message, place };
}

/** A list of references has columns, but unlike a table that is gathered after it, no caption. */
const isCaptioned = (block: Block): boolean => block.kind !== 'table' || block.number !== undefined;

/** From glyphs to a document: runs with their maths, then columns and lines, then tables, displays and paragraphs. */
export function paperIn(name: string, { pages }: PdfContents): OpenedPaper {
  const scans = pages.filter(isScanned);
  if (pages.every((page) => scans.includes(page) || (page.glyphs.length === 0 && !page.sideways)))
    throw new InputError(
      scans.length > 0
        ? 'This PDF is a scan: its pages are pictures, and text guessed from them cannot be trusted for equations'
        : 'This PDF has no text: its pages are blank, or their letters are drawings',
      USE_SOURCE,
      wholeFile(name),
    );
  const em = bodySizeOf(pages);
  const printed = pages.flatMap((page) => sheetsOf(page, em));
  const sheets = withoutFigureText(withoutRunningHeads(withoutLineNumbers(printed)));
  const secondColumn = secondColumnOf(sheets);
  const entries = entriesOf(sheets.flatMap((sheet) => areasOf(sheet, secondColumn, em)));
  const lines = entries.filter((entry) => entry.kind === 'line');
  const habits = habitsOf(lines, em);
  const writer = new Writer(name, habits);
  const title = titleLinesOf(lines, printed[0], em);
  const body = entries.filter((entry) => entry.kind !== 'line' || !title.includes(entry));
  const opening = title.length > 0 ? [writer.paragraph(title)] : [];
  const flow = flowOf(groupsOf(withTables(body, em), habits), writer);
  const blocks = [
    ...opening,
    ...nestSections(placeCaptions(flow), isCaptioned),
    ...scans.map((page) =>
      unreadPage(
        page,
        `${say`The whole of page ${page.number} is a picture or a scan.`} ${translated(USE_SOURCE)}`,
        writer,
      ),
    ),
    ...printed
      .filter(({ isCrowded }) => isCrowded)
      .map((page) =>
        unreadPage(
          page,
          say`There are too many loose characters on page ${page.number} to read its formulas and tables.`,
          writer,
        ),
      ),
  ];
  const { transcript } = writer;
  return {
    file: transcript.file,
    document: { paper: paperOf(title, lines, printed[0], writer, em), blocks },
    transcript,
  };
}

export const readPdf = async (name: string, bytes: Uint8Array, onProgress?: Progress): Promise<OpenedPaper> =>
  paperIn(name, await readPages(name, bytes, onProgress));
