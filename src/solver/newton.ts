import { factorize, solveFactored } from './lu.ts';

/** Fills the residuals at `x` and their row-major Jacobian. */
export type Equations = (x: Float64Array, residual: Float64Array, jacobian: Float64Array) => void;

export interface NewtonOptions {
  /** Below this size an unknown counts as zero. */
  floor: number;
  /** Whether a step may take only part of what is left of an unknown, so that it stays positive. */
  positive?: boolean;
  iterations?: number;
  tolerance?: number;
}

type Workspace = [Float64Array, Float64Array, Int32Array];

/** Kept by size, since allocating them would take longer than a small solve. */
const workspaces = new Map<number, Workspace>();

/** Newton's method, scaled so that unknowns of very different size all converge. Undefined when it does not. */
export function newton(
  equations: Equations,
  start: ArrayLike<number>,
  options: NewtonOptions,
): Float64Array | undefined {
  const { floor, positive = false, iterations = 30, tolerance = 1e-9 } = options;
  const n = start.length;
  const x = new Float64Array(start);
  if (!workspaces.has(n)) workspaces.set(n, [new Float64Array(n), new Float64Array(n * n), new Int32Array(n)]);
  const [step, matrix, pivots] = workspaces.get(n) as Workspace;
  for (let iteration = 0; iteration < iterations; iteration++) {
    equations(x, step, matrix);
    for (let i = 0; i < n; i++) {
      let largest = 0;
      for (let j = 0; j < n; j++) {
        matrix[i * n + j] *= Math.abs(x[j]) + floor;
        largest = Math.max(largest, Math.abs(matrix[i * n + j]));
      }
      for (let j = 0; j < n; j++) matrix[i * n + j] /= largest;
      step[i] /= largest;
    }
    if (!factorize(matrix, n, pivots)) return undefined;
    solveFactored(matrix, n, pivots, step);
    let change = 0;
    for (let i = 0; i < n; i++) {
      const next = x[i] - step[i] * (Math.abs(x[i]) + floor);
      x[i] = positive ? Math.max(next, x[i] / 100) : next;
      change = Math.max(change, Math.abs(step[i]));
    }
    if (!Number.isFinite(change)) return undefined;
    if (change < tolerance) return x;
  }
  return undefined;
}
