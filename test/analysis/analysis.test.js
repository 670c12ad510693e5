import { describe, expect, test } from 'vitest';
import { FAMILIES, modelText, stagedFamily } from '../../bench/families.mjs';
import { bifurcationOf } from '../../src/analysis/bifurcation.ts';
import { reproductionNumber } from '../../src/analysis/next-generation.ts';
import { thresholds } from '../../src/analysis/sensitivity.ts';
import { latinHypercube, partialRankCorrelations, uncertaintyOf } from '../../src/analysis/uncertainty.ts';
import { simulate } from '../../src/index.ts';
import { evaluateWith } from '../../src/math/evaluate.ts';
import { parseExpression } from '../../src/math/parse.ts';
import { analysisOf, CLOSED_SIR, expectNear, modelOf, settingOf, sir, yaml } from '../support/engine.js';

describe.each(Object.entries({ ...FAMILIES, stages: stagedFamily(7) }))('%s', (_name, family) => {
  const text = modelText(family);
  const { r0, r0Formula, sensitivity, endemic, dfe } = analysisOf(text);

  test('R0 is the closed form, and decides the stability of the disease-free point', () => {
    expectNear(r0, family.r0(family.parameters));
    expect(dfe.stable).toBe(r0 < 1);
  });

  test('the derived formula holds at other values', () => {
    const other = Object.fromEntries(
      Object.entries(family.parameters).map(([name, value], i) => [name, value * (0.8 + 0.07 * i)]),
    );
    expectNear(
      evaluateWith(parseExpression(r0Formula, modelOf(text).scope), (name) => other[name]),
      family.r0(other),
    );
  });

  test('the indices are those of the closed form', () => {
    for (const [name, value] of Object.entries(family.parameters)) {
      const at = (factor) => Math.log(family.r0({ ...family.parameters, [name]: value * factor }));
      expect(sensitivity[name], name).toBeCloseTo((at(1.00001) - at(0.99999)) / 2e-5, 5);
    }
  });

  test('each endemic point is at rest', () => {
    expect(endemic.length).toBeGreaterThan(0);
    for (const { state } of endemic) {
      const [point, rates] = [Float64Array.from(Object.values(state)), Float64Array.from(Object.values(state))];
      settingOf(text).ode.rates(0, point, rates);
      for (const rate of rates) expect(Math.abs(rate)).toBeLessThan(1e-8);
    }
  });
});

