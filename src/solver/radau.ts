import { factorize, factorizeComplex, solveComplex, solveFactored } from './lu.ts';
import { COEFFICIENTS, interpolate, type Method, type Ode, type Progress, vectors } from './ode.ts';

const ROOT6 = Math.sqrt(6);
const NODES = [(4 - ROOT6) / 10, (4 + ROOT6) / 10, 1];
const ERROR_WEIGHTS = [(-13 - 7 * ROOT6) / 3, (-13 + 7 * ROOT6) / 3, -1 / 3];
// The inverse of the method's matrix has one real eigenvalue and one complex pair. In their basis the
// three coupled stages become one real and one complex system.
const REAL = 3 + 3 ** (2 / 3) - 3 ** (1 / 3);
const PAIR_RE = 3 + (3 ** (1 / 3) - 3 ** (2 / 3)) / 2;
const PAIR_IM = -(3 ** (5 / 6) + 3 ** (7 / 6)) / 2;
const BASIS = Float64Array.of(
  0.09443876248897524,
  -0.1412552950209542,
  0.03002919410514742,
  0.2502131229653333,
  0.20412935229379994,
  -0.3829421127572619,
  1,
  1,
  0,
);
const INVERSE_BASIS = Float64Array.of(
  4.178718591551904,
  0.32768282076106237,
  0.5233764454994495,
  -4.178718591551904,
  -0.32768282076106237,
  0.47662355450055044,
  0.5028726349457868,
  -2.571926949855605,
  0.5960392048282249,
);
const TO_CUBIC = Float64Array.of(
  (13 + 7 * ROOT6) / 3,
  (13 - 7 * ROOT6) / 3,
  1 / 3,
  (-23 - 22 * ROOT6) / 3,
  (-23 + 22 * ROOT6) / 3,
  -8 / 3,
  10 / 3 + 5 * ROOT6,
  10 / 3 - 5 * ROOT6,
  10 / 3,
);
const MOST_ITERATIONS = 7;
/** The error estimate is of order 3 and the step of order 5, so it may be held to a looser tolerance. */
const SLACK = 10;

function transform(m: Float64Array, from: Float64Array[], to: Float64Array[], n: number): void {
  const { 0: a, 1: b, 2: c } = from;
  const { 0: x, 1: y, 2: z } = to;
  for (let i = 0; i < n; i++) {
    const p = a[i];
    const q = b[i];
    const r = c[i];
    x[i] = m[0] * p + m[1] * q + m[2] * r;
    y[i] = m[3] * p + m[4] * q + m[5] * r;
    z[i] = m[6] * p + m[7] * q + m[8] * r;
  }
}

/** The implicit Radau IIA method of order 5, for stiff stretches (Hairer and Wanner, Solving ODEs II, IV.8). */
export class Radau implements Method {
  wantsSwitch = false;
  private readonly ode: Ode;
  private readonly progress: Progress;
  private readonly matrices: Float64Array[];
  private readonly pivots: Int32Array[];
  private readonly stages: Float64Array[];
  private readonly transformed: Float64Array[];
  private readonly updates: Float64Array[];
  private readonly weights: Float64Array;
  private readonly scratch: Float64Array;
  private factoredFor = 0;
  private jacobianAge = -1;
  private lastStep = 0;
  private easySteps = 0;
  private fastestRate = 0;

  constructor(ode: Ode, progress: Progress) {
    this.ode = ode;
    this.progress = progress;
    this.matrices = vectors(4, ode.size ** 2);
    this.pivots = [new Int32Array(ode.size), new Int32Array(ode.size)];
    const work = vectors(11, ode.size);
    [this.stages, this.transformed, this.updates] = [work.slice(0, 3), work.slice(3, 6), work.slice(6, 9)];
    [this.weights, this.scratch] = [work[9], work[10]];
  }

  restart(): void {
    this.wantsSwitch = false;
    this.jacobianAge = -1;
    this.lastStep = 0;
    this.easySteps = 0;
  }

  step(h: number): boolean {
    const { progress, weights } = this;
    for (let i = 0; i < weights.length; i++)
      weights[i] = 1 / (SLACK * (progress.absolute[i] + progress.relative * Math.abs(progress.y[i])));
    if (this.jacobianAge < 0) this.refreshJacobian();
    const iterations = h === this.factoredFor || this.factor(h) ? this.solveStages(h) : 0;
    if (iterations === 0) {
      progress.h = this.jacobianAge > 0 ? h : h / 2;
      if (this.jacobianAge > 0) this.jacobianAge = -1;
      return false;
    }
    const error = this.estimateError(h);
    const growth = Math.min(8, Math.max(0.2, 0.9 / Math.sqrt(Math.sqrt(error))));
    if (!(error <= 1)) {
      progress.h = h * (growth || 0.2);
      return false;
    }
    this.accept(h);
    this.jacobianAge = iterations > 2 ? -1 : this.jacobianAge + 1;
    // Keeping the step keeps the factored matrices.
    progress.h = growth > 0.95 && growth < 1.2 ? h : h * growth;
    this.easySteps = progress.h * this.fastestRate < 0.5 ? this.easySteps + 1 : 0;
    this.wantsSwitch = this.easySteps > 25;
    return true;
  }

