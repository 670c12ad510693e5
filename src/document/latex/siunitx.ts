import type { TokenStream } from './token-stream.ts';
import { sourceOf } from './tokens.ts';

const PREFIXES = new Map(Object.entries({ kilo: 'k', centi: 'c', milli: 'm', micro: 'µ', nano: 'n' }));
const SYMBOLS = new Map(
  Object.entries({
    metre: 'm',
    meter: 'm',
    gram: 'g',
    litre: 'L',
    liter: 'L',
    second: 's',
    percent: '\\%',
    celsius: '°C',
    degreeCelsius: '°C',
  }),
);
const POWERS = new Map(Object.entries({ square: 2, cubic: 3, squared: 2, cubed: 3 }));

/** `\per\day` as `\mathrm{day}^{-1}`. A unit that is typed out stays as it is. */
function unitOf(source: string): string {
  if (!/^(\s*\\[a-zA-Z]+)+\s*$/.test(source)) return source.replace(/(?<!\\[a-z]*)[a-z]+/gi, '\\mathrm{$&}');
  const factors: { symbol: string; power: number }[] = [];
  let [prefix, power] = ['', 1];
  for (const word of source.match(/[a-zA-Z]+/g) ?? []) {
    const [raised, last] = [POWERS.get(word), factors.at(-1)];
    if (word === 'per') power = -power;
    else if (raised && last && word.endsWith('ed')) last.power *= raised;
    else if (raised) power *= raised;
    else if (PREFIXES.has(word)) prefix = PREFIXES.get(word) ?? '';
    else {
      factors.push({ symbol: prefix + (SYMBOLS.get(word) ?? word), power });
      [prefix, power] = ['', 1];
    }
  }
  return factors.map(({ symbol, power }) => `\\mathrm{${symbol}}${power === 1 ? '' : `^{${power}}`}`).join('\\,');
}

/** How many numbers each command takes, and whether a unit follows them. */
const COMMANDS = new Map<string, [numbers: number, unit: boolean]>(
  Object.entries({
    num: [1, false],
    tablenum: [1, false],
    numrange: [2, false],
    si: [0, true],
    unit: [0, true],
    SI: [1, true],
    qty: [1, true],
    SIrange: [2, true],
    qtyrange: [2, true],
  }),
);

/** A quantity as LaTeX that reads the same in text and in maths, or undefined for any other command. */
export function quantityOf(command: string, stream: TokenStream): string | undefined {
  const shape = COMMANDS.get(command);
  // The physics package has a `\qty(…)` of its own.
  if (!shape || !['{', '['].includes(stream.peek()?.text ?? '')) return undefined;
  stream.optional();
  const numbers = Array.from({ length: shape[0] }, () =>
    sourceOf(stream.argument()).trim().replace(/^e/i, '1e').replace('+-', '±'),
  );
  const unit = shape[1] && stream.peek()?.text === '{' ? unitOf(sourceOf(stream.argument())) : '';
  return [numbers.join('–'), unit].filter(Boolean).join('\\,');
}
