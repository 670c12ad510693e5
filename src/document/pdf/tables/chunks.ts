import { memoized } from '../../../math/collections.ts';
import type { Line } from '../layout/lines.ts';
import { labelOf, proseIn, textOf, wordsOf } from '../layout/words.ts';
import { isLevel } from '../maths/bars.ts';
import { EQUATION_NUMBER } from '../maths/fences.ts';
import { endOf, gapBetween, lettersOf, type Run, runOf, type Term } from '../maths/piece.ts';

/** In ems: a little more than a space, and more than most stretched spaces. */
const [LEAST_ROOM, AMPLE_ROOM] = [0.36, 0.66];

/** The room between a line's words, from the least. */
function gapsIn(line: Line): number[] {
  const words = wordsOf(line);
  return words
    .slice(1)
    .map((word, i) => gapBetween(words[i][words[i].length - 1], word[0]))
    .sort((a, b) => a - b);
}

/** The parts of a line that may each be in a cell of their own: those that a wide gap or a rule sets apart. */
export const chunksOf = memoized((line: Line): Run[] => {
  const walls = line.column.sheet.rules.filter(
    (rule) => !isLevel(rule) && rule.top < line.y - 1 && rule.bottom > line.y - 2,
  );
  const gaps = gapsIn(line);
  const space = gaps[gaps.length >> 2];
  const room = Math.max(LEAST_ROOM, space < LEAST_ROOM ? 1.35 * space : 0);
  const chunks: Term[][] = [];
  for (const word of wordsOf(line)) {
    const last = chunks.at(-1)?.at(-1);
    const isWalled = last && walls.some(({ left }) => left > endOf(last) - 1 && left < word[0].piece.x + 1);
    const gap = last ? gapBetween(last, word[0]) : Infinity;
    // A narrow cell that is justified has wide spaces, but all alike.
    const isStretched =
      gap < 3 &&
      /^\p{Ll}{2}/u.test(lettersOf(word)) &&
      /\p{Ll}/u.test(last?.piece.text ?? '') &&
      gaps.filter((other) => Math.abs(other - gap) < 0.02).length > 1;
    if ((gap < room || isStretched) && !isWalled) chunks[chunks.length - 1].push(...word);
    else chunks.push([...word]);
  }
  return chunks.map(runOf);
});

/** Whether a line has gaps as a row of cells has, unlike loosely justified text or a numbered equation. */
export const isGappy = memoized((line: Line): boolean => {
  const chunks = chunksOf(line);
  if (chunks.length < 2 || labelOf(line)) return false;
  if (chunks.length === 2 && chunks.some(({ terms }) => EQUATION_NUMBER.test(lettersOf(terms)))) return false;
  const gaps = gapsIn(line);
  const isWalled = chunks.length - 1 > gaps.filter((gap) => gap >= LEAST_ROOM).length;
  if (isWalled) return true;
  if (gaps[gaps.length - 1] < AMPLE_ROOM)
    return chunks.length > 2 && proseIn(line) < chunks.length / 2 && !textOf(line).includes('=');
  const isJustified =
    proseIn(line) > 2 && Math.abs(line.end - line.column.right) < 1.5 && line.x < line.column.left + 2.5 * line.size;
  return !isJustified || gaps[gaps.length - 1] > Math.max(1.15, 3 * gaps[gaps.length >> 2]) || gaps[0] > 2;
});

type Span = Pick<Run, 'x' | 'end'>;

/** Measured from the margin, so that the parts of a table in different columns of text can be compared. */
const spansOf = memoized((line: Line): Span[] =>
  chunksOf(line).map(({ x, end }) => ({ x: x - line.column.left, end: end - line.column.left })),
);

/** The place that parts the cells of most rows and cuts through fewest. */
function bestBoundary(rows: Span[][], size: number): number | undefined {
  const edges = rows
    .flatMap((row) =>
      row.flatMap(({ x, end }, i) => [
        { at: x, cells: 1, rows: i === 0 ? 1 : 0 },
        { at: end, cells: -1, rows: i === row.length - 1 ? -1 : 0 },
      ]),
    )
    .sort((a, b) => a.at - b.at);
  let [crossed, reached] = [0, 0];
  const places = edges.slice(0, -1).flatMap((edge, i) => {
    [crossed, reached] = [crossed + edge.cells, reached + edge.rows];
    const [parted, width] = [reached - crossed, edges[i + 1].at - edge.at];
    // One stretched space in a cell is no boundary.
    const isBoundary = width > 1 && parted > 1.4 * crossed && (width > AMPLE_ROOM * size || parted > 2);
    return isBoundary ? [{ at: edge.at + width / 2, crossed, width }] : [];
  });
  return places.sort((a, b) => a.crossed - b.crossed || b.width - a.width)[0]?.at;
}

/** Where each column of a table starts, but the first, measured from the margin. A few cells may span several. */
export function boundariesOf(lines: Line[]): number[] {
  const split = (rows: Span[][]): number[] => {
    const at = bestBoundary(rows, lines[0]?.size);
    if (at === undefined) return [];
    const part = (keeps: (span: Span) => boolean): number[] =>
      split(rows.map((row) => row.filter(keeps)).filter(({ length }) => length > 0));
    return [...part(({ end }) => end < at), at, ...part(({ x }) => x > at)];
  };
  return split(lines.map(spansOf));
}

/** How many of the boundaries a line runs across. */
export const crossingsOf = (line: Line, boundaries: number[]): number =>
  boundaries.filter((at) => spansOf(line).some(({ x, end }) => x < at && end > at)).length;
