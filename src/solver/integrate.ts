import { say } from '../language/say.ts';
import { FINEST } from './changes.ts';
import { DormandPrince } from './dormand-prince.ts';
import { Doubt, type Effort, formatTime } from './doubt.ts';
import { COEFFICIENTS, type Method, type Ode, type Progress, vectors } from './ode.ts';
import { Radau } from './radau.ts';
import type { Switched } from './switches.ts';
import { Switching } from './switching.ts';

/** A time at which the rates, or the state itself, may jump. */
export interface Stop {
  time: number;
  apply?(y: Float64Array): void;
  /** No pulse starts here, so the steps need not start short again. */
  mild?: boolean;
}

export interface IntegrationOptions {
  relative: number;
  absolute: number;
  /** States to follow to their relative tolerance however small they get, since they can grow back. */
  delicate?: number[];
  stops?: Stop[];
  longestStep?: number;
  /** The longest step grows by this share of the time gone by. */
  stepGrowth?: number;
  /** No step is longer than this, however far it has grown. */
  stepCeiling?: number;
  mostSteps?: number;
  /** The same rates with their conditions on the state laid open, so that each change is located. */
  switched?: Switched;
  onSwitch?(time: number, isSliding: boolean): void;
  effort?: Effort;
  /** Keeps to the stiff method throughout. */
  implicit?: boolean;
  /** What a `Solution` and `sampleEvenly` solve with, where the equations are not ordinary. */
  integrator?: Integrator;
}

/** Receives each accepted step. The coefficients are overwritten by the next. */
export type StepListener = (start: number, length: number, dense: Float64Array) => void;

export type Integrator = typeof integrate;

export const MOST_STEPS = 400_000;
/** What a step costs whatever its size, in units of effort. */
const STEP_OVERHEAD = 8;
/** With fewer steps than this left, another method would not pay for its start. */
const STEPS_WORTH_A_SWITCH = 100;
/** What locating a switch costs, in steps. */
const SWITCH_OVERHEAD = 20;
const SMALLEST_FOLLOWED = 1e-280;

/** Keeps time strictly inside a stretch, so that a switch at either end is seen from the right side. */
function within(range: [number, number], t: number): number {
  const most = (range[1] - range[0]) / 2;
  return Math.min(
    Math.max(t, range[0] + Math.min(FINEST * range[0] + 1e-300, most)),
    range[1] - Math.min(FINEST * range[1], most),
  );
}

export function confined(ode: Ode, range: [number, number]): Ode {
  return {
    size: ode.size,
    rates: (t, y, out) => ode.rates(within(range, t), y, out),
    jacobian: (t, y, out) => ode.jacobian(within(range, t), y, out),
  };
}

/** Whether a state is being filled from next to nothing, which no relative tolerance can follow. */
const isSeeded = ({ t, y, slope }: Progress, state: number): boolean =>
  Math.abs(slope[state]) * 1e-9 * t > Math.abs(y[state]);

function firstStep({ y, slope }: Progress, span: number): number {
  let [size, speed] = [0, 0];
  for (let i = 0; i < y.length; i++) {
    size = Math.max(size, Math.abs(y[i]));
    speed = Math.max(speed, Math.abs(slope[i]));
  }
  return Math.min(span * 1e-3, size > 0 && speed > 0 ? (1e-3 * size) / speed : span * 1e-6);
}

export const stopsWithin = ({ stops = [] }: IntegrationOptions, until: number): Stop[] =>
  stops.filter(({ time }) => time >= 0 && time <= until).sort((a, b) => a.time - b.time);

export const outOfSteps = (most: number, time: number): Doubt =>
  new Doubt(say`the solver reached its limit of ${most} steps at time ${formatTime(time)}`);

export function breakdown({ t, y, slope }: Pick<Progress, 't' | 'y' | 'slope'>): Doubt {
  const when = say`at time ${formatTime(t)}`;
  if (y.some((value) => Math.abs(value) > 1e12) || slope.some((value) => Math.abs(value) > 1e15)) {
    return new Doubt(say`the solution grows without bound ${when}`);
  }
  return new Doubt(say`the equations cannot be followed ${when}, where a rate has no finite value or changes abruptly`);
}

