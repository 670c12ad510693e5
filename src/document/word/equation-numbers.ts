import type { FormulaRow } from '../document.ts';
import { charactersOf, type Piece, sliced, typed } from './pieces.ts';

const NUMBER = String.raw`(?:[A-Z][.-]?)?[1-9]\d{0,2}(?:[.-]\d{1,3}){0,2}(?:\.?[a-z]|\.[A-Z]|\.)?['′]?`;
const WORD = String.raw`(?:[Ee]q(?:n|uation)?|[Pp]ers(?:amaan)?)\.?\s*`;
const BRACKETED = String.raw`(?:${WORD})?\(\s*(?:${WORD})?(${NUMBER})\s*\)`;
/** Some forms could be factors, and are numbers only after a tab or alone. */
const ANY_FORM = String.raw`(?:${BRACKETED}|\((\d{1,3}[A-Z*]|[ivx]{1,4}|[IVX]{1,4})\)|\[(${NUMBER})\]|(?:${WORD})?(${NUMBER}))\.?`;
const ALONE = new RegExp(String.raw`^[\s.,…]*${ANY_FORM}\s*$`);
const LAST = new RegExp(
  String.raw`(?:(?:\s|(?<=[$,.])|[.…⋯_-]{3}|…)${BRACKETED}\.?|(?<=[^\s=]\s{0,40})\t\s*${ANY_FORM})\s*$`,
);
const FIRST = new RegExp(String.raw`^\s*${BRACKETED}(?:\t|\s{2}|\s*(?=\$))`);
const LEADER = /[._-]{3}|[…⋯]/;
const TAIL = 200;

const GAP = String.raw`(?:\\quad |\\ |[…⋯]\.?)`;
const PAD = String.raw`(?:\\ )?`;
const TEX_NUMBER = String.raw`(?:\\left)?\(${PAD}(${NUMBER})${PAD}(?:\\right)?\)`;
const TEX_ALONE = new RegExp(`^${GAP}*${TEX_NUMBER}${GAP}*$`);
/** After a gap, at the end of a row. After an operator it would be a term. */
const TEX_LAST = new RegExp(
  String.raw`(?<![-+−=×⋅·/*(… ⋯.]|\\quad)(?:[,.]|[,.]?${GAP}{1,300})${TEX_NUMBER}(?:\\quad |\\ ){0,99}\.?(?=\s*(?:$|\\\\|\\end\b))`,
  'g',
);
const TEX_BARE = new RegExp(
  String.raw`(?<=[\p{L}\d)\]\},.])\\quad (?:(?:\\left)?\[)?(${NUMBER})(?:(?:\\right)?\])?$`,
  'u',
);

const numberIn = (match: RegExpExecArray | null): string | undefined => match?.slice(1).find(Boolean);

/** In a stack of equations, `#` sends what follows it to the margin. */
export function withHashNumber(row: string): string {
  const hash = row.lastIndexOf('\\#');
  if (hash < 0 || row.length - hash > TAIL) return row;
  const label = row.slice(hash + 2).replace(/\\(?:left|right|quad|mathit|text| )|[{}]/g, '');
  const number = numberIn(ALONE.exec(label));
  const equation = row.slice(0, hash).replace(/(?:\\#){1,9}$/, '');
  if (!number && !/^[\s().]*$/.test(label)) return row;
  return TEX_ALONE.test(`(${number})`) ? `${equation}\\quad (${number})` : equation;
}

/** A number may itself be typed as an equation. */
const withPlainNumbers = (pieces: Piece[]): Piece[] =>
  pieces.map((piece) => {
    const number = piece.kind === 'math' && piece.tex.length < TAIL && TEX_ALONE.exec(piece.tex)?.[1];
    return number ? typed(` (${number})`) : piece;
  });

/** The number that is all there is in a line or a cell. */
export function loneNumber(pieces: Piece[]): { number: string; isBracketed: boolean } | undefined {
  const text = charactersOf(withPlainNumbers(pieces)).trim();
  const match = text.length < TAIL ? ALONE.exec(text) : null;
  const number = numberIn(match);
  return number ? { number, isBracketed: /\(|^\p{L}{2}/u.test(text) } : undefined;
}

/** Where a text ends, without the dots or dashes that lead on to a number. One dash is a minus. */
function endBeforeLeader(text: string): number {
  let start = text.length;
  while (/[\s…⋯._-]/.test(text[start - 1] ?? '')) start--;
  const leader = text.slice(start).search(LEADER);
  return (leader < 0 ? text : text.slice(0, start + leader)).trimEnd().length;
}

/** A line without the number at its end or its start. `isSetApart` where a tab or a row of dots leads to it. */
export function withoutNumber(line: Piece[]): { pieces: Piece[]; number?: string; isSetApart?: boolean } {
  const plain = withPlainNumbers(line);
  const text = charactersOf(plain).trimEnd();
  const from = Math.max(0, text.length - TAIL);
  const last = LAST.exec(text.slice(from));
  if (last) {
    const end = endBeforeLeader(text.slice(0, from + last.index));
    const isSetApart = [LEADER, /\t|\s{3}/].some((gap) => gap.test(text.slice(end)));
    if (isSetApart || !/[-+−–=×⋅·/*]$/.test(text.slice(0, end)))
      return { pieces: sliced(plain, 0, end), number: numberIn(last), isSetApart };
  }
  const first = FIRST.exec(text.slice(0, TAIL));
  return first ? { pieces: sliced(plain, first[0].length), number: numberIn(first) } : { pieces: line };
}

/** A last number that a wide gap sets off is no factor, even in square brackets or in none. */
const withBrackets = (tex: string): string =>
  tex.slice(0, -TAIL) +
  tex.slice(-TAIL).replace(TEX_BARE, (all, number) => (tex.includes('=') ? `\\quad (${number})` : all));

/** The rows of a display, without the numbers that were typed inside it. Rows after the first may carry only a number. */
export function numberedRows(written: string, number: string | undefined): FormulaRow[] {
  const tex = withBrackets(withHashNumber(written))
    .replace(/\.{3,}|[-−]{3,}/g, '…')
    .replace(/…[….]+/g, '…');
  const numbers = [...[...tex.matchAll(TEX_LAST)].map(([, typedIn]) => typedIn), ...(number ? [number] : [])];
  const bare = tex.replace(TEX_LAST, '').replace(/^(?:\\quad |\\ )+/, '');
  const stack = /^\\begin\{aligned\}((?:(?!\\begin)[\s\S])*)\\end\{aligned\}$/.exec(bare)?.[1] ?? bare;
  const rows = stack.includes('\\begin') ? [] : stack.split(' \\\\ ');
  if (rows.length === numbers.length && rows.length > 1)
    return rows.map((row, i) => ({ tex: row, number: numbers[i] }));
  return [{ tex: bare, number: numbers[0] }, ...numbers.slice(1).map((other) => ({ tex: '', number: other }))];
}
