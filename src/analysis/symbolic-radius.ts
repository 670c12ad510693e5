import { type Algebra, AlgebraFailed, isZero, type Rational, whole } from '../math/algebra.ts';
import { cycles, indices } from '../math/collections.ts';
import { add, call, div, type Expr, mul, neg, num, ONE, pow, sub } from '../math/expression.ts';
import { toText } from '../math/print.ts';
import { shortest } from '../math/shorten.ts';
import type { Workspace } from './symbolic-dfe.ts';

export type Matrix = Rational[][];

export function multiplyMatrices(algebra: Algebra, left: Matrix, right: Matrix): Matrix {
  return left.map((row) =>
    right[0].map((_, j) => algebra.add(...row.map((value, k) => algebra.multiply(value, right[k][j])))),
  );
}

export function invert(algebra: Algebra, matrix: Matrix): Matrix {
  const n = matrix.length;
  const rows = matrix.map((row, i) => [...row, ...indices(n).map((j) => whole(+(i === j)))]);
  // The diagonal of V is never zero, so there is no need to exchange rows.
  for (let k = 0; k < n; k++) {
    const pivot = rows[k].map((value) => algebra.divide(value, rows[k][k]));
    for (let i = 0; i < n; i++) {
      const factor = rows[i][k];
      if (i === k) rows[i] = pivot;
      else if (!isZero(factor))
        rows[i] = rows[i].map((value, j) => algebra.subtract(value, algebra.multiply(factor, pivot[j])));
    }
  }
  return rows.map((row) => row.slice(n));
}

const within = (matrix: Matrix, kept: number[]): Matrix => kept.map((i) => kept.map((j) => matrix[i][j]));

/** The number of generations after which infection returns to a type, and the types in step with the first. */
function periodOf(block: Matrix): { period: number; classes: number[][] } {
  const levels = new Map([[0, 0]]);
  const gcd = (a: number, b: number): number => (b === 0 ? a : gcd(b, a % b));
  let period = 0;
  for (const [j, level] of levels) {
    for (const i of indices(block.length).filter((row) => !isZero(block[row][j]))) {
      if (!levels.has(i)) levels.set(i, level + 1);
      period = gcd(period, Math.abs(level + 1 - (levels.get(i) ?? 0)));
    }
  }
  return {
    period,
    classes: indices(period).map((phase) =>
      [...levels].filter(([, level]) => level % period === phase).map(([i]) => i),
    ),
  };
}

/**
 * The largest root of x³ − trace x² + minors x − determinant, by Viète. Where the other two roots are complex the
 * cosine is 1, and otherwise the hyperbolic cosine is.
 */
function largestOfThree(trace: Expr, minors: Expr, determinant: Expr): Expr {
  const spread = sub(pow(trace, num(2)), mul([num(3), minors]));
  const skew = add([mul([num(2), pow(trace, num(3))]), neg(mul([num(9), trace, minors])), mul([num(27), determinant])]);
  const ratio = div(skew, mul([num(2), pow(spread, div(num(3), num(2)))]));
  const third = (name: string, bound: string): Expr =>
    call(name, div(call(`a${name}`, call(bound, ratio, ONE)), num(3)));
  return div(add([trace, mul([num(2), call('sqrt', spread), third('cos', 'min'), third('cosh', 'max')])]), num(3));
}

function irreducibleRadius(space: Workspace, block: Matrix, degree = 1): Expr {
  const { algebra, shortener } = space;
  const root = (expr: Expr): Expr =>
    degree === 1 ? expr : degree === 2 ? call('sqrt', expr) : pow(expr, div(ONE, num(degree)));
  const { period, classes } = periodOf(block);
  if (period > 1) {
    const power = indices(period - 1).reduce((product) => multiplyMatrices(algebra, product, block), block);
    return irreducibleRadius(space, within(power, classes.sort((a, b) => a.length - b.length)[0]), degree * period);
  }
  const diagonal = block.map((row, i) => row[i]);
  const minor = (i: number, j: number, k: number, l: number): Rational =>
    algebra.subtract(algebra.multiply(block[i][k], block[j][l]), algebra.multiply(block[i][l], block[j][k]));
  const pairs = indices(block.length).flatMap((i) => indices(i).map((j) => [j, i]));
  const written = diagonal.map((value) => shortener.writeInParts(value));
  const trace = (): Expr => shortest([add(written), shortener.writeInParts(algebra.add(...diagonal))]);
  if (pairs.every(([i, j]) => isZero(minor(i, j, i, j)))) return root(trace());

  const minors = (): Expr => add(pairs.map(([i, j]) => shortener.write(minor(i, j, i, j))));
  if (block.length === 3) {
    const determinant = algebra.add(
      ...block[0].map((value, j) => algebra.multiply(value, minor(1, 2, (j + 1) % 3, (j + 2) % 3))),
    );
    if (!isZero(determinant)) return root(largestOfThree(trace(), minors(), shortener.writeInParts(determinant)));
  }

  // Right when the rank is two. The caller's numerical check refuses it otherwise.
  const gap =
    block.length === 2
      ? add([
          pow(isZero(diagonal[0]) ? written[1] : sub(written[0], written[1]), num(2)),
          shortener.write(algebra.multiply(whole(4), block[0][1], block[1][0])),
        ])
      : sub(pow(trace(), num(2)), mul([num(4), minors()]));
  return root(div(add([trace(), call('sqrt', gap)]), num(2)));
}

/** The spectral radius of a next-generation matrix, where its shape gives one in closed form. */
export function symbolicRadius(space: Workspace, matrix: Matrix): Expr {
  const all = indices(matrix.length);
  const blocks = cycles(all, (j) => all.filter((i) => !isZero(matrix[i][j])));
  const radii = [
    ...new Map(
      blocks.map((block) => irreducibleRadius(space, within(matrix, block))).map((radius) => [toText(radius), radius]),
    ).values(),
  ];
  if (radii.length === 0) throw new AlgebraFailed();
  return radii.length === 1 ? radii[0] : call('max', ...radii);
}
