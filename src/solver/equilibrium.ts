import { say } from '../language/say.ts';
import { indices } from '../math/collections.ts';
import { seededRandom } from '../math/random.ts';
import { Doubt, type Effort } from './doubt.ts';
import { integrate } from './integrate.ts';
import { type Eigenvalue, eigenvalues, type NullVector, nullSpace, type Rows } from './matrices.ts';
import { type Equations, newton } from './newton.ts';
import { type Ode, vectors } from './ode.ts';

/** A weighted sum of states that the equations keep constant. */
export interface Conserved extends NullVector {
  total: number;
}

export function largest(values: ArrayLike<number>): number {
  let most = 0;
  for (let i = 0; i < values.length; i++) most = Math.max(most, Math.abs(values[i]));
  return most;
}

function weighted(weights: number[], y: ArrayLike<number>): number {
  return weights.reduce((sum, weight, i) => sum + weight * y[i], 0);
}

const scratch = new Map<number, Float64Array>();

/** Room for a Jacobian, shared by all that read it at once and keep nothing. A new one each time would cost more than filling it. */
export function scratchMatrix(size: number): Float64Array {
  if (!scratch.has(size)) scratch.set(size, new Float64Array(size * size));
  return scratch.get(size) as Float64Array;
}

/** The system in some of its states, with the others held at given values. */
export function restrict(ode: Ode, kept: number[], held: ArrayLike<number>): Ode {
  if (kept.length === ode.size) return ode;
  const [full, rates] = vectors(2, ode.size);
  const matrix = scratchMatrix(ode.size);
  full.set(held);
  const n = kept.length;
  const place = (y: Float64Array): Float64Array => {
    for (let i = 0; i < n; i++) full[kept[i]] = y[i];
    return full;
  };
  return {
    size: n,
    rates(t, y, out) {
      ode.rates(t, place(y), rates);
      for (let i = 0; i < n; i++) out[i] = rates[kept[i]];
    },
    jacobian(t, y, out) {
      ode.jacobian(t, place(y), matrix);
      for (let i = 0; i < n; i++) for (let j = 0; j < n; j++) out[i * n + j] = matrix[kept[i] * ode.size + kept[j]];
    },
  };
}

/** Finds conserved sums as the directions in which the rates vanish at many random states. */
export function conservedSums(ode: Ode, start: ArrayLike<number>): Conserved[] {
  const random = seededRandom(1);
  const scale = (largest(start) || 1) / ode.size;
  const [y, ...rows] = vectors(ode.size + 4, ode.size);
  for (const row of rows) {
    for (let i = 0; i < y.length; i++) y[i] = scale * (0.05 + random());
    ode.rates(0, y, row);
    if (!Number.isFinite(largest(row))) return [];
  }
  return nullSpace(rows, ode.size).map((vector) => ({ ...vector, total: weighted(vector.weights, start) }));
}

export function equilibriumEquations(ode: Ode, sums: Conserved[]): Equations {
  return (y, residual, jacobian) => {
    ode.rates(0, y, residual);
    ode.jacobian(0, y, jacobian);
    // A conserved total makes the Jacobian singular, so it replaces one of its own equations.
    for (const { free, weights, total } of sums) {
      residual[free] = weighted(weights, y) - total;
      jacobian.set(weights, free * ode.size);
    }
  };
}

/** Polishes a guess into an equilibrium, with what is zero but for rounding set to zero. */
export function polish(ode: Ode, sums: Conserved[], guess: ArrayLike<number>): Float64Array | undefined {
  const scale = largest(guess) || 1;
  const found = newton(equilibriumEquations(ode, sums), guess, { floor: 1e-7 * scale, iterations: 20 });
  const noise = 1e-15 * Math.max(scale, largest(found ?? []));
  return found?.map((value) => (Math.abs(value) < noise ? 0 : value));
}

export interface Stability {
  /** Null when the leading eigenvalue is zero as far as can be told. */
  stable: boolean | null;
  /** The largest real part of an eigenvalue. */
  growth: number;
}

/** A Jacobian, given by its entries, without the directions that conserved sums fix. */
export function withoutSums(entry: (i: number, j: number) => number, size: number, sums: Conserved[]): Rows {
  const kept = indices(size).filter((i) => !sums.some(({ free }) => free === i));
  return kept.map((i) =>
    kept.map((j) => sums.reduce((rest, { free, weights }) => rest - entry(i, free) * weights[j], entry(i, j))),
  );
}

export function stabilityFrom(values: Eigenvalue[], growthOf = ({ re }: Eigenvalue): number => re): Stability {
  const growth = Math.max(...values.map(growthOf));
  const noise = 1e-12 * Math.max(0, ...values.map(({ re, im }) => Math.hypot(re, im)));
  return { stable: Math.abs(growth) <= noise ? null : growth < 0, growth };
}

/** Linear stability under ordinary equations, leaving out the directions that conserved sums fix. */
export function stabilityAt(ode: Ode, sums: Conserved[], y: Float64Array): Stability {
  const n = ode.size;
  const matrix = scratchMatrix(n);
  ode.jacobian(0, y, matrix);
  return stabilityFrom(eigenvalues(withoutSums((i, j) => matrix[i * n + j], n, sums)));
}

const ROUNDS = 18;

/** Where a solution ends up as time goes to infinity. */
export function settle(
  ode: Ode,
  start: ArrayLike<number>,
  effort: Effort,
  delicate: number[] = [],
  relative = 1e-9,
): Float64Array {
  const sums = conservedSums(ode, start);
  const scale = largest(start) || 1;
  let y: Float64Array = Float64Array.from(start);
  for (let round = 0, span = 1, stillRounds = 0; round < ROUNDS; round++, span *= 5) {
    const before = y;
    y = integrate(ode, before, span, { relative, absolute: 1e-16 * scale, delicate, effort });
    if (largest(y) > 1e30 * scale) throw new Doubt(say`the solution grows without bound`);
    const isNear = (other: Float64Array, share: number): boolean =>
      other.every((value, i) => Math.abs(value - y[i]) <= share * Math.max(Math.abs(value), 1e-6 * scale));
    const target = polish(ode, sums, y);
    if (target && isNear(target, 1e-3) && stabilityAt(ode, sums, target).stable) return target;
    // Where equilibria form a continuum, as after an epidemic in a closed population, only rest can tell.
    stillRounds = isNear(before, 1e-9) ? stillRounds + 1 : 0;
    if (stillRounds >= 2 && span > 1e8) {
      if (delicate.some((i) => before[i] !== 0 || start[i] !== 0) && stabilityAt(ode, sums, y).stable === false) {
        throw new Doubt(say`the solution comes closer to an unstable state than can be computed`);
      }
      return y.map((value) => (Math.abs(value) < 1e-14 * scale ? 0 : value));
    }
  }
  throw new Doubt(say`the solution does not settle`);
}
