import type { Outline } from '../geometry.ts';

/** Where ink starts and ends, in turn, along each of some evenly spaced level lines. */
export function inkRuns(outline: Outline, top: number, step: number, lines: number): number[][] {
  // A crossing is its x, with its direction beside it.
  const crossings: [number, number][][] = Array.from({ length: lines }, () => []);
  for (const contour of outline)
    for (let i = 0, last = contour.length - 2; i < contour.length; last = i, i += 2) {
      const from = (contour[last + 1] - top) / step - 0.5;
      const to = (contour[i + 1] - top) / step - 0.5;
      const end = Math.min(lines, Math.ceil(Math.max(from, to)));
      for (let line = Math.max(0, Math.ceil(Math.min(from, to))); line < end; line++)
        crossings[line].push([
          contour[last] + ((line - from) / (to - from)) * (contour[i] - contour[last]),
          to > from ? 1 : -1,
        ]);
    }
  return crossings.map((line) => {
    const runs: number[] = [];
    let winding = 0;
    for (const crossing of line.sort((a, b) => a[0] - b[0])) {
      if (winding === 0 || winding + crossing[1] === 0) runs.push(crossing[0]);
      winding += crossing[1];
    }
    return runs;
  });
}
