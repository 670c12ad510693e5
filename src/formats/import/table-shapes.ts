import { indices } from '../../math/collections.ts';
import { columnsOf } from '../columns.ts';
import type { Table } from './passages.ts';

/** A table that runs across the page, with its headers down the first column, turned upright. */
function upright(table: Table): Table {
  const { rows } = table;
  const down = columnsOf(rows.map(({ cells }) => cells[0]));
  if (down.get('name') !== 0 || !down.has('value') || columnsOf(rows[0].cells).has('value')) return table;
  return {
    ...table,
    rows: rows[0].cells.map((_, i) => ({ ...rows[0], cells: rows.map(({ cells }) => cells[i] ?? '') })),
  };
}

/** A table that repeats its columns side by side, with the later ones moved below the first. */
function stacked(table: Table): Table {
  const [header, ...body] = table.rows;
  const width = header.cells.indexOf(header.cells[0], 1);
  const repeats = width > 1 && header.cells.every((cell, i) => cell === header.cells[i % width]);
  if (!repeats || !columnsOf(header.cells).has('name')) return table;
  const blocks = indices(Math.ceil(header.cells.length / width)).flatMap((block) =>
    body.map((row) => ({ ...row, cells: row.cells.slice(block * width, (block + 1) * width) })),
  );
  return { ...table, rows: [{ ...header, cells: header.cells.slice(0, width) }, ...blocks] };
}

/** The same table with one symbol in each row. */
export const withOneSymbolPerRow = (table: Table): Table => stacked(upright(table));
