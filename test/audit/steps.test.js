import { describe, expect, test } from 'vitest';
import { auditOf, CLOSED_SIR, claimOf, refusalOf, sir, yaml } from '../support/engine.js';

const SEIR = yaml(
  'S: 900, E: 20, I: 10',
  'L: 20, b: 0.002, k: 0.3, g: 0.1, m: 0.02',
  "S' = L - b S I - m S; E' = b S I - (k + m) E; I' = k E - (g + m) I",
);
const VECTOR = yaml(
  'x: 0.01, y: 0',
  'a: 0.3, b: 0.2, r: 0.1, m: 0.15',
  "x' = a y (1 - x) - r x; y' = b x (1 - y) - m y",
);
const VARYING = yaml(
  'S: 900, I: 10',
  'L: 20, b: 0.5, d: 0.1, m: 0.02',
  "N = S + I; S' = L - b S I/N - m S; I' = b S I/N - (d + m) I",
);
const treated = (a) =>
  yaml(
    'S: 900, I: 10',
    `L: 20, b: 0.0006, g: 0.1, m: 0.02, r: 0.4, a: ${a}`,
    "S' = L - b S I - m S; I' = b S I - (g + m) I - r I/(1 + a I)",
  );
const F = 'F = [[0, b L/m], [0, 0]]';
const V = 'V = [[k + m, 0], [-k, g + m]]';

const outcomes = (model, claims, more) =>
  auditOf(model, claims, more).claims.map(({ verdict, notes }) => [verdict, ...notes].join(' '));

