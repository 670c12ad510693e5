import { plainTex } from '../markdown/plain-tex.ts';
import { withoutNumber } from './equation-numbers.ts';
import { withWholeScripts } from './inlines.ts';
import { charactersOf, isBlank, type Piece, sliced } from './pieces.ts';
import { firstWordAfterEquation, firstWordIn } from './prose.ts';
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
const DERIVATIVE = /^\s*(?:d ?[^\s=]{1,12} ?\/ ?dt|\p{L}[^\s=]{0,3}(?:['′’]|\u0307)[^\s=]{0,5})\s*=/u;
export const OPENS_WITH_SIGN = /^(?:\s|\\ |\\quad|&|\{\})*(?:[-+−–=×⋅·]|\\times|\\cdot)/;
export const ENDS_IN_SIGN = /(?:[-+−–=×⋅·]|\\times|\\cdot)(?:\s|\\ |\\quad)*$/;

/** The characters on the line itself, with a `$` for each equation, and as long as all the characters. */
const baselineOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) => (piece.kind === 'text' && piece.side ? '_'.repeat(piece.text.length) : charactersOf([piece])))
    .join('');

/** A citation, or a number with spaces or a raised point in it, is read rightly only in running text. */
function needsProse(pieces: Piece[], text: string): boolean {
  const isCited = (piece: Piece, i: number): boolean =>
    piece.kind === 'text' && (!!piece.isCitation || (piece.side === 'sup' && pieces[i - 1]?.kind === 'math'));
  return pieces.some(isCited) || /\[[1-9][\d,–\s-]*\]|\d(?:·|\s)\d/.test(text);
}

/** Maths that is typed as text. Private characters keep the places of its equations, scripts and wide gaps meanwhile. */
function typedTex(pieces: Piece[]): string {
  const held: string[] = [];
  const hold = (tex: string): string => {
    held.push(tex);
    return '\ue000';
  };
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
  if (text.length > LONGEST || pieces.every(isBlank) || needsProse(pieces, text)) return undefined;
  const at = text.indexOf('$');
  const isSet = at >= 0 && (isSetApart || isNumbered);
  const goesOn = above.follows && (above.goesOn || OPENS_WITH_SIGN.test(text));
  // Words may lead a numbered equation on its own line, and may follow it, or one that is typed with a derivative.
  const lead = isSet ? text.slice(0, at) : '';
  const start = firstWordIn(lead) !== undefined && !/[=<>+]/.test(lead) ? at : 0;
  const isEquation = DERIVATIVE.test(text) || (isSet && firstWordIn(text.slice(start, at)) === undefined);
  const end = (isEquation || goesOn ? firstWordAfterEquation : firstWordIn)(text.slice(start));
  if (end !== undefined && !isEquation) return undefined;
  const stop = end === undefined ? undefined : text.slice(0, start + end).replace(/[\s(]*$/, '').length;
  const tex = typedTex(sliced(pieces, start, stop));
  if (isEmpty(tex) || !(at >= 0 || goesOn || /[=≈]/.test(text))) return undefined;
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
