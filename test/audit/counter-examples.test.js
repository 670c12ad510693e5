import { describe, expect, test } from 'vitest';
import { claimOf, expectNear, sir, yaml } from '../support/engine.js';

/** The values that a counter-example names, and the two sides there. */
function exampleIn({ verdict, message }) {
  expect(verdict).toBe('contradicted');
  const pairs = [...message.matchAll(/`([^`]+)` = ([^, ]+)/g)];
  const [, formula, model] = /formula gives (\S+?),? and the model (\S+)\.( |$)/.exec(message);
  for (const [, , value] of pairs) expect(Number(Number(value).toPrecision(3))).toBe(Number(value));
  return {
    values: Object.fromEntries(pairs.map(([, name, value]) => [name, +value])),
    formula: +formula,
    model: +model,
  };
}

function expectSides(example, formula, model) {
  expectNear(example.formula, formula, 1e-5);
  expectNear(example.model, model, 1e-5);
}

describe('a counter-example', () => {
  test("is at the paper's values where the sides differ there", () => {
    const claim = claimOf(sir(), 'R0 = beta/gamma');
    expect(claim.message).toContain("At the paper's values");
    expectSides(exampleIn(claim), 3.2, 0.4 / 0.137);
  });

  test("changes one input where the paper's values hide the slip", () => {
    const paper = { beta: 0.4, gamma: 0.2, mu: 0.1 };
    const example = exampleIn(claimOf(sir('N: 1000, beta: 0.4, gamma: 0.2, mu: 0.1'), 'R0 = beta/(3 mu)'));
    const { beta, gamma, mu } = { ...paper, ...example.values };
    expect(example.values).toEqual({ gamma: 0.1 });
    expectSides(example, beta / (3 * mu), beta / (gamma + mu));
  });

  test('gives modest values to the missing inputs that matter, by their roles', () => {
    const model = sir('N: {}, beta: {}, gamma: { role: recovery }, mu: { role: human-death }');
    const example = exampleIn(claimOf(model, 'R0 = beta/(gamma + 1000 mu)'));
    const { beta, gamma, mu } = example.values;
    expect(example.values).toEqual({ beta: 0.1, gamma: 0.14, mu: 3.9e-5 });
    expectSides(example, beta / (gamma + 1000 * mu), beta / (gamma + mu));
  });

  test('reaches an endemic equilibrium in small steps, and keeps a probability below 1', () => {
    const model = yaml(
      'S: 0.99, I: 0.01',
      'p: { value: 0.6, role: probability }, c: 0.003, gamma: 0.125, mu: 0.012',
      "S' = mu - p c S I - mu S; I' = p c S I - (gamma + mu) I",
    );
    const example = exampleIn(claimOf(model, 'endemic(S) = gamma/(2 p c)'));
    const { p, c, gamma, mu } = { p: 0.6, c: 0.003, gamma: 0.125, mu: 0.012, ...example.values };
    expect(Object.keys(example.values).length).toBeLessThanOrEqual(2);
    expect(Math.max(p, c, gamma, mu)).toBeLessThan(1);
    expectSides(example, gamma / (2 * p * c), (gamma + mu) / (p * c));
  });

  test('mends a rate that its role rules out before it raises another', () => {
    const model = sir('N: 1000, beta: 0.4, gamma: 0.125, mu: { value: 61, role: human-death }');
    const example = exampleIn(claimOf(model, 'endemic(S) = N beta/(gamma + mu)'));
    expect(example.values).toEqual({ mu: 3.9e-5 });
    expectSides(example, 400 / 0.125039, 125.039 / 0.4);
  });

  test('to a step names its values too', () => {
    const example = exampleIn(
      claimOf(sir('N: 1000, beta: {}, gamma: 0.125, mu: 0.012'), 'eigenvalues(dfe) = (-mu, -mu, beta - gamma)'),
    );
    expect(example.values).toEqual({ beta: 0.3 });
    expectSides(example, 0.175, 0.163);
  });
});
