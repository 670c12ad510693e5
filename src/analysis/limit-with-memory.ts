import { say } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import { type Expr, usesTime } from '../math/expression.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { largest, polish } from '../solver/equilibrium.ts';
import type { IntegrationOptions } from '../solver/integrate.ts';
import { isForced, timed } from './clocks.ts';
import { switchedOf } from './conditions.ts';
import { dynamicPart, placed } from './disease-free.ts';
import { delaySystemOf } from './lagged.ts';
import { calmAfter, longRun, statesBehind, wouldRegrow } from './long-run.ts';
import { orderOf } from './memory.ts';
import type { Setting } from './setting.ts';
import { stabilityOf } from './stability.ts';

const ROUNDS = 6;
const EARLIER = [0.37, 0.52, 0.71, 0.89];

/** The equilibrium that lies right beside the end of a run, if it attracts. */
function attractorNear(setting: Setting, end: Float64Array): Float64Array | undefined {
  const part = dynamicPart(setting);
  const guess = Float64Array.from(part.states, (state) => end[state]);
  const found = polish(part.ode, part.sums, guess);
  if (!found?.every((value, i) => isClose(value, guess[i], 1e-3, 1e-6 * largest(guess)))) return undefined;
  const point = placed(part, found, end);
  return unlessDoubted(() => stabilityOf(setting, point).stable) ? point : undefined;
}

/** The limit of an expression under a delay or a fractional order, from runs of growing length. */
export function limitWithMemory(setting: Setting, expr: Expr, way: Partial<IntegrationOptions> = {}): number {
  const { system } = setting;
  const states = statesBehind(setting, expr);
  const calm = calmAfter(setting, states);
  if (calm === undefined || usesTime(timed(system, expr)))
    throw new Doubt(say`the rates or the quantity go on changing with time, so no limit is computed`);
  const lags = delaySystemOf(setting)?.lagged.map(({ lag }) => lag) ?? [];
  // A fractional solution closes in as a power of time, and so needs far longer.
  const factor = orderOf(setting) < 1 && lags.length === 0 ? 1000 : 5;
  const isSmooth = !isForced(system) && !switchedOf(setting) && !states.some((state) => system.counters.has(state));
  const [observe, scale] = [setting.observe(expr), largest(setting.initial) || 1];
  const first = Math.max(1000, 10 * calm, 100 * Math.max(0, ...lags));
  for (let round = 0; round < ROUNDS; round++) {
    const until = first * factor ** round;
    const solution = longRun(setting, until, calm, { relative: 1e-9, ...way });
    const attractor = isSmooth && setting.model.events.length === 0 ? attractorNear(setting, solution.last) : undefined;
    if (attractor) return observe(until, attractor);
    const isAtRest = EARLIER.map((share) => solution.at(share * until)).every((earlier) =>
      states.every((i) => isClose(earlier[i], solution.last[i], 1e-7, 1e-12 * scale)),
    );
    const end = solution.last.map((value) => (Math.abs(value) < 1e-12 * scale ? 0 : value));
    if (isAtRest && !wouldRegrow(setting, solution, end, until)) return observe(until, end);
  }
  throw new Doubt(say`the solution does not settle`);
}
