import fc from 'fast-check';
import katex from 'katex';
import { expect, test } from 'vitest';
import { Algebra, AlgebraFailed } from '../../src/math/algebra.ts';
import { compile, compileJacobian } from '../../src/math/compile.ts';
import { evaluate, evaluateWith } from '../../src/math/evaluate.ts';
import { parseExpression } from '../../src/math/parse.ts';
import { toText } from '../../src/math/print.ts';
import { Scope } from '../../src/math/scope.ts';
import { Shortener } from '../../src/math/shorten.ts';
import { toTex } from '../../src/math/tex.ts';

const VALUES = { S: 0.7, 'I^*': 0.3, mu_h: 1.3, "beta'": 0.45 };
const scope = Object.keys(VALUES).reduce((all, name) => all.declare(name, 'parameter'), new Scope());
const slots = {
  variables: new Map([
    ['S', 0],
    ['I^*', 1],
  ]),
  constants: new Map([
    ['mu_h', 0],
    ["beta'", 1],
  ]),
};
const RUNS = { seed: 1, numRuns: 400 };

const trees = (functions) =>
  fc.letrec((tie) => ({
    tree: fc.oneof(
      { maxDepth: 4, depthSize: 'large' },
      fc.constantFrom(...Object.keys(VALUES)).map((name) => ({ kind: 'sym', name })),
      fc.constantFrom(2, 3, 10, 0.25).map((value) => ({ kind: 'num', value })),
      fc.record({ kind: fc.constantFrom('add', 'mul'), args: fc.array(tie('tree'), { minLength: 2, maxLength: 3 }) }),
      fc.record({ kind: fc.constant('div'), args: fc.tuple(tie('tree'), tie('tree')) }),
      fc.record({ kind: fc.constant('neg'), args: fc.tuple(tie('tree')) }),
      fc.record({
        kind: fc.constant('pow'),
        args: fc.tuple(tie('tree'), fc.constantFrom({ kind: 'num', value: 2 }, { kind: 'sym', name: 'mu_h' })),
      }),
      fc.record({ kind: fc.constant('call'), name: fc.constantFrom(...functions), args: fc.tuple(tie('tree')) }),
    ),
  })).tree;
const anyTree = trees(['exp', 'sin', 'cos', 'sqrt', 'ln', 'tanh', 'atan', 'asinh']);

const valueOfTree = (tree, changes = {}) => evaluateWith(tree, (name) => ({ ...VALUES, ...changes })[name]);
const shapeOf = (tree) => JSON.stringify(tree, (key, value) => (key === 'printed' ? undefined : value), 0);
const isTame = (value) => Math.abs(value) < 1e4;
const expectSame = (got, wanted, tolerance = 1e-9) =>
  expect(Math.abs(got - wanted)).toBeLessThan(tolerance * (1 + Math.abs(wanted)));

test('printing then reading a tree gives the same tree', () => {
  fc.assert(
    fc.property(anyTree, (tree) => {
      const read = parseExpression(toText(tree), scope);
      expect(shapeOf(parseExpression(toText(read), scope))).toBe(shapeOf(read));
      if (isTame(valueOfTree(tree))) expectSame(valueOfTree(read), valueOfTree(tree));
    }),
    RUNS,
  );
});

test('the TeX on a page is valid, and means what the solver runs', () => {
  fc.assert(
    fc.property(anyTree, (tree) => {
      katex.renderToString(toTex(tree), { strict: 'error' });
      fc.pre(isTame(valueOfTree(tree)));
      expectSame(valueOfTree(parseExpression(toTex(tree), scope)), valueOfTree(tree));
    }),
    RUNS,
  );
});

test('machine code gives the value of the tree, and its Jacobian that of finite differences', () => {
  const [state, constants] = [Float64Array.of(VALUES.S, VALUES['I^*']), Float64Array.of(VALUES.mu_h, VALUES["beta'"])];
  fc.assert(
    fc.property(anyTree, (tree) => {
      const difference = (name, step) =>
        (valueOfTree(tree, { [name]: VALUES[name] + step }) - valueOfTree(tree, { [name]: VALUES[name] - step })) /
        (2 * step);
      fc.pre(
        isTame(valueOfTree(tree)) &&
          ['S', 'I^*'].every((name) => Math.abs(difference(name, 1e-5) - difference(name, 2e-5)) < 1e-6),
      );
      const [value, slopes] = [new Float64Array(1), new Float64Array(2)];
      compile([tree], slots)(constants)(0, state, value);
      compileJacobian([tree], slots)(constants)(0, state, slopes);
      expectSame(value[0], valueOfTree(tree));
      for (const [i, name] of ['S', 'I^*'].entries()) expectSame(slopes[i], difference(name, 1e-5), 1e-5);
    }),
    RUNS,
  );
});

function shortened(tree) {
  const algebra = new Algebra();
  return new Shortener(algebra, (expr) => valueOfTree(expr) < 0).write(algebra.from(tree));
}

test('algebra keeps the value of an expression', () => {
  fc.assert(
    fc.property(trees(['sin']), (tree) => {
      fc.pre(isTame(valueOfTree(tree)));
      try {
        expectSame(valueOfTree(shortened(tree)), valueOfTree(tree), 1e-7);
      } catch (error) {
        fc.pre(!(error instanceof AlgebraFailed));
        throw error;
      }
    }),
    RUNS,
  );
});

test('algebra factors and cancels', () => {
  const short = (text) => toText(shortened(parseExpression(text, scope)));
  expect(short("(S mu_h + S beta' + mu_h + beta')/(1 + S)")).toBe("mu_h + beta'");
  expect(short('mu_h - S mu_h')).toBe('mu_h*(1 - S)');
  expect(evaluate(shortened(parseExpression('S/(S + mu_h) + mu_h/(S + mu_h)', scope)))).toBe(1);
});
