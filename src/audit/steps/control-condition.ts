import { optimalityOf } from '../../analysis/control/hamiltonian.ts';
import type { Setting } from '../../analysis/setting.ts';
import { slopeWithTotalsHeld } from '../../analysis/steps/held-totals.ts';
import { say } from '../../language/say.ts';
import { evaluate } from '../../math/evaluate.ts';
import { add, type Expr, neg, substitute, sym, symbolsOf } from '../../math/expression.ts';
import { seededRandom } from '../../math/random.ts';
import type { ControlAssertion } from '../../model/case.ts';
import { inline } from '../../model/model.ts';
import { Doubt } from '../../solver/doubt.ts';
import { largest } from '../../solver/equilibrium.ts';
import { magnitude, type Valuation } from './terms.ts';

export interface Conventions {
  /** The paper maximises, so its costates are the negatives of ours. */
  maximising?: boolean;
  totalsHeld?: boolean;
}

/** Values for the states, costates, controls and time, of which a condition must be independent. */
export function arbitraryPoint(setting: Setting, seed: number, changes = new Map<string, number>()): Valuation {
  const { model, system } = setting;
  const [random, size] = [seededRandom(seed + 1), (largest(setting.initial) || 1) / system.states.length];
  const drawn = (names: Iterable<string>, scale: number): [string, number][] =>
    [...names].map((name) => [name, scale * (0.1 + 0.8 * random())]);
  const values = new Map([
    ...drawn(system.states, size),
    ...drawn(optimalityOf(model).costates.values(), 1),
    ...drawn(model.controls?.keys() ?? [], 1),
    ...changes,
  ]);
  const time = 10 * random();
  return (expr) =>
    evaluate(expr, (node) => {
      if (node.kind === 'time') return time;
      return node.kind === 'sym' ? (values.get(node.name) ?? setting.values.of(node.name)) : Number.NaN;
    });
}

/** The printed formula with definitions written out, and a characterisation without the bounds around it. */
export function printedSide({ kind, right }: ControlAssertion, { model }: Setting): Expr {
  const costates = [...optimalityOf(model).costates.values()];
  const unbounded = (expr: Expr): Expr => {
    const isBound = kind === 'optimal' && expr.kind === 'call' && /^(min|max)$/.test(expr.name);
    const inner = isBound ? expr.args.filter((arg) => costates.some((name) => symbolsOf(arg).has(name))) : [];
    return inner.length === 1 ? unbounded(inner[0]) : expr;
  };
  return inline(model, unbounded(right));
}

/** What is nought at every point if the printed formula is right. */
export function residualOf(claim: ControlAssertion, setting: Setting, { maximising, totalsHeld }: Conventions): Expr {
  const { costates, hamiltonian, adjoints, slopes } = optimalityOf(setting.model);
  const flips = new Map(maximising ? [...costates.values()].map((name) => [name, neg(sym(name))]) : []);
  const printed = substitute(printedSide(claim, setting), flips);
  if (claim.kind === 'optimal')
    return substitute(slopes.get(claim.subject) as Expr, new Map([[claim.subject, printed]]));
  const slope = totalsHeld
    ? slopeWithTotalsHeld(setting.system, hamiltonian, claim.subject)
    : neg(adjoints.get(claim.subject) as Expr);
  return add([maximising ? neg(printed) : printed, slope]);
}

const ENOUGH_POINTS = 4;

export function vanishes(residual: Expr, settings: Setting[]): boolean {
  const gaps = settings
    .map((setting, i) => arbitraryPoint(setting, i))
    .map((value) => Math.abs(value(residual)) / (magnitude(residual, value) || 1))
    .filter(Number.isFinite);
  if (gaps.length < ENOUGH_POINTS) throw new Doubt(say`the formula could not be evaluated at enough points`);
  return gaps.every((gap) => gap < 1e-11);
}

/** The second route: a finite difference of the Hamiltonian must leave the same residual. */
export function checkResidual(claim: ControlAssertion, settings: Setting[]): void {
  const isBorneOut = (setting: Setting, seed: number): boolean => {
    const value = arbitraryPoint(setting, seed);
    const [printed, residual] = [printedSide(claim, setting), residualOf(claim, setting, {})].map(value);
    const centre = claim.kind === 'optimal' ? printed : value(sym(claim.subject));
    const step = 1e-4 * (Math.abs(centre) || 1);
    const [up, down] = [step, -step].map((shift) =>
      arbitraryPoint(
        setting,
        seed,
        new Map([[claim.subject, centre + shift]]),
      )(optimalityOf(setting.model).hamiltonian),
    );
    const again = (up - down) / (2 * step) + (claim.kind === 'adjoint' ? printed : 0);
    return Math.abs(again - residual) < 0.01 * Math.abs(residual);
  };
  if (settings.filter(isBorneOut).length < 2)
    throw new Doubt(say`finite differences of the Hamiltonian do not bear out our derivatives`);
}
