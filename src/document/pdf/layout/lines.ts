import { groupBy } from '../../../math/collections.ts';
import type { Box, Region } from '../../transcript.ts';
import { isLevel } from '../maths/bars.ts';
import { buildOnFences } from '../maths/fences.ts';
import { axisOf, middleOf, type Run } from '../maths/piece.ts';
import { rowsOf } from '../maths/rows.ts';
import type { Area } from './columns.ts';
import { holds } from './figures.ts';
import { commonest, type Sheet } from './sheet.ts';
import { withLostEnd, withShapesMarked, withStraysMarked } from './strays.ts';
import { proseIn, proseWordsOf } from './words.ts';

/** An area of a page, by the margins of its running text. */
export interface Column {
  sheet: Sheet;
  left: number;
  right: number;
}

export interface Line extends Run {
  kind: 'line';
  column: Column;
}

export interface Shape extends Box {
  kind: 'rule' | 'picture';
  column: Column;
}

/** What a column holds, from the top. */
export type Entry = Line | Shape;

export function regionOf({ sheet }: Column, box: Box): Region {
  const { left, top, right, bottom } = sheet.unturned?.(box) ?? box;
  return { page: sheet.number, left, top, right, bottom };
}

/** The size of a row's words. An office suite may set the maths among them in another. */
function sizeOf(row: Run): number {
  const sizes = proseWordsOf(row)
    .map((word) => word[0].piece.size)
    .sort((a, b) => a - b);
  return sizes[sizes.length >> 1] ?? row.size;
}

function marginsOf(rows: Run[]): [left: number, right: number] | undefined {
  const prose = rows.filter((row) => proseIn(row) > 4);
  if (prose.length < 4) return undefined;
  const ends = prose.map(({ end }) => end).sort((a, b) => a - b);
  const starts = prose.map(({ x }) => x);
  const usual = commonest(starts, 1.5) as number;
  // Where most paragraphs are one line long, most lines are indented.
  const further = starts.filter((x) => x < usual - 2 && x > usual - 40);
  return [
    further.length > prose.length / 5 ? (commonest(further, 1.5) as number) : usual,
    ends[Math.floor(0.85 * ends.length)],
  ];
}

/** The lines, rules and pictures of a paper, in the order of reading. */
export function entriesOf(areas: Area[]): Entry[] {
  const rows = new Map(areas.map((area) => [area, withStraysMarked(rowsOf(buildOnFences(area.runs)))]));
  const kindOf = ({ side, sheet }: Area): string => `${side} ${sheet.number % 2} ${Math.round(sheet.width)}`;
  const usual = new Map(
    [...groupBy(areas, kindOf)].map(([kind, alike]) => [
      kind,
      marginsOf(alike.flatMap((area) => rows.get(area) ?? [])),
    ]),
  );
  return areas.flatMap((area): Entry[] => {
    const { sheet } = area;
    const own = rows.get(area) ?? [];
    const [left, right] = usual.get(kindOf(area)) ?? [
      Math.min(...own.map(({ x }) => x)),
      Math.max(...own.map(({ end }) => end)),
    ];
    const [ownLeft, ownRight] = marginsOf(own) ?? [left, right];
    const column = Math.abs(ownLeft - left) > 40 ? { sheet, left: ownLeft, right: ownRight } : { sheet, left, right };
    const inArea = (boxes: Box[]): Box[] => boxes.filter((box) => holds(area, box));
    // A picture in the margin is a logo.
    const pictures = inArea(sheet.pictures).filter(
      (picture) => picture.right > column.left && picture.left < column.right,
    );
    const rules = inArea(sheet.rules.filter(isLevel));
    const shapes = new Set([...rules, ...pictures, ...inArea(sheet.drawings).slice(0, 500)]);
    const lines = own.map(
      (row): Line => ({
        ...withLostEnd(withShapesMarked(row, shapes), column.right, sheet.width),
        size: sizeOf(row),
        kind: 'line',
        column,
      }),
    );
    const rest = (kind: Shape['kind'], boxes: Box[]): Shape[] =>
      boxes.filter((box) => shapes.has(box)).map((box) => ({ ...box, kind, column }));
    const levelOf = (entry: Entry): number => (entry.kind === 'line' ? axisOf(entry) : middleOf(entry));
    return [...lines, ...rest('rule', rules), ...rest('picture', pictures)].sort((a, b) => levelOf(a) - levelOf(b));
  });
}
