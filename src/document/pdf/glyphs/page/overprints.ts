import type { Glyph } from '../../page.ts';
import { heightOf, widthOf } from '../geometry.ts';
import type { Placed } from './place-glyph.ts';

const CELL = 8;
/** No paper has this many glyphs on one spot, and a longer list would be slow to search. */
const FULLEST_CELL = 32;

const cellAt = (x: number, y: number): number => Math.floor(x / CELL) * 8192 + Math.floor(y / CELL);

function copiedBy(glyph: Glyph, cells: Map<number, Glyph[]>): Glyph | undefined {
  const { x, y, text, size } = glyph;
  // So far out, a step to the next cell would be lost in rounding.
  if (!(Math.abs(x) + Math.abs(y) < 1e7)) return undefined;
  const reach = Math.min(0.07 * size, 0.9 * Math.max(widthOf(glyph), heightOf(glyph)), CELL);
  for (let column = Math.floor((x - reach) / CELL); column * CELL <= x + reach; column++)
    for (let row = Math.floor((y - reach) / CELL); row * CELL <= y + reach; row++)
      for (const other of cells.get(cellAt(column * CELL, row * CELL)) ?? [])
        if (other.text === text && Math.hypot(other.x - x, other.y - y, other.size - size) < reach) return other;
  return undefined;
}

/** Text that is printed again on itself is one text, and is bold if the copy is shifted. */
export function withoutOverprints(placed: Placed[]): Placed[] {
  const cells = new Map<number, Glyph[]>();
  return placed.filter(({ glyph }) => {
    const first = copiedBy(glyph, cells);
    if (first) {
      first.bold ||= Math.abs(first.x - glyph.x) > 0.005 * glyph.size;
      return false;
    }
    const cell = cells.get(cellAt(glyph.x, glyph.y));
    if (!cell) cells.set(cellAt(glyph.x, glyph.y), [glyph]);
    else if (cell.length < FULLEST_CELL) cell.push(glyph);
    return true;
  });
}
