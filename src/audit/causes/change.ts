import type { Setting } from '../../analysis/setting.ts';
import { vary } from '../../analysis/vary.ts';
import type { Change } from './cause.ts';

/** A wrong value can make a model very hard to solve, so each one gets only a little effort. */
const EFFORT_PER_CHANGE = 400_000;

/** A change to some inputs, given their printed values. */
export function changeOf(key: string, values: (printed: (name: string) => number) => [string, number][]): Change {
  return {
    key,
    apply: (setting: Setting) =>
      vary(
        setting,
        values((name) => setting.values.printed(name)),
        setting.effort.aside(EFFORT_PER_CHANGE),
      ),
  };
}

export const scaling = (name: string, factor: number): Change =>
  changeOf(`${name} × ${factor}`, (printed) => [[name, printed(name) * factor]]);
