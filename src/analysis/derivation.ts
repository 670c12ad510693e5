import { say } from '../language/say.ts';
import { Algebra, AlgebraFailed, type Rational } from '../math/algebra.ts';
import { differentiate } from '../math/differentiate.ts';
import { isClose } from '../math/evaluate.ts';
import { type Expr, nodesOf, substitute, sym, ZERO } from '../math/expression.ts';
import { toText } from '../math/print.ts';
import { Shortener } from '../math/shorten.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { diseaseFreePoint } from './disease-free.ts';
import { infectedOf } from './infected.ts';
import { newInfectionsOf } from './new-infections.ts';
import { reproductionNumber } from './next-generation.ts';
import { constrainedSettings } from './sampling.ts';
import { perSetting, type Setting } from './setting.ts';
import { solveDiseaseFree, valueAtDfe, type Workspace } from './symbolic-dfe.ts';
import { invert, type Matrix, multiplyMatrices, symbolicRadius } from './symbolic-radius.ts';

/** R0 worked out in symbols. A state in any of these stands for its disease-free value. */
export interface Derivation {
  infected: string[];
  f: Expr[][];
  v: Expr[][];
  matrix?: Expr[][];
  r0?: Expr;
  /** The disease-free point in parameters alone. */
  dfe?: Map<string, Expr>;
  /** Whether `r0` is in parameters alone. */
  closed: boolean;
}

const MOST_INFECTED = 16;
const LONGEST_FORMULA = 1500;
/** The root of a cubic repeats each coefficient several times. */
const LONGEST_CUBIC = 6000;

export function bounded<Result>(setting: Setting, compute: (space: Workspace) => Result): Result | undefined {
  const algebra = new Algebra();
  try {
    return compute({ setting, algebra, shortener: new Shortener(algebra, (expr) => valueAtDfe(setting, expr) < 0) });
  } catch (error) {
    if (error instanceof AlgebraFailed) return undefined;
    throw error;
  }
}

/** Whether a formula gives a quantity at the paper's values and at others. */
function agrees(setting: Setting, formula: Expr, quantity: (at: Setting) => number): boolean {
  const checks = [setting, ...constrainedSettings(setting).slice(0, 3)].map((at) =>
    unlessDoubted(() => isClose(valueAtDfe(at, formula), quantity(at), 1e-8)),
  );
  return (
    checks[0] === true &&
    checks.slice(1).every((check, i) => check !== false || reproductionIsZero(constrainedSettings(setting)[i]))
  );
}

// A random setting may be one in which the vectors die out, where the formula does not apply.
const reproductionIsZero = (setting: Setting): boolean =>
  diseaseFreePoint(setting).some((value, i) => value === 0 && diseaseFreePoint(setting.origin as Setting)[i] > 0);

export const isShort = (expr: Expr, longest: number): boolean =>
  nodesOf(expr).length < longest && toText(expr).length <= longest;

function derive(setting: Setting, point: Map<string, Expr>): Omit<Derivation, 'closed'> | undefined {
  const { system } = setting;
  const infected = infectedOf(system);
  return bounded(setting, (space) => {
    const { algebra, shortener } = space;
    const linearised = (rates: Expr[]): Matrix =>
      infected.map((i) =>
        infected.map((j) => algebra.from(substitute(differentiate(rates[i], system.states[j]), point))),
      );
    const written = (matrix: Rational[][]): Expr[][] =>
      matrix.map((row) => row.map((value) => shortener.writeInParts(value)));
    const f = linearised(newInfectionsOf(system));
    const v = linearised(system.rates).map((row, i) => row.map((value, j) => algebra.subtract(f[i][j], value)));
    const steps: Omit<Derivation, 'closed'> = {
      infected: infected.map((state) => system.states[state]),
      f: written(f),
      v: written(v),
    };
    try {
      const matrix = multiplyMatrices(algebra, f, invert(algebra, v));
      steps.matrix = written(matrix);
      const r0 = symbolicRadius(space, matrix);
      const isCubic = nodesOf(r0).some((node) => node.kind === 'call' && node.name === 'acosh');
      if (isShort(r0, isCubic ? LONGEST_CUBIC : LONGEST_FORMULA) && agrees(setting, r0, reproductionNumber))
        steps.r0 = r0;
    } catch (error) {
      if (!(error instanceof AlgebraFailed)) throw error;
    }
    return steps;
  });
}

/** The steps to R0, as far as they go within a fixed effort. A formula is given only if it matches the numerical R0. */
export const derivationOf = perSetting((setting): Derivation => {
  const { system } = setting;
  reproductionNumber(setting);
  if (infectedOf(system).length > MOST_INFECTED)
    throw new Doubt(say`with more than ${MOST_INFECTED} infected states a formula for R0 would be too large to read`);
  const solved = bounded(setting, solveDiseaseFree);
  const isRight = ([name, value]: [string, Expr]): boolean =>
    isShort(value, 300) && agrees(setting, value, (at) => diseaseFreePoint(at)[system.indexOf(name)]);
  const dfe = solved && [...solved].every(isRight) ? solved : undefined;
  const closed = dfe && derive(setting, dfe);
  if (closed?.r0) return { ...closed, dfe, closed: true };
  const open = derive(
    setting,
    new Map(system.states.map((name, i) => [name, diseaseFreePoint(setting)[i] === 0 ? ZERO : sym(name)])),
  );
  if (!open) throw new Doubt(say`a formula for R0 would be too large to derive`);
  return { ...open, dfe, closed: !!open.r0 && system.statesIn(open.r0).length === 0 };
});
