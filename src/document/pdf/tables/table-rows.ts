import { indices } from '../../../math/collections.ts';
import { widthOf } from '../glyphs/geometry.ts';
import type { Line } from '../layout/lines.ts';
import { proseIn, textOf, wordsOf } from '../layout/words.ts';
import { axisOf, centreOf, type Run, runOf } from '../maths/piece.ts';
import { chunksOf } from './chunks.ts';
import type { TablePart } from './find-tables.ts';

/** What one line has in the columns from `first` to `last`. */
export interface Slot {
  first: number;
  last: number;
  lines: Line[];
}

export interface Layout {
  rows: Slot[][];
  headerRows: number;
}

function slotsOf(line: Line, boundaries: number[], { rules }: TablePart): Slot[] {
  const columnAt = (x: number): number => boundaries.filter((at) => line.column.left + at < x).length;
  const slots: Slot[] = [];
  for (const chunk of chunksOf(line)) {
    // A short rule under a heading shows how many columns it spans.
    const under = rules.find(
      (rule) =>
        rule.top > line.y &&
        rule.top < line.y + line.size &&
        chunksOf(line).every(
          (other) => (other === chunk) === (centreOf(other) > rule.left && centreOf(other) < rule.right),
        ) &&
        rules.some((other) => widthOf(other) > widthOf(rule) + 10),
    );
    const [first, last] = under
      ? [columnAt(under.left + line.size), columnAt(under.right - line.size)]
      : [columnAt(chunk.x), columnAt(chunk.end)];
    const previous = slots.at(-1);
    const shares = previous && previous.last >= first;
    const run: Run = shares ? runOf([...previous.lines[0].terms, ...chunk.terms]) : chunk;
    if (shares) slots.pop();
    slots.push({
      first: shares ? previous.first : first,
      last: Math.max(first, last),
      lines: [{ ...run, kind: 'line', column: line.column }],
    });
  }
  return slots;
}

