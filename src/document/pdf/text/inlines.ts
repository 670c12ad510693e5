import type { Inline } from '../../document.ts';
import { textOf } from '../../running-text.ts';
import { isTextLetter, SPACE, spellsWord } from '../layout/words.ts';
import { isLink, lettersOf, type Run, type Term } from '../maths/piece.ts';
import { texOf } from '../maths/tex.ts';

/** A term of running text, with the room before it in ems. */
export interface Token extends Term {
  gap: number;
}

/** Signs and digits are maths only in the company of maths. */
type Role = 'text' | 'maths' | 'either';

const NUMBERS = /^\d+(?:[,–-]\d+)*$/;

function isAmidItalics(tokens: Token[], at: number): boolean {
  const next = tokens.slice(at + 1, at + 3);
  return (
    next.length > 1 && next[0].gap > SPACE && next.every((token) => isTextLetter(token) && token.piece.glyph?.italic)
  );
}

function rolesOf(tokens: Token[]): Role[] {
  const roles: Role[] = [];
  while (roles.length < tokens.length) {
    const start = roles.length;
    const { piece } = tokens[start];
    if (!isTextLetter(tokens[start])) {
      const isSymbol = !piece.glyph || /[\p{L}∑∫∏]/u.test(piece.text) || piece.isTall;
      roles.push(
        isSymbol && piece.text !== ''
          ? 'maths'
          : /^[\d.,()[\]{}|′*∞%]$/.test(piece.text) || isLink(tokens[start])
            ? 'either'
            : 'text',
      );
      continue;
    }
    const italic = !!piece.glyph?.italic;
    let end = start + 1;
    const goesOn = (token: Token): boolean =>
      isTextLetter(token) && token.gap < SPACE && !!token.piece.glyph?.italic === italic;
    while (end < tokens.length && goesOn(tokens[end]) && !tokens[end - 1].sub && !tokens[end - 1].sup) end++;
    const letters = lettersOf(tokens.slice(start, end));
    const inFormula = [tokens[start - 1], tokens[end]].some(
      (token) => token && isLink(token) && !/[-–]/.test(token.piece.text),
    );
    const isAccented = letters.length === 1 && letters > 'z';
    const isSymbol =
      isAccented ||
      (italic &&
        !spellsWord(letters, true) &&
        (inFormula ||
          (letters.length === 1 && (!/[aAI]/.test(letters) || !isAmidItalics(tokens, start))) ||
          !!tokens[end - 1].sub));
    while (roles.length < end) roles.push(isSymbol ? 'maths' : 'text');
  }
  return roles;
}

/** Where the maths that starts at a token ends: before a word, a space between two operands, or a stray bracket. */
function endOfMaths(tokens: Token[], roles: Role[], start: number): number {
  let [end, depth] = [start, 0];
  for (let at = start; at < tokens.length && roles[at] !== 'text'; at++) {
    const [token, before] = [tokens[at], tokens[at - 1]];
    const { text } = token.piece;
    const isDigitGroup = /\d/.test(text) && /[\d,]/.test(before?.piece.text ?? '') && token.gap < 0.21;
    const isSpaced =
      token.gap > (/[,.]/.test(before?.piece.text ?? '') ? SPACE : token.piece.floats ? 0.3 : 0.21) && !isDigitGroup;
    if (at > start && depth === 0 && isSpaced && !isLink(token) && !isLink(before)) break;
    depth += /^[([{]$/.test(text) ? 1 : /^[)\]}]$/.test(text) ? -1 : 0;
    if (depth < 0) break;
    if (depth === 0 && !/^[.,]$/.test(text) && !isLink(token)) end = at + 1;
  }
  return end;
}

function scriptOf(side: 'sub' | 'sup', { terms }: Run, isAfterWord: boolean): Inline {
  const text = lettersOf(terms);
  if (side === 'sup' && ((isAfterWord && NUMBERS.test(text)) || /^\[[\d,–-]+\]$/.test(text)))
    return { kind: 'citation', text };
  if (side === 'sup' && isAfterWord && /^[a-z*∗†‡§¶]$/.test(text)) return { kind: 'mark', text };
  const isPlain = terms.every(({ piece, sub, sup }) => piece.glyph && !sub && !sup && /^[\w,.*−+-]+$/.test(piece.text));
  return { kind: 'script', side, content: [isPlain ? textOf(text) : { kind: 'math', tex: texOf(terms) }] };
}

/** Running text, with each stretch of maths as LaTeX. */
export function inlinesOf(tokens: Token[]): Inline[] {
  const roles = rolesOf(tokens);
  const content: Inline[] = [];
  let [text, italic] = ['', false];
  const push = (inline: Inline): void => {
    content.push(textOf(text, italic), inline);
    text = '';
  };
  for (let at = 0; at < tokens.length; ) {
    const { piece, gap, sub, sup } = tokens[at];
    if (gap > SPACE) text += ' ';
    if (roles[at] === 'text' && !sub && !sup && italic === piece.glyph?.italic) {
      text += piece.text;
      at++;
      continue;
    }
    const isInNumber = gap < SPACE && /[\d.]/.test(tokens[at - 1]?.piece.text ?? '') && roles[at] === 'either';
    const end =
      roles[at] === 'text' || isInNumber || /^[.,]$/.test(piece.text) || isLink(tokens[at])
        ? at
        : endOfMaths(tokens, roles, at);
    const isMaths = roles.slice(at, end).includes('maths');
    if (isMaths || roles[at] === 'maths') {
      const after = isMaths ? end : at + 1;
      push({ kind: 'math', tex: texOf(closedUp(tokens.slice(at, after))) });
      at = after;
      continue;
    }
    if (italic !== !!piece.glyph?.italic && (italic || /\p{L}/u.test(piece.text))) {
      content.push(textOf(text, italic));
      [text, italic] = ['', !italic];
    }
    text += piece.text;
    const isAfterWord = !!sup && !sub && /(\p{Ll}{3}[.,;:)]?|[.,;:]|\p{L}[.,;:)] ?)$/u.test(text);
    if (sub) push(scriptOf('sub', sub, false));
    if (sup) push(scriptOf('sup', sup, isAfterWord));
    at++;
  }
  return [...content, textOf(text, italic)];
}

/** Tokens moved onto one line, so that the room between them shows even where a line ended. */
function closedUp(tokens: Token[]): Term[] {
  let pen = 0;
  return tokens.map(({ piece, sub, sup, gap }) => {
    const shift = pen + Math.min(gap, 0.8) * piece.size - piece.x;
    pen = Math.max(piece.end, sub?.end ?? 0, sup?.end ?? 0) + shift;
    const moved = (script?: Run): Run | undefined => script && { ...script, end: pen };
    return { piece: { ...piece, x: piece.x + shift, end: pen }, sub: moved(sub), sup: moved(sup) };
  });
}
