import { factorize, factorizeComplex } from './lu.ts';
import { COEFFICIENTS, type Method, type Ode, type Progress, vectors } from './ode.ts';
import { SparseFactors } from './sparse-factors.ts';

const ROOT6 = Math.sqrt(6);
const [NODE0, NODE1] = [(4 - ROOT6) / 10, (4 + ROOT6) / 10];
// The inverse of the method's matrix has one real eigenvalue and one complex pair. In their basis the
// three coupled stages become one real and one complex system.
const REAL = 3 + 3 ** (2 / 3) - 3 ** (1 / 3);
const PAIR_RE = 3 + (3 ** (1 / 3) - 3 ** (2 / 3)) / 2;
const PAIR_IM = -(3 ** (5 / 6) + 3 ** (7 / 6)) / 2;
const [T00, T01, T02] = [0.09443876248897524, -0.1412552950209542, 0.03002919410514742];
const [T10, T11, T12] = [0.2502131229653333, 0.20412935229379994, -0.3829421127572619];
// The last row of that basis is (1, 1, 0). These are the rows of its inverse.
const [U00, U01, U02] = [4.178718591551904, 0.32768282076106237, 0.5233764454994495];
const [U10, U11, U12] = [-4.178718591551904, -0.32768282076106237, 0.47662355450055044];
const [U20, U21, U22] = [0.5028726349457868, -2.571926949855605, 0.5960392048282249];
// From the three stages to the coefficients of the cubic through them.
const [C00, C01, C02] = [(13 + 7 * ROOT6) / 3, (13 - 7 * ROOT6) / 3, 1 / 3];
const [C10, C11, C12] = [(-23 - 22 * ROOT6) / 3, (-23 + 22 * ROOT6) / 3, -8 / 3];
const [C20, C21, C22] = [10 / 3 + 5 * ROOT6, 10 / 3 - 5 * ROOT6, 10 / 3];
// That cubic is right at both ends, and off between them by a multiple of x + G2 x^2 + G3 x^3 + G4 x^4.
const [G2, G3, G4] = [-4.5, 6, -2.5];
const [GAP0, GAP1] = [NODE0, NODE1].map((x) => x * (1 + x * (G2 + x * (G3 + x * G4))));
const MOST_ITERATIONS = 7;
/** The error estimate is of order 3 and the step of order 5, so it may be held to a looser tolerance. */
const SLACK = 40;

const square = (x: number): number => x * x;
// biome-ignore lint/complexity/useMathMinMax: Math.max is slower in the inner loop. A NaN in `b` still comes through.
const larger = (a: number, b: number): number => (a > b ? a : b);

/** The implicit Radau IIA method of order 5, for stiff stretches (Hairer and Wanner, Solving ODEs II, IV.8). */
export class Radau implements Method {
  wantsSwitch = false;
  private readonly ode: Ode;
  private readonly progress: Progress;
  private readonly matrices: Float64Array[];
  private readonly real: SparseFactors;
  private readonly pair: SparseFactors;
  /** The states at the three nodes. */
  private readonly stages: Float64Array[];
  /** Their distances from the start of the step, in the basis of eigenvectors. */
  private readonly transformed: Float64Array[];
  private readonly updates: Float64Array[];
  private readonly weights: Float64Array;
  private readonly errors: Float64Array;
  private factoredFor = 0;
  private jacobianAge = -1;
  private lastStep = 0;
  /** The share of its error that a Newton iteration leaves. */
  private contraction = 1;
  private easySteps = 0;
  private fastestRate = 0;

  constructor(ode: Ode, progress: Progress) {
    this.ode = ode;
    this.progress = progress;
    this.matrices = vectors(4, ode.size ** 2);
    [this.real, this.pair] = [new SparseFactors(ode.size), new SparseFactors(ode.size)];
    const work = vectors(11, ode.size);
    [this.stages, this.transformed, this.updates] = [work.slice(0, 3), work.slice(3, 6), work.slice(6, 9)];
    [this.weights, this.errors] = [work[9], work[10]];
  }

  restart(): void {
    this.wantsSwitch = false;
    this.jacobianAge = -1;
    this.lastStep = 0;
    this.contraction = 1;
    this.easySteps = 0;
  }

  step(h: number): boolean {
    const { progress } = this;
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
    this.factoredFor = 0;
    if (!factorize(real, n, this.real.pivots) || !factorizeComplex(re, im, n, this.pair.pivots)) return false;
    this.real.gather(real);
    this.pair.gather(re, im);
    this.factoredFor = h;
    return true;
  }

  /** Starts the stages on the last step's polynomial, carried on, less the gap that this step's cubic will have. */
  private predictStages(h: number): void {
    const { y, dense, relative, absolute } = this.progress;
    const { weights, lastStep } = this;
    const { 0: s0, 1: s1, 2: s2 } = this.stages;
    const { 0: w0, 1: w1, 2: w2 } = this.transformed;
    const x2 = lastStep ? h / lastStep : 0;
    const x0 = NODE0 * x2;
    const x1 = NODE1 * x2;
    const gap = square(x2 * x2) / G4;
    for (let i = 0, at = 0; i < y.length; i++, at += COEFFICIENTS) {
      const quartic = dense[at + 4];
      const cubic = dense[at + 3] + 4 * quartic;
      const quadratic = dense[at + 2] + 3 * dense[at + 3] + 6 * quartic;
      const linear = dense[at + 1] + 2 * dense[at + 2] + 3 * dense[at + 3] + 4 * quartic;
      const z0 = x0 * (linear + x0 * (quadratic + x0 * (cubic + x0 * quartic))) - GAP0 * gap * quartic;
      const z1 = x1 * (linear + x1 * (quadratic + x1 * (cubic + x1 * quartic))) - GAP1 * gap * quartic;
      const z2 = x2 * (linear + x2 * (quadratic + x2 * (cubic + x2 * quartic)));
      s0[i] = y[i] + z0;
      s1[i] = y[i] + z1;
      s2[i] = y[i] + z2;
      w0[i] = U00 * z0 + U01 * z1 + U02 * z2;
      w1[i] = U10 * z0 + U11 * z1 + U12 * z2;
      w2[i] = U20 * z0 + U21 * z1 + U22 * z2;
      weights[i] = 1 / (SLACK * (absolute[i] + relative * Math.abs(y[i])));
    }
  }

