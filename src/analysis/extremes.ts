import { say } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import type { Expr } from '../math/expression.ts';
import { Doubt } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import { Solution } from '../solver/solution.ts';
import { landmarksIn, landmarksOf, scheduleOf } from './landmarks.ts';
import { wouldRegrow } from './long-run.ts';
import { hasMemory } from './memory.ts';
import { canFlicker, observeAlong } from './observe-along.ts';
import type { Setting } from './setting.ts';
import { run, solutionOf, TOLERANCES } from './simulation.ts';

const SCOUT_STEPS = 20_000;
/** How many ordinary steps one step with a delay or a fractional order is worth. */
const MEMORY_COST = 20;
const FAR = 1e8;
/** Under an endless series of switches, a look ahead takes in about this many, within these bounds on its length. */
const SERIES = { switches: 1000, least: 400, most: 40_000 };
/** Heights closer than this share cannot be told apart by a rough run. */
const ROUGHNESS = 2e-5;

export const needsUntil = (reason: string): Doubt =>
  new Doubt(say`${reason}; say with "until" how long the simulation runs`);

/** The greatest value of `sign` times an expression, and when it comes. */
export function summitOf(
  setting: Setting,
  solution: Solution,
  expr: Expr,
  sign: number,
): { time: number; value: number } {
  const marks = landmarksIn(setting, expr, solution.until);
  const summit = (mix?: (share: number, jump: number) => number): { time: number; value: number } => {
    const observe = observeAlong(setting, expr, mix);
    return solution.peak((t, y) => sign * observe(t, y), marks);
  };
  const found = summit();
  if (canFlicker(setting, expr)) {
    const ofEitherSide = summit((_share, jump) => (sign * jump > 0 ? jump : 0));
    if (!isClose(found.value, ofEitherSide.value, 1e-6, 1e-12 * largest(setting.initial)))
      throw new Doubt(say`the extreme depends on a condition that stays on its threshold`);
  }
  return found;
}

/** A rough run that goes as far towards `until` as a fixed number of steps take it. */
function scout(setting: Setting, until: number, usual: number): Solution {
  return setting.remember(`scout ${until}`, () => {
    const bounds = { effort: undefined, mostSteps: SCOUT_STEPS, longestStep: usual / 100, stepGrowth: 0.2 };
    const solution = run(
      setting,
      until,
      TOLERANCES.sketch,
      (ode, options) => new Solution(ode, setting.initial, until, { ...options, ...bounds }, true),
    );
    setting.effort.spend(
      solution.times.length * (8 + 2 * solution.last.length) * (hasMemory(setting) ? MEMORY_COST : 1),
    );
    return solution;
  });
}

function findHorizon(setting: Setting, expr: Expr, sign: number, usual: number): number {
  const { last, recurs } = scheduleOf(setting, expr);
  const ofSeries = (): number => {
    const count = landmarksOf(setting, usual).length + landmarksIn(setting, expr, usual).length;
    return Math.max(SERIES.least, Math.min(SERIES.most, (usual * SERIES.switches) / count));
  };
  const wanted = Math.max(10 * last, recurs ? ofSeries() : FAR);
  const ahead = scout(setting, wanted, usual);
  const end = ahead.until;
  if (end < Math.max(usual, 2 * last)) throw needsUntil(say`the solution cannot be followed past every later change`);
  if (last > usual && !recurs && wouldRegrow(setting, ahead, ahead.last, end))
    throw needsUntil(say`the infection falls below what can be followed, and could come back`);

  const observe = observeAlong(setting, expr);
  const marks = landmarksIn(setting, expr, end);
  const highest = (from: number, to: number) => ahead.peak((t, y) => sign * observe(t, y), marks, from, to);
  const [early, middle, late] = [highest(0, end / 4), highest(end / 4, end / 2), highest(end / 2, end)];
  const first = summitOf(setting, solutionOf(setting, usual), expr, sign);
  const slack = ROUGHNESS * Math.abs(early.value) + 1e-12 * largest(setting.initial);
  // What is still rising at the end is taken to go on rising for a good while.
  const toCome = Math.max(middle.value, late.value + 10 * Math.max(0, late.value - middle.value - slack));
  if (Math.max(early.value, toCome) <= first.value + slack) return usual;
  if (toCome >= early.value - 10 * slack) throw needsUntil(say`the quantity goes on reaching new extremes`);
  return Math.max(usual, Number((1.5 * early.time).toPrecision(2)));
}

/** How long a run must be to hold the greatest value that `sign` times an expression ever takes: `usual`, or longer. */
export function horizonFor(setting: Setting, expr: Expr, sign: number, usual: number): number {
  return setting.remember(`horizon ${sign} ${usual} ${JSON.stringify(expr)}`, () =>
    findHorizon(setting, expr, sign, usual),
  );
}
