import { phrase, say } from '../../language/say.ts';
import { formatNumber, marked } from '../../model/numbers.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';
import { scaling } from './change.ts';

export const misprintedInput: Cause = {
  id: 'misprinted-input',
  summary: phrase('The printed value follows when one input has its decimal mark elsewhere than printed.'),
  falseAlarms: phrase(
    'Where inputs only multiply one another, the same change in any of them gives the same value. All such inputs are named.',
  ),
  example: exampleCase({ says: ['R0 = 16.3265'] }),
  *candidates({ inputs, reading, comparison }) {
    for (const { name } of comparison.identity ? [] : inputs) {
      for (const factor of [10, 0.1, 100, 0.01, 1000, 0.001]) {
        const value = reading.setting.values.printed(name);
        const message = say`This follows with ${marked(name)} = ${formatNumber(value * factor)} in place of the printed ${formatNumber(value)}.`;
        yield { symbols: [name], message, change: scaling(name, factor) };
      }
    }
  },
};
