import { widthOf } from '../glyphs/geometry.ts';
import type { Entry, Line, Shape } from '../layout/lines.ts';
import { isBold, labelOf, proseIn, textOf } from '../layout/words.ts';
import { overlapOf } from '../maths/piece.ts';
import { boundariesOf, chunksOf, crossingsOf, isGappy } from './chunks.ts';

/** The part of a table that lies in one column of one page. */
export interface TablePart {
  kind: 'table';
  lines: Line[];
  rules: Shape[];
}

const linesIn = (entries: Entry[]): Line[] => entries.filter((entry) => entry.kind === 'line');
const isWideRule = (entry: Entry): boolean => entry.kind === 'rule' && widthOf(entry) > 50;

const isRunningText = (line: Line, em: number): boolean =>
  !isGappy(line) &&
  proseIn(line) > 3 &&
  line.size > 0.96 * em &&
  widthOf(line) > 0.85 * (line.column.right - line.column.left);

const isEquation = (line: Line): boolean =>
  /[=≤≥]/.test(textOf(line)) && proseIn(line) < 2 && /[-−+(]|frac/.test(textOf(line));

/** The last of the rules that match a table's first, with nothing but rows between them. */
function lastRuleOf(entries: Entry[], start: number, em: number): number {
  const first = entries[start];
  let [last, running, rows, texts] = [start, 0, 0, 0];
  for (let at = start + 1; entries[at]?.column === first.column; at++) {
    const entry = entries[at];
    if (entry.kind === 'line') {
      running = isRunningText(entry, em) ? running + 1 : 0;
      if (isGappy(entry)) rows++;
      else if (proseIn(entry) > 0 && widthOf(entry) > widthOf(first) / 2) texts++;
      if (labelOf(entry) || running > 1 || entry.top - entries[at - 1].bottom > 4 * em) break;
    } else if (entry.kind === 'rule' && Math.abs(entry.left - first.left) + Math.abs(entry.right - first.right) < 8) {
      const next = entries[at + 1];
      // Some journals close the notes of a table with a rule too.
      if (rows > 0 || texts === 0 || last === start || (next?.kind === 'line' && isGappy(next))) last = at;
      [rows, texts] = [0, 0];
    }
  }
  return last;
}

/** How far the rows of a table go on without a rule to close them: for as long as they keep to its columns. */
function lastRowOf(entries: Entry[], start: number, from: number, em: number): number {
  let last = from;
  let boundaries: number[] = [];
  const { column } = entries[start];
  for (let at = from + 1; entries[at]?.column === column; at++) {
    const entry = entries[at];
    if (entry.kind === 'picture') break;
    const rows = linesIn(entries.slice(start, at));
    if (entry.kind === 'line' && rows.length > 0) {
      if (rows.length < 6 || rows.length % 6 === 0 || boundaries.length === 0) boundaries = boundariesOf(rows);
      const second = column.left + (boundaries[0] ?? Number.NaN);
      const [crossings, size] = [crossingsOf(entry, boundaries), rows[rows.length - 1].size];
      const room = (entry.top - entries[at - 1].bottom) / size;
      const isInside =
        entry.x > second ||
        (entry.end < second &&
          (entries[at - 1].kind === 'line' || entries.slice(start, at).filter(isWideRule).length < 2) &&
          room < 0.95);
      const fits = isGappy(entry)
        ? crossings <= boundaries.length / 2 || rows.length < 3
        : isInside && crossings <= boundaries.length / 2;
      const next = entries[at + 1];
      // The heading of a group of rows is followed by one.
      const isGroupHeading =
        proseIn(entry) < 9 &&
        next?.kind === 'line' &&
        isGappy(next) &&
        crossingsOf(next, boundaries) === 0 &&
        room < 1.2 &&
        !isRunningText(entry, em);
      const isOtherSize = !entry.floats && Math.abs(entry.size - size) > 0.12 * size && proseIn(entry) > 0;
      if (labelOf(entry) || room > 2.6 || isOtherSize || !(fits || isGroupHeading)) break;
    }
    last = at;
  }
  return last;
}

/** Whether the caption of a table ends just above an entry. */
function isCaptioned(entries: Entry[], at: number): boolean {
  for (let above = at - 1; above >= Math.max(0, at - 8); above--) {
    const line = entries[above];
    if (line.kind !== 'line' || isGappy(line)) return false;
    if (labelOf(line)) return labelOf(line) === 'table';
    if (line.column === entries[above - 1]?.column && line.top - entries[above - 1].bottom > 1.3 * line.size)
      return false;
  }
  return false;
}

function tableAt(entries: Entry[], start: number, em: number, mayGoOn: boolean): Entry[] | undefined {
  const first = entries[start];
  const isRuled = isWideRule(first);
  // The tallest cell of a row starts above the others.
  const isCellTop = (line: Entry): boolean =>
    line.kind === 'line' && widthOf(line) < (line.column.right - line.column.left) / 3 && !labelOf(line);
  const head =
    start +
    entries.slice(start, start + 40).findIndex((entry) => !(mayGoOn && isCellTop(entry)) || isGappy(entry as Line));
  const row = entries[Math.max(start, head)];
  if (!isRuled && !(row.kind === 'line' && row.column === first.column && isGappy(row))) return undefined;
  const isAnnounced = mayGoOn || isCaptioned(entries, start);
  if (row.kind === 'line' && isEquation(row) && !isCaptioned(entries, start)) return undefined;
  const lastRule = isRuled ? lastRuleOf(entries, start, em) : head;
  const isClosed = linesIn(entries.slice(start, lastRule)).filter(isGappy).length > 2;
  const next = entries[lastRule + 1];
  const goesOn =
    !isClosed || (next?.kind === 'line' && isGappy(next) && next.top - entries[lastRule].bottom < next.size);
  const found = entries.slice(start, 1 + (goesOn ? lastRowOf(entries, start, lastRule, em) : lastRule));
  const lines = linesIn(found);
  const rows = lines.filter(isGappy);
  if (isRuled && lines.some((line) => overlapOf(line, first) < 0 || line.right > first.right + 3 * em))
    return undefined;
  if (isRuled && lastRule > start) return rows.length > (isAnnounced ? 0 : 1) ? found : undefined;
  if (rows.length === 0 || (!isGappy(lines[0]) && !isAnnounced)) return undefined;
  const boundaries = boundariesOf(lines);
  const aligned = rows.filter((row) => crossingsOf(row, boundaries) === 0 && !isEquation(row));
  // A list has a bullet or a count before each item, and is no table.
  const isList =
    boundaries.length === 1 && rows.every((row) => /^(\P{L}|\(?\w{1,4}[.)]|\[\d+\])$/u.test(textOf(chunksOf(row)[0])));
  const isHeading = rows.every(({ terms }) => isBold(terms));
  const isWordy = rows.some((row) => proseIn(row) > 0) || boundaries.length > 1;
  return boundaries.length > 0 &&
    !isList &&
    !isHeading &&
    (isAnnounced ? rows.length > (mayGoOn ? 0 : 1) : aligned.length > 2 && isWordy)
    ? found
    : undefined;
}

/** Takes the tables out of the entries of a paper, with rules or without. Other rules are dropped. */
export function withTables(entries: Entry[], em: number): (Entry | TablePart)[] {
  const result: (Entry | TablePart)[] = [];
  for (let at = 0; at < entries.length; ) {
    const before = entries[at - 1];
    const mayGoOn = result.at(-1)?.kind === 'table' && before.column !== entries[at].column;
    const found = entries[at].kind === 'picture' ? undefined : tableAt(entries, at, em, mayGoOn);
    if (found)
      result.push({
        kind: 'table',
        lines: linesIn(found),
        rules: found.filter((entry): entry is Shape => entry.kind === 'rule'),
      });
    else if (entries[at].kind !== 'rule') result.push(entries[at]);
    at += found?.length ?? 1;
  }
  return result;
}
