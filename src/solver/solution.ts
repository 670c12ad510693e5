import { say } from '../language/say.ts';
import { attempt, Doubt } from './doubt.ts';
import { type IntegrationOptions, integrate } from './integrate.ts';
import { COEFFICIENTS, interpolate, type Ode } from './ode.ts';
import { maximize } from './scalar.ts';

export type Observable = (t: number, y: Float64Array) => number;

const MOST_STORED = 40_000_000;

/** A solution that can be read at any time between 0 and its end. */
export class Solution {
  readonly until: number;
  readonly last: Float64Array;
  /** Where each step starts, and then the end. */
  readonly times: number[] = [];
  private dense: Float64Array;

  /** With `partial`, a run that cannot go on ends early, and is no Doubt. */
  constructor(ode: Ode, start: ArrayLike<number>, until: number, options: IntegrationOptions, partial = false) {
    const width = ode.size * COEFFICIENTS;
    this.dense = new Float64Array(128 * width);
    const last = attempt(() =>
      (options.integrator ?? integrate)(ode, start, until, options, (time, _length, step) => {
        const offset = this.times.length * width;
        if (offset === this.dense.length) {
          if (offset > MOST_STORED) throw new Doubt(say`the solution has too many steps to keep`);
          const larger = new Float64Array(2 * offset);
          larger.set(this.dense);
          this.dense = larger;
        }
        this.dense.set(step, offset);
        this.times.push(time);
      }),
    );
    if (last instanceof Doubt) {
      if (!partial || this.times.length < 2) throw last;
      const offset = (this.times.length - 1) * width;
      this.last = Float64Array.from(start, (_, i) => this.dense[offset + i * COEFFICIENTS]);
    } else {
      this.last = last;
      this.times.push(until);
    }
    this.until = this.times[this.times.length - 1];
  }

  at(time: number, out = new Float64Array(this.last.length)): Float64Array {
    const { times } = this;
    if (time >= this.until || times.length < 2) {
      out.set(this.last);
      return out;
    }
    let [low, high] = [0, times.length - 1];
    while (high - low > 1) {
      const middle = (low + high) >> 1;
      if (times[middle] <= time) low = middle;
      else high = middle;
    }
    const fraction = (time - times[low]) / (times[high] - times[low]);
    for (let i = 0; i < out.length; i++)
      out[i] = interpolate(this.dense, (low * out.length + i) * COEFFICIENTS, fraction);
    return out;
  }

  /** The greatest value of an observable, and the first time that it is reached. `marks` are times at which it may change abruptly. */
  peak(observable: Observable, marks: number[] = [], from = 0, to = this.until): { time: number; value: number } {
    const state = new Float64Array(this.last.length);
    const valueAt = (time: number): number => observable(time, this.at(time, state));
    const ends = marks.length > 0 ? [...new Set([...this.times, ...marks])].sort((a, b) => a - b) : this.times;
    const times = [from];
    for (const end of ends) if (end > from && end < to) times.push((times[times.length - 1] + end) / 2, end);
    times.push((times[times.length - 1] + to) / 2, to);
    const values = times.map(valueAt);
    const highest = values.reduce((a, b) => Math.max(a, b));
    const lowest = values.reduce((a, b) => Math.min(a, b));
    if (!Number.isFinite(highest - lowest)) throw new Doubt(say`the quantity has no finite value at some time`);
    let best = { time: times[values.indexOf(highest)], value: highest };
    const summits = [...values.keys()].filter(
      (i) =>
        values[i] >= highest - 0.01 * (highest - lowest) &&
        !(values[i - 1] >= values[i]) &&
        !(values[i + 1] > values[i]),
    );
    for (const i of summits.sort((a, b) => values[b] - values[a]).slice(0, 50)) {
      const time = maximize(valueAt, times[Math.max(i - 1, 0)], times[Math.min(i + 1, times.length - 1)]);
      if (valueAt(time) > best.value + 1e-15 * Math.abs(best.value)) best = { time, value: valueAt(time) };
    }
    return best;
  }
}

/** The states at evenly spaced times, row by row, without keeping the steps. */
export function sampleEvenly(
  ode: Ode,
  start: ArrayLike<number>,
  until: number,
  points: number,
  options: IntegrationOptions,
): Float64Array {
  const { size } = ode;
  const rows = new Float64Array(points * size);
  const spacing = until / (points - 1);
  let row = 0;
  const last = (options.integrator ?? integrate)(ode, start, until, options, (time, length, dense) => {
    for (; row < points - 1 && row * spacing < (time + length) * (1 - 1e-15); row++) {
      const fraction = (row * spacing - time) / length;
      for (let i = 0; i < size; i++) rows[row * size + i] = interpolate(dense, i * COEFFICIENTS, fraction);
    }
  });
  rows.set(last, (points - 1) * size);
  return rows;
}
