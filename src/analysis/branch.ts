import { total } from '../math/collections.ts';
import { equilibriumEquations, largest, restrict } from '../solver/equilibrium.ts';
import { type Equations, newton } from '../solver/newton.ts';
import { findZero, maximize } from '../solver/scalar.ts';
import type { Subsystem } from './disease-free.ts';
import { newInfectionsOf } from './new-infections.ts';
import type { Setting } from './setting.ts';

/** An equilibrium of the system in which new infections are multiplied by a factor: the states, then that factor. */
type Point = Float64Array;

const STEPS_PER_DECADE = 5;

/**
 * Follows endemic equilibria by their size. For each total of the infected states it solves for the factor on
 * new infections that would hold it there, so folds cause no trouble, and the true equilibria are where it is 1.
 */
export class Branch {
  private readonly part: Subsystem;
  private readonly members: number[];
  private readonly scale: number;
  private readonly equationsFor: (size: number) => Equations;

  constructor(setting: Setting, part: Subsystem, members: number[], scale: number) {
    this.part = part;
    this.members = members;
    this.scale = scale;
    const n = part.states.length;
    const plain = equilibriumEquations(part.ode, part.sums);
    const infections = restrict(
      setting.system.bind(setting.values.converted, newInfectionsOf(setting.system)),
      part.states,
      setting.initial,
    );
    const [gains, matrix, slopes] = [new Float64Array(n), new Float64Array(n * n), new Float64Array(n * n)];
    const replaced = new Set(part.sums.map(({ free }) => free));
    this.equationsFor = (size) => (x, residual, jacobian) => {
      setting.effort.spend(n * (3 + n / 8));
      plain(x, residual, matrix);
      infections.rates(0, x, gains);
      infections.jacobian(0, x, slopes);
      jacobian.fill(0);
      for (let i = 0; i < n; i++) {
        const extra = replaced.has(i) ? 0 : x[n] / scale - 1;
        residual[i] += extra * gains[i];
        for (let j = 0; j < n; j++) jacobian[i * (n + 1) + j] = matrix[i * n + j] + extra * slopes[i * n + j];
        jacobian[i * (n + 1) + n] = replaced.has(i) ? 0 : gains[i] / scale;
      }
      residual[n] = total(members.map((i) => x[i])) - size;
      for (const i of members) jacobian[n * (n + 1) + i] = 1;
    };
  }

  /** Guesses at the equilibria along the branch that leaves a disease-free point in a given direction. */
  crossings(diseaseFree: Float64Array, direction: number[], r0: number): Float64Array[] {
    const n = this.part.states.length;
    const start = Float64Array.from([...diseaseFree, this.scale / r0]);
    for (const [k, i] of this.members.entries()) start[i] = direction[k];
    const points: Point[] = [];
    let [size, ratio, last]: [number, number, Point] = [1e-13 * this.scale, 10, start];
    while (size < 1e9 * this.scale && ratio > 1.001 && points.length < 400) {
      const next = this.solve(size, last);
      const smooth = next && (points.length === 0 || ratio < 1.1 || Math.abs(Math.log(next[n] / last[n])) < 0.7);
      if (next && smooth) {
        const flat = Math.abs(next[n] / last[n] - 1) < 1e-3;
        points.push(next);
        [last, ratio] = [next, Math.min(ratio ** 2, flat ? 10 : 10 ** (1 / STEPS_PER_DECADE))];
        if (next[n] > 1e3 * this.scale * Math.max(1, 1 / r0)) break;
      } else if (points.length === 0) return [];
      else ratio = Math.sqrt(ratio);
      size = this.sizeOf(last) * ratio;
    }
    return this.zeros(points).map((point) => point.slice(0, n));
  }

  private sizeOf(point: Point): number {
    return total(this.members.map((i) => point[i]));
  }

  private solve(size: number, near: Point): Point | undefined {
    const guess = near.slice();
    for (const i of this.members) guess[i] *= size / this.sizeOf(near);
    const found = newton(this.equationsFor(size), guess, { floor: 1e-3 * size, iterations: 10, tolerance: 1e-7 });
    return found?.every((value) => value >= -1e-12 * Math.min(size, largest(found))) ? found : undefined;
  }

  private zeros(points: Point[]): Point[] {
    const excess = (point: Point | undefined): number =>
      point ? point[point.length - 1] / this.scale - 1 : Number.NaN;
    const sorted = [...points];
    // Two equilibria close to a fold can lie between the same two points, so each turning point is added.
    for (let k = 1; k < points.length - 1; k++) {
      const [before, here, after] = points.slice(k - 1, k + 2).map(excess);
      if (
        Math.abs(here) > 0.2 ||
        Math.abs(here) >= Math.min(Math.abs(before), Math.abs(after)) - 1e-9 ||
        before * after < 0
      )
        continue;
      const turn = maximize(
        (size) => -Math.sign(before) * excess(this.solve(size, points[k])),
        this.sizeOf(points[k - 1]),
        this.sizeOf(points[k + 1]),
        25,
      );
      sorted.push(this.solve(turn, points[k]) ?? points[k]);
    }
    sorted.sort((a, b) => this.sizeOf(a) - this.sizeOf(b));
    return sorted.slice(1).flatMap((point, k) => {
      if (!(excess(sorted[k]) * excess(point) <= 0)) return [];
      const size = findZero(
        (at) => excess(this.solve(at, sorted[k])),
        this.sizeOf(sorted[k]),
        this.sizeOf(point),
        1e-6,
      );
      return [this.solve(size, sorted[k]) ?? point];
    });
  }
}
