import { total } from '../math/collections.ts';
import { equilibriumEquations, restrict } from '../solver/equilibrium.ts';
import { type Equations, newton } from '../solver/newton.ts';
import { findZero, maximize } from '../solver/scalar.ts';
import type { Subsystem } from './disease-free.ts';
import { newInfectionsOf } from './new-infections.ts';
import type { Setting } from './setting.ts';

/** An equilibrium of the system in which new infections are multiplied by a factor: the states, then that factor. */
type Point = Float64Array;

/** The states whose sum is stepped along. */
type Control = number[];

const STEP = 10 ** (1 / 5);
const MOST_TURNS = 5;
const MANY_STATES = 40;

const sizeOf = (control: Control, point: Point): number => total(control.map((i) => point[i]));

/**
 * Follows endemic equilibria by their size. For each total of the infected states it solves for the factor on
 * new infections that would hold it there, so folds cause no trouble, and the true equilibria are where it is 1.
 */
export class Branch {
  /** Whether a branch was given up while its factor was still low enough to come back to 1. */
  isLost = false;
  private readonly count: number;
  /** The size of the population. The factor is held times this, so that all unknowns are alike. */
  private readonly scale: number;
  private readonly equationsFor: (control: Control, size: number) => Equations;

  constructor(setting: Setting, part: Subsystem, scale: number) {
    const n = part.states.length;
    this.count = n;
    this.scale = scale;
    const plain = equilibriumEquations(part.ode, part.sums);
    const infections = restrict(
      setting.system.bind(setting.values.converted, newInfectionsOf(setting.system)),
      part.states,
      setting.initial,
    );
    const [gains, matrix, slopes] = [new Float64Array(n), new Float64Array(n * n), new Float64Array(n * n)];
    const kept = part.states.map((_, i) => +part.sums.every(({ free }) => free !== i));
    this.equationsFor = (control, size) => (x, residual, jacobian) => {
      setting.effort.spend(n * (3 + n / 8));
      plain(x, residual, matrix);
      infections.rates(0, x, gains);
      infections.jacobian(0, x, slopes);
      for (let i = 0; i < n; i++) {
        const extra = kept[i] * (x[n] / scale - 1);
        residual[i] += extra * gains[i];
        for (let j = 0; j < n; j++) jacobian[i * (n + 1) + j] = matrix[i * n + j] + extra * slopes[i * n + j];
        jacobian[i * (n + 1) + n] = (kept[i] * gains[i]) / scale;
      }
      residual[n] = -size;
      jacobian.fill(0, n * (n + 1));
      for (const i of control) {
        residual[n] += x[i];
        jacobian[n * (n + 1) + i] = 1;
      }
    };
  }

  /** Guesses at the equilibria on the branch along which some infected states leave a disease-free point. */
  crossings(diseaseFree: Float64Array, infected: number[], r0: number): Float64Array[] {
    const start = Float64Array.of(...diseaseFree, this.scale / r0);
    for (const i of infected) start[i] = 1;
    const highest = 1e3 * this.scale * Math.max(1, 1 / r0);
    const found: Point[] = [];
    let [control, direction, from] = [infected, 1, this.solve(infected, 1e-13 * this.scale, start)];
    let lost = false;
    for (let turn = 0; from && turn < MOST_TURNS; turn++) {
      const { points, stuck } = this.follow(control, direction, from, highest);
      found.push(...this.zeros(control, points));
      lost = stuck && points[points.length - 1][this.count] < 3 * this.scale;
      if (!stuck || points.length < 2) break;
      // The sum has turned back, as it does where disease thins the population. The fastest state leads on.
      const [before, last] = points.slice(-2);
      const changes = [...diseaseFree.keys()].map((i) =>
        Math.min(before[i], last[i]) > 0 ? Math.log(last[i] / before[i]) : 0,
      );
      const fastest = changes.reduce((best, change, i) => (Math.abs(change) > Math.abs(changes[best]) ? i : best), 0);
      from = control.join() === `${fastest}` ? undefined : last;
      [control, direction] = [[fastest], Math.sign(changes[fastest])];
    }
    this.isLost ||= lost;
    return found.map((point) => point.slice(0, this.count));
  }

  /** The factor at ever larger totals of the infected, just off a disease-free point at which R0 is 1. */
  opening(diseaseFree: Float64Array, infected: number[]): number[] {
    let point: Point | undefined = Float64Array.of(...diseaseFree, this.scale);
    for (const i of infected) point[i] = 1;
    return [-13, -11, -10, -9, -8, -7, -6, -5, -4].map((power) => {
      point &&= this.solve(infected, 10 ** power * this.scale, point);
      return point ? point[this.count] / this.scale : Number.NaN;
    });
  }

  private follow(
    control: Control,
    direction: number,
    from: Point,
    highest: number,
  ): { points: Point[]; stuck: boolean } {
    const points = [from];
    for (let ratio = STEP, last = from; ratio > 1.002; ) {
      const size = sizeOf(control, last) * ratio ** direction;
      if (last[this.count] > highest || size > 1e9 * this.scale || size < 1e-14 * this.scale || points.length > 400)
        return { points, stuck: false };
      const next = this.solve(control, size, last);
      const change = next ? Math.abs(Math.log(next[this.count] / last[this.count])) : Number.NaN;
      if (next && (change < 0.7 || (ratio < 1.1 && change < 9))) {
        points.push(next);
        // Far past the population the factor levels off, and to go on until rounding stops us takes most of the time.
        const isLevel = change < 1e-3 && 10 * change < Math.abs(Math.log(next[this.count] / this.scale));
        if (this.count > MANY_STATES && size > 100 * this.scale && isLevel) return { points, stuck: false };
        [last, ratio] = [next, Math.min(ratio ** 2, change < 1e-3 ? 10 : STEP)];
      } else ratio = Math.sqrt(ratio);
    }
    return { points, stuck: true };
  }

  private solve(control: Control, size: number, near: Point): Point | undefined {
    const guess = near.slice();
    const growth = size / sizeOf(control, near);
    for (const i of control) guess[i] *= growth;
    const found = newton(this.equationsFor(control, size), guess, {
      floor: 1e-3 * size,
      iterations: 10,
      tolerance: 1e-7,
    });
    return found?.every((value) => value >= -1e-12 * size) ? found : undefined;
  }

  private zeros(control: Control, points: Point[]): Point[] {
    const excess = (point: Point | undefined): number => (point ? point[this.count] / this.scale - 1 : Number.NaN);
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
      const depth = (size: number): number => -Math.sign(before) * excess(this.solve(control, size, points[k]));
      sorted.push(
        this.solve(
          control,
          maximize(depth, sizeOf(control, points[k - 1]), sizeOf(control, points[k + 1]), 25),
          points[k],
        ) ?? points[k],
      );
    }
    sorted.sort((a, b) => sizeOf(control, a) - sizeOf(control, b));
    return sorted.slice(1).flatMap((point, k) => {
      if (!(excess(sorted[k]) * excess(point) <= 0)) return [];
      const size = findZero(
        (at) => excess(this.solve(control, at, sorted[k])),
        sizeOf(control, sorted[k]),
        sizeOf(control, point),
        1e-6,
      );
      return [this.solve(control, size, sorted[k]) ?? point];
    });
  }
}
