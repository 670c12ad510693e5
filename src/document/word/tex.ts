import { accentOf, escaped, FUNCTION } from '../jats/mathml.ts';

// The LaTeX of the constructs that Word's equations, MathType's and EQ fields share.

const INVISIBLE = /[\u200b-\u200f\u2060-\u2064\ufeff\u00ad]/g;
const SPACE = /\s+/g;
const WORDS = /(\s?\b[A-Za-z][a-z]+(?: [a-z]{2,})+\b\s?|[A-Za-z]{2,})/;

/** Characters of an equation, in which each letter stands for itself. */
export const mathText = (text: string): string =>
  escaped(text.replace(INVISIBLE, ''))
    .replace(/[\u{1d7ce}-\u{1d7ff}]/gu, (digit) => digit.normalize('NFKC'))
    .replaceAll('~', '∼')
    .replace(SPACE, (gap) => (gap.length > 2 || /[\t\u2001\u2003]/.test(gap) ? '\\quad ' : '\\ '));

function wordTex(word: string): string {
  if (FUNCTION.test(word)) return `\\${word} `;
  return /\s/.test(word) ? `\\text{${word}}` : `\\mathit{${word}}`;
}

/** Characters set as text, in which letters that touch make a word. */
export const uprightText = (text: string): string =>
  text
    .split(WORDS)
    .map((part, i) => (i % 2 === 1 ? wordTex(part) : mathText(part)))
    .join('');

/** Whether a slot shows nothing. */
export const isEmpty = (tex: string): boolean => tex.replace(/\\quad|\\[ ,\\]|[\s&]/g, '') === '';

export const scriptsTex = (sub: string, sup: string): string =>
  `${isEmpty(sub) ? '' : `_{${sub}}`}${isEmpty(sup) ? '' : `^{${sup}}`}`;

export function fencedTex(open: string, body: string, close: string): string {
  const side = (bracket: string): string => escaped(bracket.trim().replace(/^〖|〗$/, '')) || '.';
  return `\\left${side(open)}${body}\\right${side(close)}`;
}

export function arrayTex(cells: string[], columns: number): string {
  const rows = cells.map((cell, i) => `${i === 0 ? '' : i % columns === 0 ? ' \\\\ ' : ' & '}${cell}`);
  return `\\begin{array}{${'l'.repeat(Math.min(columns, cells.length) || 1)}}${rows.join('')}\\end{array}`;
}

export function overTex(mark: string, body: string): string {
  const accent = accentOf(mark.replace(/^\\(?=[\^_])/, ''));
  if (accent) return `\\${accent}{${body}}`;
  return isEmpty(mark) ? body : `\\overset{${mark}}{${body}}`;
}

export const rootTex = (body: string, degree = ''): string => `\\sqrt${isEmpty(degree) ? '' : `[${degree}]`}{${body}}`;
