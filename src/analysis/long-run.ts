import { phrase, say, translated } from '../language/say.ts';
import { indices, reachable } from '../math/collections.ts';
import { isClose } from '../math/evaluate.ts';
import { type Expr, usesTime } from '../math/expression.ts';
import { seededRandom } from '../math/random.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { largest, restrict, stabilityAt } from '../solver/equilibrium.ts';
import type { IntegrationOptions } from '../solver/integrate.ts';
import type { Ode } from '../solver/ode.ts';
import { Solution } from '../solver/solution.ts';
import { timed, timedOde, timedRates } from './clocks.ts';
import { switchedOf } from './conditions.ts';
import { infectedOf } from './infected.ts';
import { END_OF_TIME, eventTimes, landmarksOf, scheduleOf } from './landmarks.ts';
import { observeAlong } from './observe-along.ts';
import type { Setting } from './setting.ts';
import { run } from './simulation.ts';

/** Rates that are still changing by then only approach their last values, as `1/t` does. */
const LATEST_CALM = 1e9;
const [SHORTEST_RUN, LONGEST_RUN] = [1e6, 1e14];
const MOST_STEPS = 150_000;
const RESTLESS = phrase('the rates go on changing with time, so no limit is computed');

/** The states that bear on an expression. Clocks count as time. */
export function statesBehind({ system }: Setting, expr: Expr): number[] {
  const sources = (state: number): number[] => system.statesIn(timedRates(system)[state]);
  return [...reachable(system.statesIn(timed(system, expr)), sources)].sort((a, b) => a - b);
}

/** All that time can change in the rates of some states: their values at a few points, on several sides of any switches. */
function fingerprint(setting: Setting, states: number[]): (time: number) => number[] {
  const { initial } = setting;
  const [switched, random] = [switchedOf(setting), seededRandom(1)];
  const points = [0.1, largest(initial)].map((size) => initial.map((value) => value + size * (0.1 + random())));
  const count = switched?.switches.length ?? 0;
  const sides = indices(10).map((i) => Uint8Array.from(indices(count), () => (i < 2 ? i : +(random() < 0.5))));
  const odes = switched ? sides.map((held) => switched.frozen(held)) : [timedOde(setting)];
  const [rates, gaps] = [new Float64Array(initial.length), new Float64Array(count)];
  return (time) =>
    points.flatMap((point) => {
      switched?.gaps(time, point, gaps);
      const ofRates = odes.flatMap((ode) => {
        ode.rates(time, point, rates);
        return states.map((state) => rates[state]);
      });
      return [...gaps, ...ofRates];
    });
}

/**
 * A time after which the rates of some states change no more, or none if they only approach their last values.
 * Throws a Doubt if they do neither.
 */
export function calmAfter(setting: Setting, states: number[]): number | undefined {
  return setting.remember(`calm ${states}`, () => {
    const lastEvent = 1.001 * Math.max(0, ...eventTimes(setting));
    if (!usesTime(...states.map((state) => timedRates(setting.system)[state]))) return lastEvent;
    const at = fingerprint(setting, states);
    const final = at(END_OF_TIME);
    const differs = (time: number, relative: number, floors?: number[]): boolean =>
      at(time).some((value, i) => !Object.is(value, final[i]) && !isClose(value, final[i], relative, floors?.[i]));
    const times = [0];
    for (let time = 1e-3; time < END_OF_TIME; time *= 1.37) times.push(time);
    const floors = at(1).map((value) => 1e-9 * Math.abs(value) || 0);
    if (times.slice(-10).some((time) => differs(time, 1e-9, floors))) throw new Doubt(translated(RESTLESS));
    const marks = landmarksOf(setting, END_OF_TIME);
    const tried = [...times, ...marks, ...marks.map((mark, i) => (mark + (marks[i - 1] ?? 0)) / 2)].sort(
      (a, b) => a - b,
    );
    const last = tried.findLastIndex((time) => differs(time, 1e-14));
    const calm = last < 0 ? 0 : 1.001 * (tried[last + 1] ?? END_OF_TIME);
    return calm > LATEST_CALM ? undefined : Math.max(calm, lastEvent);
  });
}

/** Whether an infection that a run took below what can be followed would grow again at a point. */
export function wouldRegrow(setting: Setting, solution: Solution, point: Float64Array, time: number): boolean {
  const state = new Float64Array(point.length);
  const faded = (unlessDoubted(() => infectedOf(setting.system)) ?? []).filter(
    (i) =>
      Math.abs(point[i]) < 1e-12 * largest(setting.initial) &&
      solution.times.some((when) => solution.at(when, state)[i] !== 0),
  );
  if (faded.length === 0) return false;
  return (
    stabilityAt(restrict(heldAt(setting, time), faded, point), [], new Float64Array(faded.length)).stable === false
  );
}

/** The rates as they are at one time, for all time. */
export function heldAt(setting: Setting, time: number): Ode {
  const { size, rates, jacobian } = timedOde(setting);
  return { size, rates: (_t, y, out) => rates(time, y, out), jacobian: (_t, y, out) => jacobian(time, y, out) };
}

/** A run whose steps grow with the time gone by, after the first `busy` units of time. */
export function longRun(setting: Setting, until: number, busy: number, way: Partial<IntegrationOptions>): Solution {
  const bounds = { longestStep: Math.max(busy, 100) / 500, stepGrowth: 0.1, mostSteps: MOST_STEPS, ...way };
  return setting.remember(`long run ${until} ${JSON.stringify(bounds)}`, () =>
    run(
      setting,
      until,
      way.relative ?? 1e-10,
      (ode, options) => new Solution(ode, setting.initial, until, { ...options, ...bounds }),
    ),
  );
}

/** The value of an expression at the end of runs of growing length, once it has stopped moving. */
export function valueAtRest(setting: Setting, expr: Expr, way: Partial<IntegrationOptions> = {}): number {
  const busy = calmAfter(setting, statesBehind(setting, expr)) ?? 0;
  const observe = observeAlong(setting, expr);
  const scale = largest(setting.initial) || 1;
  const first = Math.max(SHORTEST_RUN, 100 * busy, 100 * scheduleOf(setting, expr).last);
  for (let until = first; until <= LONGEST_RUN; until *= 100) {
    const solution = longRun(setting, until, busy, way);
    const end = solution.last.map((value) => (Math.abs(value) < 1e-14 * scale ? 0 : value));
    const value = observe(until, solution.last);
    const earlier = [0.1, 0.23, 0.37, 0.52, 0.71, 0.89].map((share) =>
      observe(share * until, solution.at(share * until)),
    );
    if (!earlier.every((other) => isClose(other, value, 1e-7, 1e-12 * scale))) continue;
    if (wouldRegrow(setting, solution, end, until))
      throw new Doubt(say`the solution comes closer to an unstable state than can be computed`);
    return Math.abs(value) < 1e-12 * Math.min(scale, 1) ? 0 : value;
  }
  throw new Doubt(say`the solution does not settle`);
}
