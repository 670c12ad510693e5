import { charactersOf, type Item, type Piece, sliced, type WordCell } from './pieces.ts';

const FEWEST_ROWS = 3;
const LONGEST_ROW = 300;

/** The cells of a line that tabs divide. An equation beside its number is none. */
function cellsOf(item: Item): Piece[][] {
  if (item.kind !== 'paragraph' || item.asides.length > 0 || item.level) return [];
  const text = charactersOf(item.pieces);
  if (text.length > LONGEST_ROW || /[=\n]|\$[\s,.]*\(\S+\)\s*$/.test(text)) return [];
  const cells = [...text.matchAll(/[^\t]*[^\s][^\t]*/g)];
  return cells.length < 2 ? [] : cells.map(({ 0: cell, index }) => sliced(item.pieces, index, index + cell.length));
}

const cellOf = (pieces: Piece[]): WordCell => ({
  items: [{ kind: 'paragraph', pieces, asides: [] }],
  columns: 1,
  continues: false,
});
const isValue = (cell: Piece[]): boolean => /^\s*[-−]?\d*[.,]?\d+\s*$/.test(charactersOf(cell));

/** Makes a table of lines in a row that have as many tabs each, and numbers after them. Other lines could shift a column. */
export function withTabbedTables(items: Item[]): Item[] {
  const lines = items.map(cellsOf);
  const result: Item[] = [];
  for (let at = 0, end = 1; at < items.length; at = end++) {
    while (lines[at].length > 0 && lines[end]?.length === lines[at].length) end++;
    const rows = lines.slice(at, end);
    if (rows.length >= FEWEST_ROWS && rows.filter((row) => row.slice(1).some(isValue)).length >= rows.length / 2)
      result.push({ kind: 'table', rows: rows.map((row) => row.map(cellOf)), headerRows: 0 });
    else for (const item of items.slice(at, end)) result.push(item);
  }
  return result;
}
