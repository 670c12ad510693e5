import { evaluate } from './evaluate.ts';
import { argsOf, type Expr } from './expression.ts';
import { FUNCTIONS } from './functions.ts';

/** The least and the most that something can be. Both are NaN where it has no value at all. */
export type Interval = readonly [number, number];

type Rule = (...args: Interval[]) => Interval;

const ANY: Interval = [-Infinity, Infinity];
const NONE: Interval = [Number.NaN, Number.NaN];

const between = (a: number, b: number): Interval => (a <= b ? [a, b] : b < a ? [b, a] : ANY);
const hasZero = (x: Interval): boolean => x[0] <= 0 && x[1] >= 0;
const negate = (x: Interval): Interval => [-x[1], -x[0]];
const plus = (a: Interval, b: Interval): Interval => between(a[0] + b[0], a[1] + b[1]);
const invert = (x: Interval): Interval => (hasZero(x) ? ANY : [1 / x[1], 1 / x[0]]);
const magnitude = (x: Interval): Interval => [Math.max(0, x[0], -x[1]), Math.max(-x[0], x[1])];

function times(a: Interval, b: Interval): Interval {
  // Zero times an infinite bound is zero.
  const [p, q, r, s] = [a[0] * b[0] || 0, a[0] * b[1] || 0, a[1] * b[0] || 0, a[1] * b[1] || 0];
  return [Math.min(p, q, r, s), Math.max(p, q, r, s)];
}

/** Divides directly, so that a bound is rounded as the value itself would be. */
function over(a: Interval, b: Interval): Interval {
  if (hasZero(b)) return ANY;
  const [p, q, r, s] = [a[0] / b[0], a[0] / b[1], a[1] / b[0], a[1] / b[1]];
  return between(Math.min(p, q, r, s), Math.max(p, q, r, s));
}

const monotone =
  (apply: (x: number) => number, least = -Infinity, most = Infinity) =>
  (x: Interval): Interval =>
    x[1] < least || x[0] > most ? NONE : between(apply(Math.max(x[0], least)), apply(Math.min(x[1], most)));

function power(base: Interval, exponent: Interval): Interval {
  const n = exponent[0];
  if (n !== exponent[1]) return base[0] < 0 ? ANY : monotone(Math.exp)(times(monotone(Math.log)(base), exponent));
  if (!Number.isInteger(n)) return monotone((x) => x ** n, 0)(base);
  if (n % 2 === 0) return monotone((x) => x ** n)(magnitude(base));
  return n < 0 && hasZero(base) ? ANY : between(base[0] ** n, base[1] ** n);
}

const meets = (x: Interval, first: number, period: number): boolean =>
  first + period * Math.ceil((x[0] - first) / period) <= x[1];

const wave =
  (apply: (x: number) => number, crest: number) =>
  (x: Interval): Interval => {
    const ends = between(apply(x[0]), apply(x[1]));
    return [meets(x, crest + Math.PI, 2 * Math.PI) ? -1 : ends[0], meets(x, crest, 2 * Math.PI) ? 1 : ends[1]];
  };
const [sine, cosine] = [wave(Math.sin, Math.PI / 2), wave(Math.cos, 0)];

const verdict = (always: boolean, ever: boolean): Interval => [+always, +ever];
const truth = (x: Interval): Interval => verdict(x[0] > 0 || x[1] < 0, x[0] < 0 || x[1] > 0);
const not = (x: Interval): Interval => plus([1, 1], negate(truth(x)));
const less = (a: Interval, b: Interval): Interval => verdict(a[1] < b[0], a[0] < b[1]);
const atMost = (a: Interval, b: Interval): Interval => verdict(a[1] <= b[0], a[0] <= b[1]);
const equal = (a: Interval, b: Interval): Interval => times(atMost(a, b), atMost(b, a));
const least: Rule = (...args) => args.reduce((a, b) => [Math.min(a[0], b[0]), Math.min(a[1], b[1])]);
const most: Rule = (...args) => args.reduce((a, b) => [Math.max(a[0], b[0]), Math.max(a[1], b[1])]);

