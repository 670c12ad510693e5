import { describe, expect, test } from 'vitest';
import { checkDiseaseFreePoint } from '../../src/analysis/cross-checks.ts';
import { asIfAlone, settingFor } from '../../src/audit/allowance.ts';
import { exampleCase } from '../../src/audit/explanation.ts';
import { auditCase } from '../../src/index.ts';
import { attempt } from '../../src/solver/doubt.ts';
import { auditOf, CLOSED_SIR, caseOf, claimOf, expectNear, settingOf, sir, yaml } from '../support/engine.js';

const verdicts = (model, claims, more) => auditOf(model, claims, more).claims.map(({ verdict }) => verdict);

describe('a flow that splits', () => {
  const split = (shares, toA = 'p k E', toI = 'q k E') =>
    yaml(
      'S: 700, E: 0, A: 100, I: 200, R: 0',
      `N: 1000, b: 0.6, g: 0.25, k: 0.4, ${shares}`,
      `S' = -b S (I + A)/N; E' = b S (I + A)/N - k E; A' = ${toA} - g A; I' = ${toI} - g I; R' = g (A + I)`,
    );

  test.each([
    ['typed shares', split('p: 0.35, q: 0.65')],
    ['a derived share', split('p: 0.35, q: 1 - p')],
    ['typed rates', split('u: 0.1, v: 0.3', 'u E', 'v E')],
    ['derived rates', split('p: 0.35, u: p k, v: (1 - p) k', 'u E', 'v E')],
  ])('by %s loses nobody', (_name, model) => {
    const { claims, findings } = auditOf(model, ['dfe(S) = 1000', 'R0 = 2.4', 'R0 = b/g', 'R0 = b/k']);
    expect(claims.map(({ verdict }) => verdict)).toEqual(['reproduced', 'reproduced', 'reproduced', 'contradicted']);
    expect(findings).toEqual([]);
  });

  test('by rounded shares leaves a formula undetermined', () =>
    expect(claimOf(split('p: 0.333, q: 0.666'), 'R0 = b/g').verdict).toBe('undetermined'));

  test('with some dying on the way still starts from everyone', () =>
    expectNear(claimOf(split('p: 0.3, q: 0.6'), 'R0 > 0').computed, (0.9 * 0.6) / 0.25));
});

test('a count of stages stays as it is while a formula is tested', () => {
  const stages = yaml(
    'S: 990, I: 10, J: 0, R: 0',
    'N: 1000, b: 0.45, g: 0.15, n: 2',
    "S' = -b S (I + J)/N; I' = b S (I + J)/N - n g I; J' = n g I - n g J; R' = n g J",
  );
  expect(verdicts(stages, ['R0 = b/g', 'R0 = b/(n g)'])).toEqual(['reproduced', 'contradicted']);
});

test('shares that add up to 1 outside any one flow leave a formula undetermined', () => {
  const born = yaml(
    'S: 500, V: 400, I: 10',
    'L: 9, p: 0.35, q: 0.65, b: 0.001, g: 0.1, m: 0.011',
    "S' = p L - b S I - m S; V' = q L - m V; I' = b S I - (g + m) I",
  );
  expect(verdicts(born, ['R0 = b (1 - q) L/(m (g + m))'])).toEqual(['undetermined']);
});

test('a formula for a special case holds in its scenario alone', () => {
  const model = sir();
  const text = (more) =>
    `---\ntitle: T\nmodel:\n${model.replace(/^/gm, '  ')}\nscenarios: { closed: { set: { mu: 0 } } }\nclaims: [{ says: R0 = beta/gamma${more} }]\n---\n`;
  const verdictOf = (more) => auditCase(caseOf(text(more))).claims[0].verdict;
  expect([', scenario: closed', ''].map(verdictOf)).toEqual(['reproduced', 'contradicted']);
});

