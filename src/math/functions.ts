import { DELAY } from './delay.ts';
import { add, call, div, type Expr, mul, neg, num, ONE, pow, sub } from './expression.ts';

export interface MathFunction {
  /** The least and the most arguments. */
  arity: [number, number];
  apply(...args: number[]): number;
  /** The derivative of a function of one argument. Without one, the function is flat or is a special case. */
  slope?(x: Expr): Expr;
}

const square = (x: Expr): Expr => pow(x, num(2));
const unary = (apply: (x: number) => number, slope?: (x: Expr) => Expr): MathFunction => ({
  arity: [1, 1],
  apply,
  slope,
});
const binary = (apply: (a: number, b: number) => number): MathFunction => ({ arity: [2, 2], apply });
const many = (apply: (...args: number[]) => number): MathFunction => ({ arity: [1, 1000], apply });
const arcsineSlope = (x: Expr): Expr => div(ONE, call('sqrt', sub(ONE, square(x))));

function factorial(n: number): number {
  if (!Number.isInteger(n) || n < 0) return Number.NaN;
  let product = 1;
  for (let k = 2; k <= n && product < Infinity; k++) product *= k;
  return product;
}

export const FUNCTIONS: ReadonlyMap<string, MathFunction> = new Map(
  Object.entries<MathFunction>({
    exp: unary(Math.exp, (x) => call('exp', x)),
    ln: unary(Math.log, (x) => div(ONE, x)),
    log: unary(Math.log, (x) => div(ONE, x)),
    log10: unary(Math.log10, (x) => div(num(Math.LOG10E), x)),
    sqrt: unary(Math.sqrt, (x) => div(num(0.5), call('sqrt', x))),
    abs: unary(Math.abs, (x) => call('if', call('lt', x, num(0)), num(-1), ONE)),
    floor: unary(Math.floor),
    ceil: unary(Math.ceil),
    sin: unary(Math.sin, (x) => call('cos', x)),
    cos: unary(Math.cos, (x) => neg(call('sin', x))),
    tan: unary(Math.tan, (x) => div(ONE, square(call('cos', x)))),
    sec: unary(
      (x) => 1 / Math.cos(x),
      (x) => mul([call('sec', x), call('tan', x)]),
    ),
    csc: unary(
      (x) => 1 / Math.sin(x),
      (x) => neg(mul([call('csc', x), call('cot', x)])),
    ),
    cot: unary(
      (x) => 1 / Math.tan(x),
      (x) => neg(square(call('csc', x))),
    ),
    asin: unary(Math.asin, arcsineSlope),
    acos: unary(Math.acos, (x) => neg(arcsineSlope(x))),
    atan: unary(Math.atan, (x) => div(ONE, add([ONE, square(x)]))),
    sinh: unary(Math.sinh, (x) => call('cosh', x)),
    cosh: unary(Math.cosh, (x) => call('sinh', x)),
    tanh: unary(Math.tanh, (x) => sub(ONE, square(call('tanh', x)))),
    asinh: unary(Math.asinh, (x) => div(ONE, call('sqrt', add([square(x), ONE])))),
    acosh: unary(Math.acosh, (x) => div(ONE, call('sqrt', sub(square(x), ONE)))),
    atanh: unary(Math.atanh, (x) => div(ONE, sub(ONE, square(x)))),
    factorial: unary(factorial),
    min: many(Math.min),
    max: many(Math.max),
    if: { arity: [3, 3], apply: (condition, yes, no) => (condition ? yes : no) },
    and: many((...args) => +args.every(Boolean)),
    or: many((...args) => +args.some(Boolean)),
    not: unary((x) => +!x),
    lt: binary((a, b) => +(a < b)),
    le: binary((a, b) => +(a <= b)),
    gt: binary((a, b) => +(a > b)),
    ge: binary((a, b) => +(a >= b)),
    eq: binary((a, b) => +(a === b)),
    ne: binary((a, b) => +(a !== b)),
    chain: binary((outer, inner) => (inner === 0 ? 0 : outer * inner)),
    // Where nothing moves, the past is the present.
    [DELAY]: { arity: [2, 1000], apply: (present) => present, slope: () => ONE },
    pi: { arity: [0, 0], apply: () => Math.PI },
  }),
);

/** Comparisons are calls in a tree, and signs in text. */
export const COMPARISONS: ReadonlyMap<string, string> = new Map(
  Object.entries({ lt: '<', le: '<=', gt: '>', ge: '>=', eq: '==', ne: '!=' }),
);

export const FUNCTION_ALIASES: ReadonlyMap<string, string> = new Map(
  Object.entries({
    arcsin: 'asin',
    arccos: 'acos',
    arctan: 'atan',
    arcsinh: 'asinh',
    arccosh: 'acosh',
    arctanh: 'atanh',
    log_10: 'log10',
    ceiling: 'ceil',
  }),
);
