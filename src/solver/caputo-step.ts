import type { FadingMemory } from './fading-memory.ts';
import { factorize, solveFactored } from './lu.ts';
import { inverse, product, type Rows } from './matrices.ts';
import { COEFFICIENTS, interpolate, type Ode, vectors } from './ode.ts';
import { gamma } from './power-kernel.ts';

/** The nodes of Radau IIA with four stages. */
export const NODES = [0.08858795951270394, 0.4094668644407347, 0.787659461760847, 1];
const STAGES = NODES.length;
const ITERATIONS = 8;
/** A quartic through the nodes misses by at most this share of its last coefficient. */
const MISS = 0.004;

/** Takes values at the nodes to the coefficients of four powers, from `lowest` up. */
const fitting = (lowest: number): Rows =>
  inverse(NODES.map((node) => NODES.map((_, power) => node ** (lowest + power)))) as Rows;

/** One step of collocation on y = y(0) + I^α f. The rates are a cubic on the step, and their integral there is exact. */
export class CaputoStep {
  /** The last step that was tried, as a quartic for each state. */
  readonly dense: Float64Array;
  private readonly ode: Ode;
  private readonly order: number;
  private readonly memory: FadingMemory;
  private readonly start: Float64Array;
  private readonly toCubic = fitting(0);
  private readonly toQuartic = fitting(1);
  /** Takes the rates at the nodes to their integral at each node, for a step of length 1. */
  private readonly weights: Rows;
  private readonly stages: Float64Array[];
  private readonly slopes: Float64Array[];
  private readonly pasts: Float64Array[];
  private readonly jacobian: Float64Array;
  private readonly matrix: Float64Array;
  private readonly pivots: Int32Array;
  private readonly work: Float64Array;

  constructor(ode: Ode, order: number, memory: FadingMemory, start: ArrayLike<number>) {
    const n = ode.size;
    [this.ode, this.order, this.memory, this.start] = [ode, order, memory, Float64Array.from(start)];
    const integrals = NODES.map((node) =>
      NODES.map((_, p) => (gamma(p + 1) / gamma(p + 1 + order)) * node ** (p + order)),
    );
    this.weights = product(integrals, this.toCubic);
    [this.stages, this.slopes, this.pasts] = [0, 1, 2].map(() => vectors(STAGES, n));
    [this.jacobian, this.matrix] = [new Float64Array(n * n), new Float64Array((STAGES * n) ** 2)];
    [this.pivots, this.work] = [new Int32Array(STAGES * n), new Float64Array(STAGES * n)];
    this.dense = new Float64Array(COEFFICIENTS * n);
  }

  /** The error of a step from `y`, against the error `allowed` in each state. It is infinite if Newton's method fails. */
  attempt(t: number, h: number, y: Float64Array, allowed: Float64Array): number {
    const { stages, pasts, dense, toQuartic } = this;
    for (let s = 0; s < STAGES; s++) {
      stages[s].set(y);
      pasts[s].set(this.start);
      this.memory.addTo(pasts[s], NODES[s] * h);
    }
    if (!this.solve(t, h, allowed)) return Number.POSITIVE_INFINITY;
    let error = 0;
    for (let i = 0; i < y.length; i++) {
      dense[COEFFICIENTS * i] = y[i];
      for (let p = 0; p < STAGES; p++) {
        let sum = 0;
        for (let s = 0; s < STAGES; s++) sum += toQuartic[p][s] * (stages[s][i] - y[i]);
        dense[COEFFICIENTS * i + 1 + p] = sum;
      }
      error = Math.max(error, (MISS * Math.abs(dense[COEFFICIENTS * i + STAGES])) / allowed[i]);
    }
    return error;
  }

  /** Moves `y` and the memory to the end of the step that was last tried. */
  accept(h: number, y: Float64Array): void {
    const { slopes, toCubic, work: cubics } = this;
    for (let i = 0; i < y.length; i++) {
      y[i] = interpolate(this.dense, COEFFICIENTS * i, 1);
      for (let p = 0; p < STAGES; p++) {
        cubics[STAGES * i + p] = 0;
        for (let s = 0; s < STAGES; s++) cubics[STAGES * i + p] += toCubic[p][s] * slopes[s][i];
      }
    }
    this.memory.absorb(h, cubics);
  }

  /** Newton's method for all stages at once, with the Jacobian of the step's start. */
  private solve(t: number, h: number, allowed: Float64Array): boolean {
    const { ode, stages, slopes, pasts, weights, matrix, pivots, jacobian, work } = this;
    const [n, width, scale] = [ode.size, STAGES * ode.size, h ** this.order];
    ode.jacobian(t, stages[0], jacobian);
    for (let row = 0; row < width; row++) {
      const [s, i] = [Math.floor(row / n), row % n];
      for (let r = 0; r < STAGES; r++) {
        for (let j = 0; j < n; j++) {
          // A root has no finite slope at nought, and the iteration can do without it.
          const slope = Number.isFinite(jacobian[i * n + j]) ? jacobian[i * n + j] : 0;
          matrix[row * width + r * n + j] = -scale * weights[s][r] * slope;
        }
      }
      matrix[row * width + row] += 1;
    }
    if (!factorize(matrix, width, pivots)) return false;
    for (let iteration = 0, change = 1; iteration < ITERATIONS; iteration++) {
      for (let s = 0; s < STAGES; s++) ode.rates(t + NODES[s] * h, stages[s], slopes[s]);
      if (change < 0.01) return slopes.every((slope) => slope.every(Number.isFinite));
      for (let s = 0; s < STAGES; s++) {
        for (let i = 0; i < n; i++) {
          let integral = 0;
          for (let r = 0; r < STAGES; r++) integral += weights[s][r] * slopes[r][i];
          work[s * n + i] = pasts[s][i] - stages[s][i] + scale * integral;
        }
      }
      solveFactored(matrix, width, pivots, work);
      change = 0;
      for (let s = 0; s < STAGES; s++) {
        for (let i = 0; i < n; i++) {
          stages[s][i] += work[s * n + i];
          change = Math.max(change, Math.abs(work[s * n + i]) / allowed[i]);
        }
      }
    }
    return false;
  }
}
