import { widthOf } from '../glyphs/geometry.ts';
import type { Entry, Line, Shape } from '../layout/lines.ts';
import { isBold, labelOf, proseIn, textOf, wordsOf } from '../layout/words.ts';
import { runOf } from '../maths/piece.ts';
import type { TablePart } from '../tables/find-tables.ts';
import { endsOpen, hasMaths, numbered, startsOpen, wordiness } from './displays.ts';
import type { Habits } from './habits.ts';
import { looksLikeHeading } from './headings.ts';

export interface Lines {
  kind: 'paragraph' | 'caption' | 'note' | 'heading' | 'display';
  lines: Line[];
}

export type Group = Lines | TablePart | Shape;

const BULLET = /^([•◦▪➢➤●∙■\uFFFD]|\(?([ivx]+|[a-h]|\d{1,2})[.)]) /;
const endsSentence = (line: Line): boolean => /[.!?:;]["”)]?$/.test(textOf(line));
const indentOf = ({ x, column, size }: Line): number => (x - column.left) / size;

/** Whether a line is too full for the first word of the next. A block may be narrower than its column. */
function isFull(lines: Line[], next: Line): boolean {
  const line = lines[lines.length - 1];
  const isJustified = [lines.at(-2), next].some(
    (other) => other && proseIn(line) > 2 && Math.abs(other.end - line.end) < 0.6,
  );
  const first = wordsOf(next)[0];
  // Maths is not broken as readily as words are.
  const width = hasMaths({ ...next, terms: first })
    ? Math.max(widthOf(runOf(first)), 4 * next.size)
    : widthOf(runOf(first));
  return isJustified || line.end + width + 0.6 * line.size > line.column.right;
}

/** Whether a line is set as near under another as the lines of a paragraph are. At the top of a column, any is. */
function isClose(above: Line, line: Line, { em, leading }: Habits): boolean {
  if (above.column !== line.column) return true;
  const usual = Math.max((leading * line.size) / em, 1.25 * line.size);
  return line.y - above.y < 1.22 * usual || line.top - above.bottom < Math.max(0.42 * line.size, usual - line.size);
}

function carriesOn({ kind, lines }: Lines, line: Line, habits: Habits): boolean {
  const above = lines[lines.length - 1];
  const isOtherSize =
    !line.floats &&
    !above.floats &&
    Math.abs(line.size - above.size) > 0.045 * line.size &&
    proseIn(line) > 0 &&
    proseIn(above) > 0;
  const isLabelAlone = kind === 'caption' && lines.length === 1 && wordsOf(above).length < 3;
  if (!isClose(above, line, habits) || (numbered(line).terms.length !== line.terms.length && proseIn(above) < 1))
    return false;
  if (isLabelAlone) return !labelOf(line);
  if (isOtherSize || (above.column !== line.column && kind !== 'paragraph')) return false;
  const [full, step] = [isFull(lines, line), indentOf(line) - indentOf(above)];
  if (labelOf(line))
    return (
      full &&
      !endsSentence(above) &&
      (kind === 'paragraph' || !isBold(line.terms.slice(0, 3))) &&
      Math.abs(indentOf(line)) < 0.5
    );
  if (numbered(line).number && (numbered(line).terms.length > 0 || indentOf(line) > 3 || !full)) return false;
  if (proseIn(line) === 0 || wordiness(line) < 0.12) {
    const isFlush = (step < 0.3 && step > -4) || (lines.length === 1 && step < 2.6 && BULLET.test(textOf(above)));
    return (
      isFlush && (full || endsOpen(above) || (startsOpen(line) && !endsSentence(above))) && !/:$/.test(textOf(above))
    );
  }
  if (
    endsSentence(above) &&
    (step > 0.7 || BULLET.test(textOf(line))) &&
    !(lines.length === 1 && BULLET.test(textOf(above)) && !BULLET.test(textOf(line)))
  )
    return false;
  if (looksLikeHeading(line, habits) && !isBold(above.terms.slice(-3)) && (endsSentence(above) || !full)) return false;
  if (
    kind === 'caption' &&
    step > 0.7 &&
    lines.length > 1 &&
    isBold(lines[0].terms.slice(0, 3)) &&
    /^\p{Lu}/u.test(textOf(line))
  )
    return false;
  return (
    full ||
    (!endsSentence(above) &&
      /^\p{Ll}{2}/u.test(textOf(line)) &&
      proseIn(above) > 2 &&
      !hasMaths({ ...above, terms: above.terms.slice(-1) }))
  );
}

function isDisplay(line: Line, open: Lines | undefined): boolean {
  if (numbered(line).number) return true;
  if (/^[•◦▪➢➤●■] /.test(textOf(line))) return false;
  const words = wordiness(line);
  if (!hasMaths(line)) return words === 0 && open?.kind === 'display' && indentOf(line) > 2.6;
  return words === 0 || (indentOf(line) > 2.9 && words < 0.45 && !BULLET.test(textOf(line)));
}

function kindOf(line: Line, previous: Group | undefined, open: Lines | undefined, habits: Habits): Lines['kind'] {
  if (labelOf(line)) return 'caption';
  if (looksLikeHeading(line, habits) && !numbered(line).number) return 'heading';
  const isSmall = line.size < 0.93 * habits.em && (wordiness(line) > 0.3 || /^(https?:|doi)/i.test(textOf(line)));
  const isAtFoot = line.y > 0.7 * line.column.sheet.height && line.terms[0].piece.text === '';
  if (
    isSmall &&
    (isAtFoot ||
      previous?.kind === 'table' ||
      previous?.kind === 'note' ||
      (previous?.kind === 'caption' && line.column === previous.lines[0].column))
  )
    return 'note';
  return isDisplay(line, open) ? 'display' : 'paragraph';
}

const isLines = (group: Group | undefined): group is Lines => !!group && group.kind !== 'table' && 'lines' in group;

/**
 * Gathers lines into paragraphs, headings and displays.
 * A table, a figure or a note may interrupt a sentence or a system, and comes after it.
 */
export function groupsOf(entries: (Entry | TablePart)[], habits: Habits): Group[] {
  const groups: Group[] = [];
  let open: Lines | undefined;
  for (const [at, entry] of entries.entries()) {
    const previous = groups.at(-1);
    if (entry.kind !== 'line') {
      // A picture that has no caption is part of the text.
      const next = entries[at + 1];
      if (
        entry.kind === 'picture' &&
        next?.kind === 'line' &&
        !labelOf(next) &&
        next.column === entry.column &&
        open?.lines.at(-1)?.column === entry.column
      )
        open = undefined;
      groups.push(entry);
      continue;
    }
    const aside = previous !== open && isLines(previous) ? previous : undefined;
    if (aside && open?.lines.at(-1) !== entries[at - 1] && carriesOn(aside, entry, habits)) {
      aside.lines.push(entry);
      continue;
    }
    const last = open?.lines.at(-1);
    const follows = entries[at - 1] === last;
    const kind = kindOf(entry, follows ? open : previous, open, habits);
    const moved = last && !follows ? { ...entry, column: { ...entry.column } } : entry;
    const goesOn =
      open &&
      last &&
      (open.kind === 'paragraph'
        ? (follows || !endsSentence(last)) && carriesOn(open, moved, habits)
        : open.kind === 'display'
          ? kind === 'display'
          : kind === 'heading' &&
            follows &&
            entry.column === last.column &&
            Math.abs(entry.size - last.size) < 0.2 &&
            entry.y - last.y < 1.45 * entry.size &&
            !/^\d+\.\d/.test(textOf(entry)));
    if (open && goesOn) open.lines.push(entry);
    else {
      const group: Lines = { kind, lines: [entry] };
      groups.push(group);
      if (kind !== 'caption' && kind !== 'note') open = group;
    }
  }
  return groups;
}
