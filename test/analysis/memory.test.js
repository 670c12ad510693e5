import { describe, expect, it } from 'vitest';
import { criticalDelay } from '../../src/analysis/critical-delay.ts';
import { endemicEquilibria } from '../../src/analysis/endemic.ts';
import { withOwnStability } from '../../src/analysis/equilibria-with-memory.ts';
import { imbalancesOf } from '../../src/analysis/imbalances.ts';
import { limitOf } from '../../src/analysis/limit.ts';
import { reproductionNumber } from '../../src/analysis/next-generation.ts';
import { samplePath, samplePaths } from '../../src/analysis/sample-paths.ts';
import { longRunValue, secondSolution } from '../../src/analysis/second-run.ts';
import { solutionOf, tabulate } from '../../src/analysis/simulation.ts';
import { stabilityOf } from '../../src/analysis/stability.ts';
import { readModel, Setting, simulate, sourceFile } from '../../src/index.ts';
import { sym } from '../../src/math/expression.ts';
import { breakpoints } from '../../src/solver/delay.ts';
import { gamma } from '../../src/solver/power-kernel.ts';

const settingOf = (states, parameters, equations, more = '') =>
  new Setting(
    readModel(
      sourceFile(
        'm.yaml',
        `states: { ${states} }\nparameters: { ${parameters} }\nequations: |\n  ${equations.join('\n  ')}\n${more}`,
      ),
    ),
  );
const worst = (rows, exact, column = 1) => Math.max(...rows.map((row) => Math.abs(row[column] - exact(row[0]))));
const series = (count, term) => Array.from({ length: count }, (_, k) => term(k)).reduce((a, b) => a + b);
const hutchinson = (tau) =>
  settingOf('I: 0.01', `b: 0.5, g: 0.25, tau: ${tau}`, ["I' = b (1 - I(t - tau)) I - g I"], 'infected: [I]');

