import { describe, expect, test } from 'vitest';
import { Effort } from '../../src/solver/doubt.ts';
import { conservedSums } from '../../src/solver/equilibrium.ts';
import { integrate } from '../../src/solver/integrate.ts';
import { factorize, factorizeComplex } from '../../src/solver/lu.ts';
import { eigenvalues, inverse, product } from '../../src/solver/matrices.ts';
import { Solution } from '../../src/solver/solution.ts';
import { SparseFactors } from '../../src/solver/sparse-factors.ts';
import { CLOSED_SIR, expectNear, settingOf, yaml } from '../support/engine.js';

const TIGHT = { relative: 1e-10, absolute: 1e-14 };
function solve(text, until, options = TIGHT) {
  const { ode, initial } = settingOf(text);
  return new Solution(ode, initial, until, options);
}

describe('the integrator', () => {
  test('follows logistic growth between its steps', () => {
    const solution = solve(yaml('x: 0.01', 'r: 0.7', "x' = r x (1 - x)"), 20);
    for (const time of [0, 0.123, 3.3, 6.57, 20])
      expectNear(solution.at(time)[0], 1 / (1 + 99 * Math.exp(-0.7 * time)));
  });

  test('locates the peak of an SIR epidemic, and keeps its population', () => {
    const solution = solve(CLOSED_SIR, 100);
    const { time, value } = solution.peak((_t, y) => y[1]);
    expectNear(value, 1000 - 400 * (1 + Math.log(990 / 400)));
    expectNear(solution.at(time)[0], 400, 1e-6);
    expectNear(solution.last[0] + solution.last[1] + solution.last[2], 1000, 1e-12);
  });

  test('changes to the stiff method, and stays exact', () => {
    const solution = solve(yaml('x: 1, y: 0', 'slow: 0.001, fast: 100000', "x' = -slow x; y' = slow x - fast y"), 2000);
    expect(solution.times.length).toBeLessThan(3000);
    for (const time of [1, 777, 2000])
      expectNear(solution.at(time)[1], (0.001 / (1e5 - 0.001)) * Math.exp(-0.001 * time), 1e-5);
    expectNear(solution.last[0], Math.exp(-2));
  });

  test.each([1e3, 1e5, 1e8])(
    'follows a state that tracks the seasons at a rate of %d, between its steps too',
    (rate) => {
      const solution = solve(yaml('x: 2', `a: ${rate}`, "x' = cos(t) - a (x - 2 - sin(t))"), 30);
      expect(solution.times.length).toBeLessThan(3000);
      for (let time = 0; time < 30; time += 0.37) expectNear(solution.at(time)[0], 2 + Math.sin(time), 1e-8);
    },
  );

  // Steps are written out for small systems and looped for large ones.
  test.each([3, 24, 25, 40])('gives the Poisson terms along a chain of %i stages', (size) => {
    const stages = Array.from({ length: size }, (_, i) => i);
    const text = yaml(
      stages.map((i) => `x${i}: ${i === 0 ? 1 : 0}`).join(', '),
      'k: 2',
      stages.map((i) => `x${i}' = ${i === 0 ? '' : `k*x${i - 1}`} - k*x${i}`).join('; '),
    );
    const found = solve(text, 12).at(7.3);
    let term = Math.exp(-14.6);
    for (const i of stages) {
      expectNear(found[i], term, 1e-6);
      term *= 14.6 / (i + 1);
    }
  });

  test('follows an infected state through a trough of 1e-100 and back', () => {
    const solution = solve(yaml('I: 1', 'a: 1', "I' = a (t - 22) I"), 44, { ...TIGHT, delicate: [0] });
    expectNear(solution.at(22)[0], Math.exp(-242), 1e-6);
    expectNear(solution.last[0], 1, 1e-6);
  });

  test('does not step over a short pulse at a known time', () => {
    const text = yaml('x: 0', 'a: 1', "x' = if(t < 50, 0, if(t < 50.001, a, 0))");
    expectNear(solve(text, 100, { ...TIGHT, stops: [{ time: 50 }, { time: 50.001 }] }).last[0], 0.001, 1e-9);
  });

  test('reports failure, and gives no number', () => {
    expect(() => solve(yaml('x: 1', 'a: 1', "x' = a x^2"), 2)).toThrow(/without bound at time 1\b/);
    expect(() => solve(yaml('x: 1', 'a: 1', "x' = ln(x - 2a)"), 2)).toThrow(/cannot be followed/);
    const { ode, initial } = settingOf(CLOSED_SIR);
    expect(() => integrate(ode, initial, 100, { ...TIGHT, effort: new Effort(30) })).toThrow(/effort limit/);
  });
});

