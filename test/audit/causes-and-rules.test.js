import { describe, expect, test } from 'vitest';
import { FAMILIES, modelText } from '../../bench/families.mjs';
import { measureRates } from '../../bench/seeded-errors.mjs';
import { EXPLANATIONS } from '../../src/audit/explanations.ts';
import { auditCase } from '../../src/index.ts';
import { auditOf, caseOf, claimOf, sir, yaml } from '../support/engine.js';

describe('the example in each explanation shows what it explains', () => {
  const shown = {
    verdict: ({ claims }) => claims.map(({ verdict }) => verdict),
    note: ({ claims }) => claims.flatMap(({ notes }) => notes),
    cause: ({ claims }) => claims.flatMap(({ causes }) => causes.map(({ id }) => id)),
    rule: ({ findings }) => findings.map(({ rule }) => rule),
  };
  const all = Object.entries(EXPLANATIONS).flatMap(([kind, entries]) =>
    entries.map(({ id, example }) => [id, kind, example]),
  );
  test.each(all)('%s', (id, kind, example) => expect(shown[kind](auditCase(caseOf(example)))).toContain(id));
});

describe('causes', () => {
  test('too few digits name no cause', () => {
    expect(claimOf(sir(), 'R0 = 16').causes).toEqual([]);
    expect(claimOf(sir(), 'R0 = 16.33').causes[0]).toMatchObject({ id: 'misprinted-input', symbols: ['gamma'] });
  });

  test('one change that explains several short claims is reported once, with what it leaves', () => {
    const { sharedCauses, claims } = auditOf(sir(), [
      'R0 = 16',
      'endemic(S) = 61',
      'threshold(beta) = 0.024',
      'peak_time(I) = 77.7',
    ]);
    expect(sharedCauses).toMatchObject([
      { id: 'misprinted-input', symbols: ['gamma'], explains: ['claim-1', 'claim-2', 'claim-3'], leaves: ['claim-4'] },
    ]);
    expect(claims[0].causes[0].id).toBe('misprinted-input');
  });

  test('the factor that a formula lacks is named, under a root too', () => {
    const [cause] = claimOf(modelText(FAMILIES['host-vector']), 'R0 = sqrt(a b nu/(m (nu + m) (gamma + mu)))').causes;
    expect(cause.message).toMatch(/Its square lacks the factor `M\/N`/);
  });

  test('changes that only crowd towards a limit are not offered', () => {
    const model = yaml(
      'x: 0.1, A: 9',
      'b: 0.4, g: 0.1, r: 0.3, m: 0.08, K: 500',
      "x' = b x (1 - x) - g x; A' = r A (1 - A/K) - m A",
      'infected: [x]\n',
    );
    expect(claimOf(model, 'limit(A) = 500').causes.map(({ id }) => id)).toEqual(['dropped-parameter']);
  });

  test('seeded errors are caught and named, and right claims pass', () => {
    const rates = measureRates(1, 6, 7);
    expect(
      rates['right claims called contradicted'][0] +
        rates['sound models with a finding'][0] +
        rates['causes invented'][0],
    ).toBe(0);
    for (const measure of ['errors caught', 'imbalances found']) expect(rates[measure][0]).toBe(rates[measure][1]);
    expect(rates['slips named'][0] / rates['slips named'][1]).toBeGreaterThan(0.9);
  });
});

test('a slip in the strain that loses is named', () => {
  const model = yaml(
    'S: 0.9, I: 0.05, J: 0.05',
    'a: 0.4137, b: 0.2713, g: 0.1234, h: 0.1511',
    "S' = g I + h J - (a I + b J) S; I' = a S I - g I; J' = b S J - h J",
  );
  const [{ causes }] = auditOf(model, [`R0 = ${(2.713 / 0.1511).toFixed(4)}`]).claims;
  expect(causes[0]).toMatchObject({ id: 'misprinted-input', symbols: ['b', 'h'] });
});

describe('rules', () => {
  const imbalances = (equations) => {
    const model = yaml(
      'S: 90, E: 0, I: 10, R: 0',
      'b: 0.004, c: 0.003, s: 0.2, g: 0.1, p: 0.3, m: 0.01, x: 0.02',
      equations,
    );
    return auditOf(model).findings.filter(({ rule }) => rule === 'flow-imbalance');
  };

  test.each([
    [
      'births from the total',
      "S' = m (S + E + I + R) - b S I - m S; E' = b S I - (s + m) E; I' = s E - (g + m) I; R' = g I - m R",
    ],
    ['deaths from disease', "S' = m - b S I - m S; E' = b S I - (s + m) E; I' = s E - (g + x + m) I; R' = g I - m R"],
    ['a split', "S' = -b S I; E' = (1 - p) b S I - s E; I' = p b S I + s E - g I; R' = g I"],
    ['a split multiplied out', "S' = -b S I; E' = b S I - p b S I - s E; I' = p b S I + s E - g I; R' = g I"],
    ['a share that dies', "S' = -b S I; E' = b S I - s E; I' = s E - g I; R' = (1 - p) g I"],
    [
      'crowding at a net rate',
      "S' = -b S I; E' = b S I - (s + (x - m)(E + I)) E; I' = s E - (g + (x - m)(E + I)) I; R' = g I",
    ],
    ['a counter', "S' = g I - b S I; E' = b S I - s E; I' = s E - g I; R' = p s E"],
    ['shedding', "S' = m - b S R - m S; E' = b S R - (s + m) E; I' = s E - (g + m) I; R' = x I + c E - p R"],
    [
      'births to some classes only',
      "S' = x (S + R) - b S I - m S; E' = b S I - (s + m) E; I' = s E - (g + m) I; R' = g I - m R",
    ],
  ])('%s is no imbalance', (_name, equations) => expect(imbalances(equations)).toEqual([]));

  test.each([
    ['another contact rate', "S' = -b S I; E' = c S I - s E; I' = s E - g I; R' = g I", 'E'],
    ["another flow's rate", "S' = -b S I; E' = b S I - s E; I' = g E - g I; R' = g I", 'I'],
    ['another state', "S' = -b S I; E' = b S I - s E; I' = s E - g I; R' = g E - m R", 'R'],
    ['a lost share', "S' = -b S I; E' = b S I - s E; I' = p b S I + s E - g I; R' = g I", 'I'],
  ])('%s is one', (_name, equations, state) =>
    expect(imbalances(equations).flatMap(({ symbols }) => symbols)).toContain(state),
  );

  test('an implausible rate is put in words, with R0 at an ordinary value', () => {
    const [finding] = auditOf(sir('N: 1000, beta: 0.4, gamma: 0.125, mu: { value: 60, role: human-death }')).findings;
    expect(finding).toMatchObject({
      impact: 'conclusion',
      message: expect.stringMatching(/lifespan of 24 minutes\. With 70 years, R0 would be 3\.199/),
    });
  });

  test('a state that is drained below zero is found on the way', () => {
    expect(auditOf(yaml('x: 10', 'h: 1', "x' = -h")).findings).toMatchObject([
      { rule: 'negative-state', symbols: ['x'] },
    ]);
  });

  test('a variant that only rewrites the system agrees with it', () => {
    expect(
      auditOf(sir(undefined, undefined, 'variants: { short: { equations: "I\' = (0.0004 S - 0.137) I" } }\n')).findings,
    ).toEqual([]);
  });
});
