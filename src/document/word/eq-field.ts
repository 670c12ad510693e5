import { LIMITS } from '../../math/limits.ts';
import type { Piece } from './pieces.ts';
import { UNKNOWN } from './symbol-fonts.ts';
import { arrayTex, fencedTex, mathText, rootTex, scriptsTex } from './tex.ts';

/** A bracket that an option names, another option or switch, an escaped sign, or any character. */
const TOKEN = /\\[lrb]c\s*\\.|\\(?:up|do|co|vs|hs|ai|di)\s*-?\d*|\\[a-z]+|\\.|./gisu;
const CLOSING: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}' };

interface Token {
  text: string;
  side?: 'sub' | 'sup';
}

function switchTex([name, ...options]: string[], parts: string[]): string {
  const option = (key: string): string | undefined =>
    options
      .find((one) => one.startsWith(`\\${key}`))
      ?.slice(3)
      .replace(/^\s*\\/, '');
  const [first = '', second] = parts;
  if (name === '\\f' && parts.length === 2) return `\\frac{${first}}{${second}}`;
  if (name === '\\r' && parts.length <= 2) return second === undefined ? rootTex(first) : rootTex(second, first);
  if (name === '\\s' && parts.length === 2) return scriptsTex(second, first);
  if (name === '\\s' && parts.length === 1)
    return option('do') === undefined ? scriptsTex('', first) : scriptsTex(first, '');
  if (name === '\\a') return arrayTex(parts, Number(option('co')) || 1);
  if (name !== '\\b') return UNKNOWN;
  const both = option('bc') ?? (options.length === 0 ? '(' : '');
  return fencedTex(option('lc') ?? both, parts.join(','), option('rc') ?? CLOSING[both] ?? both);
}

/** Takes the arguments of a switch off the end of the tokens, which stand in reverse. */
function argumentsOf(tokens: Token[], depth: number): string[] {
  const parts = [''];
  let brackets = 0;
  for (let token = tokens.pop(); token; token = tokens.pop()) {
    const { text, side } = token;
    if (text === ')' && brackets-- === 0 && depth > 0) return parts;
    if (text === '(') brackets++;
    if (depth > 0 && brackets === 0 && /^[,;]$/.test(text)) parts.push('');
    else if (/^\\[a-z]/i.test(text)) {
      const words = [text];
      while (/^\\[a-z]|^ $/i.test(tokens.at(-1)?.text ?? '')) words.push(tokens.pop()?.text ?? '');
      const switches = words.filter((word) => word !== ' ').map((word) => word.toLowerCase());
      const opens = tokens.pop()?.text === '(' && depth < LIMITS.nesting;
      parts[parts.length - 1] += opens ? switchTex(switches, argumentsOf(tokens, depth + 1)) : UNKNOWN;
    } else {
      let run = text.replace(/^\\/, '');
      while (side && tokens.at(-1)?.side === side && /^[^\\(),;]/.test(tokens.at(-1)?.text ?? ''))
        run += tokens.pop()?.text;
      parts[parts.length - 1] += side ? `${side === 'sub' ? '_' : '^'}{${mathText(run)}}` : mathText(run);
    }
  }
  return depth > 0 ? [UNKNOWN] : parts;
}

/** An EQ field, Word's oldest way to set a formula, as in `EQ \f(dS,dt)`. */
export function eqFieldTex(pieces: Piece[]): string {
  const texts = pieces.map((piece) => (piece.kind === 'text' ? piece : { text: UNKNOWN, side: undefined }));
  const sides = texts.flatMap(({ text, side }) => new Array<Token['side']>(text.length).fill(side));
  const code = texts
    .map(({ text }) => text)
    .join('')
    .replace(/\\\*\s*MERGEFORMAT/, '')
    .trimEnd();
  const tokens = [...code.matchAll(TOKEN)].map(({ 0: text, index }) => ({ text, side: sides[index] }));
  return argumentsOf(tokens.reverse(), 0)[0];
}