/** Integrates from time 0, changing between an explicit and a stiff method as needed. Returns the last state, or throws a Doubt. */
export function integrate(
  system: Ode,
  start: ArrayLike<number>,
  until: number,
  options: IntegrationOptions,
  onStep?: StepListener,
): Float64Array {
  const { size } = system;
  const { relative, delicate = [], longestStep = until, stepGrowth = 0, mostSteps = MOST_STEPS, effort } = options;
  const stops = stopsWithin(options, until);
  const { stepCeiling = Number.POSITIVE_INFINITY } = options;
  const range: [number, number] = [0, until];
  const [y, slope, absolute] = vectors(3, size);
  y.set(start);
  const progress: Progress = { t: 0, h: 0, y, slope, relative, absolute, dense: new Float64Array(size * COEFFICIENTS) };
  const switching = options.switched && new Switching(options.switched, progress, (t) => within(range, t));
  const ode = stops.length > 0 ? confined(switching ?? system, range) : (switching ?? system);
  const explicit = new DormandPrince(ode, progress);
  let stiff = options.implicit ? new Radau(ode, progress) : undefined;
  let method: Method = stiff ?? explicit;
  let steps = 0;
  let goesOn = false;

  function resume(): void {
    switching?.resume();
    ode.rates(progress.t, y, slope);
    const seeded = delicate.some((state) => isSeeded(progress, state));
    for (const state of delicate) if (seeded || y[state] === 0) absolute[state] = options.absolute;
    method.restart();
  }

  absolute.fill(options.absolute);
  for (const stop of [...stops, { time: until }] as Stop[]) {
    const end = stop.time;
    [range[0], range[1]] = [progress.t, end];
    resume();
    if (!goesOn) {
      progress.h = firstStep(progress, until);
      // A pulse may rise from nothing just after a stop.
      if (progress.t > 0) progress.h = Math.max(1e-13 * progress.t, Math.min(progress.h, 1e-4 * (end - progress.t)));
    }
    goesOn = stop.mild === true;
    while (progress.t < end && size > 0) {
      if (++steps > mostSteps) throw outOfSteps(mostSteps, progress.t);
      effort?.spend(STEP_OVERHEAD + (method === explicit ? size : size * (3 + size / 8)));
      for (let i = 0; i < delicate.length; i++) {
        if (y[delicate[i]] * relative > options.absolute) absolute[delicate[i]] = SMALLEST_FOLLOWED;
      }
      const wanted = Math.min(progress.h, longestStep + stepGrowth * progress.t, stepCeiling);
      const last = wanted * 1.01 >= end - progress.t;
      const h = last ? end - progress.t : wanted;
      if (!last && !(h > 1e-15 * progress.t + 1e-100)) throw breakdown(progress);
      if (!method.step(h)) continue;
      const shorter = switching?.cut(h);
      if (shorter !== undefined) {
        effort?.spend(SWITCH_OVERHEAD * (STEP_OVERHEAD + size));
        if (progress.t + shorter > progress.t) onStep?.(progress.t, shorter, progress.dense);
        progress.t = Math.min(end, progress.t + shorter);
        progress.h = Math.max(Math.min(h, 1e-6 * progress.t), 1e-13 * progress.t, 1e-9 * h);
        resume();
        options.onSwitch?.(progress.t, switching?.isSliding === true);
        continue;
      }
      onStep?.(progress.t, h, progress.dense);
      progress.t = last ? end : progress.t + h;
      if (method.wantsSwitch && !options.implicit && end - progress.t > STEPS_WORTH_A_SWITCH * h) {
        stiff ??= new Radau(ode, progress);
        method = method === explicit ? stiff : explicit;
        method.restart();
      }
    }
    stop.apply?.(y);
    if (stop.apply) switching?.forget();
  }
  if (!y.every(Number.isFinite)) throw breakdown(progress);
  return y;
}
