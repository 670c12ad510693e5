import type { Interval } from '../math/interval.ts';
import { changesOf, firstWhere } from './changes.ts';
import { COEFFICIENTS, interpolate } from './ode.ts';
import { maximize } from './scalar.ts';
import type { Gaps, Switched } from './switches.ts';

/** An accepted step. Places within it are fractions of its length. */
export interface Step {
  dense: Float64Array;
  timeAt(fraction: number): number;
  /** Overwritten by the next call. */
  stateAt(fraction: number): Float64Array;
}

const PATIENCE = 64;
const SAMPLES = 8;

/** Bounds on a step's quartic, from its expansion about the middle of a stretch. */
function quarticRange(dense: Float64Array, at: number, from: number, to: number): Interval {
  const x = (from + to) / 2;
  const r = (to - from) / 2;
  const first = Math.abs(dense[at + 1] + x * (2 * dense[at + 2] + x * (3 * dense[at + 3] + x * 4 * dense[at + 4])));
  const second = r * Math.abs(dense[at + 2] + x * (3 * dense[at + 3] + x * 6 * dense[at + 4]));
  const third = r * r * Math.abs(dense[at + 3] + x * 4 * dense[at + 4]);
  const fourth = r * r * r * Math.abs(dense[at + 4]);
  if (first >= 2 * second + 3 * third + 4 * fourth) {
    const [a, b] = [interpolate(dense, at, from), interpolate(dense, at, to)];
    return [Math.min(a, b), Math.max(a, b)];
  }
  const reach = r * (first + second + third + fourth);
  return [interpolate(dense, at, x) - reach, interpolate(dense, at, x) + reach];
}

/** The first place where a smooth function is positive, found from samples and the summit among them. */
export function firstPositive(f: (fraction: number) => number, to: number): number | undefined {
  const isPositive = (x: number): boolean => !(f(x) <= 0);
  let [best, highest, lowest] = [0, -Infinity, Infinity];
  for (let i = 1; i <= SAMPLES; i++) {
    const value = f((to * i) / SAMPLES);
    if (!(value <= 0)) return firstWhere(isPositive, (to * (i - 1)) / SAMPLES, (to * i) / SAMPLES);
    if (value > highest) [best, highest] = [i, value];
    lowest = Math.min(lowest, value);
  }
  if (highest + (highest - lowest) < 0) return undefined;
  const from = (to * (best - 1)) / SAMPLES;
  const summit = maximize(f, from, (to * Math.min(best + 1, SAMPLES)) / SAMPLES);
  return isPositive(summit) ? firstWhere(isPositive, from, summit) : undefined;
}

/** How wide the bounds on a gap over a step would be if it were linear. */
function linearWidth(gaps: Gaps, index: number, { dense, timeAt }: Step): number {
  return gaps.normals[index].reduce(
    (width, slope, i) => {
      const [low, high] = quarticRange(dense, i * COEFFICIENTS, 0, 1);
      return width + Math.abs(slope) * (high - low);
    },
    Math.abs(gaps.drifts[index]) * (timeAt(1) - timeAt(0)),
  );
}

const quartic = new Float64Array(COEFFICIENTS);

/**
 * The first place in a step where `sign` times the gap of a switch exceeds `noise`, even if it falls back before the
 * step ends. `gaps` are those at the start of the step.
 */
export function firstCrossing(
  system: Switched,
  gaps: Gaps,
  index: number,
  sign: number,
  noise: number,
  step: Step,
): number | undefined {
  const { linear, bounds } = system.switches[index];
  const { dense, timeAt, stateAt } = step;
  let gapAt = (x: number): number => interpolate(quartic, 0, x);
  let range = (from: number, to: number): Interval => quarticRange(quartic, 0, from, to);
  if (linear) {
    const normal = gaps.normals[index];
    quartic.fill(0)[0] = gaps.values[index];
    for (let i = 0; i < normal.length; i++)
      if (normal[i] !== 0) for (let k = 1; k < COEFFICIENTS; k++) quartic[k] += normal[i] * dense[i * COEFFICIENTS + k];
  } else {
    const values = new Float64Array(gaps.values.length);
    gapAt = (x) => {
      system.gaps(timeAt(x), stateAt(x), values);
      return values[index];
    };
    range = (from, to) => bounds([timeAt(from), timeAt(to)], (i) => quarticRange(dense, i * COEFFICIENTS, from, to));
  }
  // A gap with no value belongs to a branch that is not in use, or makes its condition false.
  const excess = (gap: number): number => (Number.isNaN(gap) ? -sign : sign * gap - noise);
  const stairs = {
    at: (x: number): number => +(excess(gapAt(x)) > 0),
    isSteady(from: number, to: number): boolean {
      const [low, high] = range(from, to);
      return excess(low) > 0 === excess(high) > 0;
    },
  };
  if (stairs.at(0)) return 0;
  if (stairs.isSteady(0, 1)) return undefined;
  // Bounds on a quotient such as I/N stay too wide near its threshold, but a gap this plain hides nothing from samples.
  const [low, high] = range(0, 1);
  if (!linear && high - low <= 3 * linearWidth(gaps, index, step)) return firstPositive((x) => excess(gapAt(x)), 1);
  const { places, complete } = changesOf(stairs, 0, 1, PATIENCE);
  if (complete && (places.length > 0 || !stairs.at(1))) return places[0];
  return firstPositive((x) => excess(gapAt(x)), places[0] ?? 1) ?? places[0];
}
