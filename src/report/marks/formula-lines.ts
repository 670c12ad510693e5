import type { FormulaRow } from '../../document/document.ts';
import { memoized } from '../../math/collections.ts';
import { usableTex } from '../quote.ts';

const SYSTEM =
  /^[\s{]*(?:\\left\s*(?:\\\{|\\lbrace|\.)\s*)?[\s{]*\\begin\{(aligned|split|gathered|cases|array)\}(?:\s*\{[lcr|\s]+\})?([\s\S]*)\\end\{\1\}[\s}]*(?:\\right\s*(?:\.|\\\}|\\rbrace))?[\s},.]*$/;

/** Cuts at the line ends, and drops the tabs, that are in no group or environment. */
function linesIn(tex: string): string[] {
  const lines = [''];
  let depth = 0;
  for (const [token] of tex.matchAll(/\\\\(?:\[[\d.]+\w\w\])?|\\[A-Za-z]+|\\?[\s\S]/g)) {
    if (token === '{' || token === '\\begin') depth++;
    if (token === '}' || token === '\\end') depth--;
    if (depth === 0 && token.startsWith('\\\\')) lines.push('');
    else lines[lines.length - 1] += depth === 0 && token === '&' ? ' ' : token;
  }
  return lines.filter((line) => line.trim() !== '');
}

/** A row that holds a whole system is set line by line, so that each equation can be marked on its own. */
export const linesOf = memoized(({ tex, number }: FormulaRow): FormulaRow[] => {
  const lines = linesIn(SYSTEM.exec(tex)?.[2] ?? tex);
  if (lines.length === 0 || !lines.every(usableTex)) return [{ tex, number }];
  return lines.map((line, i) => ({ tex: line, number: i === lines.length - 1 ? number : undefined }));
});
