import { indices } from '../math/collections.ts';
import type { Stop } from './integrate.ts';
import type { Ode } from './ode.ts';

const SAMPLES = 20;
const LEAST_BETWEEN_STOPS = 8;

/** The state at evenly spaced times by Euler's method with no error control. It is crude, and assumes nothing of the rates. */
export function eulerSamples(
  ode: Ode,
  start: Float64Array,
  until: number,
  steps: number,
  stops: Stop[],
): { time: number; state: Float64Array }[] {
  const [y, slope] = [start.slice(), new Float64Array(ode.size)];
  const samples: { time: number; state: Float64Array }[] = [];
  const readings = indices(SAMPLES).map((i): Stop => {
    const time = (until * (i + 1)) / SAMPLES;
    return { time, apply: (state) => samples.push({ time, state: state.slice() }) };
  });
  const ends = [...stops.filter(({ time }) => time >= 0 && time <= until), ...readings].sort((a, b) => a.time - b.time);
  let t = 0;
  for (const end of ends) {
    const count = Math.ceil(steps * ((end.time - t) / until)) + LEAST_BETWEEN_STOPS;
    const h = (end.time - t) / count;
    for (let step = 0; step < count; step++) {
      ode.rates(t + (step + 0.5) * h, y, slope);
      for (let i = 0; i < y.length; i++) y[i] += h * slope[i];
    }
    t = end.time;
    end.apply?.(y);
  }
  return samples;
}
