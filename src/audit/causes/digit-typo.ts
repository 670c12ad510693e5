import { phrase, say } from '../../language/say.ts';
import type { Numeral } from '../../math/expression.ts';
import { fitOf } from '../digits.ts';
import { exampleCase } from '../explanation.ts';
import type { Cause } from './cause.ts';

/** The chance of a match by luck, if one changed digit or two transposed ones turn a value into a numeral. */
export function typoChance(value: number, numeral: Numeral | undefined): number | undefined {
  const step = numeral?.printed?.step;
  if (!numeral || !step || value * numeral.value < 0) return undefined;
  const printed = String(Math.round(Math.abs(numeral.value) / step));
  for (const cut of [Math.round, Math.floor]) {
    const own = String(cut(Math.abs(value) / step));
    const width = Math.max(own.length, printed.length);
    const [a, b] = [own.padStart(width, '0'), printed.padStart(width, '0')];
    const [first, second, ...more] = [...a].flatMap((digit, i) => (digit === b[i] ? [] : [i]));
    if (first === undefined || more.length > 0) continue;
    // The digits after the first wrong one had to agree by luck.
    if (second === undefined || (second === first + 1 && a[first] === b[second] && a[second] === b[first]))
      return 10 ** (first + 1 - width);
  }
  return undefined;
}

export const digitTypo: Cause = {
  id: 'digit-typo',
  summary: phrase('The printed value is the computed one with one digit changed, or two neighbours transposed.'),
  falseAlarms: phrase('Any small difference changes a last digit, so a typo there is never suggested.'),
  example: exampleCase({ says: ['R0 = 2.19971'] }),
  *candidates({ comparison: { printed, identity }, computed }) {
    const wrong = [...computed.keys()].filter((i) => !fitOf(computed[i], printed[i]?.value ?? Number.NaN, printed[i]));
    const chance = !identity && wrong.length === 1 ? typoChance(computed[wrong[0]], printed[wrong[0]]) : undefined;
    if (chance)
      yield {
        symbols: [],
        chance,
        message:
          computed.length > 1
            ? say`Component ${wrong[0] + 1} differs from what we compute by one digit, or by two that have changed places.`
            : say`It differs from what we compute by one digit, or by two that have changed places.`,
      };
  },
};
