import { phrase, say } from '../../language/say.ts';
import { markedList } from '../../model/numbers.ts';
import { settingFor } from '../allowance.ts';
import { exampleCase } from '../explanation.ts';
import type { Rule } from './rule.ts';

export const missingInput: Rule = {
  id: 'missing-input',
  summary: phrase('The paper never gives a value that its model needs.'),
  falseAlarms: phrase(
    'The value may stand in a figure, a supplement or a cited paper that the transcription did not cover.',
  ),
  example: exampleCase({ states: 'S: 990, I: {}, R: 0' }),
  *check(study) {
    const { missing } = settingFor(study);
    const inScenario = (name: string): boolean =>
      study.scenarios.length > 1 && study.scenarios.slice(1).every(({ set, corrected }) => set.has(name) && !corrected);
    for (const initial of [false, true]) {
      const names = missing
        .map(({ name }) => name)
        .filter((name) => name.endsWith('(0)') === initial && !inScenario(name))
        .map((name) => name.replace(/\(0\)$/, ''));
      if (names.length > 0)
        yield {
          symbols: names,
          message: initial
            ? say`We found no initial value for ${markedList(names, 'or')}.`
            : say`We found no value for ${markedList(names, 'or')}.`,
        };
    }
  },
};
