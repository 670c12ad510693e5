import { FADED, powerKernel } from './power-kernel.ts';

/** The fractional integral of all past rates, kept in a fixed number of decaying modes, so that no step costs more than the first. */
export class FadingMemory {
  readonly count: number;
  private readonly size: number;
  private readonly rates: number[];
  private readonly weights: number[];
  private readonly modes: Float64Array;

  constructor(order: number, size: number, shortest: number, longest: number) {
    ({ rates: this.rates, weights: this.weights } = powerKernel(order, shortest, longest));
    this.size = size;
    this.count = this.rates.length;
    this.modes = new Float64Array(this.count * size);
  }

  /** Adds to `out` what the past contributes some time after the last step's end. */
  addTo(out: Float64Array, after: number): void {
    const { size, rates, weights, modes } = this;
    for (let k = 0; k < rates.length && rates[k] * after < FADED; k++) {
      const weight = weights[k] * Math.exp(-rates[k] * after);
      for (let i = 0; i < size; i++) out[i] += weight * modes[k * size + i];
    }
  }

  /** Takes in a step of length `h`, given the rates on it as a cubic in its fraction: four coefficients for each state. */
  absorb(h: number, cubics: Float64Array): void {
    const { size, rates, modes } = this;
    for (let k = 0; k < rates.length; k++) {
      const x = rates[k] * h;
      const decay = x < FADED ? Math.exp(-x) : 0;
      // m_p is the integral of exp(−x(1 − u)) u^p over the step. Each recurrence is stable on its own side of 1.
      let [m0, m1, m2, m3] = [0, 0, 0, 0];
      if (x > 1) {
        m0 = (1 - decay) / x;
        m1 = (1 - m0) / x;
        m2 = (1 - 2 * m1) / x;
        m3 = (1 - 3 * m2) / x;
      } else {
        for (let term = 0.25, j = 5; Math.abs(term) > 1e-17; term *= -x / j++) m3 += term;
        m2 = (1 - x * m3) / 3;
        m1 = (1 - x * m2) / 2;
        m0 = 1 - x * m1;
      }
      for (let i = 0, at = 0; i < size; i++, at += 4) {
        const gained = m0 * cubics[at] + m1 * cubics[at + 1] + m2 * cubics[at + 2] + m3 * cubics[at + 3];
        modes[k * size + i] = decay * modes[k * size + i] + h * gained;
      }
    }
  }
}