describe('matrices', () => {
  test('eigenvalues survive entries of very different size', () => {
    const cycle = [
      [0, 1e12, 0],
      [0, 0, 8e-9],
      [1e-3, 0, 0],
    ];
    for (const { re, im } of eigenvalues(cycle)) expectNear(Math.hypot(re, im), 2);
    expect(
      eigenvalues([
        [0, -2],
        [2, 0],
      ]),
    ).toEqual([
      { re: 0, im: 2 },
      { re: 0, im: -2 },
    ]);
  });

  test('a large matrix of blocks has the eigenvalues of its blocks', () => {
    // Block k turns at the rate k and decays at the rate k/10, and each feeds all the later ones.
    const entry = (i, j) => {
      const [k, other] = [1 + (i >> 1), 1 + (j >> 1)];
      return k === other ? (i === j ? -k / 10 : (j - i) * k) : Number(k > other);
    };
    const rows = Array.from({ length: 30 }, (_, i) => Array.from({ length: 30 }, (_other, j) => entry(i, j)));
    const turning = eigenvalues(rows)
      .filter(({ im }) => im > 0)
      .sort((a, b) => a.im - b.im);
    expect(turning).toEqual(
      Array.from({ length: 15 }, (_, i) => ({ re: expect.closeTo(-(i + 1) / 10, 10), im: expect.closeTo(i + 1, 10) })),
    );
  });

  test('an inverse is one, and a singular matrix has none', () => {
    const matrix = [
      [0, 2, 1],
      [3, 1, 0],
      [1, 0, 4],
    ];
    for (const [i, row] of product(matrix, inverse(matrix)).entries())
      for (const [j, value] of row.entries()) expect(value).toBeCloseTo(+(i === j), 12);
    expect(
      inverse([
        [1, 2],
        [2, 4],
      ]),
    ).toBeUndefined();
  });

  test('sparse factors solve a real and a complex system that need rows exchanged', () => {
    const [re, im] = [
      [0, 2, 0, 3, 0, 1, 1, 0, 4],
      [0, 1, 0, 0, 0, -2, 0, 0, 1],
    ];
    const times = (matrix, v) => [0, 3, 6].map((at) => v.reduce((sum, value, j) => sum + matrix[at + j] * value, 0));
    const factors = new SparseFactors(3);
    const [real, b] = [Float64Array.from(re), Float64Array.from(times(re, [1, 2, 3]))];
    factorize(real, 3, factors.pivots);
    factors.gather(real);
    factors.solve(b);
    const [parts, [x, y]] = [[re, im], [re, im].map((part) => times(part, [1, 2, 3]))].map((pair) =>
      pair.map((part) => Float64Array.from(part)),
    );
    factorizeComplex(...parts, 3, factors.pivots);
    factors.gather(...parts);
    factors.solveComplex(x, y);
    for (const [i, value] of [1, 2, 3, 1, 2, 3, 0, 0, 0].entries())
      expect([...b, ...x, ...y][i]).toBeCloseTo(value, 12);
  });

  test('sparse factors give the same bits before and after their solution is written as code', () => {
    const answers = Array.from({ length: 120 }, () => {
      const entry = (k) => (k % 6 === 0 || k % 7 === 3 ? 0 : Math.sin(k * k));
      const [real, re, im] = [0, 0, 0.7].map((turn) =>
        Float64Array.from({ length: 25 }, (_, k) => entry(k) * Math.cos(turn * k)),
      );
      const [b, x, y] = [1, 2, 3].map((seed) => Float64Array.from({ length: 5 }, (_, k) => Math.cos(seed + k)));
      const [one, pair] = [new SparseFactors(5), new SparseFactors(5)];
      expect([factorize(real, 5, one.pivots), factorizeComplex(re, im, 5, pair.pivots)]).toEqual([true, true]);
      one.gather(real);
      pair.gather(re, im);
      one.solve(b);
      pair.solveComplex(x, y);
      return { isWritten: Boolean(one.written && pair.written), values: [...b, ...x, ...y] };
    });
    expect(answers[0].isWritten).toBe(false);
    expect(answers.at(-1)).toEqual({ isWritten: true, values: answers[0].values });
  });

  test('a conserved sum is found, and a slow leak is not taken for one', () => {
    const sums = (leak) => {
      const { ode, initial } = settingOf(
        yaml('x: 6, y: 4', `a: 5, leak: ${leak}`, "x' = a y - x y; y' = x y - (a + leak) y"),
      );
      return conservedSums(ode, initial);
    };
    expect(sums(0)).toEqual([{ free: 0, weights: [1, 1], total: 10 }]);
    expect(sums(1e-7)).toEqual([]);
  });
});
