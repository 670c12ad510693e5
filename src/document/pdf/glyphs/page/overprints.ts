import type { Glyph } from '../../page.ts';
import { heightOf, widthOf } from '../geometry.ts';
import type { Placed } from './place-glyph.ts';

const CELL = 4;

/** Text that is printed again on itself is one text, and is bold if the copy is shifted. */
export function withoutOverprints(placed: Placed[]): Placed[] {
  const cells = new Map<number, Glyph[]>();
  const cellAt = (x: number, y: number) => Math.floor(x / CELL) * 8192 + Math.floor(y / CELL);
  return placed.filter(({ glyph }) => {
    const { x, y, text, size } = glyph;
    const reach = Math.min(0.07 * size, CELL / 2, 0.9 * Math.max(widthOf(glyph), heightOf(glyph)));
    for (let corner = 0; corner < 4; corner++) {
      const first = cells
        .get(cellAt(corner & 1 ? x - reach : x + reach, corner & 2 ? y - reach : y + reach))
        ?.find((other) => other.text === text && Math.hypot(other.x - x, other.y - y, other.size - size) < reach);
      if (!first) continue;
      first.bold ||= Math.abs(first.x - x) > 0.005 * size;
      return false;
    }
    const cell = cells.get(cellAt(x, y));
    // No paper has this many glyphs on one spot, and a longer list would be slow to search.
    if (!cell) cells.set(cellAt(x, y), [glyph]);
    else if (cell.length < 16) cell.push(glyph);
    return true;
  });
}
