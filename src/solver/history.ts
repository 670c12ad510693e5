import { say } from '../language/say.ts';
import { Doubt } from './doubt.ts';
import type { StepListener } from './integrate.ts';
import { COEFFICIENTS, interpolate } from './ode.ts';

const MOST_STORED = 40_000_000;

/** The past of some states of a run in progress. Before time 0 each has its first value. */
export class History {
  private readonly states: number[];
  private readonly first: number[];
  /** For each step its start, one over its length, and the polynomial of each state. */
  private steps: Float64Array;
  private readonly width: number;
  private end = 0;
  /** Where each state was last read, since the next reading is close by. */
  private readonly cursors: Int32Array;

  /** A state may come several times, once for each time at which it is read. */
  constructor(states: number[], start: ArrayLike<number>) {
    this.states = states;
    this.first = states.map((state) => start[state]);
    this.width = 2 + COEFFICIENTS * states.length;
    this.steps = new Float64Array(128 * this.width);
    this.cursors = new Int32Array(states.length);
  }

  readonly record: StepListener = (start, length, dense) => {
    if (this.end === this.steps.length) {
      if (this.end > MOST_STORED) throw new Doubt(say`the solution has too many steps to keep`);
      const larger = new Float64Array(2 * this.end);
      larger.set(this.steps);
      this.steps = larger;
    }
    const { steps, states } = this;
    let at = this.end;
    steps[at++] = start;
    steps[at++] = 1 / length;
    for (let k = 0; k < states.length; k++) {
      for (let c = 0; c < COEFFICIENTS; c++) steps[at++] = dense[states[k] * COEFFICIENTS + c];
    }
    this.end = at;
  };

  /** The value of the `k`th of the states. */
  at(k: number, time: number): number {
    const { steps, width, end } = this;
    if (time < 0 || end === 0) return this.first[k];
    let at = this.cursors[k];
    while (at + width < end && steps[at + width] <= time) at += width;
    while (at > 0 && steps[at] > time) at -= width;
    this.cursors[k] = at;
    return interpolate(steps, at + 2 + k * COEFFICIENTS, (time - steps[at]) * steps[at + 1]);
  }
}
