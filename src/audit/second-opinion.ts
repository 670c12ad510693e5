import { checkDiseaseFreePoint, checkEndemic, checkThreshold } from '../analysis/cross-checks.ts';
import { completions } from '../analysis/missing.ts';
import { otherSplitsOf } from '../analysis/new-infections.ts';
import { reproductionNumber } from '../analysis/next-generation.ts';
import { checkPeriodicThreshold } from '../analysis/periodic/cross-check.ts';
import { averaged } from '../analysis/periodic/held-rates.ts';
import { isSeasonal } from '../analysis/periodic/period.ts';
import { checkDirection } from '../analysis/steps/direction.ts';
import { say } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import { symbolsOf } from '../math/expression.ts';
import { type Claim, R0 } from '../model/case.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import { type Comparison, readingAt, sidesOf } from './comparison.ts';
import { holds } from './digits.ts';
import { calls, type Reading } from './measure.ts';
import { isAboutControl } from './steps/judge-control.ts';

const OVER_TIME = ['peak', 'peak_time', 'trough', 'at'];

/** Whether a claim is about where solutions go, and not only about the equations. */
export const isAboutPaths = ({ assertion }: Claim, comparison: Comparison | undefined): boolean =>
  comparison
    ? [...comparison.left, ...comparison.right].some((expr) => calls(expr, ...OVER_TIME, 'limit'))
    : assertion.kind === 'property' && assertion.property === 'stable';

function checkByOtherRun(comparison: Comparison, reading: Reading): void {
  const [first, second] = [reading, { ...reading, route: 'second' as const }].map((one) => sidesOf(comparison, one));
  const floor = 1e-9 * largest(reading.setting.initial);
  const agrees = first.every((sides, branch) =>
    (['left', 'right'] as const).every((side) =>
      sides[side].every((value, i) => isClose(value, second[branch][side][i], 1e-3, floor)),
    ),
  );
  const isCleared = (all: typeof first): boolean => all.some((sides) => holds(comparison, sides, false));
  if (!agrees || (isCleared(second) && !isCleared(first)))
    throw new Doubt(say`a run by a second method gives another value`);
}

/** How a contradiction is confirmed by a second route, as a sentence. Throws a Doubt where the two routes differ. */
export function secondOpinion({ assertion }: Claim, comparison: Comparison | undefined, given: Reading): string {
  const reading = readingAt(given, completions(given.setting)[0]);
  const { setting } = reading;
  const exprs = comparison ? [...comparison.left, ...comparison.right] : [];
  const point = assertion.kind === 'property' ? assertion.subject : 'of' in assertion ? assertion.of.at : undefined;
  const uses = (...names: string[]): boolean =>
    point ? names.includes(point) : exprs.some((expr) => calls(expr, ...names));
  const restsOnR0 = symbolsOf(...exprs).has(R0) || uses('threshold') || (assertion.kind === 'property' && uses('dfe'));
  const ways: string[] = [];
  if (isAboutControl(assertion)) ways.push(say`finite differences of the Hamiltonian give the same`);
  const seasonal = isSeasonal(setting);
  if (seasonal && restsOnR0) {
    if (comparison && otherSplitsOf(setting.system).length > 0)
      throw new Doubt(say`the paper may count other terms as new infections, which we do not try with seasons`);
    checkPeriodicThreshold(setting);
    ways.push(say`another solver finds that infection just holds its own over a period at our R0`);
  } else if (restsOnR0 || uses('dfe')) {
    checkDiseaseFreePoint(seasonal ? averaged(setting) : setting);
    ways.push(
      setting.model.dfe
        ? say`no infection enters the disease-free point`
        : say`no infection enters the disease-free point, and no conserved total is lost`,
    );
  }
  if (restsOnR0 && !seasonal && unlessDoubted(() => reproductionNumber(setting)) !== undefined) {
    checkThreshold(setting);
    ways.push(say`the Jacobian's leading eigenvalue puts R0 on the same side of 1`);
  }
  if (uses('endemic'))
    ways.push(
      checkEndemic(setting)
        ? say`a long run ends where our equilibria say`
        : say`the rates vanish at each equilibrium that we found`,
    );
  if ('of' in assertion) ways.push(say`finite differences of the rates give the same`);
  if (assertion.kind === 'backward') {
    checkDirection(setting, assertion.parameter);
    ways.push(say`the endemic branch, followed from R0 = 1, leaves in the same direction`);
  }
  if (comparison && uses(...OVER_TIME, 'limit')) {
    checkByOtherRun(comparison, reading);
    if (uses(...OVER_TIME)) ways.push(say`a run by another method, in short steps, gives the same`);
    if (uses('limit')) ways.push(say`a long run ends at the same value`);
  }
  return ways.length > 0
    ? say`Confirmed by a second route: ${ways.join('; ')}.`
    : say`This is plain arithmetic on the inputs, with no solver.`;
}
