import { say, separator, translated, withDecimalMark } from '../language/say.ts';
import type { Numeral } from '../math/expression.ts';
import { timeUnits } from './time-words.ts';
import type { TimeUnit } from './units.ts';

/** A finite number with six significant digits, or all the digits of a whole part, as a program reads it. */
export function plainNumber(value: number, digits = 6): string {
  const size = Math.abs(value);
  if (size !== 0 && (size < 1e-4 || size >= 1e10)) return value.toExponential(digits - 1).replace(/\.?0*e\+?/, 'e');
  return String(Number(value.toPrecision(digits > 4 ? Math.max(digits, Math.ceil(Math.log10(size + 1))) : digits)));
}

/** A computed number for a sentence, in the current language. */
export const formatNumber = (value: number, digits?: number): string =>
  Number.isFinite(value) ? withDecimalMark(plainNumber(value, digits)) : say`undefined`;

export const formatPoint = (values: number[], digits?: number): string =>
  values.length === 1
    ? formatNumber(values[0], digits)
    : `(${values.map((value) => formatNumber(value, digits)).join(separator())})`;

/** A computed number in the form of the printed one beside it: as a percentage if that is one, and with no fewer digits. */
export function formatLike(value: number, numeral: Numeral | undefined): string {
  const digits = Math.min(12, Math.max(6, (numeral?.printed?.digits ?? 0) + 1));
  return numeral?.printed?.text.endsWith('%') ? `${formatNumber(100 * value, digits)}%` : formatNumber(value, digits);
}

const SPANS: [TimeUnit, number][] = [
  ['year', 365],
  ['day', 1],
  ['hour', 1 / 24],
  ['minute', 1 / 1440],
  ['second', 1 / 86400],
];

/** A length of time in the unit that a person would use. */
export function formatDuration(days: number): string {
  const [unit, length] = SPANS.find(([, span]) => days >= 1.5 * span) ?? SPANS[SPANS.length - 1];
  const count = days / length;
  return `${count >= 3 && count < 1e6 ? Math.round(count) : formatNumber(count, 2)} ${timeUnits(unit)}`;
}

export function listed(items: string[], last: 'and' | 'or' = 'and'): string {
  const word = last === 'or' ? say`or` : say`and`;
  return items.length < 2 ? items.join('') : `${items.slice(0, -1).join(', ')} ${word} ${items.at(-1)}`;
}

/** Marks a name or a formula in a message, so that a page can typeset it. */
export const marked = (text: string): string => `\`${text}\``;

export const markedList = (names: Iterable<string>, last?: 'and' | 'or'): string =>
  listed([...names].map(marked), last);

/** A language's file has both `{0} claim` and `{0} claims`, so `noun` must be written out where this is called. */
export const counted = (count: number, noun: string): string =>
  translated(`{0} ${noun}${count === 1 ? '' : 's'}`).replace('{0}', String(count));
