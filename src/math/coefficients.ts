import { indices } from './collections.ts';
import { add, argsOf, div, type Expr, mul, neg, ONE, symbolsOf, ZERO } from './expression.ts';

const HIGHEST_DEGREE = 24;

function times(left: Expr[] | undefined, right: Expr[] | undefined): Expr[] | undefined {
  if (!left || !right || left.length + right.length - 2 > HIGHEST_DEGREE) return undefined;
  return indices(left.length + right.length - 1).map((power) =>
    add(left.map((coefficient, i) => mul([coefficient, right[power - i] ?? ZERO]))),
  );
}

/** The coefficients of a polynomial in one symbol, the constant first. Numbers keep their printed digits. */
export function coefficientsOf(expr: Expr, name: string): Expr[] | undefined {
  if (!symbolsOf(expr).has(name)) return [expr];
  if (expr.kind === 'sym') return [ZERO, ONE];
  const parts = argsOf(expr).flatMap((arg) => {
    const part = coefficientsOf(arg, name);
    return part ? [part] : [];
  });
  if (parts.length < argsOf(expr).length) return undefined;
  const [first, second] = parts;
  if (expr.kind === 'neg') return first.map(neg);
  if (expr.kind === 'mul') return parts.reduce(times, [ONE]);
  if (expr.kind === 'div') return second.length === 1 ? first.map((part) => div(part, second[0])) : undefined;
  if (expr.kind === 'add')
    return indices(Math.max(...parts.map(({ length }) => length))).map((power) =>
      add(parts.map((part) => part[power] ?? ZERO)),
    );
  const exponent = expr.kind === 'pow' && expr.args[1].kind === 'num' ? expr.args[1].value : Number.NaN;
  return Number.isInteger(exponent) && exponent <= HIGHEST_DEGREE
    ? indices(exponent)
        .map(() => first)
        .reduce(times, [ONE])
    : undefined;
}
