import { freeParameters } from '../../analysis/sampling.ts';
import { phrase, say } from '../../language/say.ts';
import { markedList } from '../../model/numbers.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';
import { changeOf } from './change.ts';

const MOST_PARAMETERS = 30;

export const swappedParameters: Cause = {
  id: 'swapped-parameters',
  summary: phrase('The printed value follows when two parameters change places.'),
  falseAlarms: phrase('There are many pairs to try, so a match needs more digits than other causes do.'),
  example: exampleCase({ says: ['R0 = 0.303398'] }),
  *candidates({ inputs, reading: { setting } }) {
    const parameters = freeParameters(setting)
      .filter(({ value }) => value)
      .slice(0, MOST_PARAMETERS);
    for (const [i, one] of parameters.entries()) {
      for (const other of parameters.slice(i + 1)) {
        if (!inputs.includes(one) && !inputs.includes(other)) continue;
        const symbols = [one.name, other.name];
        yield {
          symbols,
          message: say`This follows when ${markedList(symbols)} change places.`,
          change: changeOf(symbols.join(' ↔ '), (printed) => [
            [one.name, printed(other.name)],
            [other.name, printed(one.name)],
          ]),
        };
      }
    }
  },
};
