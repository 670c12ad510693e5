import type { Expr } from '../math/expression.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import type { IntegrationOptions } from '../solver/integrate.ts';
import { Solution } from '../solver/solution.ts';
import { valueAtRest } from './long-run.ts';
import type { Setting } from './setting.ts';
import { run } from './simulation.ts';

const TOLERANCE = 1e-10;
const LEAST_STEPS = 2000;
/** A run that needs more steps than this with its conditions as written is stuck on one of them. */
const MOST_UNAIDED_STEPS = 20_000;

/**
 * The trajectory by the implicit method alone, on bounded steps. It takes the equations as written, with their clocks and
 * conditions, so a misplaced switch shows as a disagreement. Only where that fails, as in sliding, are switches located for it.
 */
export function secondSolution(setting: Setting, until: number): Solution {
  return setting.remember(`second solution ${until}`, () =>
    run(setting, until, TOLERANCE, (ode, usual) => {
      const options: IntegrationOptions = { ...usual, implicit: true, longestStep: until / LEAST_STEPS };
      const aided = (): Solution => new Solution(ode, setting.initial, until, options);
      if (ode === setting.ode && !options.switched) return aided();
      const unaided = { ...options, switched: undefined, mostSteps: MOST_UNAIDED_STEPS };
      return unlessDoubted(() => new Solution(setting.ode, setting.initial, until, unaided)) ?? aided();
    }),
  );
}

/** The value of an expression at the end of a plain run by the implicit method, so long that it has stopped moving. */
export function longRunValue(setting: Setting, expr: Expr): number {
  return valueAtRest(setting, expr, { implicit: true, relative: 1e-9, stepGrowth: 0.02 });
}