test.each([
  ['a constant', 'c'],
  ['a share of the susceptible', 'c S'],
])('imports as %s hide no infection', (_name, imports) => {
  const model = yaml(
    'S: 900, I: 1, J: 1',
    'a: 0.0004, b: 0.00002, g: 0.1, m: 0.01, L: 9, c: 0.002',
    `S' = L - (a I + b J) S - m S${imports === 'c' ? '' : ' - c S'}; I' = ${imports} + a S I - (g + m) I; J' = b S J - (g + m) J`,
  );
  const [r0, dfe, endemic, limit] = auditOf(model, ['R0 > 1', 'dfe(I) = 0', 'endemic(I) > 0', 'limit(I) > 0']).claims;
  expect([r0.verdict, dfe.verdict]).toEqual(['undetermined', 'undetermined']);
  expectNear(endemic.computed, limit.computed, 1e-6);
});

test('imports hide no infection where the susceptible are only implied', () => {
  const model = yaml(
    'I: 1, J: 1',
    'b: 0.3, c: 0.05, g: 0.1, m: 0.5, N: 1000',
    "I' = m + b (N - I - J) I/N - g I; J' = c (N - I - J) J/N - g J",
  );
  const [r0, endemic] = auditOf(model, ['R0 > 1', 'endemic(I) > 0']).claims;
  expect(r0.verdict).toBe('undetermined');
  expectNear(endemic.computed, (0.2 + Math.sqrt(0.04 + 4 * 0.0003 * 0.5)) / (2 * 0.0003));
});

test.each([
  ['growth and shedding as transitions', (0.8 * 5000 * 20) / (1e5 * 0.21 * (0.5 - 0.2))],
  ['shedding as new infection', Math.sqrt((0.8 * 5000 * 20) / (1e5 * 0.21 * (0.5 - 0.2)))],
])('a reservoir may have %s', (_name, r0) => {
  const model = yaml(
    'S: 4990, I: 10, B: 0',
    'L: 50, m: 0.01, a: 0.8, K: 100000, g: 0.2, e: 20, r: 0.2, d: 0.5, C: 1000000',
    "S' = L - a S B/(K + B) - m S; I' = a S B/(K + B) - (g + m) I; B' = e I + r B (1 - B/C) - d B",
  );
  expect(claimOf(model, `R0 = ${r0.toFixed(4)}`)).toMatchObject({ verdict: 'approximate', notes: ['same-threshold'] });
});

