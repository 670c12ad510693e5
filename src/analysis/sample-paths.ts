import { say } from '../language/say.ts';
import { indices } from '../math/collections.ts';
import type { Expr } from '../math/expression.ts';
import { seededNormal } from '../math/random.ts';
import { Doubt } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import { spectralRadius, submatrix } from '../solver/matrices.ts';
import { noisy } from '../solver/noisy.ts';
import { sampleEvenly } from '../solver/solution.ts';
import { timedOde } from './clocks.ts';
import { integratorOf, orderOf } from './memory.ts';
import { diffusionOf } from './noise.ts';
import { readsPast } from './observe-past.ts';
import type { Setting } from './setting.ts';
import { rowsOf, solutionOf, stopsOf, TOLERANCES } from './simulation.ts';

const STEPS = { least: 2000, most: 2_000_000 };
/** The most that a step may be, as a share of the drift's shortest time scale, and of the noise's. */
const SHARE = { drift: 0.1, noise: 0.01 };
const PATHS_KEPT = 5;

/** A step that resolves both the drift and the noise all along the drift's own solution. */
function stepFor(setting: Setting, until: number): number {
  const { system, values } = setting;
  const size = system.states.length;
  const drift = solutionOf(setting, until, TOLERANCES.sketch);
  const noise = system.bind(values.converted, diffusionOf(system));
  const flat = new Float64Array(size * size);
  const steps = indices(21).map((k) => {
    const time = drift.times[Math.round((k / 20) * (drift.times.length - 1))];
    timedOde(setting).jacobian(time, drift.at(time), flat);
    const fastest = flat.every(Number.isFinite) ? spectralRadius(submatrix(flat, size, indices(size))) : 0;
    noise.jacobian(time, drift.at(time), flat);
    // Noise such as sqrt(I) is endlessly steep where a state dies out, and no step would resolve that.
    const steepest = Math.min(largest(indices(size).map((i) => flat[i * size + i] || 0)) ** 2, 1000 / until);
    return Math.min(SHARE.drift / fastest, SHARE.noise / steepest);
  });
  const step = Math.min(until / STEPS.least, ...steps);
  if (until / step > STEPS.most) throw new Doubt(say`the rates are too fast for a noisy path of this length`);
  return step;
}

/** Each call gives another path, as rows of time and the columns. */
function pathsOf(setting: Setting, until: number, points: number, columns: Expr[], seed: number): () => number[][] {
  const { system, model, values, effort } = setting;
  if (orderOf(setting) < 1) throw new Doubt(say`noisy paths are not computed at a fractional order`);
  if ([...columns, ...(model.noise?.values() ?? [])].some((expr) => readsPast(setting, expr)))
    throw new Doubt(say`on a noisy path, only the drift may hold a delay`);
  const diffusion = system.compiled(diffusionOf(system))(values.converted);
  const integrator = integratorOf(setting, noisy(diffusion, stepFor(setting, until), seededNormal(seed)));
  const options = { relative: 0, absolute: 0, stops: stopsOf(setting, until), integrator, effort };
  const observables = columns.map((column) => setting.observe(column));
  return () =>
    rowsOf(sampleEvenly(timedOde(setting), setting.initial, until, points, options), until, points, observables);
}

/** One path of a noisy model, as `tabulate` gives the drift's. It depends on the seed and `until`, and not on `points`. */
export const samplePath = (
  setting: Setting,
  until: number,
  points: number,
  columns: Expr[],
  seed: number,
): number[][] => pathsOf(setting, until, points, columns, seed)();

export interface SamplePaths {
  times: number[];
  /** For each expression the first few paths, and the 5th, 50th and 95th percentile of all at each time. */
  columns: { paths: number[][]; low: number[]; median: number[]; high: number[] }[];
}

export function samplePaths(
  setting: Setting,
  until: number,
  columns: Expr[],
  { seed = 1, paths = 200, points = 101 } = {},
): SamplePaths {
  const runs = Array.from({ length: paths }, pathsOf(setting, until, points, columns, seed));
  return {
    times: runs[0].map(([time]) => time),
    columns: columns.map((_, column) => {
      const all = runs.map((rows) => rows.map((row) => row[column + 1]));
      const sorted = indices(points).map((row) => Float64Array.from(all, (path) => path[row]).sort());
      const [low, median, high] = [0.05, 0.5, 0.95].map((share) =>
        sorted.map((values) => values[Math.round(share * (paths - 1))]),
      );
      return { paths: all.slice(0, PATHS_KEPT), low, median, high };
    }),
  };
}
