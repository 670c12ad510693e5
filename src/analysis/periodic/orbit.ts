import { phrase, say, translated } from '../../language/say.ts';
import { indices } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import { Doubt } from '../../solver/doubt.ts';
import { largest, restrict } from '../../solver/equilibrium.ts';
import { integrate } from '../../solver/integrate.ts';
import { inverse, product, type Rows, spectralRadius } from '../../solver/matrices.ts';
import { Solution } from '../../solver/solution.ts';
import { timedOde } from '../clocks.ts';
import { diseaseFreePoint, healthyPart, placed } from '../disease-free.ts';
import { infectedOf } from '../infected.ts';
import { perSetting, type Setting } from '../setting.ts';
import { averaged } from './held-rates.ts';
import { overOnePeriod, periodOf, seasonsOf } from './period.ts';

/** The periodic solution without infection. */
export interface Orbit {
  at(time: number): Float64Array;
  /** Whether it stays at one point, as it does when only transmission is seasonal. */
  steady: boolean;
}

const MOST_ROUNDS = 40;
const NO_CYCLE = phrase('without infection the population settles into no stable cycle of the stated period');

/** The state that one period brings back to itself. */
function returningState(next: (start: Float64Array) => Float64Array, guess: Float64Array): Float64Array {
  const scale = largest(guess) || 1;
  const sizeOf = (value: number): number => Math.max(Math.abs(value), 1e-6 * scale);
  let start = guess;
  for (let round = 0; round < MOST_ROUNDS; round++) {
    const end = next(start);
    const columns = [...start].map((value, j) => {
      const step = 1e-5 * Math.max(value, 1e-3 * scale);
      return next(start.with(j, value + step)).map((moved, i) => (moved - end[i]) / step);
    });
    const monodromy: Rows = indices(start.length).map((i) => columns.map((column) => column[i]));
    if (end.every((value, i) => Math.abs(value - start[i]) <= 2e-10 * sizeOf(value))) {
      if (spectralRadius(monodromy) > 1 + 1e-4) break;
      return end;
    }
    // Newton's method, damped as if a growing number of periods went by. That keeps conserved totals, which make it singular.
    const damping = Math.max(1e-4, 4 ** -round);
    const solver = inverse(monodromy.map((row, i) => row.map((value, j) => (i === j ? 1 + damping : 0) - value)));
    const gaps = [...end].map((value, i) => [value - start[i]]);
    const moved = solver && product(solver, gaps).map(([change], i) => start[i] + change);
    const isUsable = moved?.every((value) => value >= 0) && spectralRadius(monodromy) < 1 + damping / 2;
    start = moved && isUsable ? Float64Array.from(moved) : end;
  }
  throw new Doubt(translated(NO_CYCLE));
}

export const diseaseFreeOrbit = perSetting((setting): Orbit => {
  const [period, ode, mean] = [periodOf(setting), timedOde(setting), averaged(setting)];
  const [point, part] = [diseaseFreePoint(mean), healthyPart(mean)];
  const scale = largest(point) || 1;
  const healthy = restrict(ode, part.states, point);
  const guess = Float64Array.from(part.states, (state) => point[state]);
  const options = overOnePeriod(setting, scale);
  const times = seasonsOf(setting).flatMap((end, i, ends) =>
    i === 0 ? [] : [0.07, 0.31, 0.53, 0.89].map((share) => end - share * (end - ends[i - 1])),
  );
  const first = new Solution(healthy, guess, period, options);
  const steady = [...times, period].every((time) =>
    first.at(time).every((value, i) => isClose(value, guess[i], 1e-10, 1e-13 * scale)),
  );
  const next = (start: Float64Array): Float64Array => integrate(healthy, start, period, options);
  const cycle = steady ? undefined : new Solution(healthy, returningState(next, guess), period, options);
  const at = (time: number): Float64Array => (cycle ? placed(part, cycle.at(time), point) : point);

  const rates = new Float64Array(point.length);
  for (const time of times) {
    ode.rates(time, at(time), rates);
    if (!infectedOf(setting.system).every((state) => Math.abs(rates[state]) <= 1e-14 * scale))
      throw new Doubt(say`there is no disease-free state: an infected state is filled even when nobody is infected`);
    if (at(time).some((value) => value < -1e-9 * scale))
      throw new Doubt(say`the disease-free cycle has a negative state`);
  }
  return { at, steady };
});

/** The disease-free equilibrium of a seasonal model whose seasons leave it where it is. */
export function steadyDiseaseFreePoint(setting: Setting): Float64Array {
  const { at, steady } = diseaseFreeOrbit(setting);
  if (!steady) throw new Doubt(say`without infection the population follows the seasons, and has no fixed level`);
  return at(0);
}
