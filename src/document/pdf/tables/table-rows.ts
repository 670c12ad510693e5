import { indices } from '../../../math/collections.ts';
import type { Line } from '../layout/lines.ts';
import { proseIn, textOf, wordsOf } from '../layout/words.ts';
import { axisOf, centreOf, type Run, runOf, widthOf } from '../maths/piece.ts';
import { boundariesOf, chunksOf } from './chunks.ts';
import type { TablePart } from './find-tables.ts';

/** What one line has in the columns from `first` to `last`. */
export interface Slot {
  first: number;
  last: number;
  lines: Line[];
}

export interface Layout {
  boundaries: number[];
  rows: Slot[][];
  headerRows: number;
}

function slotsOf(line: Line, boundaries: number[], { rules }: TablePart): Slot[] {
  const columnAt = (x: number): number => boundaries.filter((at) => at < x).length;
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
  const alone = slots.filter((slot) => standsAlone(slot, row));
  if (alone.length > 1 || (alone.length > 0 && (slots.length > 1 || slots[0].first === 0))) return true;
  if (slots[0].first > 0 || row[0].first > 0) return false;
  const [line, above] = [slots[0].lines[0], lastOf(row[0])];
  // Words that would have fitted on the line above were not wrapped from it.
  const wouldFit = widthOf(above) + widthOf(runOf(wordsOf(line)[0])) + line.size < widths[0];
  return !isUnfinished(row[0]) && (wouldFit || (/^\p{Lu}/u.test(textOf(line)) && slots.length >= row.length));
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

/** Groups the lines between two rules into rows. A cell may wrap, and its neighbours stand at its top or its middle. */
function rowsIn(lines: Slot[][], widths: number[]): Slot[][] {
  const y = (slots: Slot[]): number => slots[0].lines[0].y;
  const groups: Slot[][][] = [];
  for (const [i, slots] of lines.entries()) {
    const group = groups.at(-1);
    const { size } = slots[0].lines[0];
    const isInterleaved = i > 0 && y(slots) - y(lines[i - 1]) < 0.8 * size;
    if (group && (isInterleaved || !startsRow(slots, merged(group), widths))) group.push(slots);
    else groups.push([slots]);
  }
  // The first lines of a cell that is taller than its centred neighbours were taken for the end of the row above.
  for (const [i, group] of groups.entries()) {
    const [above, [head, ...rest]] = [groups[i - 1], group];
    const isOwn = (slots: Slot[]): boolean => !slots.some(({ first }) => head.some((other) => other.first === first));
    const isCentred =
      above &&
      above.length > 1 &&
      isOwn(above[above.length - 1]) &&
      y(head) - y(above[above.length - 1]) < 0.8 * head[0].lines[0].size;
    if (isCentred && rest.length > 0) group.unshift(above.pop() as Slot[]);
  }
  return groups.map(merged);
}

/** The cells of a part of a table. `inherited` are the boundaries of the part before, which serve if its lines keep to them. */
export function layoutOf(part: TablePart, inherited?: number[]): Layout {
  const { lines, rules } = part;
  const boundaries = inherited ?? boundariesOf(lines);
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
  return { boundaries, rows: rows.flat(), headerRows: bands.length > 1 && rows[0].length < 3 ? rows[0].length : 0 };
}
