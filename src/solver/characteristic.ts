import { say } from '../language/say.ts';
import { Doubt, type Effort } from './doubt.ts';
import { factorizeComplex } from './lu.ts';
import { type Eigenvalue, type Rows, spectralRadius } from './matrices.ts';

/** The linear equations x'(t) = present·x(t) + Σ slopes·x(t − lag). */
export interface LinearDelayed {
  present: Rows;
  past: { lag: number; slopes: Rows }[];
}

/** A complex number by its logarithm, since a determinant may overflow. */
interface Polar {
  log: number;
  angle: number;
}

const MOST_SAMPLES = 300_000;

const turnOf = (angle: number): number => angle - 2 * Math.PI * Math.round(angle / (2 * Math.PI));

/** The function det(λ − present − Σ slopes·exp(−λ·lag)), whose zeros are the characteristic roots. */
export class Characteristic {
  readonly longestLag: number;
  private readonly system: LinearDelayed;
  private readonly effort: Effort | undefined;
  private readonly re: Float64Array;
  private readonly im: Float64Array;
  private readonly pivots: Int32Array;

  constructor(system: LinearDelayed, effort?: Effort) {
    const n = system.present.length;
    [this.system, this.effort] = [system, effort];
    this.longestLag = Math.max(...system.past.map(({ lag }) => lag));
    [this.re, this.im, this.pivots] = [new Float64Array(n * n), new Float64Array(n * n), new Int32Array(n)];
  }

  /** No root with a real part of `edge` or more lies further than this from nought. */
  reach(edge: number): number {
    const { present, past } = this.system;
    const bound = (value: number, i: number, j: number): number =>
      past.reduce((sum, { lag, slopes }) => sum + Math.abs(slopes[i][j]) * Math.exp(-edge * lag), Math.abs(value));
    return spectralRadius(present.map((row, i) => row.map((value, j) => bound(value, i, j))));
  }

  /** The root that Newton's method finds from a guess, if it finds one. Roots below `floor` in size count as nought. */
  refine(guess: Eigenvalue, floor: number): Eigenvalue | undefined {
    let { re, im } = guess;
    for (let iteration = 0; iteration < 40; iteration++) {
      const size = Math.hypot(re, im) + floor;
      const [here, shift] = [this.at(re, im), 1e-7 * size];
      if (here.log === Number.NEGATIVE_INFINITY) return { re, im };
      const beside = this.at(re + shift, im);
      const [ratio, turn] = [Math.exp(beside.log - here.log), beside.angle - here.angle];
      const [x, y] = [ratio * Math.cos(turn) - 1, ratio * Math.sin(turn)];
      const length = shift / (x * x + y * y);
      [re, im] = [re - length * x, guess.im && im + length * y];
      if (!Number.isFinite(re + im)) return undefined;
      if (length * Math.hypot(x, y) < 1e-8 * size) return { re, im: Math.abs(im) };
    }
    return undefined;
  }

  /** How many roots have a real part above `edge`, by the turning of the function along that line. */
  rootsBeyond(edge: number, floor: number): number {
    const n = this.pivots.length;
    const reach = this.reach(edge) + Math.abs(edge);
    // So far out, the function points nearly as λ^n does.
    const top = 3 * n * reach;
    let [height, step, turned, last] = [0, 1e-2 * (Math.abs(edge) + floor), 0, this.at(edge, 0)];
    for (let samples = 0; height < top; samples++) {
      if (samples > MOST_SAMPLES) throw new Doubt(say`the characteristic roots are too many, or too close, to count`);
      const next = this.at(edge, height + step);
      const turn = turnOf(next.angle - last.angle);
      if (!(Math.hypot(turn, next.log - last.log) < 0.6)) {
        step /= 2;
        continue;
      }
      [height, turned, last] = [height + step, turned + turn, next];
      step = Math.min(1.5 * step, height < 2 * reach ? 0.5 / this.longestLag : height);
    }
    return Math.abs(Math.round(n / 2 - turned / Math.PI));
  }

  private at(x: number, y: number): Polar {
    const { re, im, pivots, system } = this;
    const n = pivots.length;
    this.effort?.spend(8 + n * n + n ** 3 / 16);
    im.fill(0);
    for (let i = 0; i < n; i++) {
      for (let j = 0; j < n; j++) re[i * n + j] = -system.present[i][j];
      re[i * n + i] += x;
      im[i * n + i] = y;
    }
    for (const { lag, slopes } of system.past) {
      const [along, across] = [Math.exp(-x * lag) * Math.cos(y * lag), -Math.exp(-x * lag) * Math.sin(y * lag)];
      for (let i = 0; i < n; i++) {
        for (let j = 0; j < n; j++) {
          re[i * n + j] -= along * slopes[i][j];
          im[i * n + j] -= across * slopes[i][j];
        }
      }
    }
    if (!factorizeComplex(re, im, n, pivots))
      return { log: Number.isFinite(re.reduce((a, b) => a + b)) ? Number.NEGATIVE_INFINITY : Number.NaN, angle: 0 };
    const value = { log: 0, angle: 0 };
    for (let i = 0; i < n; i++) {
      value.log += Math.log(Math.hypot(re[i * n + i], im[i * n + i]));
      value.angle += Math.atan2(im[i * n + i], re[i * n + i]) + (pivots[i] === i ? 0 : Math.PI);
    }
    return value;
  }
}
