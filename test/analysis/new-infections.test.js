import { expect, test } from 'vitest';
import { analysisOf, expectNear, yaml } from '../support/engine.js';

const PARAMETERS = 'L: 20, beta: 0.0005, mu: 0.02, a0: 0.07, a1: 0.2, b: 2';
const SUSCEPTIBLE = "S' = L - beta S I - mu S";

test.each([
  ['a0 + (a1 - a0) b/(I + b)', true, 0.2],
  ['a0 + (a1 - a0) b/(I + b)', false, 0.2],
  ['a0 + (a1 - a0) exp(-b I)', true, 0.2],
  ['a1 - a0', true, 0.13],
])('no part of the recovery rate %s is a new infection (followed into R: %s)', (rate, isFollowed, atFirst) => {
  const equations = [SUSCEPTIBLE, `I' = beta S I - (mu + ${rate}) I`, `R' = (${rate}) I - mu R`];
  const states = isFollowed ? 'S: 990, I: 10, R: 0' : 'S: 990, I: 10';
  const { r0 } = analysisOf(yaml(states, PARAMETERS, equations.slice(0, isFollowed ? 3 : 2).join('; ')));
  expectNear(r0, 0.5 / (0.02 + atFirst));
});

test('births that are infected still count, though the infected also return to the susceptible', () => {
  const equations = `${SUSCEPTIBLE} - a0 I + a1 I; I' = beta S I + a0 I - (a1 + mu) I`;
  expect(analysisOf(yaml('S: 990, I: 10', PARAMETERS, equations)).r0).toBeCloseTo((0.5 + 0.07) / 0.22, 8);
});