describe('delays', () => {
  // The method of steps for x' = −x(t − τ), with x = 1 before time 0.
  const steps = (tau) => (t) => series(40, (k) => (-Math.max(0, t - (k - 1) * tau)) ** k / gamma(k + 1));

  it.each([1, 0.7, 0.05, 0])('follow the method of steps at a delay of %s', (tau) => {
    const setting = settingOf('x: 1', `tau: ${tau}`, ["x' = -x(t - tau)"]);
    expect(worst(simulate(setting, 6, 61), steps(tau))).toBeLessThan(1e-9);
    expect(secondSolution(setting, 6).last[0]).toBeCloseTo(steps(tau)(6), 8);
  });

  it('carry each discontinuity forward by every sum of delays', () => {
    expect(breakpoints([], [1, 2.5], 4.6)).toEqual([1, 2, 2.5, 3, 3.5, 4, 4.5]);
  });

  it('feel a jump again a delay later', () => {
    const more = 'events: [{ time: 1, set: { x: 1 } }]';
    const rows = simulate(settingOf('x: 0, y: 0', '', ["x' = 0", "y' = x(t - 2)"], more), 5, 11);
    expect(worst(rows, (t) => Math.max(0, t - 3), 2)).toBeLessThan(1e-9);
  });

  it('shift the time and the states of a definition, in a rate and in a column', () => {
    const setting = settingOf('x: 0, y: 0', '', ["x' = 1", 'f = x + t', 'late = f(t - 1)', "y' = late"]);
    const rows = tabulate(setting, 4, 9, [sym('late'), sym('y')]);
    expect(worst(rows, (t) => Math.max(0, t - 1) + t - 1)).toBeLessThan(1e-9);
    expect(worst(rows, (t) => (Math.max(0, t - 1) ** 2 + (t - 1) ** 2 - 1) / 2, 2)).toBeLessThan(1e-9);
  });

  it.each([1e-6, 1, 6.28, 6.29, 40, 400])("put the root of Hutchinson's equation right at a delay of %s", (tau) => {
    const { stable, growth, frequency } = stabilityOf(hutchinson(tau), Float64Array.of(0.5));
    expect(stable).toBe(tau < 2 * Math.PI);
    expect(growth).toBeCloseTo(-0.25 * Math.exp(-growth * tau) * Math.cos(frequency * tau), 7);
    expect(frequency * tau).toBeLessThan(Math.PI);
  });

  it("find Hutchinson's critical delay, and its period of four delays", () => {
    const found = criticalDelay(hutchinson(5), (setting) => endemicEquilibria(setting)[0]?.point);
    expect(found).toMatchObject({ parameter: 'tau', stableBelow: true });
    expect(found.value).toBeCloseTo(2 * Math.PI, 6);
    expect(found.period).toBeCloseTo(8 * Math.PI, 5);
  });

  it('find a fast mode that grows only when the delay is a whole number of its periods', () => {
    const equations = ["x' = -0.1 x + 30 y + 0.15 x(t - tau)", "y' = -30 x - 0.1 y + 0.15 y(t - tau)", "z' = -z/100"];
    const isStable = (periods) =>
      stabilityOf(settingOf('x: 1, y: 0, z: 1', `tau: ${periods} pi/15`, equations), new Float64Array(3)).stable;
    expect([33, 33.5].map(isStable)).toEqual([false, true]);
  });

  it('give a limit only where the solution settles', () => {
    expect(limitOf(hutchinson(5), sym('I'))).toBeCloseTo(0.5, 8);
    expect(longRunValue(hutchinson(5), sym('I'))).toBeCloseTo(0.5, 8);
    expect(() => limitOf(hutchinson(7), sym('I'))).toThrow(/settle|limit/);
  });

  const [S, arriving] = ["S' = L - b S I - m S", 'b exp(-m tau) S(t - tau) I(t - tau)'];
  const latent = [S, `E' = b S I - ${arriving} - m E`, `I' = ${arriving} - (g + m) I`];
  const survives = Math.exp(-0.08);
  it.each([
    ['S: 900, I: 10', [S, latent[2]], '', (0.6 * survives) / 0.145],
    ['S: 900, E: 5, I: 10', latent, '', (0.6 * survives) / 0.145],
    ['S: 900, E: 5, I: 10', latent, 'infected: [E, I]', (0.6 * survives) / 0.145],
    ['S: 900, I: 10', [S, `I' = b S I - ${arriving} - m I`], '', (0.6 * (1 - survives)) / 0.02],
  ])('keep the survival factor in R0, and see no leak in it: %s %s %s', (states, equations, more, r0) => {
    const at = (tau) => settingOf(states, `L: 20, b: 0.0006, g: 0.125, m: 0.02, tau: ${tau}`, equations, more);
    expect(reproductionNumber(at(4))).toBeCloseTo(r0, 9);
    expect([at(4), at('null')].flatMap(imbalancesOf)).toEqual([]);
  });

  it('doubt an equilibrium that depends on who is in transit', () => {
    const closed = (back) => settingOf('S: 9, I: 1', '', [`S' = -S I + I(t - 0.1)`, `I' = S I - ${back}`]);
    const judged = (setting) => withOwnStability(setting, endemicEquilibria(setting));
    expect(judged(closed('I(t - 0.1)'))[0].stable).toBe(true);
    expect(() => judged(closed('I'))).toThrow(/in transit/);
  });
});

