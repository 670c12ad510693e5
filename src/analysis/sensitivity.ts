import { say } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import { Doubt, Effort, unlessDoubted } from '../solver/doubt.ts';
import { findZero } from '../solver/scalar.ts';
import { reproductionNumber } from './next-generation.ts';
import type { Setting } from './setting.ts';
import { scaled, vary } from './vary.ts';

export type Quantity = (setting: Setting) => number;

/** The normalised index (∂q/∂p)·(p/q), from central differences at two steps, which must agree. */
export function sensitivityIndex(setting: Setting, quantity: Quantity, input: string): number {
  const value = quantity(setting);
  if (value === 0) throw new Doubt(say`the quantity is zero, so it has no relative change`);
  const slope = (step: number): number =>
    (quantity(scaled(setting, input, 1 + step)) - quantity(scaled(setting, input, 1 - step))) / (2 * step * value);
  for (const step of [2e-4, 2e-6]) {
    const [coarse, fine] = [slope(step), slope(step / 2)];
    const index = (4 * fine - coarse) / 3;
    if (isClose(coarse, fine, 1e-5, 1e-6)) return Math.abs(index) < 1e-9 ? 0 : Number(index.toPrecision(10));
  }
  throw new Doubt(say`the quantity does not change smoothly with \`${input}\``);
}

const [DECADES, NEAR_DECADES] = [12, 3];
const EFFORT_WHEN_FAR = 300;
const STEPS_PER_DECADE = 4;

/** The printed values of an input at which R0 is 1, nearest first. */
export function thresholds(setting: Setting, input: string): number[] {
  const key = `thresholds ${input}`;
  return setting.remember(key, () => {
    reproductionNumber(setting);
    const present = setting.values.printed(input);
    const excess = (value: number): number => {
      // Thousands of times off, a model can be too stiff to settle, and is not worth the wait.
      const isFar = Math.abs(Math.log10(value / (present || 1))) > NEAR_DECADES;
      const effort = isFar
        ? new Effort(EFFORT_WHEN_FAR * setting.system.states.length ** 2, setting.effort)
        : setting.effort;
      return (unlessDoubted(() => reproductionNumber(vary(setting, [[input, value]], effort))) ?? Number.NaN) - 1;
    };
    const found: number[] = [];
    // Where the setting that this one was varied from has one threshold, that one is sought, and near by.
    const { origin } = setting;
    const known = origin && origin.missing.length === 0 ? unlessDoubted(() => thresholds(origin, input)) : undefined;
    const isSingle = known?.length === 1 && Math.abs(Math.log10(known[0] / (present || 1))) < NEAR_DECADES / 2;
    const steps = (isSingle ? NEAR_DECADES + 1 : DECADES) * STEPS_PER_DECADE;
    for (const direction of isSingle && known[0] < present ? [-1, 1] : [1, -1]) {
      let [last, before, failures] = [present || 1, excess(present || 1), 0];
      for (
        let step = isSingle ? STEPS_PER_DECADE : 1;
        step <= steps && failures < 2 && !(isSingle && found.length > 0);
        step += step < 12 && !isSingle ? 1 : STEPS_PER_DECADE
      ) {
        const next = (present || 1) * 10 ** ((direction * step) / STEPS_PER_DECADE);
        let [edge, after] = [next, excess(next)];
        const ends = Number.isNaN(after) && !Number.isNaN(before);
        // R0 may end inside the step, as it does where a probability passes 1, so the last good value is sought.
        for (
          let [good, bad, tries] = [last, next, 0];
          ends && step <= NEAR_DECADES * STEPS_PER_DECADE && tries < 12 && !(before * after <= 0);
          tries++
        ) {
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
