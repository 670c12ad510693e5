import { oneLine } from '../provenance.ts';
import type { Plan } from './plan.ts';

const WIDTH = 100;

/** Pieces joined by spaces into lines of about the width of a page. */
function filled(pieces: string[], width: number): string[] {
  const lines: string[] = [];
  for (const piece of pieces) {
    if (lines.length > 0 && lines[lines.length - 1].length + piece.length < width)
      lines[lines.length - 1] += ` ${piece}`;
    else lines.push(piece);
  }
  return lines;
}

/** Users' text as lines of comment. It enters a script only here and in `remark`, always after `# `. */
export const commentLines = (paragraphs: string[]): string =>
  paragraphs
    .map((text) => filled(oneLine(text).split(' '), WIDTH - 2).map((line) => `# ${line}`.trimEnd()))
    .map((lines) => lines.join('\n'))
    .join('\n#\n');

/** A comment for the end of a line. */
export function remark(...parts: (string | false | undefined)[]): string {
  const text = oneLine(parts.filter(Boolean).join('; '));
  return text && `  # ${text}`;
}

/** Cuts code at its outermost and loosest operators, and again within any piece that is still too long. */
function piecesOf(code: string, width: number): string[] {
  if (code.length <= width) return [code];
  let depth = 0;
  const cuts: { at: number; cost: number }[] = [];
  for (const { 0: token, index } of code.matchAll(/[()]|, | else |(?= if ) | [-+*/] /g)) {
    if (token === '(' || token === ')') depth += token === '(' ? 1 : -1;
    else
      cuts.push({ at: index + token.length, cost: 3 * depth + (/[*/]/.test(token) ? 2 : /[-+]/.test(token) ? 1 : 0) });
  }
  const least = cuts.reduce((low, { cost }) => Math.min(low, cost), Infinity);
  const starts = [0, ...cuts.filter(({ cost }) => cost === least).map(({ at }) => at)];
  if (starts.length === 1) return [code];
  return starts.flatMap((start, i) => piecesOf(code.slice(start, starts[i + 1]).trimEnd(), width));
}

/** Code broken after operators and commas, where R reads on, and Python too inside brackets. */
export const wrapped = (code: string, indent: string): string =>
  filled(piecesOf(code, WIDTH - 15), WIDTH - 15).join(`\n${indent}`);

export const indented = (text: string, indent: string): string => text.replace(/^(?=.)/gm, indent);

/** The parts that apply, one after another. */
export const joined = (gap: string, ...parts: (string | false | undefined)[]): string =>
  parts.filter(Boolean).join(gap);

/** A string that R and Python read alike, in ASCII. */
export function quoted(text: string): string {
  const escaped = text.replace(/[^ -~]|["\\]/gu, (character) => {
    const code = (character.codePointAt(0) as number).toString(16);
    return character === '"' || character === '\\'
      ? `\\${character}`
      : code.length > 4
        ? `\\U${code.padStart(8, '0')}`
        : `\\u${code.padStart(4, '0')}`;
  });
  return `"${escaped}"`;
}

/** The headings of the CSV, with the states as they were declared. */
export const headingsOf = ({ states }: Plan): string[] =>
  ['time', ...states].map((name) => quoted(/[",;\t\r\n]/.test(name) ? `"${name.replaceAll('"', '""')}"` : name));

/** The declared spelling of a name, where its identifier is another. */
export const spelling = (name: string, id: string): string | false =>
  name !== id && name.replace(/\(0\)$/, '_init') !== id && name;

/** The lines for the constants, with a heading where parameters give way to initial values. */
export function underHeadings(
  { constants }: Plan,
  lineOf: (constant: Plan['constants'][number], i: number) => string,
): string {
  return constants
    .flatMap((constant, i) => [
      ...(constants[i - 1]?.isInitial === constant.isInitial
        ? []
        : [constant.isInitial ? '# Initial values' : '# Parameters']),
      lineOf(constant, i),
    ])
    .join('\n');
}

export const vanishingLines = ({ vanishing, order }: Plan, assignment: string): string =>
  vanishing.length > 0 && !order
    ? `\n# These can fall to next to nothing and grow back, so they are followed however small they get.\n${assignment}`
    : '';