describe.each([
  [SEIR, 'jacobian(dfe) = [[-m, 0, -b L/m], [0, -k - m, b S], [0, k, -g - m]]', 'reproduced'],
  [SEIR, 'jacobian(dfe) = [[-0.02, 0, -2], [0, -0.32, 2], [0, 0.3, -0.12]]', 'reproduced'],
  [SEIR, 'jacobian(dfe) = [[-0.02, 0, -2], [0, -0.32, 2], [0, 0, -0.12]]', 'contradicted'],
  [SEIR, 'jacobian(dfe) = [[-m, 0, 0], [0, -k - m, k], [-b S, b S, -g - m]]', 'reproduced reordered'],
  [SEIR, 'jacobian(dfe) = [[-k - m, b S], [k, -g - m]]', 'reproduced reordered'],
  [SEIR, 'jacobian(dfe) = [[-k - m, b S], [k, -g]]', 'undetermined'],
  [SEIR, 'jacobian(dfe, E, I) = [[-k - m, b S], [k, -g]]', 'contradicted'],
  [SEIR, 'jacobian(endemic) = [[-m R0, 0, -b S], [b I, -k - m, b S], [0, k, -g - m]]', 'reproduced'],
  [SEIR, 'jacobian(endemic) = [[-m, 0, -b S], [b I, -k - m, b S], [0, k, -g - m]]', 'contradicted'],
  [SEIR, F, 'reproduced'],
  [SEIR, 'F = [[0, b], [0, 0]]', 'contradicted'],
  [SEIR, 'F = [[0, 0.002 L/m], [0, 0]]', 'undetermined'],
  [SEIR, 'F = [[0, b S], [k, 0]]', 'approximate same-threshold'],
  [SEIR, 'V = [[g + m, -k], [0, k + m]]', 'reproduced reordered'],
  [SEIR, 'V = [[-k - m, 0], [k, -g - m]]', 'reproduced opposite-sign'],
  [SEIR, 'V = [[k + m, 0], [k, g + m]]', 'contradicted'],
  [SEIR, 'V = [[k + m, 0], [-k, g]]', 'contradicted'],
  [SEIR, 'V^-1 = [[1/(k + m), 0], [k/((k + m)(g + m)), 1/(g + m)]]', 'reproduced'],
  [SEIR, 'ngm = [[R0, b S/(g + m)], [0, 0]]', 'reproduced'],
  [SEIR, 'ngm = [[b S/(k + m), b S/(g + m)], [0, 0]]', 'contradicted'],
  [SEIR, 'eigenvalues(ngm) = (0, b k L/(m (k + m)(g + m)))', 'reproduced'],
  [SEIR, 'eigenvalues(dfe) = (0.5610, -0.02, -1.0010)', 'reproduced'],
  [SEIR, 'eigenvalues(dfe) = (-0.5610, -0.02, -1.0010)', 'contradicted'],
  [SEIR, 'eigenvalues(dfe) = -m', 'reproduced'],
  [SEIR, 'eigenvalues(dfe) = (-m, -m)', 'contradicted'],
  [SEIR, 'charpoly(dfe) = -(lambda + m)(lambda^2 + (k + g + 2 m) lambda + (k + m)(g + m)(1 - R0))', 'reproduced'],
  [SEIR, 'charpoly(dfe, x) = x^2 + (k + g + 2 m) x + (k + m)(g + m)(1 - R0)', 'reproduced'],
  [SEIR, 'charpoly(dfe, x) = x^2 + (k + g + m) x + (k + m)(g + m)(1 - R0)', 'contradicted'],
  [SEIR, 'charpoly(dfe, x) = x^3 + 0.46 x^2 - 0.5528 x - 0.01123', 'reproduced'],
  [SEIR, 'charpoly(dfe, x) = x^3 + 0.46 x^2 + 0.5528 x - 0.01123', 'contradicted'],
  [SEIR, 'endemic(I) = m (R0 - 1)/b', 'reproduced'],
  [SEIR, 'sensitivity(R0, k) = m/(k + m)', 'reproduced'],
  [SEIR, 'sensitivity(R0, k) = k/(k + m)', 'contradicted'],
  [sir(), 'eigenvalues(endemic) = (-0.012, -0.01752 ± 0.05338i)', 'reproduced'],
  [sir(), 'eigenvalues(endemic) = (-0.01752 - 0.05338i, -0.012, -0.01752 + 0.05338i)', 'reproduced'],
  [sir(), 'eigenvalues(endemic) = (-0.012, -0.01752 ± 0.08338i)', 'contradicted'],
  [sir(), 'eigenvalues(endemic) = (-mu, (-mu R0 ± sqrt(mu^2 R0^2 - 4 mu (gamma + mu)(R0 - 1)))/2)', 'reproduced'],
  [sir(), 'eigenvalues(dfe) = (-0.012, -0.012, 0.2634)', 'approximate rounded-inputs'],
  [sir('N: 1000, beta: {}, gamma: 0.125, mu: 0.012'), 'eigenvalues(dfe) = (-0.012, 0.263)', 'undetermined'],
  [sir('N: 1000, beta: {}, gamma: 0.125, mu: 0.012'), 'eigenvalues(dfe) = (-mu, beta - gamma - mu)', 'reproduced'],
  [sir('N: 1000, beta: 0.4, gamma: 1/8, mu: 1/8'), 'V = [[2 gamma]]', 'undetermined'],
  [sir('N: 1000, beta: 0.4, gamma: 1/8, mu: 1e-8'), 'sensitivity(R0, mu) = -mu/(gamma + mu)', 'reproduced'],
  [sir(), 'sensitivity(R0, beta) = 0.99', 'approximate finite-difference'],
  [sir(), 'sensitivity(R0, beta) = 0.9', 'contradicted'],
  [sir(), 'sensitivity(R0, beta) = -0.99', 'contradicted'],
  [CLOSED_SIR, 'eigenvalues(dfe) = (0, 0, 0.295)', 'reproduced at-initial-state'],
  [VECTOR, 'endemic(x) = (R0 - 1)/(R0 + b/m)', 'reproduced per-cycle'],
  [VARYING, 'jacobian(endemic) = [[-b I/N - m, -b S/N], [b I/N, 0]]', 'reproduced constant-total'],
  // The bifurcation is backward where a r exceeds (g + m + r)^2/L, which is at a = 0.0338.
  [treated('1/29'), 'backward(b)', 'reproduced'],
  [treated('1/30'), 'backward(b)', 'contradicted'],
  [treated('1/29'), 'not backward(b)', 'contradicted'],
  [treated('{}'), 'backward(b)', 'undetermined'],
  [VECTOR, 'backward(a)', 'contradicted'],
  [sir(), 'not backward(gamma)', 'reproduced'],
])('%#', (model, says, outcome) => {
  test(`${says} is ${outcome}`, () => expect(outcomes(model, [says])).toEqual([outcome]));
});

