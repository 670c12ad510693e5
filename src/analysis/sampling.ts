import { groupBy } from '../math/collections.ts';
import { symbolsOf } from '../math/expression.ts';
import { seededRandom } from '../math/random.ts';
import type { Input } from '../model/model.ts';
import { perSetting, type Setting } from './setting.ts';
import { vary } from './vary.ts';

/** The parameters that stand on their own, and are not computed from others. */
export function freeParameters(setting: Setting): Input[] {
  return setting.model.parameters.filter(
    ({ name, value }) => !value || setting.changes.has(name) || symbolsOf(value).size === 0,
  );
}

const SAMPLES = 12;

function draw(setting: Setting, keepCoincidences: boolean): Setting[] {
  const random = seededRandom(2024);
  const groups = [
    ...groupBy(freeParameters(setting), ({ name }) => (keepCoincidences ? setting.values.of(name) : name)).values(),
  ];
  return Array.from({ length: SAMPLES }, () =>
    vary(
      setting,
      groups.flatMap((group) => {
        const factor = 2 ** (1.2 * random() - 0.6);
        return group.map(({ name }): [string, number] => {
          const value = setting.values.printed(name);
          if (value === 0) return [name, keepCoincidences ? 0 : 0.01 * factor];
          // A value up to 1 may be a probability, and must not pass 1.
          return [name, value <= 1 && value * factor >= 1 ? value / factor : value * factor];
        });
      }),
    ),
  );
}

/** Settings with every parameter moved at random, by up to half of itself. The seed is fixed. */
export const randomSettings = perSetting((setting) => draw(setting, false));

/** The same, but equal parameters stay equal and zeros stay zero, as the paper may assume without saying. */
export const constrainedSettings = perSetting((setting) => draw(setting, true));
