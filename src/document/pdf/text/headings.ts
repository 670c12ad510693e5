import { anyWord, WORDS } from '../../markdown/words.ts';
import type { Line } from '../layout/lines.ts';
import { isBold, isTextLetter, labelOf, proseIn, textOf } from '../layout/words.ts';
import { lettersOf } from '../maths/piece.ts';
import type { Habits } from './habits.ts';

const NUMBER = /^(\d{1,2}(?:\.\d{1,2})*)\.?(?: \|)? (?=\p{L})|^(?:[IVX]+|[A-Z](?:\.\d)?)\. /u;
const KNOWN = [WORDS.abstract, WORDS.introduction, WORDS.references];

/** Some journals space out the letters of a heading. */
export const closedUp = (text: string): string =>
  text.replace(/^(?:\p{L} ){4,}\p{L}(?!\p{L})/u, (spaced) => spaced.replaceAll(' ', ''));

/** The heading of an abstract may share its line with that of the notes beside it. */
const SHARED = new RegExp(String.raw`^\p{L}{6,}(?=(?:${anyWord('abstract')})$)`, 'iu');

export const titleOf = (text: string): string => closedUp(text.replace(NUMBER, '')).trim().replace(SHARED, '');

export const startsBody = (line: Line): boolean =>
  [WORDS.abstract, WORDS.introduction].some((words) => words.test(titleOf(textOf(line))));

/** Whether a line is set as a heading is: bold, large, or numbered and short. */
export function looksLikeHeading(line: Line, { em }: Habits): boolean {
  const text = textOf(line);
  const title = titleOf(text);
  if (KNOWN.some((words) => words.test(title)) && (/^\p{Lu}/u.test(title) || closedUp(text) !== text)) return true;
  if (
    !/\p{L}{3}/u.test(title) ||
    /[=\\]/.test(title) ||
    labelOf(line) ||
    line.terms.filter(isTextLetter).length < line.terms.length / 3 ||
    line.size < 0.8 * em
  )
    return false;
  if (line.size > 1.12 * em || isBold(line.terms)) return proseIn(line) > 0 || /^\p{Lu}+$/u.test(lettersOf(line.terms));
  const isPlain = /^\p{Lu}[^=]*[^.,;:]$/u.test(title) && !/\. \p{Lu}/u.test(title);
  const isSlanted = line.terms.every((term) => !isTextLetter(term) || term.piece.glyph?.italic);
  const depth = NUMBER.exec(text)?.[1]?.split('.').length ?? 0;
  const isShort = line.end < line.column.right - 2 * em;
  return NUMBER.test(text) && isPlain && (isSlanted || !/\p{Ll}/u.test(title) || (depth > 1 && isShort));
}

/** How a heading ranks among the others, by its number or else by its size. */
export function levelsOf(headings: Line[]): Map<Line, number> {
  const depthOf = (line: Line): number | undefined => {
    const [mark, digits] = NUMBER.exec(textOf(line)) ?? [];
    return digits ? digits.split('.').length : mark ? (/^[IVX]+\./.test(mark) ? 1 : 2) : undefined;
  };
  const rank = (line: Line): number =>
    Math.round(line.size * 5) + (isBold(line.terms) ? 0.5 : 0) + (/\p{Ll}/u.test(textOf(line)) ? 0 : 0.2);
  const chief =
    headings.find((line) => WORDS.introduction.test(titleOf(textOf(line)))) ??
    headings.find((line) => depthOf(line) === 1);
  const ranks = [...new Set(headings.map(rank))].filter((other) => !chief || other <= rank(chief));
  return new Map(
    headings.map((line) => [line, depthOf(line) ?? 1 + ranks.filter((other) => other > rank(line)).length]),
  );
}
