import { describe, expect, test } from 'vitest';
import { exampleCase } from '../../src/audit/explanation.ts';
import { judge, readingFor } from '../../src/audit/judge.ts';
import { auditOf, CLOSED_SIR, caseOf, claimOf, expectNear, sir, yaml } from '../support/engine.js';

const r0 = 0.4 / 0.137;
const decay = yaml('x: 8', 'k: 0.5', "x' = -k x");

describe('each form of claim computes its closed form', () => {
  test.each([
    [sir(), '\\mathcal{R}_0', r0],
    [sir(), 'dfe(S + I)', 1000],
    [sir(), 'endemic(S)', 1000 / r0],
    [sir(), 'limit(I)', ((1000 - 1000 / r0) * 0.012) / 0.137],
    [sir(), 'sensitivity(R0, gamma)', -0.125 / 0.137],
    [sir(), 'sensitivity(endemic(S), beta)', -1],
    [sir(), 'change(R0, gamma, -10%)', 0.137 / 0.1245 - 1],
    [sir(), 'threshold(beta)', 0.137],
    [sir(), '1 - 1/R0', 1 - 1 / r0],
    [CLOSED_SIR, 'peak(I)', 1000 - 400 * (1 + Math.log(990 / 400))],
    [yaml('x: 1, y: 0', 'k: 0.5', "x' = -k x; y' = k x - k y"), 'peak_time(y)', 2],
    [yaml('x: 1, y: 0', 'k: 0.5', "x' = -k y; y' = k x"), 'trough(x)', -1],
    [decay, 'at(x, 3)', 8 * Math.exp(-1.5)],
  ])('%#: %2$s', (model, quantity, value) => {
    const right = claimOf(model, `${quantity} = ${value.toPrecision(7)}`);
    expect(right.verdict).toBe('reproduced');
    expectNear(right.computed, value, 1e-6);
    expect(claimOf(model, `${quantity} = ${(1.37 * value).toPrecision(7)}`).verdict).toBe('contradicted');
  });

  test('the final size of a closed epidemic solves its equation', () => {
    const left = claimOf(CLOSED_SIR, 'limit(S) = 1').computed;
    expectNear(Math.log(990 / left), (1000 - left) / 400, 1e-7);
  });
});

describe('verdicts', () => {
  const exact = sir('N: 1000, beta: 0.4, gamma: { value: 0.125, exact: true }, mu: 3/250');
  test.each([
    [sir(), 'R0 = 2.9', 'reproduced'],
    [exact, 'R0 = 2.90', 'contradicted', 'value'],
    [sir(), 'R0 = 2.93', 'approximate'],
    [exact, 'R0 = 2.93', 'contradicted', 'value'],
    [sir(), 'R0 ~ 3.05', 'approximate'],
    [sir(), 'R0 ≈ 3.15', 'contradicted', 'value'],
    [sir(), '0.29 = R0', 'contradicted', 'conclusion'],
    [sir(), 'R0 < 1', 'contradicted', 'conclusion'],
    [sir(), 'R0 >= 2', 'reproduced'],
    [sir(), 'endemic(S, I, R) = (342, 57.6, 600)', 'reproduced'],
    [sir(), 'not stable(dfe)', 'reproduced'],
    [sir(), 'not exists(endemic)', 'contradicted', 'conclusion'],
    [sir('N: 1000, beta: 0.1, gamma: 0.125, mu: 0.012'), 'endemic(I) = 5', 'contradicted', 'conclusion'],
    [sir('N: 1000, beta: 0.1371, gamma: 0.125, mu: 0.012'), 'stable(dfe)', 'approximate'],
    [sir('N: 1000, beta: 1/4, gamma: 1/8, mu: 1/8'), 'stable(dfe)', 'undetermined'],
    [sir(), 'R0 = beta/(mu + gamma)', 'reproduced'],
    [sir(), 'endemic(S) = N/R0', 'reproduced'],
    [sir(), 'R0 = beta/gamma', 'contradicted', 'value'],
    [sir(), 'R0 = sqrt(beta/(mu + gamma))', 'approximate'],
    [sir('N: 1000, beta: 0.4, gamma: 0.1, mu: 0.1'), 'R0 = beta/(2 gamma)', 'undetermined'],
    [
      sir('N: 1000, beta: 0.4, gamma: 0.1, mu: 0.02'),
      'R0 = beta/(gamma + 2 mu^2/gamma + 0.6 mu)',
      'contradicted',
      'value',
    ],
    [CLOSED_SIR, 'R0 = beta/gamma', 'reproduced'],
    [sir('N: 1000, beta: 0.4, gamma: 0.143, mu: 0.012'), 'gamma = 1/7', 'reproduced'],
    [sir('N: 1000, beta: 0.4, gamma: 0.1, mu: { value: 1/70, unit: 1/year }'), 'mu = 0.0143', 'reproduced'],
    [yaml('x: 1', 'k: 1', "x' = k x^2"), 'peak(x) > 5', 'undetermined'],
    [yaml('x: 1, y: 0', 'k: 0.5', "x' = -k y; y' = k x"), 'limit(x) = 0', 'undetermined'],
    [
      yaml('x: 1, y: 1, z: 1', 'r: 28', "x' = 10 (y - x); y' = x (r - z) - y; z' = x y - (8/3) z"),
      'at(x, 200) = 1.000',
      'undetermined',
    ],
  ])('%#: %2$s is %3$s', (model, says, verdict, impact = undefined) => {
    const claim = claimOf(model, says);
    expect([claim.verdict, claim.impact], claim.message).toEqual([verdict, impact]);
  });

  test('only one input with two digits may move at a time', () => {
    const model = sir('N: 1000, beta: 0.40, gamma: 0.10, mu: 1/100');
    expect(['3.800', '3.850'].map((value) => claimOf(model, `R0 = ${value}`).verdict)).toEqual([
      'approximate',
      'contradicted',
    ]);
  });

  test('a value that follows a formula with the same threshold is no error', () => {
    const { claims } = auditOf(sir(), ['R0 = (beta - mu)/gamma', 'R0 = 3.104']);
    expect(claims.map(({ verdict, notes }) => [verdict, ...notes])).toEqual(
      Array(2).fill(['approximate', 'same-threshold']),
    );
  });

  test('a wrong formula says what it lacks, and where it differs', () => {
    expect(claimOf(sir(), 'R0 = beta/gamma').message).toMatch(/formula gives 3\.2 and the model 2\.91971.*lacks `mu`/);
  });

  test('a case out of effort is undetermined', () => {
    const study = caseOf(exampleCase({ says: ['peak(I) = 1.000'] }));
    const reading = readingFor(study, study.scenarios[0]);
    reading.setting.effort.left = 100;
    expect(judge(study.claims[0], reading)).toMatchObject({
      verdict: 'undetermined',
      message: expect.stringMatching(/effort limit/),
    });
  });
});

