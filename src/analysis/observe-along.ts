import { say } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import type { Expr } from '../math/expression.ts';
import { Doubt } from '../solver/doubt.ts';
import { largest } from '../solver/equilibrium.ts';
import { chooseSides, relativeSpeed, Slide, type Surface, surfaceAt } from '../solver/sliding.ts';
import type { Observable } from '../solver/solution.ts';
import { Gaps, grossDot } from '../solver/switches.ts';
import { timed } from './clocks.ts';
import { hasSwitch, switchedOf } from './conditions.ts';
import { hasMemory } from './memory.ts';
import { observePast, readsPast } from './observe-past.ts';
import type { Setting } from './setting.ts';
import { solutionOf } from './simulation.ts';

/** Whether an expression could jump at a threshold that the solution can stay on. */
export const canFlicker = (setting: Setting, expr: Expr): boolean =>
  switchedOf(setting) !== undefined &&
  !hasMemory(setting) &&
  hasSwitch(setting.system, [timed(setting.system, expr)], false);

/**
 * An expression along a solution. On a threshold that the solution slides along, rounding must not decide a condition:
 * the two sides are mixed as the rates are, or by `mix`, which is given the share of the upper side and its effect.
 */
export function observeAlong(
  setting: Setting,
  expr: Expr,
  mix = (share: number, jump: number): number => share * jump,
): Observable {
  if (readsPast(setting, expr)) return observePast(setting, expr, (until) => solutionOf(setting, until));
  const plain = setting.observe(expr);
  const system = switchedOf(setting);
  if (!system || !canFlicker(setting, expr)) return plain;
  const [gaps, truths] = [new Gaps(system), new Float64Array(system.switches.length)];
  const floor = new Float64Array(system.size).fill(1e-13 * (largest(setting.initial) || 1));

  return (t, y) => {
    gaps.at(t, y);
    const margin = (k: number): number => 1e-7 * grossDot(gaps.normals[k], y) + grossDot(gaps.normals[k], floor);
    const surfaces: Surface[] = [];
    const point = y.slice();
    system.truths(t, y, truths);
    for (const [k, { continuous }] of system.switches.entries()) {
      if (continuous || !(Math.abs(gaps.values[k]) < margin(k)) || surfaces.some(({ members }) => members.has(k)))
        continue;
      surfaces.push({ ...surfaceAt(system, k, t, y, margin(k)), side: truths[k] ? 1 : 0 });
    }
    if (surfaces.length === 0) return plain(t, y);

    const beside = (from: Float64Array, { index }: Surface, side: number): Float64Array => {
      const there = new Gaps(system).at(t, from);
      return there.move(index, from.slice(), (side ? 1e-2 : -1e-2) * margin(index));
    };
    for (const { index } of surfaces) new Gaps(system).at(t, point).move(index, point, 0);
    const sides = chooseSides(system, Uint8Array.from(truths), surfaces, t, point);
    const sliding = surfaces.filter(({ side }) => side === 'along');
    let lower = y;
    for (const surface of surfaces) {
      const { index, side } = surface;
      if (side !== truths[index]) lower = beside(lower, surface, side === 1 ? 1 : 0);
      const hovers = side !== 'along' && relativeSpeed(system.frozen(sides), gaps, index, t, point) < 1e-6;
      const differs = (): boolean => !isClose(plain(t, beside(y, surface, 0)), plain(t, beside(y, surface, 1)), 1e-6);
      if (hovers && grossDot(gaps.normals[index], point) > 0 && differs())
        throw new Doubt(say`the quantity depends on a condition that stays on its threshold`);
    }
    const base = plain(t, lower);
    if (sliding.length === 0) return base;
    const slide = new Slide(system, sides, sliding);
    slide.feasibleRates(t, point);
    return sliding.reduce(
      (sum, surface, k) => sum + mix(slide.shares[k], plain(t, beside(lower, surface, 1)) - base),
      base,
    );
  };
}
