import type { Sort } from '../font.ts';
import { heightOf, widthOf } from '../geometry.ts';
import { matchShape } from './match.ts';
import { inkRuns } from './scan-line.ts';

export const median = (values: number[]): number | undefined => values.toSorted((a, b) => a - b)[values.length >> 1];

/** How thick the strokes of a letter are, in ems. */
export function stemOf({ outline = [], ink }: Sort): number {
  const lines = inkRuns(outline, ink.top + 0.2 * heightOf(ink), 0.1 * heightOf(ink), 6);
  return median(lines.map((runs) => Math.max(0, ...runs.map((x, i) => (i % 2 ? x - runs[i - 1] : 0))))) ?? 0;
}

/** The em of a Type 3 font, which dvips measures in pixels, by the sizes of the prototypes that its glyphs match. */
export function emOf(sorts: Sort[]): number {
  const extent = median(sorts.map(({ ink }) => Math.max(widthOf(ink), heightOf(ink)))) ?? 1;
  if (extent > 0.2 && extent < 3.2) return 1;
  const estimate = (em?: number) =>
    median(
      sorts.slice(0, 40).flatMap(({ outline = [], ink }) => {
        const [best] = matchShape(outline, ink, em).values();
        return best ? [best.em] : [];
      }),
    );
  const rough = estimate() ?? extent / 0.65;
  return estimate(rough) ?? rough;
}