describe('the disease-free point and R0', () => {
  test.each([
    ['a closed population keeps its total', CLOSED_SIR, 2.5],
    ['terms are multiplied out', yaml('S: 99, I: 1', 'b: 0.003, g: 0.1', "S' = (g - b S) I; I' = (b S - g) I"), 3],
    ['a remainder stands for the susceptible', yaml('I: 1', 'b: 0.003, g: 0.1, N: 100', "I' = b I (N - I) - g I"), 3],
    [
      'vectors that start at zero are present',
      yaml(
        'x: 0.1, U: 0, W: 0',
        'a: 0.02, b: 0.3, g: 0.1, r: 0.3, m: 0.1, K: 60',
        "x' = a W (1 - x) - g x; U' = r (U + W)(1 - (U + W)/K) - b U x - m U; W' = b U x - m W",
      ),
      Math.sqrt((0.02 * 0.3 * 40) / 0.01),
    ],
    [
      'infected births are new infections',
      yaml(
        'S: 99, I: 1',
        'b: 0.2, g: 0.1, m: 0.05, q: 0.4, N: 100',
        "S' = m N - q m I - b S I/N + g I - m S; I' = b S I/N + q m I - (g + m) I",
      ),
      0.22 / 0.15,
    ],
    [
      'a net growth rate in a loss to crowding is no birth',
      yaml(
        'S: 1.9, E: 0, I: 0.1',
        'a: 1, b: 0.5, K: 2, c: 80, s: 13, d: 73',
        "S' = (a - b) S (1 - (S + E + I)/K) - c S I; E' = c S I - (s + b + (a - b)(S + E + I)/K) E; I' = s E - (d + b + (a - b)(S + E + I)/K) I",
      ),
      (80 * 2 * 13) / (14 * 74),
    ],
    [
      'carriers bear carriers, though only a share of a loss reaches them',
      yaml(
        'x: 0.9, y: 0.1, c: 0',
        'm: 0.1, v: 0.5, b: 2, g: 0.9, q: 0.3',
        "x' = m (1 - v c) - b x c - m x; y' = b x c - (m + g) y; c' = m v c + q g y - m c",
      ),
      0.5 + (2 * 0.3 * 0.9) / 0.1,
    ],
    [
      'a total that cancels in a rate of biting infects nobody',
      yaml(
        'S: 99, I: 1, U: 300, W: 0',
        'a: 0.5, b: 0.2, g: 0.1, L: 30, m: 0.1',
        "S' = g I - f S; I' = f S - g I; U' = L - h U - m U; W' = h U - m W; H = S + I; V = U + W; f = (V/(V + H)) a W/V; h = (H/(V + H)) (b I/H)",
      ),
      Math.sqrt((0.5 * 100 * 0.2 * 300) / (400 * 400 * 0.01)),
    ],
    [
      'relapse is a transition',
      yaml(
        'S: 0.9, I: 0.1, R: 0',
        'b: 0.3, g: 0.2, r: 0.05, m: 0.01',
        "S' = m - b S I - m S; I' = b S I + r R - (g + m) I; R' = g I - (r + m) R",
      ),
      (0.3 * 0.06) / (0.21 * 0.06 - 0.01),
    ],
    [
      'reinfection leaves the recovered empty',
      yaml(
        'S: 0.5, I: 0.1, R: 0.4',
        'b: 0.3, g: 0.2, s: 0.5',
        "S' = -b S I; I' = b (S + s R) I - g I; R' = g I - s b R I",
      ),
      1.5,
    ],
    [
      'a counter changes nothing',
      yaml('S: 0.9, I: 0.1, C: 0', 'b: 0.3, g: 0.2', "S' = g I - b S I; I' = b S I - g I; C' = b S I"),
      1.5,
    ],
    ['a rate per year is converted', sir('N: 1000, beta: 0.4, gamma: 0.1, mu: { value: 36.5, unit: 1/year }'), 2],
    ['"dfe" overrides', `${CLOSED_SIR}dfe: { S: N/2 }\n`, 1.25],
    [
      '"new-infections" overrides',
      yaml(
        'S: 1, I: 0, B: 0',
        'b: 0.9, g: 0.2, x: 2, d: 1',
        "S' = g I - b S B; I' = b S B - g I; B' = x I - d B",
        'new-infections: { I: b S B, B: x I }\n',
      ),
      3,
    ],
  ])('%s', (_name, text, r0) => expectNear(analysisOf(text).r0, r0));

  test('the size of a closed population is one number, though it is written twice', () => {
    expect(analysisOf(CLOSED_SIR)).toMatchObject({ r0Formula: 'beta/gamma', sensitivity: { N: 0 }, endemic: [] });
  });

  test.each([
    [
      yaml('S: 99, I: 1', 'b: 0.003, g: 0.1', "S' = g I - b (1 + sin(t)) S I; I' = b (1 + sin(t)) S I - g I"),
      /change with time/,
    ],
    [yaml('S: 99, I: 1', 'b: 0.003, g: 0.1, m: 0.01', "S' = -b S I - m S; I' = b S I - g I"), /dies out/],
    [yaml('S: 99, I: 1', 'b: 0.003, g: 0.1, r: 0.01', "S' = r S - b S I; I' = b S I - g I"), /without bound/],
    [sir('N: 1000, beta: {}, gamma: 0.1, mu: 0.01'), /depends on `beta`/],
  ])('what has no R0 says why %#', (text, reason) => {
    const { r0, notes } = analysisOf(text);
    expect(r0).toBeNull();
    expect(notes[0]).toMatch(reason);
  });

  test('a formula has one term for each route of infection', () => {
    const model = yaml(
      'S: 1, E: 0, Q: 0, I: 0',
      'a: 0.1, b: 0.2, c: 0.3, q: 0.1, k: 0.2, r: 0.1, g: 0.1, d: 0.02, m: 0.01',
      "S' = m - (a E + b Q + c I) S - m S; E' = (a E + b Q + c I) S - (q + k + m) E; Q' = q E - (r + m) Q; I' = k E - (g + d + m) I",
    );
    expect(analysisOf(model).r0Formula).toBe('(a + b*q/(m + r) + c*k/(m + g + d))/(q + k + m)');
  });

  test('a formula that would be huge is declined', () => {
    const { r0, r0Formula, notes } = analysisOf(modelText(stagedFamily(30)));
    expectNear(r0, stagedFamily(30).r0(stagedFamily(30).parameters));
    expect([r0Formula, notes[0]]).toEqual([null, expect.stringMatching(/too large/)]);
  });
});

