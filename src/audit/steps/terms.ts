import { total } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import { argsOf, div, type Expr, isNumber, mul, neg, ONE } from '../../math/expression.ts';

export type Valuation = (expr: Expr) => number;

const MOST_TERMS = 300;

/** The terms of a sum, with products multiplied out as far as that stays short. */
function expanded(expr: Expr): Expr[] {
  if (expr.kind === 'add') return expr.args.flatMap(expanded);
  if (expr.kind === 'neg') return expanded(expr.args[0]).map(neg);
  if (expr.kind === 'div') return expanded(expr.args[0]).map((term) => div(term, expr.args[1]));
  if (expr.kind !== 'mul') return isNumber(expr, 0) ? [] : [expr];
  const factors = expr.args.map(expanded);
  if (factors.reduce((count, { length }) => count * length, 1) > MOST_TERMS) return [expr];
  return factors.reduce((terms, parts) => terms.flatMap((term) => parts.map((part) => mul([term, part]))), [ONE]);
}

/** The terms of each side that the other lacks. Terms are told apart by their values at an arbitrary point. */
export function unmatchedTerms(left: Expr, right: Expr, value: Valuation): [Expr[], Expr[]] {
  const [own, others] = [expanded(left), expanded(right)];
  const lacking = own.filter((term) => {
    const twin = others.findIndex((other) => isClose(value(term), value(other), 1e-10));
    return twin < 0 || !others.splice(twin, 1);
  });
  return [lacking, others];
}

/** The size that an expression would have if nothing in it cancelled, which sets its rounding error. */
export function magnitude(expr: Expr, value: Valuation): number {
  const sizes = (): number[] => argsOf(expr).map((arg) => magnitude(arg, value));
  if (expr.kind === 'add' || expr.kind === 'neg') return total(sizes());
  if (expr.kind === 'mul') return sizes().reduce((product, size) => product * size, 1);
  return expr.kind === 'div' ? magnitude(expr.args[0], value) / Math.abs(value(expr.args[1])) : Math.abs(value(expr));
}
