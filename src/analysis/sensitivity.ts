import { isClose } from '../math/evaluate.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { findZero } from '../solver/scalar.ts';
import { reproductionNumber } from './next-generation.ts';
import type { Setting } from './setting.ts';
import { scaled, vary } from './vary.ts';

export type Quantity = (setting: Setting) => number;

/** The normalised index (∂q/∂p)·(p/q), from central differences at two steps, which must agree. */
export function sensitivityIndex(setting: Setting, quantity: Quantity, input: string): number {
  const value = quantity(setting);
  if (value === 0) throw new Doubt('the quantity is zero, so it has no relative change');
  const slope = (step: number): number =>
    (quantity(scaled(setting, input, 1 + step)) - quantity(scaled(setting, input, 1 - step))) / (2 * step * value);
  for (const step of [2e-4, 2e-6]) {
    const [coarse, fine] = [slope(step), slope(step / 2)];
    const index = (4 * fine - coarse) / 3;
    if (isClose(coarse, fine, 1e-5, 1e-6)) return Math.abs(index) < 1e-9 ? 0 : Number(index.toPrecision(10));
  }
  throw new Doubt(`the quantity does not change smoothly with \`${input}\``);
}

const DECADES = 12;
const STEPS_PER_DECADE = 4;

/** The printed values of an input at which R0 is 1, nearest first. */
export function thresholds(setting: Setting, input: string): number[] {
  return setting.remember(`thresholds ${input}`, () => {
    reproductionNumber(setting);
    const present = setting.values.printed(input);
    const excess = (value: number): number =>
      (unlessDoubted(() => reproductionNumber(vary(setting, [[input, value]]))) ?? Number.NaN) - 1;
    const found: number[] = [];
    for (const direction of [1, -1]) {
      let [last, before, failures] = [present || 1, excess(present || 1), 0];
      for (let step = 1; step <= DECADES * STEPS_PER_DECADE && failures < 2; step += step < 12 ? 1 : 4) {
        const next = (present || 1) * 10 ** ((direction * step) / STEPS_PER_DECADE);
        let [edge, after] = [next, excess(next)];
        const ends = Number.isNaN(after) && !Number.isNaN(before);
        // R0 may end inside the step, as it does where a probability passes 1, so the last good value is sought.
        for (let [good, bad, tries] = [last, next, 0]; ends && tries < 12 && !(before * after <= 0); tries++) {
          const middle = (good + bad) / 2;
          const value = excess(middle);
          if (Number.isNaN(value)) bad = middle;
          else [good, edge, after] = [middle, middle, value];
        }
        if (before * after <= 0) found.push(findZero(excess, last, edge));
        if (edge !== next || Number.isNaN(after)) failures++;
        [last, before] = [next, edge === next ? after : Number.NaN];
      }
    }
    const distance = (value: number): number => Math.abs(Math.log(value / (present || 1)));
    return [...new Set(found)]
      .filter((value) => Math.abs(excess(value)) < 1e-6)
      .sort((a, b) => distance(a) - distance(b));
  });
}
