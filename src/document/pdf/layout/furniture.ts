import { groupBy, unique } from '../../../math/collections.ts';
import type { Box } from '../../transcript.ts';
import { isLevel } from '../maths/bars.ts';
import { lettersOf, type Run, runOf } from '../maths/piece.ts';
import type { Sheet } from './sheet.ts';
import { wordsOf } from './words.ts';

/** The share of a page's height, at the top and at the bottom, in which running heads stand. */
const MARGIN = 0.24;

const isCount = ({ terms }: Run): boolean => terms.length < 6 && /^\d+$/.test(lettersOf(terms));

/** Whether some numbers of one page count its lines: they rise in equal steps, and nothing else is set among them. */
function countsLines(numbers: Run[], sheet: Sheet): boolean {
  const values = numbers.toSorted((a, b) => a.y - b.y).map(({ terms }) => Number(lettersOf(terms)));
  const steps = values.slice(1).filter((value, i) => [1, 5, 10].includes(value - values[i])).length;
  const [{ left, right }] = numbers;
  const [top, bottom] = [Math.min(...numbers.map(({ y }) => y)), Math.max(...numbers.map(({ y }) => y))];
  const others = sheet.runs.filter(
    (run) => run.left < right && run.right > left && run.y > top - 40 && run.y < bottom + 40 && !isCount(run),
  );
  return steps >= Math.max(3, 0.8 * (values.length - 1)) && others.length <= (bottom - top > sheet.height / 2 ? 2 : 0);
}

/** Leaves out the numbers in the margin of a submitted manuscript. */
export function withoutLineNumbers(sheets: Sheet[]): Sheet[] {
  const edges = (['x', 'end'] as const).flatMap((side) => {
    const found = sheets.flatMap((sheet) =>
      [...groupBy(sheet.runs.filter(isCount), (run) => Math.round(run[side]))].flatMap(([at, numbers]) =>
        numbers.length > 3 && countsLines(numbers, sheet) ? [at] : [],
      ),
    );
    // A table may count its rows too, but not on page after page.
    return unique(found)
      .filter(
        (at) =>
          found.filter((other) => Math.abs(other - at) <= 1).length >=
          Math.min(sheets.length / 2, 1 + sheets.length / 5),
      )
      .map((at) => ({ side, at }));
  });
  const isNumber = (run: Run): boolean => isCount(run) && edges.some(({ side, at }) => Math.abs(run[side] - at) < 1.5);
  // Beside large letters, the room before a number is no wider than a space.
  const without = (run: Run): Run[] => {
    if (!edges.some(({ at }) => run.x < at + 1.5 && run.end > at - 1.5)) return [run];
    const words = wordsOf(run);
    const rest = words.filter((word, i) => (i > 0 && i < words.length - 1) || !isNumber(runOf(word)));
    return rest.length === words.length ? [run] : rest.length > 0 ? [runOf(rest.flat())] : [];
  };
  return edges.length === 0 ? sheets : sheets.map((sheet) => ({ ...sheet, runs: sheet.runs.flatMap(without) }));
}

/** What a run has in common with its like on other pages: all its text, or all but the number of the page. */
function keysOf({ terms }: Run, page: number): string[] {
  const text = lettersOf(terms);
  const counted = [...text.matchAll(/\d+/g)].map(
    ({ 0: digits, index }) => `${text.slice(0, index)}#${Number(digits) - page}#${text.slice(index + digits.length)}`,
  );
  return /^\(.{1,6}\)$/.test(text) ? [] : [...(/\p{L}{3}/u.test(text) ? [text] : []), ...counted];
}

/** Leaves out the outermost row at the top or the bottom of the pages, wherever it recurs. */
function peeled(sheets: Sheet[], side: 1 | -1): Sheet[] {
  const depth = (sheet: Sheet, { y }: Run): number => (side > 0 ? y : sheet.height - y);
  const rows = sheets.map((sheet) => {
    const outermost = sheet.runs.reduce((least, run) => Math.min(least, depth(sheet, run)), MARGIN * sheet.height);
    return sheet.runs.filter((run) => depth(sheet, run) < outermost + 3);
  });
  const keys = rows.map((row, i) =>
    unique(
      row.flatMap((run) =>
        keysOf(run, sheets[i].number).map((key) => `${Math.round(depth(sheets[i], run) / 6)} ${key}`),
      ),
    ),
  );
  const seen = groupBy(keys.flat(), (key) => key);
  return sheets.map((sheet, i) => {
    // A line of the text may start a few pages by chance, but does not stand apart from the rest.
    const [head] = rows[i];
    const isApart = !sheet.runs.some(
      (run) => head && !rows[i].includes(run) && depth(sheet, run) - depth(sheet, head) < 1.8 * head.size,
    );
    const least = isApart ? Math.max(2, Math.min(4, sheets.length / 4)) : Math.max(3, 0.4 * sheets.length);
    const recurs = keys[i].some(
      (key) => (seen.get(key)?.length ?? 0) >= least || (sheets.length < 4 && key.endsWith(' #0#')),
    );
    return recurs ? { ...sheet, runs: sheet.runs.filter((run) => !rows[i].includes(run)) } : sheet;
  });
}

/** Leaves out running heads and feet, with the rules and the logos that go with them. */
export function withoutRunningHeads(all: Sheet[]): Sheet[] {
  const sheets = ([1, 1, -1, -1, -1] as const).reduce(peeled, all);
  const keyOf = ({ left, top, right }: Box): string => [left, top, right].map(Math.round).join();
  const seen = groupBy(
    sheets.flatMap(({ rules, pictures }) => unique([...rules.filter(isLevel), ...pictures].map(keyOf))),
    (key) => key,
  );
  const isOwn = (box: Box): boolean => (seen.get(keyOf(box))?.length ?? 0) < Math.max(3, 0.35 * sheets.length);
  return sheets.map((sheet) => ({
    ...sheet,
    rules: sheet.rules.filter(isOwn),
    pictures: sheet.pictures.filter(isOwn),
  }));
}
