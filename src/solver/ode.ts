import type { Field } from '../math/compile.ts';

export interface Ode {
  size: number;
  rates: Field;
  /** Fills a row-major matrix. */
  jacobian: Field;
}

/** Coefficients that a step gives for each state: a quartic in the fraction of the step. */
export const COEFFICIENTS = 5;

/** What the two methods share while they take turns on one solution. */
export interface Progress {
  t: number;
  /** The step to try next. */
  h: number;
  y: Float64Array;
  /** The rates at `t`. */
  slope: Float64Array;
  relative: number;
  absolute: Float64Array;
  /** The polynomial of the last accepted step. */
  dense: Float64Array;
}

export interface Method {
  /** Tries a step of length `h`. On success it moves `y`, `slope` and `dense` on; either way it proposes the next `h`. */
  step(h: number): boolean;
  /** Whether the other method would now do better. */
  readonly wantsSwitch: boolean;
  restart(): void;
}

export function interpolate(dense: Float64Array, offset: number, fraction: number): number {
  return (
    dense[offset] +
    fraction *
      (dense[offset + 1] +
        fraction * (dense[offset + 2] + fraction * (dense[offset + 3] + fraction * dense[offset + 4])))
  );
}

/** Several vectors cut from one allocation, which costs far less than one each. */
export function vectors(count: number, size: number): Float64Array[] {
  const buffer = new ArrayBuffer(8 * count * size);
  const views: Float64Array[] = [];
  for (let i = 0; i < count; i++) views.push(new Float64Array(buffer, 8 * i * size, size));
  return views;
}