  private refreshJacobian(): void {
    const { size: n } = this.ode;
    this.ode.jacobian(this.progress.t, this.progress.y, this.matrices[0]);
    this.fastestRate = 0;
    for (let i = 0; i < n; i++) this.fastestRate = Math.max(this.fastestRate, Math.abs(this.matrices[0][i * n + i]));
    this.jacobianAge = 0;
    this.factoredFor = 0;
  }

  private factor(h: number): boolean {
    const { size: n } = this.ode;
    const { 0: jacobian, 1: real, 2: re, 3: im } = this.matrices;
    for (let i = 0; i < n * n; i++) {
      real[i] = re[i] = -jacobian[i];
      im[i] = 0;
    }
    for (let i = 0; i < n * n; i += n + 1) {
      real[i] += REAL / h;
      re[i] += PAIR_RE / h;
      im[i] = PAIR_IM / h;
    }
    const regular = factorize(real, n, this.pivots[0]) && factorizeComplex(re, im, n, this.pivots[1]);
    this.factoredFor = regular ? h : 0;
    return regular;
  }

  /** Simplified Newton iteration from the last step's polynomial. The iterations needed, or 0 on failure. */
  private solveStages(h: number): number {
    const { size: n, rates } = this.ode;
    const { t, y, dense } = this.progress;
    const { stages, transformed, updates, scratch, weights } = this;
    const { 0: w0, 1: w1, 2: w2 } = transformed;
    const { 0: d0, 1: d1, 2: d2 } = updates;
    for (let s = 0; s < 3; s++) {
      const fraction = 1 + (NODES[s] * h) / this.lastStep;
      for (let i = 0; i < n; i++)
        stages[s][i] = this.lastStep ? interpolate(dense, i * COEFFICIENTS, fraction) - y[i] : 0;
    }
    transform(INVERSE_BASIS, stages, transformed, n);
    for (let iteration = 1, before = 0; iteration <= MOST_ITERATIONS; iteration++) {
      for (let s = 0; s < 3; s++) {
        const stage = stages[s];
        for (let i = 0; i < n; i++) scratch[i] = y[i] + stage[i];
        rates(t + NODES[s] * h, scratch, updates[s]);
      }
      transform(INVERSE_BASIS, updates, updates, n);
      for (let i = 0; i < n; i++) {
        d0[i] -= (REAL / h) * w0[i];
        d1[i] -= (PAIR_RE / h) * w1[i] - (PAIR_IM / h) * w2[i];
        d2[i] -= (PAIR_RE / h) * w2[i] + (PAIR_IM / h) * w1[i];
      }
      solveFactored(this.matrices[1], n, this.pivots[0], d0);
      solveComplex(this.matrices[2], this.matrices[3], n, this.pivots[1], d1, d2);
      let squares = 0;
      for (let i = 0; i < n; i++) {
        const weight = weights[i];
        squares +=
          d0[i] * weight * (d0[i] * weight) + d1[i] * weight * (d1[i] * weight) + d2[i] * weight * (d2[i] * weight);
        w0[i] += d0[i];
        w1[i] += d1[i];
        w2[i] += d2[i];
      }
      transform(BASIS, transformed, stages, n);
      const change = Math.sqrt(squares / (3 * n));
      if (change < 1e-3 || (change < before && (change * change) / (before - change) < 3e-3)) return iteration;
      if (iteration > 1 && !(change < before)) return 0;
      before = change;
    }
    return 0;
  }

  private estimateError(h: number): number {
    const { size: n } = this.ode;
    const { y, slope, relative, absolute } = this.progress;
    const { 0: z0, 1: z1, 2: z2 } = this.stages;
    const error = this.scratch;
    for (let i = 0; i < n; i++)
      error[i] = slope[i] + (ERROR_WEIGHTS[0] * z0[i] + ERROR_WEIGHTS[1] * z1[i] + ERROR_WEIGHTS[2] * z2[i]) / h;
    solveFactored(this.matrices[1], n, this.pivots[0], error);
    let squares = 0;
    for (let i = 0; i < n; i++) {
      const scaled = error[i] / (absolute[i] + relative * Math.max(Math.abs(y[i]), Math.abs(y[i] + z2[i])));
      squares += scaled * scaled;
    }
    return Math.sqrt(squares / n) / SLACK;
  }

  private accept(h: number): void {
    const { t, y, slope, dense } = this.progress;
    const { 0: linear, 1: quadratic, 2: cubic } = this.updates;
    transform(TO_CUBIC, this.stages, this.updates, y.length);
    for (let i = 0, at = 0; i < y.length; i++, at += COEFFICIENTS) {
      dense[at] = y[i];
      dense[at + 1] = linear[i];
      dense[at + 2] = quadratic[i];
      dense[at + 3] = cubic[i];
      dense[at + 4] = 0;
      y[i] += this.stages[2][i];
    }
    this.ode.rates(t + h, y, slope);
    this.lastStep = h;
  }
}