describe('a fractional order', () => {
  const mittagLeffler = (order, z) => series(150, (k) => z ** k / gamma(order * k + 1));
  const decay = (order, rate = 1, more = '') =>
    settingOf('x: 1', `a: ${order}`, [`x' = -${rate} x`], `order: a\n${more}`);

  it.each([0.2, 0.5, 0.8, 0.99, 0.999999, 1])('follows the Mittag-Leffler function of order %s', (order) => {
    const exact = (t) => mittagLeffler(order, -(t ** order));
    expect(worst(simulate(decay(order), 3, 31), exact)).toBeLessThan(1e-8);
    expect(secondSolution(decay(order), 3).at(1.234)[0]).toBeCloseTo(exact(1.234), 5);
  });

  it('takes few steps over a long stiff run', () => {
    const { last, times } = solutionOf(decay(0.5, 1000), 1e6, 1e-8);
    expect(last[0] * 1e6 * Math.sqrt(Math.PI)).toBeCloseTo(1, 4);
    expect(times.length).toBeLessThan(2000);
  });

  it('follows a jump of the rates, and a delay', () => {
    const ramp = (t) => Math.max(0, t - 1) ** 0.7 / gamma(1.7);
    expect(worst(simulate(settingOf('x: 0', '', ["x' = if(t < 1, 0, 1)"], 'order: 0.7'), 3, 11), ramp)).toBeLessThan(
      1e-8,
    );
    const steps = (t) => series(6, (k) => ((-1) ** k * Math.max(0, t - k + 1) ** (0.7 * k)) / gamma(0.7 * k + 1));
    expect(worst(simulate(settingOf('x: 1', '', ["x' = -x(t - 1)"], 'order: 0.7'), 4, 14), steps)).toBeLessThan(1e-8);
  });

  it("is stable by Matignon's condition", () => {
    const spiral = (order) => settingOf('x: 1, y: 0', '', ["x' = x + y", "y' = y - x"], `order: ${order}`);
    const verdicts = [0.49, 0.5, 0.51].map((order) => stabilityOf(spiral(order), new Float64Array(2)).stable);
    expect(verdicts).toEqual([true, null, false]);
  });

  it('reaches its limit', () => {
    expect(limitOf(settingOf('x: 1', '', ["x' = x (3 - x)"], 'order: 0.6'), sym('x'))).toBeCloseTo(3, 9);
  });

  it('computes nothing that depends on another operator', () => {
    const other = decay(0.9, 1, 'operator: Atangana-Baleanu');
    for (const compute of [
      () => simulate(other, 1),
      () => stabilityOf(other, other.initial),
      () => limitOf(other, sym('x')),
    ])
      expect(compute).toThrow(/Atangana-Baleanu/);
  });
});

describe('noise', () => {
  const growing = (sigma) => settingOf('x: 1', `s: ${sigma}`, ["x' = 0.3 x"], 'noise: { x: s x }');

  it("has the moments and percentiles of geometric Brownian motion, in Itô's sense", () => {
    const ends = Array.from({ length: 600 }, (_, seed) => samplePath(growing(0.5), 1, 2, [sym('x')], seed)[1][1]);
    const moment = (power) => series(ends.length, (k) => ends[k] ** power) / ends.length;
    expect(Math.abs(moment(1) / Math.exp(0.3) - 1)).toBeLessThan(0.07);
    expect(Math.abs(moment(2) / Math.exp(0.85) - 1)).toBeLessThan(0.17);
    const [{ low, median, high }] = samplePaths(growing(0.5), 1, [sym('x')], { paths: 600, points: 2 }).columns;
    for (const [band, z] of [
      [low, -1.645],
      [median, 0],
      [high, 1.645],
    ])
      expect(Math.abs(Math.log(band[1]) - 0.175 - 0.5 * z)).toBeLessThan(0.13);
  });

  it('gives one path for a seed, whatever the points', () => {
    const end = (seed, points) => samplePath(growing(0.5), 2, points, [sym('x')], seed).at(-1);
    expect(end(7, 3)).toEqual(end(7, 50));
    expect(end(7, 3)).not.toEqual(end(8, 3));
  });

  it('follows the delayed drift when it is nought', () => {
    const setting = settingOf('x: 1', '', ["x' = -x(t - 1)"], 'noise: { x: 0 }');
    expect(samplePath(setting, 2, 2, [sym('x')], 1)[1][1]).toBeCloseTo(-0.5, 6);
  });

  it('never lets the drift confirm a contradiction', () => {
    expect(() => secondSolution(growing(0.5), 1)).toThrow(/drift/);
    expect(secondSolution(growing(0), 1).last[0]).toBeCloseTo(Math.exp(0.3), 8);
  });
});
