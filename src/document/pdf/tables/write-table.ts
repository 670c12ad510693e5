import { indices } from '../../../math/collections.ts';
import type { Cell, Table } from '../../document.ts';
import { textOf } from '../layout/words.ts';
import type { Writer } from '../text/writer.ts';
import { boundariesOf, crossingsOf } from './chunks.ts';
import type { TablePart } from './find-tables.ts';
import { layoutOf, type Slot } from './table-rows.ts';

const rowText = (row: Slot[]): string => row.flatMap(({ lines }) => lines.map(textOf)).join();

/** The boundaries of each part of a table, if they can be its parts: the same for all, or else as many in each. */
export function boundariesIn(parts: TablePart[]): number[][] | undefined {
  const own = parts.map(({ lines }) => boundariesOf(lines));
  if (own.every(({ length }) => length === own[0].length)) return own;
  const lines = parts.flatMap((part) => part.lines);
  const common = boundariesOf(lines);
  const keeps = ({ lines: some }: TablePart): boolean =>
    some.filter((line) => crossingsOf(line, common) > 0).length <= some.length / 4;
  return Math.abs(common.length - own[0].length) < 2 && parts.every(keeps) ? parts.map(() => common) : undefined;
}

/** One table from its parts, without the headings that each page repeats. */
export function tableOf(parts: TablePart[], writer: Writer): Table {
  const start = writer.length;
  const boundaries = boundariesIn(parts) as number[][];
  const [{ rows, headerRows }, ...rest] = parts.map((part, i) => layoutOf(part, boundaries[i]));
  const headings = rows.slice(0, Math.max(1, headerRows)).map(rowText);
  const later = rest.flatMap((part) => part.rows.filter((row) => !headings.includes(rowText(row))));
  const grid = [...rows, ...later].map((row) => {
    const cells = row.map(({ lines }): Cell => writer.cell(lines));
    return indices(boundaries[0].length + 1).map(
      (x): Cell =>
        cells[row.findIndex((slot) => slot.first <= x && slot.last >= x)] ?? { content: [], place: cells[0].place },
    );
  });
  return { kind: 'table', caption: [], rows: grid, headerRows, notes: [], place: writer.since(start) };
}
