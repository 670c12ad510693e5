import { phrase, translated } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import { type Expr, sym } from '../math/expression.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import type { IntegrationOptions, Stop } from '../solver/integrate.ts';
import type { Ode } from '../solver/ode.ts';
import { type Observable, Solution, sampleEvenly } from '../solver/solution.ts';
import { isForced, timedOde } from './clocks.ts';
import { switchedOf } from './conditions.ts';
import { infectedOf } from './infected.ts';
import { landmarksOf } from './landmarks.ts';
import { hasMemory, integratorOf } from './memory.ts';
import { determined } from './missing.ts';
import { observeAlong } from './observe-along.ts';
import type { Setting } from './setting.ts';

/** Every simulated number is computed at the first tolerance and confirmed at the second. */
export const TOLERANCES = { answer: 1e-10, check: 1e-8, sketch: 1e-6 };

export function stopsOf(setting: Setting, until: number): Stop[] {
  const { system, model } = setting;
  const jumps = model.events.map(({ time, assignments }): Stop => {
    const when = setting.constant(time);
    return {
      time: when,
      apply(y) {
        const updates = [...assignments].map(([name, value]) => [
          system.indexOf(name),
          setting.observe(value)(when, y),
        ]);
        for (const [state, value] of updates) y[state] = value;
      },
    };
  });
  return [...landmarksOf(setting, until).map((time) => ({ time })), ...jumps];
}

/** Runs with the infected states followed however small they get, or, where that cannot be done, without. */
export function run<Result>(
  setting: Setting,
  until: number,
  relative: number,
  solve: (ode: Ode, options: IntegrationOptions) => Result,
): Result {
  const { system, initial, effort } = setting;
  const smallest = initial.reduce((least, value) => (value === 0 ? least : Math.min(least, Math.abs(value))), 1);
  const [ode, switched] = [timedOde(setting), switchedOf(setting)];
  const integrator = hasMemory(setting) ? integratorOf(setting) : undefined;
  const options = {
    relative,
    absolute: 1e-4 * relative * smallest,
    stops: stopsOf(setting, until),
    // Switches are located for ordinary equations alone, and otherwise left to the error control.
    switched: integrator ? undefined : switched,
    integrator,
    effort,
    longestStep: isForced(system) || switched ? until / 500 : until,
  };
  const delicate = unlessDoubted(() => infectedOf(system));
  return (delicate && unlessDoubted(() => solve(ode, { ...options, delicate }))) ?? solve(ode, options);
}

export function solutionOf(setting: Setting, until: number, relative = TOLERANCES.answer): Solution {
  return setting.remember(`solution ${until} ${relative}`, () =>
    run(setting, until, relative, (ode, options) => new Solution(ode, setting.initial, until, options)),
  );
}

const UNCONFIRMED = phrase('two runs at different tolerances disagree, so the solution is too sensitive to trust');

/** A number read off the solution, but only if a second run agrees. */
export function confirmed(setting: Setting, until: number, read: (solution: Solution) => number, floor = 0): number {
  const [answer, check] = [TOLERANCES.answer, TOLERANCES.check].map((relative) =>
    read(solutionOf(setting, until, relative)),
  );
  if (isClose(answer, check, 1e-4, floor || 1e-12 * largest(setting.initial))) return answer;
  throw new Doubt(translated(UNCONFIRMED));
}

/** Rows of time and some observables, from the states at evenly spaced times. */
export function rowsOf(states: Float64Array, until: number, points: number, observables: Observable[]): number[][] {
  const size = states.length / points;
  return Array.from({ length: points }, (_, row) => {
    const time = (until * row) / (points - 1);
    return [time, ...observables.map((observe) => observe(time, states.subarray(row * size, (row + 1) * size)))];
  });
}

/** Rows of time and some expressions, evenly spaced from 0 to `until`. */
export function tabulate(setting: Setting, until: number, points: number, columns: Expr[]): number[][] {
  const size = setting.system.states.length;
  const [answer, check] = [1e-11, 1e-9].map((relative) =>
    run(setting, until, relative, (ode, options) => sampleEvenly(ode, setting.initial, until, points, options)),
  );
  const heights = new Float64Array(size);
  for (const [i, value] of answer.entries()) heights[i % size] = Math.max(heights[i % size], Math.abs(value));
  if (answer.some((value, i) => !isClose(value, check[i], 1e-3, 1e-4 * heights[i % size] + 1e-12)))
    throw new Doubt(translated(UNCONFIRMED));
  const observables = columns.map((column) => observeAlong(setting, column));
  return rowsOf(answer, until, points, observables);
}

/** Rows of time and the states, evenly spaced from 0 to `until`. Throws a Doubt when they cannot be trusted. */
export function simulate(setting: Setting, until: number, points = 101): number[][] {
  return determined(
    setting,
    (complete) => tabulate(complete, until, points, complete.system.states.map(sym)),
    (rows) => rows.flat(),
  );
}
