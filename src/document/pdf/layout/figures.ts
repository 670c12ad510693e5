import { type Box, boxAround } from '../../transcript.ts';
import { heightOf, overlaps, widthOf } from '../glyphs/geometry.ts';
import { centreOf, middleOf, overlapOf, piecesIn, type Run } from '../maths/piece.ts';
import type { Sheet } from './sheet.ts';
import { labelOf, proseIn, textOf } from './words.ts';

/** In points: the least width and height of a figure, and how far apart its parts and its labels may lie. */
const [LEAST_SIDE, PARTS_APART, LABELS_APART] = [45, 10, 16];

export const holds = (box: Box, inner: Box): boolean =>
  centreOf(inner) > box.left &&
  centreOf(inner) < box.right &&
  middleOf(inner) > box.top &&
  middleOf(inner) < box.bottom;

function clustersOf(boxes: Box[]): Box[] {
  let clusters: Box[] = [];
  for (const box of boxes) {
    const near = clusters.filter((cluster) => overlaps(cluster, box, PARTS_APART));
    clusters = [...clusters.filter((cluster) => !near.includes(cluster)), boxAround([box, ...near])];
  }
  return clusters;
}

/** All that is drawn between a caption and the text above it, however small its parts are, as in a diagram of flows. */
function drawingOver(caption: Run, text: Run[], art: Box[], rules: Box[]): Box[] {
  const above = text
    .filter((run) => run.bottom < caption.top && overlapOf(run, caption) > 0)
    .sort((a, b) => b.bottom - a.bottom);
  const room = { ...boxAround([caption, ...above.slice(0, 2)]), top: above[0]?.bottom ?? 0, bottom: caption.top };
  const parts = art.filter((box) => holds(room, box) && caption.top - box.bottom < 200);
  if (parts.length < 2 || caption.top - boxAround(parts).bottom > 70) return [];
  const axes = rules.filter((rule) => holds(room, rule) && rule.bottom > boxAround(parts).top - 15);
  return [{ ...boxAround([...parts, ...axes]), bottom: caption.top - 2 }];
}

const facesOf = (run: Run): (string | undefined)[] => piecesIn(run.terms).map(({ glyph }) => glyph?.face.name);

function withoutFiguresOn(sheet: Sheet, isTextFace: (name: string | undefined) => boolean): Sheet {
  const text = sheet.runs.filter((run) => proseIn(run) > 5 || labelOf(run));
  const hasCaption = text.some((run) => labelOf(run) === 'figure');
  if (!hasCaption && text.length > 3) return sheet;
  const isBackground = (box: Box): boolean => text.filter((run) => holds(box, run)).length > 1;
  const headsTable = (box: Box): boolean =>
    text.some(
      (run) => labelOf(run) === 'table' && overlaps(run, { ...box, top: box.top - 45, bottom: box.top + 20 }, 0),
    );
  const art = [...sheet.drawings, ...sheet.pictures].filter(
    (box) => Math.min(widthOf(box), heightOf(box)) < 20 || !isBackground(box),
  );
  let figures = clustersOf(art).filter((box) => Math.min(widthOf(box), heightOf(box)) > LEAST_SIDE && !headsTable(box));
  const drawn = text
    .filter((run) => labelOf(run) === 'figure')
    .flatMap((caption) => drawingOver(caption, text, art, sheet.rules));
  figures = clustersOf([...figures, ...drawn]);
  if (figures.length === 0) return sheet;
  let { runs, rules } = sheet;
  const drawings = figures;
  // What is set in the fonts of the text may be the text itself, unless it is a bare number or lies on the drawing.
  const isLabel = (run: Run, figure: Box): boolean =>
    facesOf(run).some(isTextFace)
      ? (proseIn(run) < 3 && drawings.some((drawing) => holds(drawing, run))) ||
        (/^[-−]?[\d.,]*\d$/.test(textOf(run)) && overlaps(run, figure, PARTS_APART))
      : overlaps(run, figure, LABELS_APART);
  // Axes lie round the curves, their numbers round the axes, and their titles further out.
  for (let round = 0; round < 3; round++)
    figures = figures.map((figure) => {
      const axes = rules.filter(
        (rule) => overlaps(rule, figure, PARTS_APART) && !text.some((run) => holds(boxAround([rule, figure]), run)),
      );
      const gone = new Set([...axes, ...runs.filter((run) => !text.includes(run) && isLabel(run, figure))]);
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
