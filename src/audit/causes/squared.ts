import { reproductionNumber } from '../../analysis/next-generation.ts';
import { phrase, say } from '../../language/say.ts';
import { symbolsOf } from '../../math/expression.ts';
import { R0 } from '../../model/case.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';

export const squared: Cause = {
  id: 'squared',
  summary: phrase('The printed value has the square of R0, or its root, in the place of R0.'),
  falseAlarms: phrase(
    'The paper may count generations in another way. In a host–vector model the square is a convention, and is reproduced.',
  ),
  example: exampleCase({ says: ['R0 = 8.5247'] }),
  *candidates({ comparison, recompute }) {
    if (!symbolsOf(...comparison.left).has(R0)) return;
    for (const power of [2, 0.5]) {
      yield {
        symbols: [],
        message:
          power === 2
            ? say`This is what the square of R0 gives. It crosses 1 where R0 does.`
            : say`This is what the square root of R0 gives. It crosses 1 where R0 does.`,
        predict: (reading) => recompute({ ...reading, r0: (setting) => reproductionNumber(setting) ** power }),
      };
    }
  },
};
