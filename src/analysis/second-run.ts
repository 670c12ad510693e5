import { say } from '../language/say.ts';
import type { Expr } from '../math/expression.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import { eulerSamples } from '../solver/euler.ts';
import type { IntegrationOptions, Stop } from '../solver/integrate.ts';
import type { Ode } from '../solver/ode.ts';
import { Solution } from '../solver/solution.ts';
import { limitWithMemory } from './limit-with-memory.ts';
import { valueAtRest } from './long-run.ts';
import { hasMemory } from './memory.ts';
import { checkWithoutNoise } from './noise.ts';
import type { Setting } from './setting.ts';
import { run } from './simulation.ts';

const TOLERANCE = 1e-10;
const LEAST_STEPS = 2000;
/** A run that needs this many more steps with its conditions as written is stuck on one of them. */
const SPARE_STEPS = 10_000;

/** Plain runs that flicker about a threshold are only rough: this is the share of a state's height that they may miss by. */
const FLICKER = 0.02;
const FLICKER_STEPS = 40_000;

/** Throws a Doubt if small fixed steps, with each condition as written, clearly lead elsewhere than a slide did. */
function checkSliding(setting: Setting, solution: Solution, stops: Stop[]): void {
  const { ode, initial, effort } = setting;
  effort.spend(FLICKER_STEPS * (8 + initial.length));
  const [coarse, fine] = [1, 2].map((times) =>
    eulerSamples(ode, initial, solution.until, times * FLICKER_STEPS, stops),
  );
  const found = fine.map(({ time }) => solution.at(time));
  for (const i of initial.keys()) {
    const height = largest(found.map((state) => state[i])) + 1e-3 * largest(initial);
    const apart = (states: Float64Array[]): number => largest(fine.map(({ state }, k) => state[i] - states[k][i]));
    if (apart(found) > FLICKER * height + 5 * apart(coarse.map(({ state }) => state)))
      throw new Doubt(say`a run with small fixed steps does not follow the same path along a threshold`);
  }
}

function solveAgain(setting: Setting, until: number, ode: Ode, usual: IntegrationOptions): Solution {
  const options: IntegrationOptions = { ...usual, implicit: true, longestStep: until / LEAST_STEPS };
  const { stops = [] } = options;
  const hints: Stop[] = [];
  let slid = false;
  const onSwitch = (time: number, isSliding: boolean): void => {
    hints.push({ time });
    slid ||= isSliding;
  };
  const aided = new Solution(ode, setting.initial, until, { ...options, onSwitch });
  if (slid) checkSliding(setting, aided, stops);
  if (slid || options.integrator || (ode === setting.ode && !options.switched)) return aided;
  const unaided = {
    ...options,
    switched: undefined,
    stops: [...stops, ...hints],
    mostSteps: aided.times.length + SPARE_STEPS,
  };
  return unlessDoubted(() => new Solution(setting.ode, setting.initial, until, unaided)) ?? aided;
}

/**
 * The trajectory by the implicit method alone, on bounded steps. It takes the equations as written, with their clocks and
 * conditions, and located switches only as places to slow down, so a misplaced one shows as a disagreement. A slide
 * cannot be followed in that way, and is checked against fixed steps.
 */
export function secondSolution(setting: Setting, until: number): Solution {
  checkWithoutNoise(setting);
  return setting.remember(`second solution ${until}`, () =>
    run(setting, until, TOLERANCE, (ode, options) => solveAgain(setting, until, ode, options)),
  );
}

/** The value of an expression at the end of a plain run by the implicit method, so long that it has stopped moving. */
export function longRunValue(setting: Setting, expr: Expr): number {
  checkWithoutNoise(setting);
  return (hasMemory(setting) ? limitWithMemory : valueAtRest)(setting, expr, {
    implicit: true,
    relative: 1e-9,
    stepGrowth: 0.02,
  });
}
