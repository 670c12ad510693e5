import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { reproductionNumber } from '../../src/analysis/next-generation.ts';
import { toText } from '../../src/math/print.ts';
import { spectralRadius } from '../../src/solver/matrices.ts';
import { expectNear, modelOf, refusalOf, settingOf, yaml } from '../support/engine.js';

const grouped = (parameters, equations, more = '', groups = 'i, j: 3') =>
  `groups:\n  ${groups}\n${yaml('S_i: 1', parameters, equations, more)}`;
const ratesOf = (text) => modelOf(text).states.map(({ rate }) => toText(rate).replaceAll(' ', ''));

test('R0 of age classes is the spectral radius of the closed-form matrix', () => {
  const sizes = [300, 500, 200];
  const recovery = [0.2, 0.25, 0.1];
  const contacts = sizes.map((_, i) => sizes.map((_size, j) => 1 + ((3 * i + 5 * j) % 7)));
  const setting = settingOf(`
groups:
  i, j: [child, adult, old]
states:
  S_i: N_i - I_i
  I_i: { initial: [0, 1, 0], label: Infectious }
parameters:
  beta: 0.03
  N_i: ${JSON.stringify(sizes)}
  gamma_i: { value: ${JSON.stringify(recovery)}, unit: 1/day }
  c_ij: ${JSON.stringify(contacts)}
equations: |
  lambda_i = beta sum(j, c_ij I_j/N_j)
  dS_i/dt = -lambda_i S_i
    + gamma_i I_i
  \\frac{dI_{i}}{dt} = \\lambda_{i}S_{i} - \\gamma_i I_i
infected: [I_i]`);
  const matrix = contacts.map((row, i) => row.map((c, j) => (0.03 * c * sizes[i]) / sizes[j] / recovery[j]));
  expectNear(reproductionNumber(setting), spectralRadius(matrix));
  expect(setting.values.of('c_child_old')).toBe(contacts[0][2]);
  expect(setting.model.states[4].initial).toMatchObject({ name: 'I_adult(0)', label: 'Infectious (adult)' });
});

test('so is R0 of sixteen age classes of eight states', () => {
  const setting = settingOf(readFileSync('examples/ages.yaml', 'utf8'));
  const of = (name) => setting.values.of(name);
  const [beta, sigma, delta, gamma, theta, epsilon, nu, omega, mu] = 'beta sigma delta gamma theta epsilon nu omega mu'
    .split(' ')
    .map(of);
  const ages = Array.from({ length: 16 }, (_, i) => i + 1);
  const susceptible = (omega + mu + epsilon * nu) / (omega + mu + nu);
  const later = (j) => (theta * (1 - of(`p_${j}`))) / (gamma + mu) + of(`p_${j}`) / (gamma + of(`h_${j}`) + mu);
  const infectious = (j) => ((sigma / (sigma + mu)) * (1 + delta * later(j))) / (delta + mu);
  const matrix = ages.map((i) => ages.map((j) => beta * susceptible * of(`c_${i}_${j}`) * infectious(j)));
  expectNear(reproductionNumber(setting), spectralRadius(matrix));
});

test('a term that names a group beyond the ends is left out', () => {
  expect(ratesOf(grouped('a_i: 1', "S_i' = a_{i-1} S_{i-1}/(1e-3 a_{i-1}) - a_i S_i"))).toEqual([
    '-a_1*S_1',
    'a_1*S_1/(1e-3*a_1)-a_2*S_2',
    'a_2*S_2/(1e-3*a_2)-a_3*S_3',
  ]);
  expect(ratesOf(grouped('a: 1', "S_i' = a S_{i+1}"))[2]).toBe('0');
});

test('a sum can leave out the own group, and hold differences', () => {
  expect(ratesOf(grouped('m_ij: 1', "S_i' = sum(j != i, -m_ij S_i + m_ji S_j)", '', 'i, j: 2'))).toEqual([
    '-m_1_2*S_1+m_2_1*S_2',
    '-m_2_1*S_2+m_1_2*S_1',
  ]);
});

test('indices reach variants, totals, noise, controls and the cost', () => {
  const model = modelOf(
    grouped(
      'a_h_i: 1',
      "S_i' = -u_i a_h_i min(S_i,2)",
      `totals:\n  N: sum(j, S_j)\nnoise: { S_i: 0.1 S_i }\ncontrols: { u_i: [0, 1] }\ncost: sum(j, u_j^2)
variants: { fast: { parameters: { a_h_i: [4, 5, 6] } } }`,
    ),
  );
  expect([...model.controls.keys(), ...model.noise.keys()].join()).toBe('u_1,u_2,u_3,S_1,S_2,S_3');
  expect(toText(model.totals[0].sum)).toBe('S_1 + S_2 + S_3');
  expect(model.variants.get('fast').parameters.find(({ name }) => name === 'a_h_2').value.value).toBe(5);
});

test.each([
  [grouped('a_i: [1, 2]', "S_i' = a_i"), /4:20: "a_i" needs a list of 3 here.*has 2/],
  [grouped('c_ij: [1, 2, 3]', "S_i' = 1"), /row by row/],
  [grouped('a_i: 1', "S_i' = a_j"), /6:11: Nothing says which group "j"/],
  [grouped('a_i: 1', "S_i' = sum(j, a_j gama)"), /6:21: "gama" is not declared/],
  [grouped('a_i: 1', "S_i' = sum(i, a_i)"), /already in use/],
  [grouped('a_i: 1', "S_i' = sum(k, a_k)"), /"k" is not an index/],
  [grouped('a_i: 1', "S_i' = \\sum_j a_j"), /Write sum\(j/],
  [grouped('a_i: 1', "S_i' = sum(j, a_j"), /never closed/],
  [grouped('a_i: [0,5, 1]', "S_i' = a_i", 'decimal: comma'), /Put quotes/],
  [grouped('a: 1', "S_i' = a", '', 't: 2'), /cannot be an index/],
  [grouped('a: 1', "S_i' = a", '', 'i: 1e9'), /number of groups/],
  [grouped('c_ijk: 1', "S_i' = 1", '', 'i, j, k: 400'), /limit of 20000/],
  [grouped('a: 1', "S_i' = sum(j, sum(k, sum(l, a)))", '', 'i, j, k, l: 400'), /too large/],
])('bad input %# is refused in place', (text, message) => {
  expect(refusalOf(() => modelOf(text))).toMatch(message);
});
