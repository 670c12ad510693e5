import { total } from '../../../math/collections.ts';
import type { Box } from '../../transcript.ts';
import { widthOf } from '../glyphs/geometry.ts';
import { isLevel } from '../maths/bars.ts';
import { centreOf, middleOf, type Run } from '../maths/piece.ts';
import { holds } from './figures.ts';
import { commonest, type Sheet } from './sheet.ts';
import { labelOf, proseIn } from './words.ts';

/** A part of a page that is read from top to bottom. */
export interface Area extends Box {
  sheet: Sheet;
  side: 'whole' | 'left' | 'right';
  runs: Run[];
}

const isProse = (run: Run): boolean => proseIn(run) > 3;

/** Where the right-hand column starts on pages of some width. */
export interface SecondColumn {
  start: number;
  width: number;
}

/** Undefined if the paper is set in one column. */
export function secondColumnOf(sheets: Sheet[]): SecondColumn | undefined {
  const prose = sheets.flatMap(({ runs, width }) =>
    runs.filter(isProse).map((run) => ({ start: run.x / width, length: widthOf(run) / width })),
  );
  const right = prose.filter(({ start, length }) => start > 0.46 && start < 0.58 && length > 0.28);
  const share = total(right.map(({ length }) => length)) / total(prose.map(({ length }) => length));
  const width = commonest(
    sheets.map((sheet) => sheet.width),
    1,
  ) as number;
  return share > 0.12
    ? {
        start:
          width *
          (commonest(
            right.map(({ start }) => start),
            0.004,
          ) as number),
        width,
      }
    : undefined;
}

/** The middle of the room between two columns. Left-hand and right-hand pages may have it in different places. */
function gutterOf({ runs, width }: Sheet, usual: number, em: number): number {
  const starts = runs
    .filter((run) => isProse(run) && Math.abs(run.x - usual) < 0.06 * width && widthOf(run) > 0.28 * width)
    .map(({ x }) => x);
  const start = starts.length > 2 ? (commonest(starts, 1) as number) : usual;
  return (
    Math.min(
      start,
      ...starts.filter((x) => x > start - 2.5 * em && starts.filter((other) => Math.abs(other - x) < 1).length > 1),
    ) -
    0.45 * em
  );
}

/** The stretches of a page's height that some boxes take up, where they come within some room of each other. */
function bandsOf(boxes: Box[], room: number): [top: number, bottom: number][] {
  const bands: [number, number][] = [];
  for (const { top, bottom } of boxes.toSorted((a, b) => a.top - b.top)) {
    const last = bands.at(-1);
    if (last && top < last[1] + room) last[1] = Math.max(last[1], bottom);
    else bands.push([top, bottom]);
  }
  return bands;
}

/** The bands in which the page is one column: titles, and wide tables, figures and equations. */
function wideBands(sheet: Sheet, gutter: number, em: number): [number, number][] {
  const boxes = [...sheet.runs, ...sheet.rules.filter(isLevel), ...sheet.pictures];
  const fillsColumn = (run: Run): boolean => isProse(run) && widthOf(run) > 0.3 * sheet.width && run.size > 0.94 * em;
  const inBand = ([top, bottom]: [number, number]): Run[] =>
    sheet.runs.filter((run) => middleOf(run) > top && middleOf(run) < bottom);
  const crosses = ({ left, right }: Box): boolean => left < gutter - 0.5 * em && right > gutter + 1.5 * em;
  const across = boxes.filter(crosses);
  const hasColumns = (band: [number, number]): boolean => {
    const narrow = inBand(band).filter((run) => !crosses(run));
    return (
      narrow.filter(fillsColumn).length > 1 ||
      narrow.filter(
        (run) => run.x > gutter && run.x < gutter + 3 * em && isProse(run) && widthOf(run) > 0.35 * sheet.width,
      ).length > 7
    );
  };
  // What lies close under or over something wide is part of it, as the last line of a caption is.
  const strips = bandsOf(boxes, 0.9 * em).filter(
    (strip) => across.some(({ top }) => top >= strip[0] && top <= strip[1]) && !hasColumns(strip),
  );
  const bands: [number, number][] = [];
  for (const band of bandsOf([...across, ...strips.map(([top, bottom]) => ({ left: 0, right: 0, top, bottom }))], 0)) {
    const last = bands.at(-1);
    if (
      last &&
      !hasColumns([last[1], band[0]]) &&
      !inBand([last[1], band[0]]).some((run) => run.x > gutter && labelOf(run))
    )
      last[1] = band[1];
    else bands.push(band);
  }
  return bands;
}

