import { expect, test } from 'vitest';
import { auditOf, CLOSED_SIR, claimOf, sir, yaml } from '../support/engine.js';

const outcomes = (model, claims) =>
  auditOf(model, claims).claims.map(({ verdict, notes }) => [verdict, ...notes].join(' '));

const controlled = (cost = 'A I + B u^2/2', force = 'b S I') =>
  yaml(
    'S: 900, I: 10',
    'L: 20, b: 0.0007, g: 0.1, m: 0.02, A: 3, B: 40',
    `N = S + I; S' = L - ${force} - m S; I' = ${force} - (g + m + u) I`,
    `controls: { u: [0, 0.9] }\ncost: ${cost}\n`,
  );
const ADJOINT = 'adjoint(I) = -A + b S (lambda_S - lambda_I) + (g + m + u) lambda_I';
const [MAXIMISING, OPTIMAL] = [ADJOINT.replace('-A', 'A'), 'optimal(u) = lambda_I I/B'];

test('adjoint equations and characterisations are checked as identities', () => {
  const claims = [
    ADJOINT,
    OPTIMAL,
    'optimal(u) = min(0.9, max(0, lambda_2 I/B))',
    'adjoint(S) = b I (lambda_1 - lambda_2) + m lambda_1',
  ];
  expect(outcomes(controlled(), claims)).toEqual(claims.map(() => 'reproduced'));
  expect(outcomes(controlled('A I + B u^4/4'), ['optimal(u) = (lambda_I I/B)^(1/3)', OPTIMAL])).toEqual([
    'reproduced',
    'contradicted',
  ]);
  expect(outcomes(controlled('A I + B u'), [OPTIMAL])).toEqual(['undetermined']);
});

test('a mismatch names the term', () => {
  expect(claimOf(controlled(), ADJOINT.replace('g + m', 'g - m')).message).toMatch(
    /has `-m\*lambda_I` where we derive `(m\*lambda_I|lambda_I\*m)`/,
  );
  expect(claimOf(controlled(), ADJOINT.replace(' + u', ''))).toMatchObject({
    verdict: 'contradicted',
    message: expect.stringMatching(/lacks `(u\*lambda_I|lambda_I\*u)`/),
  });
});

test('the opposite sign is a convention only where the paper keeps to it', () => {
  const opposite = 'reproduced opposite-sign';
  expect(outcomes(controlled(), [MAXIMISING, 'optimal(u) = -lambda_I I/B'])).toEqual([opposite, opposite]);
  expect(outcomes(controlled(), [MAXIMISING, OPTIMAL])).toEqual(['contradicted', 'reproduced']);
  expect(outcomes(controlled(), [MAXIMISING])).toEqual(['undetermined']);
});

test('a total may be held constant in the adjoint equations', () => {
  const claims = ['I/N', 'I (N - S)/N^2'].map((part) => `adjoint(S) = b (${part}) (lambda_S - lambda_I) + m lambda_S`);
  expect(outcomes(controlled(undefined, 'b S I/N'), claims)).toEqual(['reproduced constant-total', 'reproduced']);
});

test('averaged rates are a convention in a seasonal model', () => {
  const model = yaml(
    'S: 0.99, E: 0, I: 0.01',
    'b: 0.05, s: 0.02, g: 0.03, m: 0.005',
    "c = b (1 + cos(2 pi t/365)); S' = m - c S I - m S; E' = c S I - (s + m) E; I' = s E - (g + m) I",
    'period: 365\n',
  );
  const averaged = 'reproduced time-averaged';
  expect(outcomes(model, ['R0 = 1.1429', 'R0 = b s/((s + m)(g + m))', 'R0 = 2.2857', 'dfe(S) = 1'])).toEqual([
    averaged,
    averaged,
    'contradicted',
    'reproduced',
  ]);
});

test('stability is that of the kind of model', () => {
  // Hutchinson's equation loses its stability where the delay passes π/(2 (b − g)).
  const delayed = (tau) => yaml('I: 0.01', `b: 0.5, g: 0.25, tau: ${tau}`, "I' = b (1 - I(t - tau)) I - g I");
  expect([6, 7].map((tau) => claimOf(delayed(tau), 'stable(endemic)').verdict)).toEqual(['reproduced', 'contradicted']);
  const other = sir(undefined, undefined, 'order: 0.9\noperator: Caputo–Fabrizio\n');
  expect(outcomes(other, ['stable(endemic)', 'exists(endemic)'])).toEqual(['undetermined', 'reproduced']);
  expect(claimOf(sir(undefined, undefined, 'noise: { I: 0.9 I }\n'), 'stable(dfe)')).toMatchObject({
    verdict: 'undetermined',
    computed: false,
  });
});

test('a mismatch is undetermined where too many inputs are rounded to try them all', () => {
  const spare = Array.from({ length: 501 }, (_, i) => `c${i}: 0.123`).join(', ');
  expect(claimOf(sir(`N: 1000, beta: 0.4, gamma: 0.125, mu: 0.012, ${spare}`), 'R0 = 7').message).toMatch(
    /rule out rounding/,
  );
});

test('the absence of an endemic equilibrium is decided only where the search is complete', () => {
  const claims = ['not exists(endemic)', 'exists(endemic)'];
  for (const model of [CLOSED_SIR, sir('N: 1000, beta: 0.1, gamma: 0.125, mu: 0.012')])
    expect(outcomes(model, claims)).toEqual(['reproduced', 'contradicted']);
  // With incidence b S I², equilibria exist where b L² exceeds 4 m (g + m)², on no branch from the disease-free point.
  const steep = (b) =>
    yaml(
      'S: 90, I: 10',
      `L: 2, b: ${b}, g: 0.1, m: 0.02`,
      "S' = L - b S I^2 - m S; I' = b S I^2 - (g + m) I",
      'infected: [I]\n',
    );
  expect(outcomes(steep(0.0001), claims)).toEqual(['undetermined', 'undetermined']);
  expect(outcomes(steep(0.001), claims)).toEqual(['contradicted', 'reproduced']);
});
