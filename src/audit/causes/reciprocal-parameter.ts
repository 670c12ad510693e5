import { phrase, say } from '../../language/say.ts';
import { marked } from '../../model/numbers.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';
import { changeOf } from './change.ts';

export const reciprocalParameter: Cause = {
  id: 'reciprocal-parameter',
  summary: phrase('The printed value follows when a period is used as a rate, such as 7 days for 1/7 per day.'),
  falseAlarms: phrase('The table may rightly list a period that the transcription entered as a rate.'),
  example: exampleCase({ says: ['R0 = 0.049925'] }),
  *candidates({ inputs }) {
    for (const { name } of inputs.filter((input) => !input.name.endsWith('(0)'))) {
      yield {
        symbols: [name],
        message: say`This follows with ${marked(`1/${name}`)} in the place of ${marked(name)}, as when a period is taken for a rate.`,
        change: changeOf(`1/${name}`, (printed) => [[name, 1 / printed(name)]]),
      };
    }
  },
};