describe('missing inputs', () => {
  const without = (beta) => sir(`N: 1000, beta: ${beta}, gamma: 0.125, mu: 0.012`);

  test('the claim says for which values it holds', () => {
    expect(claimOf(without('{}'), 'stable(dfe)')).toMatchObject({
      verdict: 'undetermined',
      needs: { input: 'beta', intervals: [[null, expect.closeTo(0.137, 6)]] },
    });
    expect(claimOf(without('{}'), 'R0 = 2.000').message).toMatch(/needs `beta` ≈ 0\.274/);
  });

  test('an assumed value decides nothing, and a stated range can', () => {
    expect(claimOf(without('{ assume: 0.4 }'), 'R0 < 1').verdict).toBe('undetermined');
    expect(claimOf(without('{ range: [0.2, 0.4] }'), 'R0 < 1')).toMatchObject({
      verdict: 'contradicted',
      impact: 'conclusion',
    });
    expect(claimOf(without('{ range: [0.1, 0.4] }'), 'R0 < 1').verdict).toBe('undetermined');
  });

  test('what does not depend on them is still decided', () => {
    const { claims } = auditOf(sir(undefined, 'S: {}, I: {}, R: {}'), [
      'R0 = 2.92',
      'endemic(S) = 500.0',
      'peak(I) = 300',
    ]);
    expect(claims.map(({ verdict }) => verdict)).toEqual(['reproduced', 'contradicted', 'undetermined']);
    expect(claims[2].message).toMatch(/`S\(0\)` and `I\(0\)`/);
  });

  test('a declared total gives the one initial value that is left out', () => {
    expect(claimOf(sir(undefined, 'S: {}, I: 10, R: 0', 'totals: { N: S + I + R }\n'), 'at(S, 0) = 990').verdict).toBe(
      'reproduced',
    );
  });
});

describe('a value of R0 from another split into new infections and transitions', () => {
  const water = (more) =>
    yaml('S: 1, I: 0, B: 0', 'b: 0.9, g: 0.2, x: 2, d: 1', "S' = g I - b S B; I' = b S B - g I; B' = x I - d B", more);
  const inborn = yaml(
    'S: 0.9, I: 0.1',
    'b: 0.6, g: 0.1, m: 0.2, q: 0.5',
    "S' = m - q m I - b S I + g I - m S; I' = b S I + q m I - (g + m) I",
  );
  const relapsing = yaml(
    'S: 0.9, I: 0.1, R: 0',
    'b: 0.5, g: 0.4, r: 0.1, m: 0.1',
    "S' = m - b S I - m S; I' = b S I + r R - (g + m) I; R' = g I - (r + m) R",
  );

  test.each([
    ['shedding', water(), Math.sqrt(9)],
    ['infected births', inborn, 0.6 / 0.2],
    ['relapse', relapsing, (0.5 + 0.4 / 2) / 0.5],
  ])('is no error: %s', (name, model, value) => {
    expect(claimOf(model, `R0 = ${value.toFixed(3)}`)).toMatchObject({
      verdict: 'approximate',
      notes: ['same-threshold'],
      message: expect.stringContaining(name),
    });
    expect(claimOf(model, `R0 = ${(1.1 * value).toFixed(3)}`).verdict).toBe('contradicted');
  });

  test('is one when the model states its split', () => {
    expect(claimOf(water('new-infections: { I: b S B }\n'), 'R0 = 3.000').verdict).toBe('contradicted');
  });
});

describe('the index of R0 to the size of a population', () => {
  const closed = (start) => CLOSED_SIR.replace('S: 990, I: 10, R: 0', start);

  test.each(['S: 990, I: 10, R: 0', 'S: N - 10, I: 10, R: 0'])('may hold the susceptibles fixed: %s', (start) => {
    expect(claimOf(closed(start), 'sensitivity(R0, N) = 0')).toMatchObject({ verdict: 'reproduced', notes: [] });
    for (const says of ['sensitivity(R0, N) = -1.000', 'change(R0, N, 25%) = -20.0%'])
      expect(claimOf(closed(start), says)).toMatchObject({
        verdict: 'reproduced',
        notes: ['at-initial-state'],
        message: expect.stringContaining('held fixed'),
      });
    expect(claimOf(closed(start), 'sensitivity(R0, N) = 1.000').verdict).toBe('contradicted');
  });

  test('may not where births tie them to it', () => {
    expect(claimOf(sir(undefined, 'S: N - 10, I: 10, R: 0'), 'sensitivity(R0, N) = -1.000').verdict).toBe(
      'contradicted',
    );
  });
});
