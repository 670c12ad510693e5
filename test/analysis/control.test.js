import { expect, test } from 'vitest';
import { optimalityAsPrinted } from '../../src/analysis/control/as-printed.ts';
import { optimalityOf } from '../../src/analysis/control/hamiltonian.ts';
import { optimalControl } from '../../src/analysis/control/sweep.ts';
import { evaluateWith } from '../../src/math/evaluate.ts';
import { costatesOf } from '../../src/model/costates.ts';
import { expectNear, modelOf, settingOf, yaml } from '../support/engine.js';

const problem = (equation, cost, bounds, parameters = 'B: 4') =>
  yaml('x: 1', parameters, equation, `controls: { u: [${bounds}] }\ncost: ${cost}`);
const numberFor = (expr) => evaluateWith(expr, (name) => ({ x: 4, u: 0.5, B: 3, lambda_x: 7 })[name]);

test('the adjoint equation and the characterisation come from the Hamiltonian', () => {
  const found = optimalityOf(modelOf(problem("x' = sqrt(x) - u x", 'x^2 + B u^2/2', '0, 1')));
  expectNear(numberFor(found.hamiltonian), 16 + 3 / 8);
  expectNear(numberFor(found.adjoints.get('x')), -8 - 7 * (0.25 - 0.5));
  expectNear(numberFor(found.characterisations.get('u')), 28 / 3);
});

test('the conditions as a page prints them equal those that are solved', () => {
  const { system, model } = settingOf(
    yaml(
      'S: 9, E: 1, I: 1',
      'b: 0.4, p: 0.3, k: 0.2, g: 0.1, m: 0.02',
      "N = S + E + I; S' = m N - (1 - u) b S I/N + g (1 + w) I - m S; E' = p (1 - u) b S I/N - (k + m) E; I' = (1 - p) b S I/N - (1 - p) u b S I/N + k E - (g + g w + m) I/(1 + I)",
      'controls: { u: [0, 1], w: [0, 1] }\ncost: I^2 + E/N + u^2 + w^2 I + u w',
    ),
  );
  const at = (expr) => evaluateWith(expr, (name) => 0.1 + ((name.at(-1).charCodeAt(0) * name.length) % 17) / 20);
  const [printed, solved] = [optimalityAsPrinted(system), optimalityOf(model)];
  for (const part of ['adjoints', 'characterisations'])
    for (const [name, expr] of solved[part]) expectNear(at(printed[part].get(name)), at(expr));
});

test.each(['x + B u', 'x + B u^3', 'x + B u^1.5', 'x + B u^2 + min(u, 0.3)'])('%s has no characterisation', (cost) => {
  expect(optimalityOf(modelOf(problem("x' = -u x", cost, '0, 1'))).characterisations.size).toBe(0);
});

test("a costate never takes one of the model's own names", () => {
  expect(costatesOf(modelOf(problem("x' = -u x", 'x + u^2', '0, 1', 'lambda_x: 1'))).get('x')).toBe('psi_x');
});

test.each([1, 5])('a linear-quadratic problem up to time %d has the solution of its Riccati equation', (until) => {
  const { times, optimal, idle } = optimalControl(settingOf(problem("x' = u", 'x^2 + u^2', '-5, 5')), until);
  expectNear(optimal.cost, Math.tanh(until), 1e-6);
  expectNear(idle.cost, until);
  for (const [i, time] of times.entries())
    expect(optimal.controls[0][i]).toBeCloseTo(-Math.sinh(until - time) / Math.cosh(until), 3);
});

test('a bound that is reached holds the control', () => {
  // The costate is 2 − t, so u = min(1, 2 − t).
  const { optimal } = optimalControl(settingOf(problem("x' = -u", 'x + u^2/2', '0, 1')), 2);
  expectNear(optimal.cost, 2 - 1 - 1 / 6, 1e-5);
});

test('a control that enters linearly jumps between its bounds', () => {
  const { optimal } = optimalControl(settingOf(problem("x' = -u", 'x + 0.733 u', '0, 1')), 2);
  expectNear(optimal.cost, 2 - 1.267 ** 2 / 2, 1e-4);
});

test('a sweep that does not converge gives its reason', () => {
  const unstable = problem("x' = 3 x + u", 'x^2 + 1e-9 u^2', '-50, 50');
  expect(() => optimalControl(settingOf(unstable), 10)).toThrow(/sweep/);
});
