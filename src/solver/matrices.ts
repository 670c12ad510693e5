import { EigenvalueDecomposition, Matrix } from 'ml-matrix';
import { say } from '../language/say.ts';
import { cycles, indices } from '../math/collections.ts';
import { Doubt } from './doubt.ts';
import { factorize, solveFactored } from './lu.ts';

export type Rows = number[][];

export function submatrix(flat: Float64Array, width: number, rows: number[], columns = rows): Rows {
  return rows.map((i) => columns.map((j) => flat[i * width + j]));
}

export function product(left: Rows, right: Rows): Rows {
  return left.map((row) => {
    const sums = right[0].map(() => 0);
    for (const [k, value] of row.entries()) {
      if (value !== 0) for (let j = 0; j < sums.length; j++) sums[j] += value * right[k][j];
    }
    return sums;
  });
}

export function inverse(rows: Rows): Rows | undefined {
  const n = rows.length;
  const [transposed, row, pivots] = [new Float64Array(n * n), new Float64Array(n), new Int32Array(n)];
  for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) transposed[j * n + i] = rows[i][j];
  if (!factorize(transposed, n, pivots)) return undefined;
  return rows.map((_, i) => {
    row.fill(0)[i] = 1;
    solveFactored(transposed, n, pivots, row);
    return rows.map((_other, j) => row[j]);
  });
}

/** Rescales rows against columns by powers of two. The eigenvalues stay, and are then found far more exactly. */
function balanced(rows: Rows): Rows {
  const result = rows.map((row) => [...row]);
  for (let pass = 0, changed = true; changed && pass < 30; pass++) {
    changed = false;
    for (let i = 0; i < result.length; i++) {
      let [across, down] = [0, 0];
      for (let j = 0; j < result.length; j++) {
        if (j === i) continue;
        across += Math.abs(result[i][j]);
        down += Math.abs(result[j][i]);
      }
      // With nothing on one side, the other side has no part in any eigenvalue.
      const factor = across === 0 || down === 0 ? 0 : 2 ** Math.trunc(Math.log2(across / down) / 2);
      if (factor === 1 || across + down === 0) continue;
      changed = true;
      for (let j = 0; j < result.length; j++) {
        if (j === i) continue;
        result[i][j] = factor && result[i][j] / factor;
        result[j][i] *= factor;
      }
    }
  }
  return result;
}

export interface Eigenvalue {
  re: number;
  im: number;
}

function eigenvaluesOfPair([[a, b], [c, d]]: Rows): Eigenvalue[] {
  const [mean, gap] = [(a + d) / 2, ((a - d) / 2) ** 2 + b * c];
  if (gap < 0) return [1, -1].map((sign) => ({ re: mean, im: sign * Math.sqrt(-gap) }));
  const far = mean + (mean < 0 ? -1 : 1) * Math.sqrt(gap);
  return [far, far && (a * d - b * c) / far].map((re) => ({ re, im: 0 }));
}

/** Past this size it pays to look for blocks that do not act on each other both ways. */
const LARGE = 24;

function eigenvaluesByBlock(rows: Rows): Eigenvalue[] | undefined {
  const all = indices(rows.length);
  const blocks = cycles(all, (i) => all.filter((j) => j === i || rows[i][j] !== 0));
  return blocks.length > 1
    ? blocks.flatMap((block) => eigenvalues(block.map((i) => block.map((j) => rows[i][j]))))
    : undefined;
}

export function eigenvalues(rows: Rows): Eigenvalue[] {
  if (!rows.every((row) => row.every((value) => Math.abs(value) < 1e150)))
    throw new Doubt(say`a rate has no finite derivative at the equilibrium`);
  const byBlock = rows.length > LARGE && eigenvaluesByBlock(rows);
  if (byBlock) return byBlock;
  const matrix = balanced(rows);
  // Balancing leaves a chain of stages diagonal, and two states need no iteration.
  if (matrix.every((row, i) => row.every((value, j) => value === 0 || i === j)))
    return matrix.map((row, i) => ({ re: row[i], im: 0 }));
  if (matrix.length === 2) return eigenvaluesOfPair(matrix);
  const { realEigenvalues, imaginaryEigenvalues } = new EigenvalueDecomposition(new Matrix(matrix));
  return realEigenvalues.map((re, i) => ({ re, im: imaginaryEigenvalues[i] }));
}

export const spectralRadius = (rows: Rows): number =>
  Math.max(0, ...eigenvalues(rows).map(({ re, im }) => Math.hypot(re, im)));

export interface NullVector {
  /** The one column at which this vector is 1 and all the others are 0. */
  free: number;
  weights: number[];
}

/** A basis of the vectors that every row is orthogonal to, by Gauss–Jordan elimination. It overwrites the rows. */
export function nullSpace(rows: Float64Array[], width: number, tolerance = 1e-11): NullVector[] {
  const scales: number[] = [];
  for (let j = 0; j < width; j++) {
    scales.push(rows.reduce((most, row) => Math.max(most, Math.abs(row[j])), 0) || 1);
    for (const row of rows) row[j] /= scales[j];
  }
  const pivots: number[] = [];
  const free: number[] = [];
  for (let j = width - 1; j >= 0; j--) {
    const rank = pivots.length;
    let best = rank;
    for (let i = rank; i < rows.length; i++) if (Math.abs(rows[i][j]) > Math.abs(rows[best][j])) best = i;
    if (!(Math.abs(rows[best]?.[j] ?? 0) > tolerance)) {
      free.push(j);
      continue;
    }
    const pivot = rows[best];
    for (let k = 0; k <= j; k++) pivot[k] /= pivot[j];
    [rows[best], rows[rank]] = [rows[rank], pivot];
    for (const row of rows) {
      const factor = row[j];
      if (row !== pivot && factor !== 0) for (let k = 0; k <= j; k++) row[k] -= factor * pivot[k];
    }
    pivots.push(j);
  }
  return free.reverse().map((column) => {
    const weights = scales.map((_, j) => +(j === column));
    for (const [i, j] of pivots.entries()) {
      const weight =
        j > column && Math.abs(rows[i][column]) > 1e3 * tolerance ? (-rows[i][column] * scales[column]) / scales[j] : 0;
      weights[j] = Math.abs(weight - Math.round(weight)) < 1e-7 * Math.abs(weight) ? Math.round(weight) : weight;
    }
    return { free: column, weights };
  });
}
