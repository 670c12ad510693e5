export type Cell = string | number | boolean | null | undefined;

function cellText(cell: Cell): string {
  if (typeof cell !== 'string') return String(cell ?? '');
  // A spreadsheet would run text that starts like a formula.
  const inert = /^\s*[=+\-@]|^[\t\r]/.test(cell) ? `'${cell}` : cell;
  return /[",;\t\r\n]/.test(inert) ? `"${inert.replaceAll('"', '""')}"` : inert;
}

export const toCsv = (rows: Cell[][]): string => rows.map((row) => `${row.map(cellText).join(',')}\n`).join('');

/** CSV for a file. Without the byte order mark, Excel garbles `R₀` and Greek letters. */
export const toCsvFile = (rows: Cell[][]): string => `\uFEFF${toCsv(rows)}`;
