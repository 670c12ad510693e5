import { completions, determinedNumber } from '../../analysis/missing.ts';
import { reproductionNumber } from '../../analysis/next-generation.ts';
import { Setting } from '../../analysis/setting.ts';
import { phrase, say } from '../../language/say.ts';
import { isClose } from '../../math/evaluate.ts';
import { seededRandom } from '../../math/random.ts';
import { formatNumber, markedList } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { settingFor } from '../allowance.ts';
import { exampleCase } from '../explanation.ts';
import type { Rule } from './rule.ts';

/** Numbers written into equations are often rounded to three digits. */
const ROUNDING = 5e-3;

function differingStates(one: Setting, other: Setting): string[] {
  const [first] = completions(one);
  const [second] = completions(other.with(one.missing.map(({ name }) => [name, first.values.printed(name)])));
  const random = seededRandom(13);
  const rounds = [0, 1, 2, 3].map(() => {
    const y = first.initial.map((value) => (Math.abs(value) + 0.1) * (0.1 + random()));
    const [a, b] = [y.slice(), y.slice()];
    first.ode.rates(1, y, a);
    second.ode.rates(1, y, b);
    return [...a].map((value, i) => !isClose(value, b[i], ROUNDING));
  });
  // Where gains and losses nearly cancel, rounding alone can show, so most rounds must differ.
  return one.system.states.filter((_, i) => rounds.filter((differs) => differs[i]).length > 2);
}

export const variantsDisagree: Rule = {
  id: 'variants-disagree',
  summary: phrase('Printed versions of one system are not the same system.'),
  falseAlarms: phrase(
    'The paper may offer the versions as alternatives on purpose. Versions with other states are not compared.',
  ),
  example: exampleCase({ model: 'variants: { restated: { equations: dI/dt = beta S I/N - gamma I } }' }),
  *check(study) {
    const main = settingFor(study);
    const corrections = new Set(
      study.scenarios.filter(({ corrected, set }) => corrected && set.size === 0).map(({ variant }) => variant),
    );
    for (const [id, model] of study.model.variants) {
      const variant = new Setting(model, main.changes, main.effort);
      if (corrections.has(id) || variant.system.states.join() !== main.system.states.join()) continue;
      const symbols = differingStates(main, variant);
      if (symbols.length === 0) continue;
      const [own, theirs] = [main, variant].map((setting) =>
        unlessDoubted(() => determinedNumber(setting, reproductionNumber)),
      );
      const effect =
        own === undefined || theirs === undefined
          ? ''
          : isClose(own, theirs, 1e-9)
            ? ` ${say`R0 is the same in both.`}`
            : ` ${say`Its R0 is ${formatNumber(theirs)}, against ${formatNumber(own)}.`}`;
      yield {
        symbols,
        message:
          (symbols.length > 1
            ? say`The variant “${model.name}” differs from the main system in the equations for ${markedList(symbols)}.`
            : say`The variant “${model.name}” differs from the main system in the equation for ${markedList(symbols)}.`) +
          effect,
      };
    }
  },
};
