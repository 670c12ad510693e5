import { indices, total } from '../math/collections.ts';
import { seededRandom } from '../math/random.ts';
import { inputsOf } from '../model/model.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { inverse } from '../solver/matrices.ts';
import { completions, determinedNumber } from './missing.ts';
import { reproductionNumber } from './next-generation.ts';
import type { Setting } from './setting.ts';
import { vary } from './vary.ts';

/** R0 over the ranges that the inputs state. */
export interface Uncertainty {
  samples: number;
  low: number;
  /** The 2.5th, 50th and 97.5th percentiles. */
  percentiles: [number, number, number];
  high: number;
  shareAboveOne: number;
  /** The partial rank correlation of R0 with each input. */
  correlations: { name: string; value: number }[];
}

const SAMPLES = 400;

/** Points in the unit cube with exactly one in each slice of each side. */
export function latinHypercube(count: number, sides: number, seed = 5): number[][] {
  const random = seededRandom(seed);
  const columns = indices(sides).map(() =>
    indices(count)
      .map((slice) => [random(), (slice + random()) / count])
      .sort(([a], [b]) => a - b),
  );
  return indices(count).map((row) => columns.map((column) => column[row][1]));
}

function centredRanks(values: number[]): number[] {
  const sorted = [...values].sort((a, b) => a - b);
  return values.map((value) => (sorted.indexOf(value) + sorted.lastIndexOf(value) - values.length + 1) / 2);
}

/** The rank correlation of an output with each input, once the other inputs are regressed out of both. */
export function partialRankCorrelations(inputs: number[][], output: number[]): number[] {
  const ranks = [...inputs, output].map(centredRanks);
  // The small ridge keeps the matrix regular when the output follows one input exactly.
  const precision = inverse(
    ranks.map((a, i) => ranks.map((b, j) => total(a.map((value, k) => value * b[k])) * (i === j ? 1 + 1e-9 : 1))),
  );
  const last = inputs.length;
  return inputs.map((_, i) =>
    precision ? -precision[i][last] / Math.sqrt(precision[i][i] * precision[last][last]) : 0,
  );
}

export function uncertaintyOf(setting: Setting): Uncertainty | undefined {
  const [complete] = completions(setting);
  const ranged = inputsOf(setting.model).flatMap(({ name, range }) => {
    const ends = (range ?? []).map((value) => unlessDoubted(() => reproductionNumber(vary(complete, [[name, value]]))));
    return range && Math.abs((ends[0] ?? 0) - (ends[1] ?? 1)) > 1e-9 * (ends[0] ?? 0) ? [{ name, range }] : [];
  });
  if (ranged.length === 0 || ranged.length > 50) return undefined;
  const at = (base: Setting, point: number[]): Setting =>
    vary(
      base,
      ranged.map(({ name, range: [low, high] }, i) => [name, low + point[i] * (high - low)]),
    );
  const points = latinHypercube(SAMPLES, ranged.length);
  // A missing input with no range leaves nothing to sample.
  determinedNumber(setting.with(ranged.map(({ name }) => [name, complete.values.printed(name)])), reproductionNumber);
  const runs = points.flatMap(
    (point) => unlessDoubted(() => ({ point, r0: reproductionNumber(at(complete, point)) })) ?? [],
  );
  if (runs.length < SAMPLES / 2) return undefined;
  const values = runs.map(({ r0 }) => r0);
  const sorted = [...values].sort((a, b) => a - b);
  const percentile = (share: number): number => sorted[Math.round(share * (sorted.length - 1))];
  const correlations = partialRankCorrelations(
    ranged.map((_, i) => runs.map(({ point }) => point[i])),
    values,
  );
  return {
    samples: runs.length,
    low: percentile(0),
    percentiles: [percentile(0.025), percentile(0.5), percentile(0.975)],
    high: percentile(1),
    shareAboveOne: values.filter((r0) => r0 > 1).length / values.length,
    correlations: ranged.map(({ name }, i) => ({ name, value: correlations[i] })),
  };
}
