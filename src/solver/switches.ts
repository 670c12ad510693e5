import type { Field } from '../math/compile.ts';
import type { Interval } from '../math/interval.ts';
import { type Ode, vectors } from './ode.ts';

/** A condition on the state. It holds where its gap is positive, and fails where that is negative. */
export interface Switch {
  /** The rates are the same on both sides where it changes, as with `min` and `abs`. */
  continuous: boolean;
  /** Its gap is a weighted sum of the states and a constant. */
  linear: boolean;
  bounds(time: Interval, state: (index: number) => Interval): Interval;
}

/** Rates with conditions on the state. Each field has an entry, or a row, for each switch. */
export interface Switched {
  size: number;
  switches: Switch[];
  /** The rates with each condition held true or false, which makes them smooth. */
  frozen(sides: Uint8Array): Ode;
  truths: Field;
  gaps: Field;
  gradients: Field;
  /** How fast each gap changes with time alone. */
  drifts: Field;
}

export function dot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

/** The sum of the sizes of a dot product's terms, which is what its rounding is measured against. */
export function grossDot(a: Float64Array, b: Float64Array): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += Math.abs(a[i] * b[i]);
  return sum;
}

/** The gaps of all switches at one point, with their slopes. */
export class Gaps {
  readonly values: Float64Array;
  readonly drifts: Float64Array;
  readonly normals: Float64Array[];
  private readonly matrix: Float64Array;
  private readonly system: Switched;

  constructor(system: Switched) {
    const { size, switches } = system;
    this.system = system;
    [this.values, this.drifts] = vectors(2, switches.length);
    this.matrix = new Float64Array(switches.length * size);
    this.normals = switches.map((_, k) => this.matrix.subarray(k * size, (k + 1) * size));
  }

  at(t: number, y: Float64Array): this {
    this.system.gaps(t, y, this.values);
    this.system.gradients(t, y, this.matrix);
    this.system.drifts(t, y, this.drifts);
    return this;
  }

  /** How far from zero a gap must be to have a sign, given the absolute tolerance of each state. */
  noise(index: number, y: Float64Array, absolute: Float64Array): number {
    const noise = 1e-13 * grossDot(this.normals[index], y) + 10 * grossDot(this.normals[index], absolute);
    return Number.isFinite(noise) ? noise : 0;
  }

  /** Moves a state by the shortest way until one gap has the given value. */
  move(index: number, y: Float64Array, gap: number): Float64Array {
    const normal = this.normals[index];
    const length = dot(normal, normal);
    if (!(length > 0 && length < Infinity)) return y;
    for (let i = 0; i < y.length; i++) {
      const onSurface = y[i] - (this.values[index] * normal[i]) / length;
      // A state that runs out must be exactly zero, or what rounding leaves could grow.
      y[i] = (Math.abs(onSurface) < 1e-12 * Math.abs(y[i]) ? 0 : onSurface) + (gap * normal[i]) / length;
    }
    return y;
  }
}
