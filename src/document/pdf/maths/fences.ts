import { heightOf } from '../glyphs/geometry.ts';
import {
  AXIS,
  axisOf,
  built,
  CLOSER,
  cutAtGaps,
  lettersOf,
  middleOf,
  OPENER,
  OPERATOR,
  RELATION,
  type Run,
  runOf,
  type Term,
} from './piece.ts';
import { rowsOf } from './rows.ts';
import { termOf } from './runs.ts';
import { texOf } from './tex.ts';

export const EQUATION_NUMBER = /^\(((?:[A-Z]{1,2}[.-]?)?\d{1,3}(?:[.-]\d{1,3}){0,2}\.?[a-z]?′?|[ivx]{1,4})\)$/;

const signOf = (fence: Run): string => fence.terms[0].piece.text;
const isFence = ({ terms }: Run): boolean => terms.length === 1 && !!terms[0].piece.isTall;
const boxOf = (fence: Run) => fence.terms[0].piece;

/** The cells of some rows, in the columns that no row reaches across. */
function cellsOf(rows: Run[]): Term[][][] {
  const chunks = rows.map(({ terms }) => cutAtGaps(terms, 0.6).map(runOf));
  const starts: number[] = [];
  let reached = -Infinity;
  for (const { x, end } of chunks.flat().sort((a, b) => a.x - b.x)) {
    if (x > reached) starts.push(x);
    reached = Math.max(reached, end);
  }
  return chunks.map((row) =>
    starts.map((start, i) =>
      row.filter(({ x }) => x >= start && x < (starts[i + 1] ?? Infinity)).flatMap(({ terms }) => terms),
    ),
  );
}

function gridTex(rows: Run[], opener: string, closer: string | undefined): string {
  const body = cellsOf(rows)
    .map((row) => row.map(texOf).join(' & '))
    .join(' \\\\ ');
  if (opener === '{' && !closer) return `\\begin{cases}${body}\\end{cases}`;
  const escaped = (sign = '.'): string => (/[{}]/.test(sign) ? `\\${sign}` : sign);
  return `\\left${escaped(opener)}\\begin{matrix}${body}\\end{matrix}\\right${escaped(closer)}`;
}

/** Pairs tall brackets of one height. One that has no partner is listed alone. */
function pairsOf(fences: Run[]): [Run | undefined, Run | undefined][] {
  const pairs: [Run | undefined, Run | undefined][] = [];
  const open: Run[] = [];
  for (const fence of fences.toSorted((a, b) => a.x - b.x)) {
    const { top, bottom, size } = boxOf(fence);
    const isBar = (one: Run): boolean => /[|‖]/.test(signOf(one));
    const at = open.findLastIndex(
      (other) =>
        Math.abs(boxOf(other).top - top) + Math.abs(boxOf(other).bottom - bottom) < 0.7 * size &&
        isBar(other) === isBar(fence),
    );
    if (CLOSER.test(signOf(fence)) && at >= 0) pairs.push([open.splice(at, 1)[0], fence]);
    else if (OPENER.test(signOf(fence))) open.push(fence);
    else pairs.push([undefined, fence]);
  }
  return [...pairs, ...open.reverse().map((fence): [Run, undefined] => [fence, undefined])];
}

/** The runs between two brackets, or beside one, without the number of the equation. */
function heldBy(opener: Run | undefined, closer: Run | undefined, runs: Run[]): Run[] {
  const { top, bottom } = boxOf((opener ?? closer) as Run);
  const inside = runs.filter(
    (run) =>
      run.x > (opener?.x ?? -Infinity) &&
      run.x < (closer?.x ?? Infinity) &&
      axisOf(run) > top - 1 &&
      axisOf(run) < bottom + 1,
  );
  return opener && closer ? inside : inside.filter(({ terms }) => !EQUATION_NUMBER.test(lettersOf(terms)));
}

/** Whether something just before a bracket, such as `f(x) =`, makes its rows a value. */
function isLedUpTo(opener: Run, runs: Run[]): boolean {
  return runs.some(({ terms, end, size }, i) => {
    const { text } = terms[terms.length - 1].piece;
    const isLevel = Math.abs(axisOf(runs[i]) - middleOf(boxOf(opener))) < 0.6 * size;
    return (
      isLevel &&
      end < opener.end &&
      opener.x - end < 1.5 * size &&
      (RELATION.test(text) || OPERATOR.test(text) || opener.x - end < 0.25 * size)
    );
  });
}

/** Builds matrices and definitions by cases. A bracket that only gathers the equations of a system is dropped. */
export function buildOnFences(all: Run[]): Run[] {
  let runs = all;
  for (const [opener, closer] of pairsOf(all.filter(isFence))) {
    const fence = (opener ?? closer) as Run;
    const inside = heldBy(opener, closer, runs);
    const rows = rowsOf(inside);
    const isAlone = !opener || !closer;
    const hasEquals = rows.some(({ terms }) => lettersOf(terms).includes('='));
    const gathers = hasEquals && !(opener && isLedUpTo(opener, runs));
    if (!runs.includes(fence) || (rows.length < 2 && !(isAlone && gathers && /[{}]/.test(signOf(fence))))) continue;
    if (gathers) runs = runs.filter((run) => run !== opener && run !== closer);
    else if (opener && (closer || heightOf(opener) > 1.8 * opener.size)) {
      const { size } = rows[0];
      const grid = built(
        gridTex(rows, signOf(opener), closer && signOf(closer)),
        [opener, ...rows, ...(closer ? [boxOf(closer)] : [])],
        {
          y: middleOf(boxOf(opener)) + AXIS * size,
          size,
          floats: true,
        },
      );
      const whole = runOf([{ ...(closer?.terms[0] ?? termOf(grid)), piece: grid }]);
      runs = [...runs.filter((run) => run !== opener && run !== closer && !inside.includes(run)), whole];
    }
  }
  return runs;
}
