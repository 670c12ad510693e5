import { isClose } from '../math/evaluate.ts';
import type { Expr } from '../math/expression.ts';
import { Doubt } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import { Solution } from '../solver/solution.ts';
import type { Setting } from './setting.ts';
import { run, stopsOf } from './simulation.ts';

const TOLERANCE = 1e-10;
const LEAST_STEPS = 2000;

/** The trajectory by the implicit method alone, on bounded steps. */
export function secondSolution(setting: Setting, until: number): Solution {
  return setting.remember(`second solution ${until}`, () =>
    run(
      setting,
      until,
      TOLERANCE,
      (options) =>
        new Solution(setting.ode, setting.initial, until, {
          ...options,
          implicit: true,
          longestStep: until / LEAST_STEPS,
        }),
    ),
  );
}

/** The value of an expression at the end of a run so long that it has stopped moving. */
export function longRunValue(setting: Setting, expr: Expr): number {
  const observe = setting.observe(expr);
  const known = stopsOf(setting).map(({ time }) => time);
  const first = Math.max(1e6, 100 * Math.max(0, ...known.filter(Number.isFinite)));
  for (let until = first; until <= 1e6 * first; until *= 1000) {
    const solution = run(
      setting,
      until,
      TOLERANCE,
      (options) => new Solution(setting.ode, setting.initial, until, options),
    );
    const values = [0.1, 0.37, 0.71, 1].map((share) => observe(share * until, solution.at(share * until)));
    if (values.every((value) => isClose(value, values[3], 1e-7, 1e-12 * largest(setting.initial)))) return values[3];
  }
  throw new Doubt('a long run does not come to rest');
}
