import { type Algebra, AlgebraFailed, isZero, type Rational, whole } from '../math/algebra.ts';
import { evaluateWith, isClose } from '../math/evaluate.ts';
import { add, call, type Expr, mul, num, substitute, sym, symbolsOf, ZERO } from '../math/expression.ts';
import { coefficientsIn, type Polynomial, variablesOf } from '../math/polynomial.ts';
import type { Shortener } from '../math/shorten.ts';
import { inline } from '../model/model.ts';
import { compartmentsOf } from './compartments.ts';
import { diseaseFreePoint, healthyPart } from './disease-free.ts';
import type { Setting } from './setting.ts';
import { tiesOf } from './vary.ts';

export interface Workspace {
  setting: Setting;
  algebra: Algebra;
  shortener: Shortener;
}

/** The value of an expression at the disease-free point. */
export function valueAtDfe(setting: Setting, expr: Expr): number {
  const point = diseaseFreePoint(setting);
  return evaluateWith(expr, (name) => point[setting.system.indexOf(name)] ?? setting.values.of(name));
}

/** The uninfected start of a state, in parameters: its own initial value and those emptied back into it. */
function startOf({ model, system }: Setting, state: number): Expr {
  const initial = (index: number): Expr => {
    const { name, value } = model.states[index].initial;
    if (!value) return sym(name);
    const written = inline(model, value);
    const others = [...symbolsOf(written)]
      .map((other) => [other, system.indexOf(other.replace(/\(0\)$/, ''))] as const)
      .filter(([, at]) => at >= 0);
    return substitute(written, new Map(others.map(([other, at]) => [other, initial(at)])));
  };
  return add(
    [
      state,
      ...[...compartmentsOf(system).origins].filter(([, origin]) => origin === state).map(([emptied]) => emptied),
    ].map(initial),
  );
}

function solveFor(space: Workspace, polynomial: Polynomial, state: string): Rational | undefined {
  const { algebra, shortener, setting } = space;
  const [c, b, a, ...higher] = coefficientsIn(polynomial, algebra.variable(sym(state))).map((coefficient) =>
    algebra.factor(coefficient),
  );
  if (!b || higher.length > 0) return undefined;
  if (!a) return algebra.divide(algebra.multiply(whole(-1), c), b);
  const root = algebra.from(
    call('sqrt', shortener.write(algebra.subtract(algebra.power(b, 2), algebra.multiply(whole(4), a, c)))),
  );
  return [1, -1]
    .map((sign) =>
      algebra.divide(algebra.subtract(algebra.multiply(whole(sign), root), b), algebra.multiply(whole(2), a)),
    )
    .find((solution) => isClose(valueAtDfe(setting, shortener.write(solution)), valueAtDfe(setting, sym(state)), 1e-6));
}

/** Of the factors of an equation, the one that is zero at the numerical equilibrium. */
function vanishingFactor({ algebra, setting }: Workspace, equation: Rational): Polynomial | undefined {
  const valueOfTerm = ([monomial, coefficient]: [string, bigint]): number =>
    [...monomial].reduce(
      (value, variable) => value * valueAtDfe(setting, algebra.meaning(variable)),
      Number(coefficient),
    );
  return [...equation.factors]
    .filter(([, power]) => power > 0)
    .map(([key]) => algebra.polynomial(key))
    .find((polynomial) => {
      const terms = [...polynomial].map(valueOfTerm);
      return Math.abs(terms.reduce((a, b) => a + b)) <= 1e-7 * Math.max(...terms.map(Math.abs));
    });
}

/** The disease-free point in parameters, by elimination. Throws AlgebraFailed where that finds no closed form. */
export function solveDiseaseFree(space: Workspace): Map<string, Expr> {
  const { setting, algebra, shortener } = space;
  const { system, model } = setting;
  const [point, part] = [diseaseFreePoint(setting), healthyPart(setting)];
  const solved = new Map<string, Expr>();
  for (const [state, name] of system.states.entries()) {
    const stated = model.dfe?.get(name);
    if (stated) solved.set(name, substitute(inline(model, stated), solved));
    else if (point[state] === 0) solved.set(name, ZERO);
    else if (!part.states.includes(state)) solved.set(name, startOf(setting, state));
  }
  let equations = part.states.map((state, i) => {
    const weights = part.sums.find(({ free }) => free === i)?.weights;
    if (!weights) return system.rates[state];
    const tie = tiesOf(setting).find(({ free }) => free === state);
    const size =
      tie && isClose(setting.values.of(tie.parameter), part.sums.find(({ free }) => free === i)?.total ?? 0, 1e-9)
        ? sym(tie.parameter)
        : undefined;
    const weighted = (of: (member: number) => Expr): Expr =>
      add(part.states.map((member, j) => mul([num(weights[j]), of(member)])));
    return add([
      weighted((member) => sym(system.states[member])),
      mul([num(-1), size ?? weighted((member) => startOf(setting, member))]),
    ]);
  });

  while (solved.size < system.states.length) {
    const options = equations.flatMap((equation) => {
      const value = algebra.from(substitute(equation, solved));
      const polynomial = isZero(value) ? undefined : vanishingFactor(space, value);
      if (!polynomial) return [];
      const meanings = variablesOf(polynomial).map((variable) => algebra.meaning(variable));
      const hidden = symbolsOf(...meanings.filter(({ kind }) => kind !== 'sym'));
      const unknowns = system.states.filter((name) => symbolsOf(...meanings).has(name) && !hidden.has(name));
      const degree = (name: string): number => coefficientsIn(polynomial, algebra.variable(sym(name))).length - 1;
      return unknowns
        .filter((name) => degree(name) === 1 || unknowns.length === 1)
        .map((name) => ({
          equation,
          polynomial,
          name,
          cost: 1000 * degree(name) + 50 * unknowns.length + polynomial.size,
        }));
    });
    const [best] = options.sort((a, b) => a.cost - b.cost);
    const solution = best && solveFor(space, best.polynomial, best.name);
    if (!solution) throw new AlgebraFailed();
    const found = new Map([[best.name, shortener.write(solution)]]);
    for (const [name, value] of solved) solved.set(name, shortener.write(algebra.from(substitute(value, found))));
    solved.set(best.name, shortener.write(solution));
    equations = equations.filter((equation) => equation !== best.equation);
  }
  return new Map(system.states.map((name) => [name, shortener.write(algebra.from(solved.get(name) as Expr))]));
}