test('a mismatch names the entry, with both formulas', () => {
  const { message, differing, confirmation } = claimOf(SEIR, 'V = [[k + m, 0], [-k, g]]');
  expect(message).toMatch(/row 2, column 2 \(`I`, `I`\).*`g`.*`(g \+ m|m \+ g)`/);
  expect(differing).toEqual([3]);
  expect(confirmation).toMatch(/finite differences/);
  expect(
    claimOf(SEIR, 'charpoly(dfe, x) = (x + m)(x^2 + (k + g + 2 m) x + (k + m)(g + m)(1 - R0)) + m').message,
  ).toMatch(/^The constant term differs/);
});

test('F and V are another valid split only if together they make up the Jacobian', () => {
  const other = 'approximate same-threshold';
  expect(outcomes(SEIR, ['F = [[0, b S], [k, 0]]', 'V = [[k + m, 0], [0, g + m]]'])).toEqual([other, other]);
  expect(outcomes(SEIR, ['F = [[m, b S], [0, 0]]', 'V = [[k + 2 m, 0], [-k, g + m]]'])).toEqual([other, other]);
  expect(outcomes(SEIR, [F, 'V = [[k + m, 0], [0, g + m]]'])).toEqual(['reproduced', 'contradicted']);
  expect(outcomes(SEIR, ['F = [[-m, b S], [0, 0]]', 'V = [[k, 0], [-k, g + m]]', V])).toEqual([
    'contradicted',
    'contradicted',
    'reproduced',
  ]);
});

test('a scenario holds the values that it sets', () => {
  const more =
    'scenarios: { none: { set: { g: 0 } } }\nclaims: [{ says: "V = [[k + m, 0], [-k, m]]", scenario: none }]\n';
  expect(outcomes(SEIR, [], more)).toEqual(['reproduced']);
});

test('a model keeps its own F, V and i', () => {
  const model = yaml('s: 0.99, i: 0.01', 'F: 0.4, V: 0.125, m: 0.012', "s' = m - F s i - m s; i' = F s i - (V + m) i");
  const claims = [
    'F = 0.4',
    'V = [0.125]',
    'ngm_F = [[F]]',
    'ngm_V = [[V + m]]',
    'jacobian(endemic) = [[-F i - m, -F s], [F i, 0]]',
    'eigenvalues(endemic) = (-0.01752 ± 0.05338i)',
  ];
  expect(outcomes(model, claims)).toEqual(claims.map(() => 'reproduced'));
});

test('the eigenvalues of a model with delays are undetermined', () => {
  const model = yaml('I: 0.01', 'b: 0.5, g: 0.25, tau: 2', "I' = b (1 - I(t - tau)) I - g I");
  expect(claimOf(model, 'eigenvalues(endemic) = -0.7').message).toMatch(/delays/);
});

test.each([
  ['F = [[0, b], [0]]', /not square/],
  ['jacobian(start) = [[1]]', /no equilibrium/],
  ['jacobian(dfe, E) = [[1, 0], [0, 1]]', /2 rows/],
  ['jacobian(dfe) = 3', /not a matrix/],
  ['charpoly(dfe, k) = k + 1', /cannot be the variable/],
  ['charpoly(dfe, x) = exp(x)', /no polynomial/],
  ['backward(S)', /not a parameter/],
  ['adjoint(S) = 0', /control problem/],
])('%s is refused', (says, problem) => expect(refusalOf(() => claimOf(SEIR, says))).toMatch(problem));
