import { typedCaption } from '../captions.ts';
import type { Cell, Table } from '../document.ts';
import { gridOf, type SpanningCell } from '../grid.ts';
import { linesOf } from './displays.ts';
import { piecesOf } from './layout-tables.ts';
import { charactersOf, type Piece, type WordCell, type WordTable } from './pieces.ts';

const VALUE = /^\s*(?:\$|[-−]?[\d.][^\p{L}]*)\s*$/u;

/** Typists put a whole column into one cell, a line for each row. */
function unstacked(row: WordCell[]): WordCell[][] {
  const columns = row.map((cell) => linesOf(piecesOf(cell)));
  const height = columns[0]?.length ?? 0;
  const isStack =
    height > 2 &&
    columns.length > 1 &&
    columns.every(({ length }) => length === height) &&
    columns.some((lines) => lines.every((line) => VALUE.test(charactersOf(line))));
  if (!isStack) return [row];
  return columns[0].map((_, y) =>
    row.map((cell, x) => ({ ...cell, items: [{ kind: 'paragraph', pieces: columns[x][y], asides: [] }] })),
  );
}

/** Word repeats a merged cell in each row that it reaches into. */
function spanning(rows: WordCell[][], cellOf: (pieces: Piece[], endsRow: boolean) => Cell): SpanningCell[][] {
  let above = new Map<number, SpanningCell>();
  return rows.map((row) => {
    const reached = new Map<number, SpanningCell>();
    let x = 0;
    const own = row.flatMap((cell, i) => {
      const merged = cell.continues && above.get(x)?.columns === cell.columns ? above.get(x) : undefined;
      const spanned = merged ?? { cell: cellOf(piecesOf(cell), i === row.length - 1), columns: cell.columns, rows: 0 };
      spanned.rows++;
      reached.set(x, spanned);
      x += cell.columns;
      return merged ? [] : [spanned];
    });
    above = reached;
    return own;
  });
}

/** A table of data. Its first row may be its caption. */
export function tableOf(table: WordTable, cellOf: (pieces: Piece[], endsRow: boolean) => Cell): Omit<Table, 'place'> {
  const rows = gridOf(spanning(table.rows.flatMap(unstacked), cellOf));
  const [first, ...others] = new Set(rows[0]?.filter(({ content }) => content.length > 0));
  const caption = first && others.length === 0 ? typedCaption({ kind: 'paragraph', ...first }) : undefined;
  if (caption?.of !== 'table') return { kind: 'table', caption: [], rows, headerRows: table.headerRows, notes: [] };
  return {
    kind: 'table',
    number: caption.number,
    caption: caption.content,
    rows: rows.slice(1),
    headerRows: Math.max(0, table.headerRows - 1),
    notes: [],
  };
}
