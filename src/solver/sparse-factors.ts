import { vectors } from './ode.ts';
import { type Entries, type Solve, SolveCode } from './solve-code.ts';

/**
 * The LU factors of a real or complex matrix with their zeros left out. Most states of a model meet few others,
 * and the stiff method solves with one matrix many times.
 */
export class SparseFactors implements Entries {
  private readonly size: number;
  private readonly pattern: Int32Array;
  readonly pivots: Int32Array;
  /** Where each row ends: those of L from the top down, then those of U from the bottom up. */
  private readonly ends: Int32Array;
  private readonly columns: Int32Array;
  readonly re: Float64Array;
  readonly im: Float64Array;
  readonly inverseRe: Float64Array;
  readonly inverseIm: Float64Array;
  private readonly code = new SolveCode();
  private written: Solve | undefined;

  constructor(size: number) {
    this.pattern = new Int32Array(size * (size + 3));
    this.size = size;
    this.pivots = this.pattern.subarray(0, size);
    this.ends = this.pattern.subarray(size, 3 * size);
    this.columns = this.pattern.subarray(3 * size);
    [this.re, this.im] = vectors(2, size * size);
    [this.inverseRe, this.inverseIm] = vectors(2, size);
  }

  /** Takes over factors that were found in place, with `pivots`. */
  gather(re: Float64Array, im?: Float64Array): void {
    const { size: n } = this;
    for (let row = 0, count = 0; row < 2 * n; row++) {
      const i = row < n ? row : 2 * n - 1 - row;
      for (let j = row < n ? 0 : i + 1; j < (row < n ? i : n); j++) {
        const imaginary = im ? im[i * n + j] : 0;
        if (re[i * n + j] === 0 && imaginary === 0) continue;
        this.columns[count] = j;
        this.re[count] = re[i * n + j];
        this.im[count++] = imaginary;
      }
      this.ends[row] = count;
    }
    for (let i = 0; i < n; i++) {
      const real = re[i * n + i];
      const imaginary = im ? im[i * n + i] : 0;
      this.inverseRe[i] = real / (real * real + imaginary * imaginary);
      this.inverseIm[i] = -imaginary / (real * real + imaginary * imaginary);
    }
    this.written = this.code.find(n, this.pattern, im !== undefined);
  }

  /** Overwrites `b` with the solution. */
  solve(b: Float64Array): void {
    if (this.written) this.written(this, b);
    else this.substitute(b);
  }

  /** Overwrites `x + iy` with the solution. */
  solveComplex(x: Float64Array, y: Float64Array): void {
    if (this.written) this.written(this, x, y);
    else this.substituteComplex(x, y);
  }

  private substitute(b: Float64Array): void {
    const { size: n, pivots, ends, columns, re, inverseRe } = this;
    let k = 0;
    for (let i = 0; i < n; i++) {
      let sum = b[pivots[i]];
      b[pivots[i]] = b[i];
      for (const end = ends[i]; k < end; k++) sum -= re[k] * b[columns[k]];
      b[i] = sum;
    }
    for (let i = n - 1; i >= 0; i--) {
      let sum = b[i];
      for (const end = ends[2 * n - 1 - i]; k < end; k++) sum -= re[k] * b[columns[k]];
      b[i] = sum * inverseRe[i];
    }
  }

  private substituteComplex(x: Float64Array, y: Float64Array): void {
    const { size: n, pivots, ends, columns, re, im, inverseRe, inverseIm } = this;
    let k = 0;
    for (let i = 0; i < n; i++) {
      let sumRe = x[pivots[i]];
      let sumIm = y[pivots[i]];
      x[pivots[i]] = x[i];
      y[pivots[i]] = y[i];
      for (const end = ends[i]; k < end; k++) {
        const j = columns[k];
        sumRe -= re[k] * x[j] - im[k] * y[j];
        sumIm -= re[k] * y[j] + im[k] * x[j];
      }
      x[i] = sumRe;
      y[i] = sumIm;
    }
    for (let i = n - 1; i >= 0; i--) {
      let sumRe = x[i];
      let sumIm = y[i];
      for (const end = ends[2 * n - 1 - i]; k < end; k++) {
        const j = columns[k];
        sumRe -= re[k] * x[j] - im[k] * y[j];
        sumIm -= re[k] * y[j] + im[k] * x[j];
      }
      x[i] = sumRe * inverseRe[i] - sumIm * inverseIm[i];
      y[i] = sumRe * inverseIm[i] + sumIm * inverseRe[i];
    }
  }
}
