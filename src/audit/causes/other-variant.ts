import { completions, fromTotals } from '../../analysis/missing.ts';
import { Setting } from '../../analysis/setting.ts';
import { phrase, say } from '../../language/say.ts';
import { type Model, withValues } from '../../model/model.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause, Change, Mismatch } from './cause.ts';

interface Other {
  words: string;
  variant: boolean;
  change: Change;
}

/** The other variants and scenarios of a case, where they lack no input that the claim's own has. */
export function otherSettings({ study, claim: { scenario } }: Mismatch): Other[] {
  const other = (words: string, variant: boolean, model: Model): Other => ({
    words,
    variant,
    change: {
      key: words,
      apply: ({ changes, effort }) => completions(fromTotals(new Setting(model, changes, effort)))[0],
    },
  });
  const variants = [['', study.model] as const, ...study.model.variants]
    .filter(([id]) => id !== (scenario.variant ?? ''))
    .map(([id, model]) =>
      other(id ? say`the variant “${model.name}”` : say`the main system`, true, withValues(model, scenario.set)),
    );
  const scenarios = study.scenarios
    .filter((candidate) => candidate !== scenario && !candidate.corrected && candidate.set.size + scenario.set.size > 0)
    .map(({ id, label, model }) => other(id ? say`the scenario “${label}”` : say`the values as printed`, false, model));
  return [...variants, ...scenarios];
}

export const otherVariant: Cause = {
  id: 'other-variant',
  summary: phrase('The printed value comes from another variant or scenario of the same case.'),
  falseAlarms: phrase('The claim may simply be filed under the wrong scenario.'),
  example: exampleCase({ more: 'scenarios: { masks: { set: { beta: 0.3 } } }', says: ['R0 = 2.1898'] }),
  *candidates(mismatch) {
    for (const { words, change } of otherSettings(mismatch))
      yield { symbols: [], message: say`This follows from ${words}.`, change };
  },
};
