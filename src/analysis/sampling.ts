import { groupBy, total } from '../math/collections.ts';
import { symbolsOf } from '../math/expression.ts';
import { seededRandom } from '../math/random.ts';
import type { Input } from '../model/model.ts';
import { perSetting, type Setting } from './setting.ts';
import { apparentTies, structuralTies, type Ties } from './ties.ts';
import { vary } from './vary.ts';

/** The parameters that stand on their own, and are not computed from others. */
export function freeParameters(setting: Setting): Input[] {
  return setting.model.parameters.filter(
    ({ name, value }) => !value || setting.changes.has(name) || symbolsOf(value).size === 0,
  );
}

const SAMPLES = 12;

/** Moves the parts of each sum back to their whole, and each count back to its value. */
function retied(drawn: Setting, centre: Setting, { sums, counts }: Ties): Setting {
  const free = new Set(freeParameters(centre).map(({ name }) => name));
  return sums.reduce(
    (setting, { parts, whole }) => {
      const factor = (whole ? setting.values.of(whole) : 1) / total(parts.map((name) => setting.values.of(name)));
      return parts.every((name) => free.has(name))
        ? setting.with(parts.map((name) => [name, setting.values.printed(name) * factor]))
        : setting;
    },
    counts.length > 0 ? drawn.with(counts.map((name) => [name, centre.values.printed(name)])) : drawn,
  );
}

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

/** The same, but the shares of one flow still add up, and a count of stages stays. */
export const tiedSettings = perSetting((setting) =>
  randomSettings(setting).map((drawn) => retied(drawn, setting, structuralTies(setting))),
);

const keepingCoincidences = perSetting((setting) => draw(setting, true));

/** Equal parameters stay equal too, zeros stay zero and shares keep their sum, as the paper may assume without saying. */
export const constrainedSettings = perSetting((setting) =>
  keepingCoincidences(setting).map((drawn) => retied(drawn, setting, structuralTies(setting))),
);

/** Those, with whatever happens to add up to 1, and every small whole number, kept as well. */
export const coincidentSettings = perSetting((setting) =>
  keepingCoincidences(setting).map((drawn) => retied(drawn, setting, apparentTies(setting))),
);
