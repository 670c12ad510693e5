import { say } from '../language/say.ts';
import type { Field } from '../math/compile.ts';
import { Doubt } from './doubt.ts';
import { History } from './history.ts';
import { type Integrator, MOST_STEPS, type Stop } from './integrate.ts';
import type { Ode } from './ode.ts';

/** One state as it was a fixed time ago. */
export interface Lagged {
  state: number;
  lag: number;
}

/** Delay equations. Their fields take the present states, and after them a value for each of `lagged`. */
export interface DelaySystem {
  size: number;
  lagged: Lagged[];
  rates: Field;
  /** Fills `size` rows, with a column for each present and each lagged value. */
  jacobian: Field;
}

/** Each delay moves a jump one derivative up, and past this many no method of order 5 can see it. */
const GENERATIONS = 5;
const MOST_BREAKPOINTS = 2000;
const SAME_TIME = 1e-10;
/** What keeping and reading one lagged value adds to a step, in units of effort. */
const LAG_EFFORT = 12;

/** The times at which the start of a run, and its stops, are felt again through the delays. */
export function breakpoints(stops: number[], lags: number[], until: number): number[] {
  const sources = [0, ...stops];
  let known = sources.map((time) => ({ time, generation: 0 }));
  for (let generation = 1; generation <= GENERATIONS; generation++) {
    const latest = known.filter((point) => point.generation === generation - 1);
    // The first echoes are corners or jumps of the rates. Later ones may be left to the error control.
    if (generation > 1 && latest.length * lags.length > MOST_BREAKPOINTS) break;
    const echoes = latest.flatMap(({ time }) => lags.map((lag) => ({ time: time + lag, generation })));
    const all = [...known, ...echoes.filter(({ time }) => time < until * (1 - SAME_TIME))];
    known = [];
    for (const point of all.sort((a, b) => a.time - b.time)) {
      const last = known.at(-1);
      if (!last || point.time - last.time > SAME_TIME * point.time) known.push(point);
      else if (point.generation < last.generation) known[known.length - 1] = point;
    }
  }
  return known.filter(({ generation }) => generation > 0).map(({ time }) => time);
}

/** Ordinary equations for as long as a step is no longer than any delay. */
function withPast({ size, lagged, rates, jacobian }: DelaySystem, history: History): Ode {
  const width = size + lagged.length;
  const lags = Float64Array.from(lagged, ({ lag }) => lag);
  const values = new Float64Array(width);
  let slopes: Float64Array | undefined;
  const gather = (t: number, y: Float64Array): Float64Array => {
    for (let i = 0; i < size; i++) values[i] = y[i];
    for (let k = 0; k < lags.length; k++)
      values[size + k] = lags[k] > 0 ? history.at(k, t - lags[k]) : y[lagged[k].state];
    return values;
  };
  return {
    size,
    rates: (t, y, out) => rates(t, gather(t, y), out),
    jacobian(t, y, out) {
      slopes ??= new Float64Array(size * width);
      jacobian(t, gather(t, y), slopes);
      for (let i = 0; i < size; i++) {
        out.set(slopes.subarray(i * width, i * width + size), i * size);
        for (const [k, { state, lag }] of lagged.entries())
          if (lag === 0) out[i * size + state] += slopes[i * width + size + k];
      }
    },
  };
}

/** The method of steps on top of another integrator. It solves `system`, whatever equations it is handed. */
export function withDelays(system: DelaySystem, inner: Integrator): Integrator {
  const lags = [...new Set(system.lagged.map(({ lag }) => lag))].filter((lag) => lag > 0);
  const states = system.lagged.map(({ state }) => state);
  return (_undelayed, start, until, options, onStep) => {
    const stepCeiling = Math.min(...lags);
    // A run with a limit of its own is content to go as far as it can.
    if (options.mostSteps === undefined && until / stepCeiling > MOST_STEPS)
      throw new Doubt(say`a delay is too short, beside the length of the run, to be followed`);
    const history = new History(states, start);
    const stops = (options.stops ?? []).filter(({ time }) => time >= 0);
    const times = stops.map(({ time }) => time);
    const echoes = breakpoints(times, lags, until).map((time): Stop => ({ time, mild: true }));
    const bounded = { ...options, stops: [...stops, ...echoes], stepCeiling };
    return inner(withPast(system, history), start, until, bounded, (time, length, dense) => {
      options.effort?.spend(LAG_EFFORT * (1 + states.length));
      history.record(time, length, dense);
      onStep?.(time, length, dense);
    });
  };
}
