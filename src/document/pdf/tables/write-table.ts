import { indices } from '../../../math/collections.ts';
import type { Cell, Table } from '../../document.ts';
import { textOf } from '../layout/words.ts';
import type { Writer } from '../text/writer.ts';
import { boundariesOf, crossingsOf, isGappy } from './chunks.ts';
import type { TablePart } from './find-tables.ts';
import { type Layout, layoutOf, type Slot } from './table-rows.ts';

const rowText = (row: Slot[]): string => row.flatMap(({ lines }) => lines.map(textOf)).join();

/** A part laid out in the columns of the part before it, if it can be the rest of that table. */
export function sequelOf(first: TablePart, next: TablePart): Layout | undefined {
  const [before, own] = [boundariesOf(first.lines), boundariesOf(next.lines)];
  if (own.length === before.length) return layoutOf(next);
  const shift = next.lines[0].column.left - first.lines[0].column.left;
  const shifted = before.map((at) => at + shift);
  const keeps =
    own.length < before.length && next.lines.every((line) => !isGappy(line) || crossingsOf(line, shifted) === 0);
  return keeps ? layoutOf(next, shifted) : undefined;
}

/** One table from its parts, without the headings that each page repeats. */
export function tableOf([first, ...rest]: TablePart[], writer: Writer): Table {
  const start = writer.length;
  const { boundaries, rows, headerRows } = layoutOf(first);
  const headings = rows.slice(0, Math.max(1, headerRows)).map(rowText);
  const later = rest.flatMap(
    (part) => sequelOf(first, part)?.rows.filter((row) => !headings.includes(rowText(row))) ?? [],
  );
  const grid = [...rows, ...later].map((row) => {
    const cells = row.map(({ lines }): Cell => writer.cell(lines));
    return indices(boundaries.length + 1).map(
      (x): Cell =>
        cells[row.findIndex((slot) => slot.first <= x && slot.last >= x)] ?? { content: [], place: cells[0].place },
    );
  });
  return { kind: 'table', caption: [], rows: grid, headerRows, notes: [], place: writer.since(start) };
}
