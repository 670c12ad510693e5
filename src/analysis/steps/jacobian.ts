import { say } from '../../language/say.ts';
import { indices, memoized } from '../../math/collections.ts';
import { evaluateWith } from '../../math/evaluate.ts';
import type { Expr } from '../../math/expression.ts';
import { Doubt } from '../../solver/doubt.ts';
import { largest, scratchMatrix } from '../../solver/equilibrium.ts';
import { type Rows, submatrix } from '../../solver/matrices.ts';
import type { Setting } from '../setting.ts';
import type { System } from '../system.ts';
import { slopeWithTotalsHeld } from './held-totals.ts';

export const valueAt = (setting: Setting, point: Float64Array, expr: Expr): number =>
  evaluateWith(expr, (name) => point[setting.system.indexOf(name)] ?? setting.values.of(name));

function finite(rows: Rows): Rows {
  if (!rows.every((row) => row.every(Number.isFinite)))
    throw new Doubt(say`a rate has no finite derivative at the equilibrium`);
  return rows;
}

/** The Jacobian of some rates, the model's own by default, over all states. */
export function jacobianAt({ system, values }: Setting, point: Float64Array, rates = system.rates): Rows {
  const flat = scratchMatrix(point.length);
  system.bind(values.converted, rates).jacobian(0, point, flat);
  return finite(submatrix(flat, point.length, indices(point.length)));
}

/** The same by central differences, which share nothing with symbolic derivatives. */
export function jacobianByDifferences({ system, values }: Setting, point: Float64Array, rates = system.rates): Rows {
  const ode = system.bind(values.converted, rates);
  const all = indices(point.length);
  const columns = all.map((j) => {
    const step = 1e-5 * Math.max(point[j], 1e-3 * (largest(point) || 1));
    const [up, down] = [step, -step].map((shift) => {
      const [moved, out] = [point.slice(), point.slice()];
      moved[j] += shift;
      ode.rates(0, moved, out);
      return out;
    });
    return all.map((i) => (up[i] - down[i]) / (2 * step));
  });
  return finite(transposed(columns));
}

const heldSlopes = memoized((system: System): Expr[][] =>
  system.rates.map((rate) => system.states.map((state) => slopeWithTotalsHeld(system, rate, state))),
);

export const jacobianWithTotalsHeld = (setting: Setting, point: Float64Array): Rows =>
  finite(heldSlopes(setting.system).map((row) => row.map((slope) => valueAt(setting, point, slope))));

export const transposed = (rows: Rows): Rows => rows.map((_, j) => rows.map((row) => row[j]));

export const block = (rows: Rows, kept: number[]): Rows => kept.map((i) => kept.map((j) => rows[i][j]));

export const entrywise = (rows: Rows, entry: (value: number, i: number, j: number) => number): Rows =>
  rows.map((row, i) => row.map((value, j) => entry(value, i, j)));

/** One matrix less another. What cancels is nought, and not the rounding error of its terms. */
export const difference = (left: Rows, right: Rows): Rows =>
  entrywise(left, (value, i, j) =>
    Math.abs(value - right[i][j]) <= 1e-13 * Math.abs(value) ? 0 : value - right[i][j],
  );