/** Leaves out the notes in the margin of an opening page, such as dates and key words. */
function withoutSidebar(sheet: Sheet): Run[] {
  const wide = sheet.runs.filter(
    (run) => isProse(run) && widthOf(run) > 0.45 * sheet.width && run.x > 0.2 * sheet.width,
  );
  const edge =
    wide.length > 3
      ? (commonest(
          wide.map(({ x }) => x),
          1,
        ) as number)
      : 0;
  const crossing = sheet.runs.filter(({ x, end }) => x < edge - 3 && end > edge);
  const isAside = (run: Run): boolean =>
    run.end < edge &&
    !crossing.some(({ y, size }) => Math.abs(y - run.y) < 2.5 * size) &&
    !sheet.runs.some(
      (other) =>
        other.x > edge - 3 && Math.abs(other.y - run.y) < 0.5 && other.size === run.size && !wide.includes(other),
    );
  const beside = sheet.runs.filter(isAside);
  return beside.length > 3 && beside.some((run) => proseIn(run) > 1)
    ? sheet.runs.filter((run) => !beside.includes(run))
    : sheet.runs;
}

function columnsOf(whole: Sheet, secondColumn: SecondColumn | undefined, em: number): Area[] {
  const sheet = whole.number <= 3 ? { ...whole, runs: withoutSidebar(whole) } : whole;
  const { width, height } = sheet;
  const area = (side: Area['side'], left: number, right: number, top: number, bottom: number): Area => ({
    sheet,
    side,
    left,
    right,
    top,
    bottom,
    runs: sheet.runs.filter(
      (run) => middleOf(run) >= top && middleOf(run) < bottom && centreOf(run) >= left && centreOf(run) < right,
    ),
  });
  if (secondColumn === undefined || Math.abs(width - secondColumn.width) > 0.1 * width)
    return [area('whole', 0, width, 0, height)];
  const gutter = gutterOf(sheet, secondColumn.start, em);
  const columns = (top: number, bottom: number): Area[] => [
    area('left', 0, gutter, top, bottom),
    area('right', gutter, width, top, bottom),
  ];
  const bands = wideBands(sheet, gutter, em);
  return [
    ...bands.flatMap(([top, bottom], i) => [
      ...columns(i > 0 ? bands[i - 1][1] + 0.5 : 0, top - 0.5),
      area('whole', 0, width, top - 0.5, bottom + 0.5),
    ]),
    ...columns((bands.at(-1)?.[1] ?? -0.5) + 0.5, height),
  ];
}

/** Puts a caption that stands beside its table before it. */
function withSideCaptions(area: Area): Area[] {
  const labels = area.runs.filter((run) => labelOf(run) === 'table').sort((a, b) => a.y - b.y);
  const ruleBeside = (label: Run): Box | undefined =>
    area.sheet.rules.find(
      (rule) =>
        holds(area, rule) &&
        widthOf(rule) > 100 &&
        rule.left > label.end &&
        Math.abs(rule.top - label.top) < 1.2 * label.size,
    );
  const label = labels.find(ruleBeside);
  const rule = label && ruleBeside(label);
  if (!label || !rule) return [area];
  const top = Math.min(label.top, rule.top) - 2;
  const beside = area.runs.filter((run) => run.end < rule.left && middleOf(run) > top);
  const [[, bottom]] = bandsOf(beside, label.size);
  const caption = beside.filter((run) => run.top < bottom);
  return [
    { ...area, bottom: top, runs: area.runs.filter((run) => middleOf(run) <= top) },
    { ...area, top, bottom, right: rule.left, runs: caption },
    ...withSideCaptions({
      ...area,
      top,
      runs: area.runs.filter((run) => middleOf(run) > top && !caption.includes(run)),
    }),
  ];
}

/** The areas of a page, in the order of reading. */
export const areasOf = (sheet: Sheet, secondColumn: SecondColumn | undefined, em: number): Area[] =>
  columnsOf(sheet, secondColumn, em).flatMap(withSideCaptions);