  /** One simplified Newton iteration. Returns the size of its change, against the tolerance. */
  private correctStages(h: number): number {
    const { size: n, rates } = this.ode;
    const { t, y } = this.progress;
    const { weights } = this;
    const { 0: s0, 1: s1, 2: s2 } = this.stages;
    const { 0: w0, 1: w1, 2: w2 } = this.transformed;
    const { 0: d0, 1: d1, 2: d2 } = this.updates;
    const real = REAL / h;
    const re = PAIR_RE / h;
    const im = PAIR_IM / h;
    rates(t + NODE0 * h, s0, d0);
    rates(t + NODE1 * h, s1, d1);
    rates(t + h, s2, d2);
    for (let i = 0; i < n; i++) {
      const f0 = d0[i];
      const f1 = d1[i];
      const f2 = d2[i];
      d0[i] = U00 * f0 + U01 * f1 + U02 * f2 - real * w0[i];
      d1[i] = U10 * f0 + U11 * f1 + U12 * f2 - (re * w1[i] - im * w2[i]);
      d2[i] = U20 * f0 + U21 * f1 + U22 * f2 - (re * w2[i] + im * w1[i]);
    }
    this.real.solve(d0);
    this.pair.solveComplex(d1, d2);
    let squares = 0;
    for (let i = 0; i < n; i++) {
      const a = w0[i] + d0[i];
      const b = w1[i] + d1[i];
      const c = w2[i] + d2[i];
      squares += square(d0[i] * weights[i]) + square(d1[i] * weights[i]) + square(d2[i] * weights[i]);
      w0[i] = a;
      w1[i] = b;
      w2[i] = c;
      s0[i] = y[i] + (T00 * a + T01 * b + T02 * c);
      s1[i] = y[i] + (T10 * a + T11 * b + T12 * c);
      s2[i] = y[i] + (a + b);
    }
    return Math.sqrt(squares / (3 * n));
  }

  /** The iterations needed, or 0 on failure. */
  private solveStages(h: number): number {
    this.predictStages(h);
    // What an earlier step measured is trusted less with each step since.
    this.contraction *= 2;
    for (let iteration = 1, before = 0; iteration <= MOST_ITERATIONS; iteration++) {
      const change = this.correctStages(h);
      if (iteration > 1) this.contraction = Math.max(change / before, 1e-4);
      const { contraction } = this;
      if (change < 1e-3 || (contraction < 1 && change * contraction < 3e-3 * (1 - contraction))) return iteration;
      if (iteration > 1 && !(change < before)) return 0;
      before = change;
    }
    return 0;
  }

  /** Leaves the cubic of the step in `updates`. Its slope at the start, against the one known there, gives `errors`. */
  private estimateError(h: number): number {
    const { size: n } = this.ode;
    const { y, slope, relative, absolute } = this.progress;
    const { 0: w0, 1: w1, 2: w2 } = this.transformed;
    const { 0: linear, 1: quadratic, 2: cubic } = this.updates;
    const { errors } = this;
    const next = this.stages[2];
    const perStep = 1 / h;
    for (let i = 0; i < n; i++) {
      const z0 = T00 * w0[i] + T01 * w1[i] + T02 * w2[i];
      const z1 = T10 * w0[i] + T11 * w1[i] + T12 * w2[i];
      const z2 = w0[i] + w1[i];
      linear[i] = C00 * z0 + C01 * z1 + C02 * z2;
      quadratic[i] = C10 * z0 + C11 * z1 + C12 * z2;
      cubic[i] = C20 * z0 + C21 * z1 + C22 * z2;
      errors[i] = slope[i] - linear[i] * perStep;
    }
    this.real.solve(errors);
    let squares = 0;
    for (let i = 0; i < n; i++) {
      // A fast state ends a step right however long the step is. Only the break in its slope shows its error within.
      const error = larger(Math.abs(h * slope[i] - linear[i]) * (1 / REAL), Math.abs(errors[i]));
      const scaled = error / (absolute[i] + relative * larger(Math.abs(y[i]), Math.abs(next[i])));
      squares += scaled * scaled;
    }
    return Math.sqrt(squares / n) / SLACK;
  }

  private accept(h: number): void {
    const { y, slope, dense } = this.progress;
    const perStep = 1 / h;
    const { 0: linear, 1: quadratic, 2: cubic } = this.updates;
    const next = this.stages[2];
    for (let i = 0, at = 0; i < y.length; i++, at += COEFFICIENTS) {
      const gap = REAL * this.errors[i];
      dense[at] = y[i];
      dense[at + 1] = linear[i] + gap;
      dense[at + 2] = quadratic[i] + G2 * gap;
      dense[at + 3] = cubic[i] + G3 * gap;
      dense[at + 4] = G4 * gap;
      y[i] = next[i];
      // The cubic meets the equations here, and its slope lacks the noise that a fast rate would make of y.
      slope[i] = (linear[i] + 2 * quadratic[i] + 3 * cubic[i]) * perStep;
    }
    this.lastStep = h;
  }
}
