import type { Expr } from '../../math/expression.ts';
import { type Glyph, isSign, readGlyphs } from '../../math/glyphs.ts';
import { InputError, snippetOf } from '../../math/input-error.ts';
import { type Cell, keyOf, nameParts, partsOf, readRun, separateMarks, startsName } from '../../math/names.ts';
import type { DecimalMark } from '../../math/numerals.ts';
import { parseExpression } from '../../math/parse.ts';
import type { Scope } from '../../math/scope.ts';
import { splitRun } from '../../math/split-run.ts';

/** The result, or the input error in its way. A manuscript is full of maths that is not meant for us. */
export function tried<Result>(read: () => Result): Result | InputError {
  try {
    return read();
  } catch (error) {
    if (error instanceof InputError) return error;
    throw error;
  }
}

export function parsed(text: string, scope: Scope): Expr | undefined {
  const result = tried(() => parseExpression(text, scope));
  return result instanceof InputError ? undefined : result;
}

/** The plain spelling of a text that is one name, such as `$\mu_{h}$` or `S(t)`. */
export function nameIn(text: string): string | undefined {
  const parts = nameParts(
    text
      .replace(/\\[()]|\$|\\left|\\right/g, '')
      .replace(/^\s*\*+(.*?)\*+\s*$/, '$1')
      .replace(/\(t\)\s*$/, '')
      .trim(),
  );
  if (!parts) return undefined;
  const wrapped = (part: string): string => (/^(\w*|\*)$/.test(part) ? part : `{${part}}`);
  return keyOf({
    ...parts,
    subscript: wrapped(parts.subscript),
    label: parts.label.length > 1 ? `{${parts.label}}` : parts.label,
  });
}

/** Cuts a run as LaTeX does: each letter starts a name, and an unbraced subscript is one character. */
function latexNames(cells: Cell[], wholeSubscripts: boolean): Cell[][] {
  const names: Cell[][] = [];
  let inSubscript = false;
  for (const [i, cell] of cells.entries()) {
    const isPower = cell.kind === 'label' && !/^\*|^\p{L}{2,}$/u.test(cell.text);
    if (isPower) break;
    inSubscript =
      cells[i - 1]?.kind === 'underscore' || (wholeSubscripts && inSubscript && /^[a-z\d]$/.test(cell.text));
    if (/letter|greek|accent/.test(cell.kind) && !inSubscript && cells[i - 1]?.kind !== 'accent') names.push([]);
    names.at(-1)?.push(cell);
  }
  return names;
}

/** The names in an expression that a scope lacks. */
export function unknownNames(written: Glyph[], scope: Scope, isLatex: boolean): string[] {
  const glyphs = separateMarks(written);
  const found: string[] = [];
  for (let at = 0; at < glyphs.length; ) {
    const run = startsName(glyphs[at]) ? readRun(glyphs, at) : [];
    const cells = latexNames(run, !isLatex).flat();
    const next = cells.at(-1)?.next ?? at + 1;
    const follower = isSign(glyphs[next], '(', '[') ? 'bracket' : isSign(glyphs[next], '^') ? 'power' : 'other';
    const isKnown = (part: Cell[]): boolean => splitRun(part, scope, follower).length > 0;
    if (cells.length > 0 && !isKnown(cells) && splitRun(run, scope, 'other').length === 0) {
      const isWord =
        !isLatex && /^[A-Za-z][a-z]{2}/.test(cells.map(({ kind, text }) => (kind === 'greek' ? ' ' : text)).join(''));
      for (const name of isWord ? [cells] : latexNames(cells, !isLatex)) {
        const parts = partsOf(name);
        if (parts && !isKnown(name)) found.push(nameIn(keyOf(parts)) ?? keyOf(parts));
      }
    }
    at = next;
  }
  return [...new Set(found)];
}

export function glyphsOf(text: string, decimal: DecimalMark): Glyph[] {
  const glyphs = tried(() => readGlyphs(snippetOf(text), { decimal }));
  return glyphs instanceof InputError ? [] : glyphs;
}

/** Cuts text at the separators that stand outside all brackets. */
export function cutOutside(text: string, separator: RegExp): string[] {
  const pieces: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: mark, 1: bracket, index } of text.matchAll(new RegExp(`${separator.source}|([{([})\\]])`, 'g'))) {
    if (bracket) depth += '{(['.includes(bracket) ? 1 : -1;
    else if (depth <= 0) {
      pieces.push(text.slice(from, index));
      from = index + mark.length;
    }
  }
  return [...pieces, text.slice(from)];
}

/** Joins each row that continues the one before it to that one. */
export function joinRows(rows: string[], continues: (row: string) => boolean): string[] {
  const joined: string[] = [];
  for (const row of rows) {
    if (joined.length > 0 && continues(row)) joined[joined.length - 1] += ` ${row}`;
    else joined.push(row);
  }
  return joined;
}

/** Each chain of equal things in a formula, such as `a = b = c`, as its sides. A side after ≈ keeps that sign. */
export function chainsIn(tex: string): string[][] {
  const flat = tex
    .replace(
      /\\begin\{array\}\{[^}]*\}|\\(begin|end)\{\w+\*?\}|\\(tag|label)\{[^}]*\}|\\nonumber|\\q?quad\s*\(\d+\w?\)|\\(left|right)\.|&/g,
      ' ',
    )
    .replace(/\\(left|right)(?=[([\])])/g, '')
    .replace(/\\approx|\\simeq/g, '≈');
  const rows = joinRows(
    cutOutside(flat, /\\\\(?:\[\w+\])?|\n/),
    (row) => /^\s*(\\q?quad)?\s*[=≈+-]/.test(row) || cutOutside(row, /[=≈]/).length < 2,
  );
  return rows
    .flatMap((row) => cutOutside(row, /\\(?:text|mbox)\s*\{\s*(?:and|dan|with|where|serta)\s*\}|;|,(?!\d)|(?<!\d),/))
    .map((chain) =>
      cutOutside(chain, /(?<![<>!])=|(?=≈)/).map((side) =>
        side.replace(/^(\s|\\q?quad)+|(\s|\\q?quad|\\?[.,])+$/g, ''),
      ),
    )
    .filter((sides) => sides.length > 1);
}
