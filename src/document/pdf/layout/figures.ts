import { type Box, boxAround } from '../../transcript.ts';
import { centreOf, heightOf, middleOf, piecesIn, type Run, widthOf } from '../maths/piece.ts';
import type { Sheet } from './sheet.ts';
import { labelOf, proseIn } from './words.ts';

/** In points: the least width and height of a figure, and how far apart its parts and its labels may lie. */
const [LEAST_SIDE, PARTS_APART, LABELS_APART] = [45, 10, 16];

const isNear = (a: Box, b: Box, room: number): boolean =>
  a.left < b.right + room && b.left < a.right + room && a.top < b.bottom + room && b.top < a.bottom + room;

export const holds = (box: Box, inner: Box): boolean =>
  centreOf(inner) > box.left &&
  centreOf(inner) < box.right &&
  middleOf(inner) > box.top &&
  middleOf(inner) < box.bottom;

function clustersOf(boxes: Box[]): Box[] {
  let clusters: Box[] = [];
  for (const box of boxes) {
    const near = clusters.filter((cluster) => isNear(cluster, box, PARTS_APART));
    clusters = [...clusters.filter((cluster) => !near.includes(cluster)), boxAround([box, ...near])];
  }
  return clusters;
}

const facesOf = (run: Run): (string | undefined)[] => piecesIn(run.terms).map(({ glyph }) => glyph?.face.name);

function withoutFiguresOn(sheet: Sheet, isTextFace: (name: string | undefined) => boolean): Sheet {
  const text = sheet.runs.filter((run) => proseIn(run) > 5 || labelOf(run));
  const hasCaption = text.some((run) => labelOf(run) === 'figure');
  if (!hasCaption && text.length > 3) return sheet;
  const isBackground = (box: Box): boolean => text.filter((run) => holds(box, run)).length > 1;
  const headsTable = (box: Box): boolean =>
    text.some((run) => labelOf(run) === 'table' && isNear(run, { ...box, top: box.top - 45, bottom: box.top + 20 }, 0));
  const art = [...sheet.drawings, ...sheet.pictures].filter(
    (box) => Math.min(widthOf(box), heightOf(box)) < 20 || !isBackground(box),
  );
  let figures = clustersOf(art).filter((box) => Math.min(widthOf(box), heightOf(box)) > LEAST_SIDE && !headsTable(box));
  if (figures.length === 0) return sheet;
  let { runs, rules } = sheet;
  // Axes lie round the curves, their numbers round the axes, and their titles further out.
  for (let round = 0; round < 3; round++)
    figures = figures.map((figure) => {
      const axes = rules.filter(
        (rule) => isNear(rule, figure, PARTS_APART) && !text.some((run) => holds(boxAround([rule, figure]), run)),
      );
      const labels = runs.filter(
        (run) =>
          !text.includes(run) &&
          (holds(figure, run) || (isNear(run, figure, LABELS_APART) && !facesOf(run).some(isTextFace))),
      );
      const gone = new Set([...axes, ...labels]);
      [runs, rules] = [runs.filter((run) => !gone.has(run)), rules.filter((rule) => !gone.has(rule))];
      return boxAround([figure, ...gone]);
    });
  const isOutside = (box: Box): boolean => !figures.some((figure) => holds(figure, box));
  return {
    ...sheet,
    runs,
    rules,
    drawings: sheet.drawings.filter(isOutside),
    pictures: [...sheet.pictures.filter(isOutside), ...figures],
  };
}

/** Leaves out the text inside figures, whose legends and axes would pass for tables. Each figure becomes a picture. */
export function withoutFigureText(sheets: Sheet[]): Sheet[] {
  if (sheets.every(({ drawings, pictures }) => drawings.length + pictures.length === 0)) return sheets;
  const faces = new Set<string | undefined>([undefined]);
  for (const run of sheets.flatMap(({ runs }) => runs))
    if (proseIn(run) > 6) for (const { piece } of run.terms) faces.add(piece.glyph?.face.name);
  return sheets.map((sheet) => withoutFiguresOn(sheet, (name) => faces.has(name)));
}
