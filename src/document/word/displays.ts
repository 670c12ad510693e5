import { isMathWord, plainTex } from '../markdown/plain-tex.ts';
import { anyWord } from '../markdown/words.ts';
import { withoutNumber } from './equation-numbers.ts';
import { withWholeScripts } from './inlines.ts';
import { charactersOf, isBlank, type Piece, sliced } from './pieces.ts';
import { UNKNOWN } from './symbol-fonts.ts';
import { isEmpty, mathText } from './tex.ts';

/** A line that is a formula, with the words that lead up to it and those that follow. */
export interface Display {
  lead: Piece[];
  tex: string;
  number?: string;
  tail: Piece[];
}

const LONGEST = 2000;
const SMALL_WORD = new RegExp(`^(?:${anyWord('prose')}|if|as|at|to|so|we|be|by|on)$`, 'i');
const DERIVATIVE = /^\s*(?:d ?[^\s=]{1,12} ?\/ ?dt|\p{L}[^\s=]{0,3}(?:['′’]|\u0307)[^\s=]{0,5})\s*=/u;
const PLACEHOLDER = '\ue000';
export const OPENS_WITH_SIGN = /^(?:\s|\\ |\\quad|&|\{\})*(?:[-+−–=×⋅·]|\\times|\\cdot)/;
export const ENDS_IN_SIGN = /(?:[-+−–=×⋅·]|\\times|\\cdot)(?:\s|\\ |\\quad)*$/;

/** The characters on the line itself, with a `$` for each equation, and as long as all the characters. */
const baselineOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) => (piece.kind === 'text' && piece.side ? '_'.repeat(piece.text.length) : charactersOf([piece])))
    .join('');

/** Where the words of prose stand. After a derivative, letters that touch are more likely a product. */
function wordsIn(text: string): { start: number; end: number }[] {
  const isEquation = DERIVATIVE.test(text);
  const isProse = (word: string, start: number): boolean =>
    SMALL_WORD.test(word) ||
    (/^\p{L}\p{Ll}{2,}$|\p{Ll}{4}/u.test(word) &&
      !isMathWord(word) &&
      (!isEquation || /[\p{L}\d),.;_]\s+\(?$/u.test(text.slice(Math.max(0, start - 20), start))));
  return [...text.matchAll(/\p{Script=Latin}{2,}/gu)].flatMap(({ 0: word, index }) =>
    isProse(word, index) ? { start: index, end: index + word.length } : [],
  );
}

/** Maths that is typed as text, with any equations that stand in it. */
function typedTex(pieces: Piece[]): string {
  const held: string[] = [];
  const hold = (tex: string): string => PLACEHOLDER.repeat(Math.sign(held.push(tex)));
  const text = withWholeScripts(pieces).map((piece) => {
    if (piece.kind !== 'text') return piece.kind === 'mark' ? '' : hold(piece.kind === 'math' ? piece.tex : UNKNOWN);
    if (!piece.text.trim()) return piece.text;
    // An underline with a line of text below it is how a typist builds a fraction.
    if (piece.underlined) return UNKNOWN;
    return piece.side ? hold(`${piece.side === 'sub' ? '_' : '^'}{${mathText(piece.text.trim())}}`) : piece.text;
  });
  const spaced = text
    .join('')
    .trim()
    .replace(/\s{3,}|\t/g, '\ue001')
    .replace(/(?<=\d) ?[xX] ?(?=10\ue000)/g, '×');
  held.reverse();
  return plainTex(spaced.replace(/[\\$]/g, UNKNOWN))
    .replaceAll('\ue001', '\\quad ')
    .replace(
      /(\\[A-Za-z]+)?\ue000/g,
      (_, command = '') => `${command}${command && !/^[_^]/.test(held.at(-1) ?? '') ? ' ' : ''}${held.pop()}`,
    );
}

/** The display that a line is. `goesOn` where the formula above it ends in a sign, and `follows` where there is one. */
export function displayOf(
  line: Piece[],
  above: { follows: boolean; goesOn: boolean },
  isNumbered: boolean,
): Display | undefined {
  const { pieces, number, isSetApart } = withoutNumber(line);
  const text = baselineOf(pieces);
  if (
    text.length > LONGEST ||
    pieces.every(isBlank) ||
    pieces.some((piece) => piece.kind === 'text' && piece.isCitation)
  )
    return undefined;
  const words = wordsIn(text);
  const hasEquation = text.includes('$') && pieces.some(({ kind }) => kind === 'math' || kind === 'picture');
  const isSet = isSetApart || isNumbered;
  // Words may lead a numbered equation on its own line, and follow any that is typed.
  const start =
    hasEquation && isSet && words[0]?.start < text.indexOf('$') && !/[=<>+]/.test(text.split('$')[0])
      ? text.indexOf('$')
      : 0;
  const end = words.find((word) => word.start >= start)?.start;
  if (end !== undefined && !(DERIVATIVE.test(text) || (hasEquation && isSet && text.slice(start, end).includes('$'))))
    return undefined;
  const stop = end === undefined ? undefined : text.slice(0, end).replace(/[\s(]*$/, '').length;
  const own = sliced(pieces, start, stop);
  const tex = typedTex(own);
  const isTyped = /[=≈]/.test(text) || (above.follows && (above.goesOn || OPENS_WITH_SIGN.test(text)));
  if (isEmpty(tex) || !(hasEquation || isTyped)) return undefined;
  return { lead: sliced(pieces, 0, start), tex, number, tail: stop === undefined ? [] : sliced(pieces, stop) };
}

/** A paragraph's lines. A displayed equation is one, whatever stands beside it. */
export function linesOf(pieces: Piece[]): Piece[][] {
  const lines: Piece[][] = [[]];
  for (const piece of pieces) {
    if (piece.kind === 'break') lines.push([]);
    else if (piece.kind === 'math' && piece.isDisplay) lines.push([piece], []);
    else lines[lines.length - 1].push(piece);
  }
  return lines.filter((line) => !line.every(isBlank));
}
