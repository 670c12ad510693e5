import { expect, test } from 'vitest';
import { evaluate } from '../../src/math/evaluate.ts';
import { add, call, div, mul, num, pow, sub, TIME } from '../../src/math/expression.ts';
import { FUNCTIONS } from '../../src/math/functions.ts';
import { boundsOf } from '../../src/math/interval.ts';
import { seededRandom } from '../../src/math/random.ts';

const ARGS = [sub(TIME, num(1)), mul([num(-0.5), TIME]), add([TIME, num(2)])];
const EXPRS = [
  ...[...FUNCTIONS].map(([name, { arity }]) => [name, call(name, ...ARGS.slice(0, Math.min(arity[1], 3)))]),
  ...[-3, -2, -0.5, 0.5, 2, 3].map((n) => [`power ${n}`, pow(ARGS[0], num(n))]),
  ['varying power', pow(ARGS[2], ARGS[1])],
  ['quotient', div(ARGS[0], ARGS[2])],
  ['product', mul(ARGS)],
];

test.each(EXPRS)('the bounds of %s hold every value', (_name, expr) => {
  const [random, bounds] = [seededRandom(3), boundsOf(expr, () => undefined)];
  for (let trial = 0; trial < 200; trial++) {
    const [from, width] = [12 * random() - 6, 8 * random() ** 3];
    const [low, high] = bounds(() => [from, from + width]);
    const time = from + width * random();
    const value = evaluate(expr, () => time);
    const slack = 1e-12 * Math.abs(value);
    if (Number.isFinite(value)) expect(low - slack <= value && value <= high + slack, `at ${time}`).toBe(true);
  }
});
