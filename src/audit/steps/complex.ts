import { say } from '../../language/say.ts';
import { argsOf, type Expr, nodesOf } from '../../math/expression.ts';
import { IMAGINARY } from '../../model/case.ts';
import { Doubt } from '../../solver/doubt.ts';
import type { Eigenvalue as Complex } from '../../solver/matrices.ts';
import { measure, type Reading } from '../measure.ts';

export const times = (a: Complex, b: Complex): Complex => ({
  re: a.re * b.re - a.im * b.im,
  im: a.re * b.im + a.im * b.re,
});
export const plus = (a: Complex, b: Complex): Complex => ({ re: a.re + b.re, im: a.im + b.im });
export const real = (re: number): Complex => ({ re, im: 0 });
export const modulus = ({ re, im }: Complex): number => Math.hypot(re, im);
export const distance = (a: Complex, b: Complex): number => Math.hypot(a.re - b.re, a.im - b.im);

function power(base: Complex, exponent: number): Complex {
  if (base.im === 0 && (base.re >= 0 || Number.isInteger(exponent))) return real(base.re ** exponent);
  const [size, angle] = [modulus(base) ** exponent, Math.atan2(base.im + 0, base.re) * exponent];
  return { re: size * Math.cos(angle), im: size * Math.sin(angle) };
}

const mayBeComplex = (node: Expr): boolean =>
  node.kind === 'pow' ||
  (node.kind === 'call' && node.name === 'sqrt') ||
  (node.kind === 'sym' && node.name === IMAGINARY);

/** The value of a printed eigenvalue, in which a negative number has a square root. */
export function complexValue(expr: Expr, reading: Reading): Complex {
  if (!nodesOf(expr).some(mayBeComplex) || (expr.kind === 'call' && expr.name !== 'sqrt'))
    return real(measure(expr, reading));
  if (expr.kind === 'sym') return { re: 0, im: 1 };
  const args = argsOf(expr).map((arg) => complexValue(arg, reading));
  const [first, second] = args;
  if (expr.kind === 'add') return args.reduce(plus);
  if (expr.kind === 'mul') return args.reduce(times);
  if (expr.kind === 'neg') return times(real(-1), first);
  if (second?.im && expr.kind === 'pow') throw new Doubt(say`an eigenvalue is printed with a complex exponent`);
  const value = expr.kind === 'div' ? times(first, power(second, -1)) : power(first, second?.re ?? 0.5);
  if (!Number.isFinite(modulus(value))) throw new Doubt(say`an eigenvalue has no finite value`);
  return value;
}
