import { phrase, say } from '../../language/say.ts';
import { symbolsOf } from '../../math/expression.ts';
import { marked } from '../../model/numbers.ts';
import { fitOf } from '../digits.ts';
import { exampleCase } from '../explanation.ts';
import { measure } from '../measure.ts';
import type { Cause } from './cause.ts';

export const permutedComponents: Cause = {
  id: 'permuted-components',
  summary: phrase('The printed point has the computed components in another order.'),
  falseAlarms: phrase('The paper may order its states differently from the claim as transcribed.'),
  example: exampleCase({ says: ['endemic(S, I, R) = (342.5, 599.9, 57.59)'] }),
  *candidates({ comparison, computed, reading, recompute }) {
    if (computed.length < 2) return;
    const order: number[] = [];
    for (const [i, side] of comparison.right.entries()) {
      const target = measure(side, { ...reading, states: comparison.states });
      const source = [i, ...computed.keys()].find(
        (j) => !order.includes(j) && fitOf(computed[j], target, comparison.printed[i]),
      );
      if (source === undefined) return;
      order.push(source);
    }
    const names = order.map((j) => [...symbolsOf(comparison.left[j])][0] ?? '');
    yield {
      symbols: names.filter((_, i) => order[i] !== i),
      message: say`These are the values that we compute, in the order ${names.map(marked).join(', ')}.`,
      predict: (at) => order.map((j) => recompute(at)[j]),
    };
  },
};