const lastOf = ({ lines }: Slot): Line => lines[lines.length - 1];
const isUnfinished = (slot: Slot): boolean =>
  /[-−–+×·*/=±,;([]$/.test(textOf(lastOf(slot))) && textOf(lastOf(slot)).length > 1;
const isWords = (slot: Slot): boolean => proseIn(lastOf(slot)) > 0;

/** Whether a cell's line could not be the rest of the cell above: a number or a symbol under another. */
function standsAlone(slot: Slot, row: Slot[]): boolean {
  const above = row.find(({ first, last }) => first <= slot.last && last >= slot.first);
  const [line] = slot.lines;
  if (!above || isUnfinished(above) || /^[(×±]/.test(textOf(line))) return false;
  if (!isWords(above)) return !isWords(slot) || !/^\p{Ll}/u.test(textOf(line));
  return /^\d/.test(textOf(line)) && /^\d/.test(textOf(above.lines[0]));
}

function startsRow(slots: Slot[], row: Slot[], widths: number[]): boolean {
  if (slots.some((slot) => row.filter(({ first }) => first >= slot.first && first <= slot.last).length > 1))
    return true;
  const alone = slots.filter((slot) => standsAlone(slot, row));
  if (alone.length > 1 || (alone.length > 0 && (slots.length > 1 || slots[0].first === 0))) return true;
  const isValue = (slot: Slot): boolean => !isWords(slot) && !/^[([×±]/.test(textOf(slot.lines[0]));
  if (slots.filter(isValue).length > 1 && slots.length > row.length / 2 && !row.some(isUnfinished)) return true;
  if (slots[0].first > 0 || row[0].first > 0) return false;
  const [line, above] = [slots[0].lines[0], lastOf(row[0])];
  // Words that would have fitted on the line above were not wrapped from it.
  const wouldFit = widthOf(above) + widthOf(runOf(wordsOf(line)[0])) + line.size < widths[0];
  return !isUnfinished(row[0]) && (wouldFit || (/^\p{Lu}/u.test(textOf(line)) && slots.length >= row.length));
}

/** Whether a line has the last digits of a number that was too long for its cell, as office suites break one. */
function breaksNumber(slots: Slot[], row: Slot[], widths: number[]): boolean {
  const isRest = ({ first, lines: [line] }: Slot): boolean => {
    const above = row.find((slot) => slot.first === first)?.lines.at(-1);
    return (
      !!above &&
      /^\d+%?$/.test(textOf(line)) &&
      /\d[.,]\d*$/.test(textOf(above)) &&
      widthOf(above) > widths[first] - line.size
    );
  };
  return (
    slots.some(isRest) &&
    !slots.some((slot) => !isWords(slot) && /^\p{L}/u.test(textOf(slot.lines[0])) && standsAlone(slot, row))
  );
}

function merged(lines: Slot[][]): Slot[] {
  const row: Slot[] = [];
  for (const slot of lines.flat()) {
    const same = row.find(({ first, last }) => first <= slot.last && last >= slot.first);
    if (same) same.lines.push(...slot.lines);
    else row.push({ ...slot, lines: [...slot.lines] });
  }
  return row.sort((a, b) => a.first - b.first);
}

const levelOf = (line: Slot[]): number => axisOf(line[0].lines[0]);

/** The rows of a table whose cells are centred on each other: each reaches as far under its symbol as it starts over it. */
function centredRows(lines: Slot[][]): Slot[][][] | undefined {
  const { size } = lines[0][0].lines[0];
  const inColumn = (x: number): Slot[] => lines.flat().filter(({ first }) => first === x);
  const key = [0, 1].find((x) => inColumn(x).length > 1 && inColumn(x).filter(isWords).length < inColumn(x).length / 4);
  const isKeyed = (line: Slot[]): boolean => line.some(({ first }) => first === key);
  const isInterleaved = lines.some(
    (line, i) => i > 0 && levelOf(line) - levelOf(lines[i - 1]) < 0.8 * size && isKeyed(line) !== isKeyed(lines[i - 1]),
  );
  if (key === undefined || (isKeyed(lines[0]) && !isInterleaved)) return undefined;
  const rows: Slot[][][] = [];
  for (let start = 0; start < lines.length; ) {
    const middle = lines.findIndex((line, i) => i >= start && isKeyed(line));
    const bottom = middle < 0 ? Infinity : 2 * levelOf(lines[middle]) - levelOf(lines[start]) + 0.3 * size;
    const end = lines.findIndex((line, i) => i > middle && middle >= 0 && (isKeyed(line) || levelOf(line) > bottom));
    // A row that is not even about its symbol shows that the cells are not centred after all.
    if (middle < 0 || levelOf(lines.at(end < 0 ? -1 : end - 1) as Slot[]) < bottom - 0.6 * size) return undefined;
    rows.push(lines.slice(start, end < 0 ? undefined : end));
    start += rows[rows.length - 1].length;
  }
  return rows;
}

/** Groups the lines between two rules into rows. A cell may wrap, and its neighbours stand at its top or its middle. */
function rowsIn(lines: Slot[][], widths: number[]): Slot[][] {
  const centred = centredRows(lines);
  if (centred) return centred.map(merged);
  const steps = lines.map((line, i) => (i > 0 ? levelOf(line) - levelOf(lines[i - 1]) : 0));
  const widest = Math.max(...steps);
  const isTight = (i: number): boolean => steps[i] < 0.93 * widest;
  const groups: Slot[][][] = [];
  for (const [i, slots] of lines.entries()) {
    const group = groups.at(-1);
    const isInterleaved = i > 0 && levelOf(slots) - levelOf(lines[i - 1]) < 0.8 * slots[0].lines[0].size;
    const isBeside = group && isInterleaved && !slots.some((slot) => standsAlone(slot, merged(group)));
    const isWrapped = group && isTight(i) && breaksNumber(slots, merged(group), widths);
    if (group && (isBeside || isWrapped || !startsRow(slots, merged(group), widths))) group.push(slots);
    else groups.push([slots]);
  }
  return groups.map(merged);
}

const isOverHeadings = (row: Slot[], below: Slot[] | undefined): boolean =>
  !!below && row.length > 1 && row.length < below.length - 1 && below.filter(isWords).length > below.length / 2;

/** Widens the headings of groups of columns over the columns that have none: to the right, or both ways if centred. */
function spread(row: Slot[], below: Slot[]): void {
  const isFlush = row.every(
    ({ first, lines }) => Math.abs(lines[0].x - (below.find((slot) => slot.first === first)?.lines[0].x ?? 0)) < 1,
  );
  const owners = below.map(({ first, lines: [line] }) => {
    const distance = (slot: Slot): number =>
      isFlush ? (slot.first > first ? 1e9 : first - slot.first) : Math.abs(centreOf(slot.lines[0]) - centreOf(line));
    return first === 0 || row.some((slot) => slot.first <= first && slot.last >= first)
      ? undefined
      : row.toSorted((a, b) => distance(a) - distance(b))[0];
  });
  for (const [i, owner] of owners.entries())
    if (owner && !(isFlush && owner.first > below[i].first))
      [owner.first, owner.last] = [Math.min(owner.first, below[i].first), Math.max(owner.last, below[i].last)];
}

/** The cells of a part of a table. */
export function layoutOf(part: TablePart, boundaries: number[]): Layout {
  const { lines, rules } = part;
  const slots = lines.map((line) => slotsOf(line, boundaries, part));
  const widths = indices(boundaries.length + 1).map((x) =>
    Math.max(
      0,
      ...slots
        .flat()
        .filter(({ first, last }) => first === x && last === x)
        .map((slot) => widthOf(slot.lines[0])),
    ),
  );
  const bands: Slot[][][] = [];
  for (const [i, line] of lines.entries()) {
    if (i === 0 || rules.some(({ top }) => top > axisOf(lines[i - 1]) && top < axisOf(line))) bands.push([]);
    bands[bands.length - 1].push(slots[i]);
  }
  const grouped = bands.map((band) => rowsIn(band, widths));
  const isRuledThroughout =
    bands.length > 3 && grouped.filter(({ length }) => length === 1).length > 0.7 * bands.length;
  const hasNumbers = (band: Slot[][]): boolean =>
    band.filter((line) => line.some((slot) => /^[-−]?\d[\d.,]*$/.test(textOf(slot.lines[0])))).length > 1;
  const rows = bands.map((band, i) => {
    const isHeader = i === 0 && bands.length > 1 && band.flat().every(({ first, last }) => first === last);
    return (isHeader || isRuledThroughout) && !hasNumbers(band) ? [merged(band)] : grouped[i];
  });
  const all = rows.flat();
  for (const [y, row] of all.slice(0, 2).entries()) if (isOverHeadings(row, all[y + 1])) spread(row, all[y + 1]);
  return { rows: all, headerRows: bands.length > 1 && rows[0].length < 3 ? rows[0].length : 0 };
}