describe('leaks', () => {
  const leaks = (equations) => {
    const states = [...equations.matchAll(/(\w)'/g)].map(([, name], i) => `${name}: ${i ? 5 : 900}`);
    const parameters = [...new Set(equations.match(/[a-z]/g))].map((name, i) => `${name}: ${0.11 + 0.037 * i}`);
    return auditOf(yaml(states.join(', '), parameters.join(', '), equations))
      .findings.filter(({ rule }) => rule === 'flow-imbalance')
      .map(({ symbols }) => symbols[1]);
  };
  const HOSTS = "S' = l - b S I - m S; I' = b S I - (g + m) I";

  test.each([
    ['the wrong state in a contact', "S' = -b I S; I' = b I I - g I; R' = g I", 'I'],
    ['a rate of its own', `${HOSTS}; R' = z I - m R`, 'R'],
    ['the death rate for a transfer', `${HOSTS}; R' = m I - m R`, 'R'],
    ['a loss that was left out', "S' = l - b S I - m S; I' = b S I - m I; R' = g I - m R", 'R'],
  ])('%s is one', (_name, equations, state) => expect(leaks(equations)).toEqual([state]));

  test.each([
    ['shedding that decays as hosts die', "S' = l - b S B - m S; I' = b S B - (g + m) I; B' = x I - m B"],
    ['eggs', "A' = f U - (n + e) A; U' = n A - b U I - d U; I' = b U I - k I"],
    ['infected births', "S' = l - b S I - m S; E' = b S I + p I - (k + m) E; I' = k E - (d + m) I"],
    ['births of sons', "F' = p r F - b F I - m F; M' = (1 - p) r F - m M; I' = b F I - (d + m) I"],
    ['a fading memory of cases', `${HOSTS}; M' = a I - a M`],
  ])('%s is none', (_name, equations) => expect(leaks(equations)).toEqual([]));
});

describe('a second route', () => {
  test.each([
    ['R0 = 1.7', /leading eigenvalue/],
    ['stable(dfe)', /leading eigenvalue/],
    ['dfe(S) = 700', /no infection enters/],
    ['endemic(S) = 123', /long run ends where/],
    ['peak(I) = 12.3', /another method/],
    ['limit(S) = 123', /long run ends at the same/],
  ])('confirms that %s is wrong', (says, how) =>
    expect(claimOf(sir(), says)).toMatchObject({ verdict: 'contradicted', confirmation: expect.stringMatching(how) }),
  );

  test('gives no verdict on a wave that follows a trough too deep to follow', () => {
    const model = yaml('I: 1', 'g: 10, b: 20', "I' = if(t < 80, 0, b) I (1 - I/1000) - g I", 'infected: [I]');
    // I falls to exp(-800), and is back at 1 by day 160.
    expect(claimOf(model, 'at(I, 160) = 0.998').verdict).not.toBe('contradicted');
  });

  test('is not taken for a claim that holds', () => expect(claimOf(sir(), 'R0 = 2.92').confirmation).toBeUndefined());

  // J spreads among those whom its term only implies, and I, which does not spread, is the plainer infection.
  test.each([
    ['that is present', 'a', /spreads by contact/],
    ['that could invade', 'a (U/500)', /disagree/],
  ])('notices an infection %s and was not taken for one', (_name, contact, reason) => {
    const model = yaml(
      'S: 1000, I: 1, U: 500, J: 0',
      'a: 0.00005, b: 0.001, g: 0.1, m: 0.01, L: 10',
      `S' = L - ${contact} S I - m S; I' = ${contact} S I - (g + m) I; U' = g J - b J (500 - J); J' = b J (500 - J) - g J`,
    );
    expect(claimOf(model, 'R0 > 1')).toMatchObject({ verdict: 'undetermined', message: expect.stringMatching(reason) });
  });

  test('notices people who are lost on the way to the disease-free point', () => {
    // The two sides of one flow are equal only by an identity, so its terms pair with nothing.
    const hidden = yaml(
      'S: 900, E: 0, I: 100, R: 0',
      'N: 1000, b: 0.5, g: 0.2, k: 0.3',
      "S' = -b S I/N; E' = b S I/N - k E; I' = k sqrt(E^2 + 2 E + 1) - k - g I; R' = g I",
      'infected: [E, I]',
    );
    expect(attempt(() => checkDiseaseFreePoint(settingOf(CLOSED_SIR)))).toBeUndefined();
    expect(claimOf(hidden, 'R0 = 2.5').verdict).toBe('undetermined');
    expect(() => checkDiseaseFreePoint(settingOf(hidden))).toThrow(/does not keep a total/);
  });
});

test('work that runs out of effort is tried again alone, and leaves a whole allowance', () => {
  const study = caseOf(exampleCase({}));
  const spend = (share) =>
    asIfAlone(study, () => attempt(() => settingFor(study).effort.spend(share * 2e8))?.message ?? 'done');
  expect([0.6, 0.6, 1.5, 0.9].map(spend)).toEqual(['done', 'done', expect.stringMatching(/effort limit/), 'done']);
});

test('a wrong threshold leaves the other claims decided, in any order', () => {
  const model = yaml(
    'S: 30000, V: 0, I: 5',
    'B: 1.5, v: 0.8, w: 0.0001, b: 0.00001, g: 0.2, m: 0.00005',
    "S' = (1 - v) B + w V - b S I - m S; V' = v B - (w + m) V; I' = b S I - (g + m) I",
  );
  const claims = ['threshold(w) = 0.00345678', 'at(I, 0) = 5', 'peak(I) > 100'];
  expect(verdicts(model, claims)).toEqual(['contradicted', 'reproduced', 'reproduced']);
  expect(verdicts(model, claims.toReversed())).toEqual(['reproduced', 'reproduced', 'contradicted']);
});
