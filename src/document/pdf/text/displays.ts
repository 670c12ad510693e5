import { say } from '../../../language/say.ts';
import { memoized, total } from '../../../math/collections.ts';
import type { Formula, FormulaRow, Unreadable } from '../../document.ts';
import type { Line } from '../layout/lines.ts';
import { proseIn, proseWordsOf, textOf, wordsOf } from '../layout/words.ts';
import { EQUATION_NUMBER } from '../maths/fences.ts';
import { cutAtGaps, gapBetween, isLink, lettersOf, overlapOf, RELATION, runOf, type Term } from '../maths/piece.ts';
import { texOf } from '../maths/tex.ts';
import { UNKNOWN } from '../page.ts';
import type { Writer } from './writer.ts';

/** A line without the equation's number at either margin, and that number. */
export const numbered = memoized((line: Line): { terms: Term[]; number?: string } => {
  const { terms, column, size } = line;
  const words = wordsOf(line);
  const numberIn = (part: Term[]): string | undefined => EQUATION_NUMBER.exec(lettersOf(part))?.[1];
  const start = terms.findLastIndex(({ piece }) => piece.text === '(');
  const [rest, last] = [terms.slice(0, Math.max(0, start)), terms.slice(Math.max(0, start))];
  const gap = rest.length > 0 ? gapBetween(rest[rest.length - 1], last[0]) : Infinity;
  const followsStop =
    /^[,.]$/.test(rest.at(-1)?.piece.text ?? '') && proseIn(line) === 0 && lettersOf(rest).includes('=');
  // A row of dots may lead to the number.
  const dotted = rest.slice(0, rest.findLastIndex(({ piece }) => !/^[.…]$/.test(piece.text)) + 1);
  if (numberIn(last) && /\.{4}|…{2}/.test(lettersOf(rest.slice(dotted.length))))
    return { terms: dotted, number: numberIn(last) };
  const isApart =
    gap > 2.5 || followsStop || (gap > (proseIn(line) > 1 ? 1.3 : 0.35) && line.end > column.right - 1.2 * size);
  if (isApart && numberIn(last)) return { terms: rest, number: numberIn(last) };
  const isLeading =
    words.length > 1 && line.x < column.left + size && gapBetween(words[0][words[0].length - 1], words[1][0]) > 0.9;
  return isLeading && proseIn(line) < 2 && /\d/.test(numberIn(words[0]) ?? '')
    ? { terms: words.slice(1).flat(), number: numberIn(words[0]) }
    : { terms };
});

export const endsOpen = (line: Line): boolean =>
  isLink(numbered(line).terms.at(-1)) && !/\p{L}[-–]$/u.test(textOf(line));
export const startsOpen = (line: Line): boolean => isLink(numbered(line).terms[0]);

/** The share of a line's characters that are words of prose. */
export const wordiness = (line: Line): number =>
  total(proseWordsOf(line).map(({ length }) => length)) / line.terms.length;

export const hasMaths = ({ terms }: Line): boolean =>
  terms.some(
    ({ piece, sub }) => sub || !piece.glyph || piece.glyph.face.math || /^[=<>≤≥≈+−\p{Script=Greek}]/u.test(piece.text),
  );

interface Row {
  line: Line;
  terms: Term[];
  number?: string;
}

const startsEquation = (row: Row, before: Row): boolean =>
  !isLink(row.terms[0]) && !isLink(before.terms.at(-1)) && row.terms.some(({ piece }) => RELATION.test(piece.text));

/** A count of lines that was too irregular to be known as one must not become a factor. */
function withoutCounts(line: Line): Line {
  const { left, right } = line.column;
  const parts = cutAtGaps(line.terms, 0.72);
  const isCount = (part: Term[], i: number): boolean =>
    /^\d+$/.test(lettersOf(part)) &&
    !isLink(parts[i + 1]?.[0]) &&
    !isLink(parts[i - 1]?.at(-1)) &&
    (part[0].piece.x < left + 1 || part[0].piece.x > right);
  const rest = parts.filter((part, i) => !isCount(part, i));
  return rest.length === parts.length || rest.length === 0 ? line : { ...line, ...runOf(rest.flat()) };
}

/** The number of the last equation so far. */
export interface Numbering {
  last: string;
}

