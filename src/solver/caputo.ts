import { say, withDecimalMark } from '../language/say.ts';
import { CaputoStep, NODES } from './caputo-step.ts';
import { Doubt } from './doubt.ts';
import { largest } from './equilibrium.ts';
import { FadingMemory } from './fading-memory.ts';
import { breakdown, confined, type Integrator, outOfSteps, stopsWithin } from './integrate.ts';
import { trapezoid } from './product-trapezoid.ts';

const MOST_STEPS = 100_000;
/** A state is the small difference of its start and a long integral, so it is known only to a share of its greatest size. */
const SHARE_OF_HEIGHT = 1e-2;
/** Below this order, t^α is far from nought even at the least time that a number can hold. */
const LEAST_ORDER = 0.05;
const FINEST_TOLERANCE = 1e-10;

/**
 * Integrates equations whose derivatives are Caputo's, of an order below 1. The steps adapt, and so grow geometrically away
 * from the start, where the solution goes as t^α. With `implicit` it takes another method, which shares nothing with this.
 */
export function caputo(order: number): Integrator {
  return (system, start, until, options, onStep) => {
    if (order < LEAST_ORDER)
      throw new Doubt(say`a solution of an order below ${withDecimalMark(String(LEAST_ORDER))} cannot be followed`);
    const stops = stopsWithin(options, until);
    if (stops.some(({ apply }) => apply))
      throw new Doubt(say`a jump of a state has no one meaning at a fractional order`);
    if (options.implicit) return trapezoid(order)(system, start, until, options, onStep);
    const { longestStep = until, stepGrowth = 0, stepCeiling = until, mostSteps = MOST_STEPS, effort } = options;
    const relative = Math.max(options.relative, FINEST_TOLERANCE);
    const { size } = system;
    const range: [number, number] = [0, until];
    const firstStep = Math.min(until, 1) * Math.max((1e-3 * relative) ** (1 / order), 1e-200);
    const memory = new FadingMemory(order, size, NODES[0] * firstStep, until);
    const method = new CaputoStep(stops.length > 0 ? confined(system, range) : system, order, memory, start);
    const y = Float64Array.from(start);
    const least = 1e-4 * (largest(y) || 1);
    const [heights, allowed] = [y.map((value) => Math.abs(value) || least), new Float64Array(size)];
    let [t, wanted, steps] = [0, firstStep, 0];
    for (const { time: end } of [...stops, { time: until }]) {
      [range[0], range[1]] = [t, end];
      while (t < end) {
        if (++steps > mostSteps) throw outOfSteps(mostSteps, t);
        effort?.spend((memory.count * (8 + size)) / 3 + size ** 3 / 2);
        for (let i = 0; i < size; i++) {
          heights[i] = Math.max(heights[i], Math.abs(y[i]));
          allowed[i] = relative * (Math.abs(y[i]) + SHARE_OF_HEIGHT * heights[i]);
        }
        const shortest = Math.max(firstStep, 1e-14 * t);
        const bounded = Math.max(shortest, Math.min(wanted, longestStep + stepGrowth * t, stepCeiling));
        const last = bounded * 1.01 >= end - t;
        // The step is what the clock can show, so that the memory and the time never drift apart.
        const h = (last ? end : t + bounded) - t;
        const error = method.attempt(t, h, y, allowed);
        wanted = h * Math.min(4, Math.max(0.1, 0.8 * error ** -0.25));
        // Just after a start or a jump of the rates the solution has no slope, and no step is short enough.
        const isSingular = bounded === shortest && t - range[0] < 1e4 * shortest && Number.isFinite(error);
        if (error > 1 && !isSingular) {
          if (bounded === shortest) throw breakdown({ t, y, slope: y });
          continue;
        }
        method.accept(h, y);
        onStep?.(t, h, method.dense);
        t = last ? end : t + h;
      }
    }
    return y;
  };
}
