import { expect, test } from 'vitest';
import { evaluateWith } from '../../src/math/evaluate.ts';
import { parseExpression } from '../../src/math/parse.ts';
import { html } from '../../src/report/html.ts';
import { words } from '../../src/report/typeset.ts';
import { analysisOf, auditOf, expectNear, settingOf, yaml } from '../support/engine.js';

const SEIR = yaml(
  'S: 900, E: 20, I: 10',
  'L: 20, b: 0.002, k: 0.3, g: 0.1, m: 0.02',
  "S' = L - b S I - m S; E' = b S I - (k + m) E; I' = k E - (g + m) I",
);

test('a slip in V is named once, with the results that follow from it and no others', () => {
  const { firstFailure } = auditOf(SEIR, [
    'R0 = 18.75',
    'R0 = b k L/(m g (k + m))',
    'F = [[0, b L/m], [0, 0]]',
    'V = [[k + m, 0], [-k, g]]',
    'ngm = [[b k L/(m g (k + m)), b L/(m g)], [0, 0]]',
    'sensitivity(R0, g) = -1.000',
    'endemic(S) = 77.7',
  ]);
  expect(firstFailure).toMatchObject({
    step: 'V',
    claim: 'claim-4',
    follows: ['claim-5', 'claim-2', 'claim-1', 'claim-6'],
  });
  expect(firstFailure.message).toMatch(/could not trace to it what differs in the endemic point/);
});

test('a slip in the disease-free point carries through the Jacobian and F', () => {
  const { firstFailure } = auditOf(SEIR, [
    'dfe(S) = L',
    'jacobian(dfe, E, I) = [[-k - m, b L], [k, -g - m]]',
    'F = [[0, b L], [0, 0]]',
    'R0 = 0.3125',
  ]);
  expect(firstFailure).toMatchObject({ step: 'dfe', follows: ['claim-2', 'claim-3', 'claim-4'] });
});

test('what follows from another valid split is no failure', () => {
  const { claims, firstFailure } = auditOf(SEIR, [
    'F = [[0, b S], [k, 0]]',
    'ngm = [[0, b S/(g + m)], [k/(k + m), 0]]',
    'R0 = 3.9528',
  ]);
  expect(claims.map(({ verdict }) => verdict)).toEqual(['approximate', 'approximate', 'approximate']);
  expect(firstFailure).toBeUndefined();
});

test.each([
  ['real', 'p: 0.05, q: 0.04, r: 0.06'],
  ['complex', 'p: 0.9, q: 0.8, r: 0.7'],
])('three coupled routes have a formula for R0, with the other roots %s', (_, links) => {
  const model = yaml(
    'x: 0.01, y: 0, z: 0',
    `a: 0.5, b: 0.3, c: 0.1, g: 0.2, ${links}`,
    "x' = (a x + p y)(1 - x) - g x; y' = (b y + q z)(1 - y) - g y; z' = (c z + r x)(1 - z) - g z",
  );
  const [{ r0, r0Formula, r0CubicRoot }, { values, model: read }] = [analysisOf(model), settingOf(model)];
  expect(r0Formula).toBeNull();
  expectNear(
    evaluateWith(parseExpression(r0CubicRoot, read.scope), (name) => values.of(name)),
    r0,
  );
});

test('a reproduction number in a label is set with its scripts', () => {
  expect(html`${words('R0, R_c, R_0^h and R_{eff}, but not R, R01 or DR_c')}`.markup).toBe(
    '<i>R</i><sub>0</sub>, <i>R</i><sub>c</sub>, <i>R</i><sub>0</sub><sup>h</sup> and <i>R</i><sub>eff</sub>, but not R, R01 or DR_c',
  );
});