describe('endemic equilibria', () => {
  // With x the infected share, b (1 - x) = g + c/(1 + h x), which is a quadratic.
  const treated = (b) => yaml('x: 0.1', `b: ${b}, g: 0.1, c: 0.9, h: 50`, "x' = b x (1 - x) - g x - c x/(1 + h x)");
  const rootsAt = (b) =>
    [1, -1].map((sign) => (49 * b - 5 + sign * Math.sqrt((49 * b - 5) ** 2 + 200 * b * (b - 1))) / (100 * b));
  const fold = (690 + Math.sqrt(690 ** 2 - 100 * 2601)) / 5202;

  test.each([0.5, fold * 1.00001])('both are found below R0 = 1, at b = %f', (b) => {
    const { endemic } = analysisOf(treated(b));
    expect(endemic.map(({ stable }) => stable)).toEqual([true, false]);
    for (const [i, root] of rootsAt(b).entries()) expectNear(endemic[i].state.x, root, 1e-7);
  });

  test('the diagram of a backward bifurcation reaches its fold', () => {
    expectNear(bifurcationOf(settingOf(treated(0.5))).backwardTo, fold, 1e-3);
    expect(bifurcationOf(settingOf(sir())).backwardTo).toBeUndefined();
  });

  test('a branch is followed past the point at which the number of infected turns back', () => {
    const equations =
      "N = S + E + I; S' = L - b S I/N - m S; E' = b S I/N - p b E I/N - (m + k) E + r I; I' = p b E I/N + k E - (m + r + d) I";
    const text = yaml('S: 9000, E: 500, I: 50', 'L: 417, b: 20, p: 0.4, m: 0.0167, k: 0.005, r: 2, d: 0.1', equations);
    const { endemic } = analysisOf(text);
    expect(endemic.map(({ stable }) => stable)).toEqual([true]);
    for (const [i, value] of simulate(settingOf(text), 5000, 2)[1].slice(1).entries())
      expectNear(Object.values(endemic[0].state)[i], value, 1e-6);
  });

  test('the strain that loses has an unstable point of its own', () => {
    const { endemic } = analysisOf(modelText(FAMILIES['two-strains']));
    expect(endemic.map(({ state, stable }) => [state.I > 0, state.J > 0, stable]).sort()).toEqual([
      [false, true, false],
      [true, false, true],
    ]);
  });

  test('a point at which a self-renewing population is absent is listed', () => {
    const text = yaml(
      'x: 0.1, A: 1',
      'b: 0.4, g: 0.1, r: 0.3',
      "x' = b (1 + A) x (1 - x) - g x; A' = r A (1 - A)",
      'infected: [x]\n',
    );
    expect(analysisOf(text).endemic).toMatchObject([
      { state: { x: expect.closeTo(0.875, 9), A: 1 }, stable: true },
      { state: { x: expect.closeTo(0.75, 9), A: 0 }, stable: false },
    ]);
  });
});

describe('how firm R0 is', () => {
  test('a threshold is where the closed form is 1', () => expectNear(thresholds(settingOf(sir()), 'gamma')[0], 0.388));

  test('a Latin hypercube has one point in each slice', () => {
    const points = latinHypercube(50, 3);
    for (const side of [0, 1, 2]) expect(new Set(points.map((point) => Math.floor(50 * point[side]))).size).toBe(50);
  });

  test('partial rank correlation sees a monotone effect through a larger one', () => {
    const points = latinHypercube(300, 3);
    const [strong, weak, none] = partialRankCorrelations(
      [0, 1, 2].map((i) => points.map((point) => point[i])),
      points.map(([a, b]) => Math.exp(10 * a - b)),
    );
    expect([strong > 0.99, weak < -0.85, Math.abs(none) < 0.15]).toEqual([true, true, true]);
  });

  test('sampling a range gives the share above 1 that the closed form does', () => {
    const { shareAboveOne, low, high } = uncertaintyOf(
      settingOf(sir('N: 1000, beta: { value: 0.4, range: [0.1, 0.5] }, gamma: 0.19, mu: 0.01')),
    );
    expect([shareAboveOne, low, high]).toEqual([
      expect.closeTo(0.75, 2),
      expect.closeTo(0.5, 1),
      expect.closeTo(2.5, 1),
    ]);
  });
});

test('there is no R0 where the infected only pass people round, however the rates round', () => {
  const equations = "S' = -b S I; I' = b S I - (g + h) I + w R; H' = h I - u H; R' = g I + u H - w R";
  for (const g of [0.08, 0.1, 0.13, 0.37]) {
    const text = yaml('S: 1, I: 0, H: 0, R: 0', `b: 0.5, g: ${g}, h: 0.07, w: 0.07, u: 0.05`, equations);
    expect(() => reproductionNumber(settingOf(text))).toThrow(/never left/);
  }
});