function choose(condition: Interval, yes: Interval, no: Interval): Interval {
  const [always, ever] = truth(condition);
  return always ? yes : ever ? between(Math.min(yes[0], no[0]), Math.max(yes[1], no[1])) : no;
}

/** These have a value even where an argument has none. */
const LOGIC: Record<string, Rule> = {
  if: choose,
  and: (...args) => least(...args.map(truth)),
  or: (...args) => most(...args.map(truth)),
  not,
  lt: less,
  le: atMost,
  gt: (a, b) => less(b, a),
  ge: (a, b) => atMost(b, a),
  eq: equal,
  ne: (a, b) => not(equal(a, b)),
};

const ARITHMETIC: Record<string, Rule> = {
  add: (...args) => args.reduce(plus),
  mul: (...args) => args.reduce(times),
  chain: times,
  neg: negate,
  div: over,
  pow: power,
  abs: magnitude,
  min: least,
  max: most,
  exp: monotone(Math.exp),
  ln: monotone(Math.log, 0),
  log: monotone(Math.log, 0),
  log10: monotone(Math.log10, 0),
  sqrt: monotone(Math.sqrt, 0),
  floor: monotone(Math.floor),
  ceil: monotone(Math.ceil),
  sin: sine,
  cos: cosine,
  tan: (x) => over(sine(x), cosine(x)),
  cot: (x) => over(cosine(x), sine(x)),
  sec: (x) => invert(cosine(x)),
  csc: (x) => invert(sine(x)),
  asin: monotone(Math.asin, -1, 1),
  acos: monotone(Math.acos, -1, 1),
  atan: monotone(Math.atan),
  sinh: monotone(Math.sinh),
  cosh: (x) => monotone(Math.cosh)(magnitude(x)),
  tanh: monotone(Math.tanh),
  asinh: monotone(Math.asinh),
  acosh: monotone(Math.acosh, 1),
  atanh: monotone(Math.atanh, -1, 1),
};

function ruleFor(node: Expr): Rule {
  const name = node.kind === 'call' ? node.name : node.kind;
  const atPoints: Rule = (...args) => {
    const value = FUNCTIONS.get(name)?.apply(...args.map(([low]) => low)) ?? Number.NaN;
    return args.every(([low, high]) => low === high) ? [value, value] : ANY;
  };
  return LOGIC[name] ?? ARITHMETIC[name] ?? atPoints;
}

/** Bounds on an expression, given bounds on time and on each symbol that varies. */
export type Bounds = (rangeOf: (leaf: Expr) => Interval) => Interval;

/** Interval arithmetic. The bounds may be too wide, and are never too narrow by more than rounding. */
export function boundsOf(expr: Expr, constantOf: (name: string) => number | undefined): Bounds {
  const values: Interval[] = [];
  const places = new Map<Expr, number>();
  const varying = new Set<number>();
  const steps: ((rangeOf: (leaf: Expr) => Interval) => void)[] = [];

  function place(node: Expr): number {
    const known = places.get(node);
    if (known !== undefined) return known;
    const args = argsOf(node).map(place);
    const at = values.push(ANY) - 1;
    places.set(node, at);
    if (node.kind === 'time' || (node.kind === 'sym' && constantOf(node.name) === undefined)) {
      varying.add(at);
      steps.push((rangeOf) => {
        values[at] = rangeOf(node);
      });
    } else if (args.some((arg) => varying.has(arg))) {
      const rule = ruleFor(node);
      varying.add(at);
      const isLogic = node.kind === 'call' && node.name in LOGIC;
      const inputs = args.map(() => ANY);
      steps.push(() => {
        let hasValue = true;
        for (let i = 0; i < args.length; i++) {
          inputs[i] = values[args[i]];
          hasValue &&= !Number.isNaN(inputs[i][0]);
        }
        values[at] = hasValue || isLogic ? rule(...inputs) : NONE;
      });
    } else {
      const value = evaluate(node, (leaf) => (leaf.kind === 'sym' ? constantOf(leaf.name) : undefined) ?? Number.NaN);
      values[at] = [value, value];
    }
    return at;
  }

  const root = place(expr);
  return (rangeOf) => {
    for (const step of steps) step(rangeOf);
    return values[root];
  };
}
