import { say } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import { type Expr, usesTime } from '../math/expression.ts';
import { attempt, Doubt, unlessDoubted } from '../solver/doubt.ts';
import { restrict, settle } from '../solver/equilibrium.ts';
import { timed, timedRates } from './clocks.ts';
import { hasSwitch, switchedOf } from './conditions.ts';
import { infectedOf } from './infected.ts';
import { END_OF_TIME } from './landmarks.ts';
import { limitWithMemory } from './limit-with-memory.ts';
import { calmAfter, heldAt, statesBehind, valueAtRest, wouldRegrow } from './long-run.ts';
import { hasMemory } from './memory.ts';
import type { Setting } from './setting.ts';
import { solutionOf } from './simulation.ts';

/** Where some states end up, when their rates are the same from the time `calm` on. */
function settled(setting: Setting, states: number[], calm: number): Float64Array {
  return setting.remember(`limit ${states}`, () => {
    const before = calm > 0 ? solutionOf(setting, calm) : undefined;
    const point = before?.last.slice() ?? setting.initial;
    const delicate = (unlessDoubted(() => infectedOf(setting.system)) ?? [])
      .map((state) => states.indexOf(state))
      .filter((i) => i >= 0);
    const end = settle(
      restrict(heldAt(setting, END_OF_TIME), states, point),
      states.map((state) => point[state]),
      setting.effort,
      delicate,
    );
    for (const [i, state] of states.entries()) point[state] = end[i];
    if (before && delicate.length > 0 && wouldRegrow(setting, before, point, END_OF_TIME))
      throw new Doubt(say`the solution comes closer to an unstable state than can be computed`);
    return point;
  });
}

function valueWhenSettled(setting: Setting, expr: Expr, states: number[], calm: number): number {
  const [end, written] = [settled(setting, states, calm), timed(setting.system, expr)];
  if (!usesTime(written)) return setting.observe(expr)(0, end);
  const observe = setting.observe(written);
  const [far, ...others] = [1, 0.13, 0.37, 0.52, 0.71].map((share) => observe(share * END_OF_TIME, end));
  const final = observe(Number.POSITIVE_INFINITY, end);
  const value = Number.isNaN(final) ? far : final;
  if (![far, ...others].every((other) => isClose(other, value, 1e-6, 1e-9)))
    throw new Doubt(say`the quantity goes on changing with time, so it has no limit`);
  return value;
}

/** The value of an expression as time goes to infinity. Only the states that bear on it need to settle. */
export function limitOf(setting: Setting, expr: Expr): number {
  if (hasMemory(setting)) return limitWithMemory(setting, expr);
  const { system } = setting;
  const states = statesBehind(setting, expr);
  const calm = calmAfter(setting, states);
  const rates = states.map((state) => timedRates(system)[state]);
  const byRun = (): number => valueAtRest(setting, expr);
  // Newton's method knows nothing of a rest on a threshold, or of rates that never quite arrive.
  if (calm === undefined || hasSwitch(system, rates, false)) return byRun();
  const bySettling = (): number => valueWhenSettled(setting, expr, states, calm);
  // Settling does not look for corners, and a run follows an infection through deeper troughs.
  const [first, second] = switchedOf(setting) ? [byRun, bySettling] : [bySettling, byRun];
  const value = attempt(first);
  const found = value instanceof Doubt ? unlessDoubted(second) : value;
  if (found === undefined) throw value;
  return found;
}
