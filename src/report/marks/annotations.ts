// Standard annotations, each with a drawing of its own, since some viewers draw none that lacks one.
import { PDFHexString, type PDFPage } from 'pdf-lib';
import type { Box } from '../../document/transcript.ts';
import { capitalised } from '../headline.ts';
import { type PdfComment, type Subject, subjectWord } from './pdf-comments.ts';

type Point = [x: number, y: number];

/** Pale enough to read through. */
const COLOURS: Record<Subject, [number, number, number]> = {
  reproduced: [0.7, 0.92, 0.8],
  approximate: [0.72, 0.86, 0.98],
  contradicted: [1, 0.68, 0.55],
  'worth a look': [1, 0.9, 0.45],
  undetermined: [0.84, 0.86, 0.9],
  finding: [0.95, 0.78, 0.92],
  'not read': [0.9, 0.88, 0.84],
  summary: [1, 0.9, 0.45],
};
const PRINTS = 4;
const [NOTE_SIZE, NOTE_GAP, MARGIN] = [18, 6, 1.2];

/** From the top left of the page as it is shown, to the page's own coordinates. */
function unturned(page: PDFPage): (across: number, down: number) => Point {
  const boxes = [page.getCropBox(), page.getMediaBox()];
  const [xs, ys] = [boxes.map(({ x, width }) => [x, x + width]), boxes.map(({ y, height }) => [y, y + height])];
  const [left, bottom] = [xs, ys].map((ranges) => Math.max(...ranges.map((ends) => Math.min(...ends))));
  const [right, top] = [xs, ys].map((ranges) => Math.min(...ranges.map((ends) => Math.max(...ends))));
  const turn = ((page.getRotation().angle % 360) + 360) % 360;
  if (turn === 90) return (across, down) => [left + down, bottom + across];
  if (turn === 180) return (across, down) => [right - across, bottom + down];
  if (turn === 270) return (across, down) => [right - down, top - across];
  return (across, down) => [left + across, top - down];
}

/** In the order that viewers expect of QuadPoints. */
function cornersOf(page: PDFPage, { left, top, right, bottom }: Box, margin = 0): Point[] {
  const point = unturned(page);
  return [top - margin, bottom + margin].flatMap((y) => [point(left - margin, y), point(right + margin, y)]);
}

const written = (numbers: number[]): string => numbers.map((number) => number.toFixed(2)).join(' ');
const outline = ([a, b, c, d]: Point[]): string => `${written(a)} m ${written(b)} l ${written(d)} l ${written(c)} l h`;

function annotate(page: PDFPage, { subject, text }: PdfComment, corners: Point[], drawing: string, own: object): void {
  const { context } = page.doc;
  const [xs, ys] = [0, 1].map((axis) => corners.map((corner) => corner[axis]));
  const bounds = [Math.min(...xs), Math.min(...ys), Math.max(...xs), Math.max(...ys)];
  const appearance = context.stream(`${written(COLOURS[subject])} rg ${drawing}`, {
    Type: 'XObject',
    Subtype: 'Form',
    BBox: bounds,
    Resources: { ExtGState: { Through: { Type: 'ExtGState', BM: 'Multiply' } } },
  });
  const annotation = context.obj({
    Type: 'Annot',
    P: page.ref,
    Rect: bounds,
    F: PRINTS,
    C: COLOURS[subject],
    T: PDFHexString.fromText('epiaudit'),
    Subj: PDFHexString.fromText(capitalised(subjectWord(subject))),
    Contents: PDFHexString.fromText(text),
    AP: { N: context.register(appearance) },
    ...own,
  });
  // Pages may share one list of annotations, and pdf-lib's own way of adding one rewrites the page's contents.
  const earlier = page.node.Annots()?.asArray() ?? [];
  page.node.set(context.obj('Annots'), context.obj([...earlier, context.register(annotation)]));
}

export function addHighlight(page: PDFPage, comment: PdfComment, lines: Box[]): void {
  const quads = lines.map((line) => cornersOf(page, line, MARGIN));
  annotate(page, comment, quads.flat(), `/Through gs ${quads.map(outline).join(' ')} f`, {
    Subtype: 'Highlight',
    QuadPoints: quads.flat(2),
  });
}

/** Notes stand one under another in the left margin. */
export function addNote(page: PDFPage, comment: PdfComment, rank: number): void {
  const [left, top] = [NOTE_GAP, NOTE_GAP + rank * (NOTE_SIZE + NOTE_GAP)];
  const icon = { left, top, right: left + NOTE_SIZE, bottom: top + NOTE_SIZE };
  const writing = [5, 8.5, 12].map((down) =>
    outline(cornersOf(page, { left: left + 4, right: icon.right - 4, top: top + down, bottom: top + down + 1 })),
  );
  const drawing = `0.3 G 0.6 w ${outline(cornersOf(page, icon, -0.5))} B 0.3 g ${writing.join(' ')} f`;
  annotate(page, comment, cornersOf(page, icon), drawing, { Subtype: 'Text', Name: 'Note', Open: false });
}
