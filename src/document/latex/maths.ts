import { say } from '../../language/say.ts';
import { InputError } from '../../math/input-error.ts';
import { spanOf } from '../flow.ts';
import { isDisplay } from './display-rows.ts';
import type { Node } from './nodes.ts';
import { isCommand, isSign, sourceOf, type Token } from './tokens.ts';

/** A token, or a formula that is finished already. */
export type Piece = Token | { kind: 'node'; node: Node };

interface Opening {
  /** Undefined for maths in a line of text. */
  display?: string;
  /** The number of tokens in the opening mark and in the closing one. */
  widths: [number, number];
  closesAt(at: number): boolean;
}

/** Each costs a search to the end of the text, so their number is bounded. */
const MOST_UNCLOSED = 100;

function openingAt(tokens: Token[], start: number): Opening | undefined {
  const token = tokens[start];
  const isDollar = (at: number): boolean => isSign(tokens[at], '$');
  if (isDollar(start) && isDollar(start + 1))
    return { display: 'displaymath', widths: [2, 2], closesAt: (at) => isDollar(at) && isDollar(at + 1) };
  if (isDollar(start)) return { widths: [1, 1], closesAt: isDollar };
  if (isCommand(token, '(')) return { widths: [1, 1], closesAt: (at) => isCommand(tokens[at], ')') };
  if (isCommand(token, '['))
    return { display: 'displaymath', widths: [1, 1], closesAt: (at) => isCommand(tokens[at], ']') };
  if (isCommand(token, 'ensuremath') && isSign(tokens[start + 1], '{'))
    return { widths: [2, 1], closesAt: (at) => isSign(tokens[at], '}') };
  if (token.kind !== 'begin' || !(isDisplay(token.name) || token.name === 'math')) return undefined;
  const closesAt = (at: number): boolean => tokens[at].kind === 'end' && tokens[at].name === token.name;
  return { display: token.name === 'math' ? undefined : token.name, widths: [1, 1], closesAt };
}

function closingOf(tokens: Token[], from: number, { display, closesAt }: Opening): number {
  let [braces, environments] = [0, 0];
  for (let at = from; at < tokens.length; at++) {
    const { kind, name } = tokens[at];
    // Text inside inline maths may hold dollars of its own.
    if (closesAt(at) && (display ? environments === 0 : braces === 0)) return at;
    braces += Number(isSign(tokens[at], '{')) - Number(isSign(tokens[at], '}'));
    if (name === display) environments += Number(kind === 'begin') - Number(kind === 'end');
    if (!display && (kind === 'paragraph' || braces < 0)) break;
  }
  return -1;
}

function groupClosing(tokens: Token[], opening: number): number {
  const closesAt = (at: number): boolean => isSign(tokens[at], '}');
  return isSign(tokens[opening], '{') ? closingOf(tokens, opening + 1, { widths: [1, 1], closesAt }) : -1;
}

/** Without the commands that only let a macro serve in text too. */
function texOf(tokens: Token[]): string {
  const dropped = new Set<number>();
  const openings: number[] = [];
  for (const [at, token] of tokens.entries()) {
    if (isCommand(token, 'xspace') || isCommand(token, 'ensuremath')) dropped.add(at);
    if (isSign(token, '{')) openings.push(at);
    const opening = isSign(token, '}') ? openings.pop() : undefined;
    if (opening && isCommand(tokens[opening - 1], 'ensuremath')) dropped.add(opening).add(at);
  }
  return sourceOf(tokens.filter((_, at) => !dropped.has(at))).replace(/\s+/g, ' ');
}

/** A display, which `\intertext` breaks into several with words between them. */
function displayPieces(name: string, body: Token[], first: Token, last: Token): Piece[] {
  const pieces: Piece[][] = [];
  const add = (tex: string, start: Token, end: Token): void => {
    pieces.push([{ kind: 'node', node: { kind: 'display', name, tex, place: spanOf(start.place, end.place) } }]);
  };
  let from = 0;
  for (let at = 0; at < body.length; at++) {
    if (!isCommand(body[at], 'intertext') && !isCommand(body[at], 'shortintertext')) continue;
    const end = groupClosing(body, at + 1);
    if (end < 0) break;
    add(texOf(body.slice(from, at)).replace(/\\\\ ?$/, ''), from ? body[from] : first, body[at]);
    pieces.push(gatherMaths(body.slice(at + 2, end).filter(({ kind }) => kind !== 'begin')));
    [from, at] = [end + 1, end];
  }
  add(texOf(body.slice(from)), (from && body[from]) || first, last);
  return pieces.flat();
}

/** Takes each formula out as its own LaTeX, which no one needs as a tree, and which is slow to parse. */
export function gatherMaths(tokens: Token[]): Piece[] {
  const pieces: Piece[] = [];
  let unclosed = 0;
  for (let at = 0; at < tokens.length; at++) {
    const [token, opening] = [tokens[at], openingAt(tokens, at)];
    if (!opening) {
      pieces.push(token);
      continue;
    }
    const from = at + opening.widths[0];
    const closing = closingOf(tokens, from, opening);
    if (closing < 0) {
      const { place } = token;
      if (++unclosed > MOST_UNCLOSED)
        throw new InputError('Too many formulas are never closed', 'Check that the file compiles with LaTeX.', place);
      const message = say`A formula is opened and never closed.`;
      pieces.push({ kind: 'node', node: { kind: 'unreadable', what: 'formula', message, place } });
      at = from - 1;
      continue;
    }
    at = closing + opening.widths[1] - 1;
    const body = tokens.slice(from, closing);
    const place = spanOf(token.place, tokens[at].place);
    if (!opening.display) pieces.push({ kind: 'node', node: { kind: 'math', tex: texOf(body), place } });
    else for (const piece of displayPieces(opening.display, body, token, tokens[at])) pieces.push(piece);
  }
  return pieces;
}
