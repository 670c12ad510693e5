import type { Field } from '../math/compile.ts';
import { largest } from './equilibrium.ts';
import { breakdown, confined, type Integrator, stopsWithin } from './integrate.ts';
import { COEFFICIENTS, vectors } from './ode.ts';

/**
 * One path of dy = f dt + g dW in Itô's sense, with a Wiener process for each state, on even steps of at most `step`.
 * The noise is Euler and Maruyama's. The drift is Heun's, so that a path with little noise keeps close to the drift's own.
 */
export function noisy(diffusion: Field, step: number, normal: () => number): Integrator {
  return (system, start, until, options, onStep) => {
    const { size } = system;
    const stops = stopsWithin(options, until);
    const range: [number, number] = [0, until];
    const { rates } = stops.length > 0 ? confined(system, range) : system;
    const [y, slope, ahead, slopeAhead, spread] = vectors(5, size);
    const dense = new Float64Array(COEFFICIENTS * size);
    y.set(start);
    for (const stop of [...stops, { time: until, apply: undefined }]) {
      range[1] = stop.time;
      const count = Math.ceil((range[1] - range[0]) / Math.min(step, options.stepCeiling ?? step));
      const h = (range[1] - range[0]) / count;
      options.effort?.spend(count * (2 + size));
      for (let k = 0; k < count; k++) {
        const t = range[0] + k * h;
        rates(t, y, slope);
        diffusion(t, y, spread);
        // A step may overshoot nought, where noise such as sqrt(I) has no value. It is then taken at nought.
        if (Number.isNaN(largest(spread)))
          diffusion(
            t,
            y.map((value) => Math.max(value, 0)),
            spread,
          );
        for (let i = 0; i < size; i++) ahead[i] = y[i] + h * slope[i];
        rates(t + h, ahead, slopeAhead);
        for (let i = 0; i < size; i++) {
          const rise = (h * (slope[i] + slopeAhead[i])) / 2 + spread[i] * Math.sqrt(h) * normal();
          if (!Number.isFinite(rise)) throw breakdown({ t, y, slope });
          dense[COEFFICIENTS * i] = y[i];
          dense[COEFFICIENTS * i + 1] = rise;
          y[i] += rise;
        }
        onStep?.(t, h, dense);
      }
      stop.apply?.(y);
      range[0] = stop.time;
    }
    return y;
  };
}
