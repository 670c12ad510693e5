import { UNKNOWN } from '../page.ts';
import { lettersOf, RELATION, type Term } from './piece.ts';

/** LibreOffice prints this for a part of a formula that is empty. */
export const PLACEHOLDER = '❑';
/** And this where it wanted an operand and found none: at the edge of a cell, or for a star or an equals sign. */
const FAULT = '¿';

const DERIVATIVE = /^\\frac\{d.*\}\{d\\? ?t\}|^\p{L}\u0307/u;

function meaningOf(terms: Term[], at: number): string {
  const [before, after] = [terms.slice(0, at), terms.slice(at + 1)];
  if (RELATION.test(before.at(-1)?.piece.text ?? '') || DERIVATIVE.test(lettersOf(after).normalize('NFD'))) return '';
  const isLeftSide = before.length < 6 && DERIVATIVE.test(lettersOf(before).normalize('NFD'));
  return isLeftSide && !terms.some(({ piece }) => RELATION.test(piece.text)) ? '=' : UNKNOWN;
}

/** Terms with each fault mark as what it can only stand for, or else as unknown. */
export function withoutFaultMarks(terms: Term[], isRaised: boolean): Term[] {
  if (!terms.some(({ piece }) => piece.text === FAULT)) return terms;
  const isStars = isRaised && terms.every(({ piece }) => piece.text === FAULT);
  return terms.flatMap((term, at) => {
    const text = term.piece.text === FAULT ? (isStars ? '*' : meaningOf(terms, at)) : undefined;
    return text === undefined ? term : text ? { ...term, piece: { ...term.piece, text } } : [];
  });
}