/** A number that is typed right after a formula is no factor of it, if it is the next in turn. */
function withNextNumber(row: Omit<Row, 'line'>, numbering: Numbering): Omit<Row, 'line'> {
  const start = row.terms.findLastIndex(({ piece }) => piece.text === '(');
  const typed =
    start > 0 && !isLink(row.terms[start - 1]) && EQUATION_NUMBER.exec(lettersOf(row.terms.slice(start)))?.[1];
  const next = numbering.last.replace(/\d+$/, (count) => `${Number(count) + 1}`);
  const isNext = !row.number && typed && !row.terms.at(-1)?.sup && (typed === next || /^[1-9]\.1$/.test(typed));
  const found = isNext ? { terms: row.terms.slice(0, start), number: typed } : row;
  numbering.last = found.number ?? numbering.last;
  return found;
}

/** The rows of some lines. A number on a line of its own goes to the nearest row that has none. */
function rowsOf(lines: Line[], numbering: Numbering): Row[] {
  const all = lines.map((line): Row => {
    const { terms, number } = withNextNumber(numbered(withoutCounts(line)), numbering);
    // The stop after a system may be level with its middle, between two rows.
    return { line, terms: /^[,.;]$/.test(lettersOf(terms)) ? [] : terms, number };
  });
  for (const [i, { terms, number, line }] of all.entries()) {
    const distance = (row: Row): number =>
      (row.line.column === line.column ? Math.abs(row.line.y - line.y) : 99) - (row === all[i - 1] ? line.size : 0);
    const [nearest] = [all[i - 1], all[i + 1]]
      .filter((row) => row?.terms.length && !row.number)
      .sort((a, b) => distance(a) - distance(b));
    if (terms.length === 0 && nearest) [nearest.number, all[i].number] = [number, undefined];
  }
  return all.filter(({ terms, number }) => terms.length > 0 || number);
}

/** Cuts rows into formulas of one number each, at the widest space before an equation. */
function byNumber(rows: Row[]): Row[][] {
  const marked = rows.flatMap(({ number }, i) => (number ? [i] : []));
  const room = (at: number): number =>
    rows[at].line.column === rows[at - 1].line.column ? rows[at].line.top - rows[at - 1].line.bottom : 99;
  const cuts = marked.slice(1).flatMap((to, k) => {
    const places = Array.from({ length: to - marked[k] }, (_, step) => marked[k] + step + 1);
    const starts = places.filter(
      (at) => rows[at].terms.length === 0 || rows[at - 1].terms.length === 0 || startsEquation(rows[at], rows[at - 1]),
    );
    return starts.sort((a, b) => room(b) - room(a)).slice(0, 1);
  });
  return [0, ...cuts].map((start, i) => rows.slice(start, cuts[i]));
}

/** Whether a row is a piece of its neighbour that found no place in it, such as a numerator with no bar. */
function isAdrift({ line, terms }: Row, other: Row | undefined): boolean {
  if (!other?.terms.length || other.line.column !== line.column) return false;
  const [own, others] = [runOf(terms), runOf(other.terms)];
  return Math.abs(own.y - others.y) < 0.78 * Math.max(own.size, others.size) && overlapOf(own, others) > -own.size;
}

export function formulasOf(lines: Line[], writer: Writer, numbering: Numbering): (Formula | Unreadable)[] {
  return byNumber(rowsOf(lines, numbering)).flatMap((group): (Formula | Unreadable)[] => {
    const start = writer.length;
    const adrift = group.map(
      (row, i) => row.terms.length > 0 && (isAdrift(row, group[i - 1]) || isAdrift(row, group[i + 1])),
    );
    const rows = group.map(({ line, terms, number }, i): FormulaRow => {
      const tex = texOf(terms);
      return {
        tex: adrift[i] ? tex.replace(/(\s*[,.;]?)$/, `${UNKNOWN}$1`) : tex,
        ...(number && { number }),
        place: writer.write([line], 'formula'),
      };
    });
    if (rows.length === 0) return [];
    const place = writer.since(start);
    const number = rows.find((row) => row.number)?.number;
    const name = number ? say`Equation (${number})` : say`A formula on page ${group[0].line.column.sheet.number}`;
    const unreadable = (message: string): Unreadable => ({
      kind: 'unreadable',
      what: 'formula',
      message,
      place,
    });
    const doubts = writer.takeDoubts();
    if (rows.every(({ tex }) => tex === ''))
      return [
        unreadable(
          say`${name} is a picture or a drawing, with no text to read. Type it in, or use the source of the paper.`,
        ),
      ];
    const formula: Formula = { kind: 'formula', rows, place };
    if (adrift.includes(true))
      return [formula, unreadable(say`${name} has parts whose place in it could not be made out.`)];
    return doubts.length > 0 ? [formula, unreadable(say`${name} has a sign that could not be identified.`)] : [formula];
  });
}
