import type { Cell } from './document.ts';

export interface SpanningCell {
  cell: Cell;
  columns: number;
  rows: number;
}

const WIDEST = 200;

/** Lays out cells as HTML does: each takes the next place that no cell above reaches into. */
export function gridOf(rows: SpanningCell[][]): Cell[][] {
  const grid: Cell[][] = rows.map(() => []);
  for (const [y, row] of rows.entries()) {
    let x = 0;
    for (const { cell, columns, rows: height } of row) {
      while (grid[y][x]) x++;
      const end = Math.min(x + Math.max(1, columns), WIDEST);
      for (const reached of grid.slice(y, y + Math.max(1, height))) for (let at = x; at < end; at++) reached[at] = cell;
      x = end;
    }
  }
  const width = grid.reduce((widest, row) => Math.max(widest, row.length), 0);
  return grid.flatMap((row) => {
    const place = row.find(Boolean)?.place;
    return place ? [Array.from({ length: width }, (_, x) => row[x] ?? { content: [], place })] : [];
  });
}
