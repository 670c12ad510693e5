import { derivationOf } from '../../analysis/derivation.ts';
import { phrase, say } from '../../language/say.ts';
import { add, argsOf, nodesOf, rewrite, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { marked } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { exampleCase } from '../explanation.ts';
import { measure } from '../measure.ts';
import type { Cause } from './cause.ts';
import { changeOf } from './change.ts';

export const droppedParameter: Cause = {
  id: 'dropped-parameter',
  summary: phrase('The printed value follows when one parameter is left out of a sum.'),
  falseAlarms: phrase('A paper may leave out a small rate, or set a control to zero, on purpose.'),
  example: exampleCase({ says: ['R0 = 3.2000'] }),
  *candidates({ inputs, comparison, reading }) {
    for (const { name } of inputs) {
      yield {
        symbols: [name],
        message: say`This follows when ${marked(name)} is left out.`,
        change: changeOf(`${name} = 0`, () => [[name, 0]]),
      };
    }
    const formula = comparison.aboutR0 ? unlessDoubted(() => derivationOf(reading.setting))?.r0 : undefined;
    for (const sum of formula ? nodesOf(formula).filter(({ kind }) => kind === 'add') : []) {
      for (const term of argsOf(sum).filter((arg) => symbolsOf(arg).size === 1)) {
        const without = rewrite(formula ?? sum, (node) =>
          node === sum ? add(argsOf(sum).filter((arg) => arg !== term)) : undefined,
        );
        const symbols = [...symbolsOf(term)];
        yield {
          symbols,
          message: say`This follows when ${marked(symbols[0])} is left out of ${marked(toText(sum))}.`,
          predict: (at) => [measure(without, { ...at, states: 'dfe' })],
        };
      }
    }
  },
};
