import { GREEK_BY_CHARACTER } from '../../math/greek.ts';
import { oneLine } from '../provenance.ts';

const WORDS: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  // At the start of a row, these would be taken for arguments of the `\\` before it.
  '[': '{[}',
  '*': '{*}',
  '–': '--',
  '—': '---',
  '‐': '-',
  '−': '-',
  '‘': '`',
  '’': "'",
  '“': '``',
  '”': "''",
};
const MATHS: Record<string, string> = {
  '≤': '\\le',
  '≥': '\\ge',
  '≈': '\\approx',
  '→': '\\to',
  '∞': '\\infty',
  ο: 'o',
};
/** What pdfLaTeX sets in the T1 encoding with no package: Latin-1 and most of Latin Extended-A. */
const KNOWN = /^(?![ĦħĸĿŀŉŦŧſ])[ -~¡-ſ]$/u;

function character(sign: string): string {
  const greek = GREEK_BY_CHARACTER.get(sign);
  if (Object.hasOwn(WORDS, sign)) return WORDS[sign];
  if (Object.hasOwn(MATHS, sign) || greek) return `\\ensuremath{${MATHS[sign] ?? `\\${greek}`}}`;
  if ('{}%&#$_'.includes(sign)) return `\\${sign}`;
  if (KNOWN.test(sign)) return sign;
  const bare = sign.normalize('NFKD').replace(/\p{M}/gu, '');
  if (bare !== sign) return [...bare].map(character).join('');
  return `{[}U+${sign.codePointAt(0)?.toString(16).toUpperCase()}]`;
}

/** Users' text as LaTeX that only prints it. A character that pdfLaTeX lacks loses its accent, or is given by its number. */
export const texText = (text: string): string => [...oneLine(text).normalize('NFC')].map(character).join('');
