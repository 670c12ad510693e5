import { assumed, determinedNumber } from '../../analysis/missing.ts';
import { reproductionNumber } from '../../analysis/next-generation.ts';
import type { Setting } from '../../analysis/setting.ts';
import { phrase, say, translated } from '../../language/say.ts';
import type { Input } from '../../model/model.ts';
import { formatDuration, formatNumber, marked } from '../../model/numbers.ts';
import { isPeriod, isPlausible, ordinaryValue, ROLES, ratePerDay } from '../../model/roles.ts';
import { timeUnitName } from '../../model/time-words.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { settingFor } from '../allowance.ts';
import { exampleCase } from '../explanation.ts';
import { inScenario } from '../openings.ts';
import type { Rule } from './rule.ts';

const REVERSES = phrase(', on the other side of 1');

/** R0 at an ordinary value, beside R0 as printed. */
function consequence(setting: Setting, name: string, value: number, words: string): string {
  for (const base of [setting, assumed(setting)]) {
    const [before, after] = [base, base.with([[name, value]])].map((at) =>
      unlessDoubted(() => determinedNumber(at, reproductionNumber)),
    );
    if (before === undefined || after === undefined) continue;
    const reverses = (before - 1) * (after - 1) < 0 ? translated(REVERSES) : '';
    return ` ${say`With ${words}${base === setting ? '' : say`, and the missing inputs as assumed for the charts`}, R0 would be ${formatNumber(after, 5)} in place of ${formatNumber(before, 5)}${reverses}.`}`;
  }
  return '';
}

function complaint(setting: Setting, input: Input): string | undefined {
  const { name, role = '', conversion } = input;
  const { time } = setting.model;
  const [known, value] = [ROLES.get(role), setting.values.printed(name)];
  if (!known || Number.isNaN(value) || isPlausible(input, value, time)) return undefined;
  const stated = `${marked(name)} = ${formatNumber(value)}`;
  if (!known.duration) return say`${stated} is a probability, which must lie between 0 and 1.`;
  const perDay = ratePerDay(input, value, time);
  if (perDay < 0) return say`${stated} is a negative rate.`;
  const per = conversion === 1 ? timeUnitName(time) : say`its unit of time`;
  const subject = isPeriod(input) ? stated : say`${stated} per ${per}`;
  return (
    say`${subject} means a mean ${translated(known.duration)} of ${formatDuration(1 / perDay)}.` +
    consequence(setting, name, ordinaryValue(input, time) ?? value, formatDuration(1 / (known.typical ?? 1)))
  );
}

export const implausibleRate: Rule = {
  id: 'implausible-rate',
  summary: phrase(
    'A value lies far outside what its role allows. It is put in plain words, with R0 at an ordinary value beside it.',
  ),
  falseAlarms: phrase(
    'A rate may lump death together with leaving the population, or the model may run in scaled time.',
  ),
  example: exampleCase({ parameters: 'N: 1000, beta: 0.4, gamma: 0.125, mu: { value: 61, role: human-death }' }),
  *check(study) {
    const printed = study.scenarios.filter(({ corrected }) => !corrected);
    for (const scenario of printed) {
      for (const input of scenario.model.parameters.filter(({ name }) => !scenario.id || scenario.set.has(name))) {
        const message = complaint(settingFor(study, scenario), input);
        if (message)
          yield {
            symbols: [input.name],
            impact: message.includes(translated(REVERSES)) ? 'conclusion' : undefined,
            message: scenario.id ? `${inScenario(scenario.label)} ${message}` : message,
          };
      }
    }
  },
};
