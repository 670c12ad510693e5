import { say } from '../../../language/say.ts';
import { typedCaption, withNotes } from '../../captions.ts';
import type { Inline } from '../../document.ts';
import type { Flow } from '../../flow.ts';
import { WORDS } from '../../markdown/words.ts';
import { plainText, tidy } from '../../running-text.ts';
import { heightOf, widthOf } from '../glyphs/geometry.ts';
import type { Shape } from '../layout/lines.ts';
import { labelOf, textOf } from '../layout/words.ts';
import type { TablePart } from '../tables/find-tables.ts';
import { boundariesIn, tableOf } from '../tables/write-table.ts';
import { formulasOf } from './displays.ts';
import { closedUp, levelsOf, startsBody, titleOf } from './headings.ts';
import type { Group, Lines } from './paragraphs.ts';
import type { Writer } from './writer.ts';

const CONTINUED = /^.{0,30}\b(continued|cont\b|lanjutan)/i;

const textIn = ({ lines }: Lines): string => lines.map(textOf).join(' ');
const isCaptionOf = (group: Group | undefined, of: 'table' | 'figure'): boolean =>
  group?.kind === 'caption' && labelOf(group.lines[0]) === of;

/** The parts of the table that starts at some group, and how many groups they take with the labels between them. */
function partsAt(groups: Group[], start: number): { parts: TablePart[]; taken: number } {
  const parts = [groups[start] as TablePart];
  let taken = 1;
  for (let at = start + 1; at < groups.length; at++) {
    const group = groups[at];
    if ('lines' in group && group.kind !== 'table' && group.lines.length < 3 && CONTINUED.test(textIn(group))) continue;
    if (
      group.kind !== 'table' ||
      group.lines[0].column === parts[parts.length - 1].lines[0].column ||
      !boundariesIn([...parts, group])
    )
      break;
    parts.push(group);
    taken = at - start + 1;
  }
  return { parts, taken };
}

/** A low, wide picture with no caption, where a sentence leads up to it or goes on from it, is taken for an equation. */
function pictureOf(picture: Shape, before: Group | undefined, after: Group | undefined, writer: Writer): Flow[] {
  const { column } = picture;
  const isLedUpTo =
    before?.kind === 'paragraph' &&
    !/[.!?]$/.test(textIn(before)) &&
    before.lines.at(-1)?.column === column &&
    /:$|(by|as|is|are|follows?|have|get|obtain|form)$/.test(textIn(before));
  const goesOn =
    after?.kind === 'paragraph' &&
    /^\p{Ll}/u.test(textIn(after)) &&
    before?.kind === 'paragraph' &&
    after.lines[0].column === column;
  const hasCaption = [before, after].some((group) => group?.kind === 'caption');
  if (hasCaption || !(isLedUpTo || goesOn) || widthOf(picture) < 30 || heightOf(picture) > column.sheet.height / 2)
    return [];
  const message = say`A picture on page ${column.sheet.number} may be an equation, and has no text to read. Type it in, or use the source of the paper.`;
  return [{ kind: 'unreadable', what: 'formula', message, place: writer.mark(column, picture) }];
}

/** A paragraph, under a heading of its own if it starts with "Abstract:". */
function paragraphOf({ lines, kind }: Lines, writer: Writer): Flow[] {
  const paragraph = writer.paragraph(lines);
  const [first, ...rest] = paragraph.content;
  const text = first?.kind === 'text' ? closedUp(first.text) : '';
  const content: Inline[] = first?.kind === 'text' ? [{ ...first, text }, ...rest] : paragraph.content;
  const [lead = '', word = ''] = /^(\p{L}+)(?: ?[:.—–] ?| (?=\p{Lu}))/u.exec(text) ?? [];
  if (WORDS.abstract.test(word))
    return [
      { kind: 'heading', title: word, level: 1, place: paragraph.place },
      { ...paragraph, content: tidy([{ kind: 'text', text: text.slice(lead.length) }, ...rest]) },
    ];
  return [(kind === 'caption' && typedCaption({ ...paragraph, content })) || { ...paragraph, content }];
}

/** Names and addresses above the abstract may be set large, but are no headings. */
function withPlainFront(groups: Group[]): Group[] {
  const start = groups.findIndex(
    (group) => group.kind === 'heading' && startsBody(group.lines[0]) && group.lines[0].column.sheet.number < 3,
  );
  return groups.map((group, i) => (i < start && group.kind === 'heading' ? { ...group, kind: 'paragraph' } : group));
}

/** The groups of a paper as the blocks of a document, each followed by what could not be made out in it. */
export function flowOf(all: Group[], writer: Writer): Flow[] {
  const groups = withPlainFront(all);
  const levels = levelsOf(groups.flatMap((group) => (group.kind === 'heading' ? [group.lines[0]] : [])));
  const flow: Flow[] = [];
  const numbering = { last: '0' };
  let doubts: Flow[] = [];
  for (let at = 0; at < groups.length; at++) {
    const group = groups[at];
    const last = flow.at(-1);
    // Nothing may come between a table and its caption or its notes.
    const isBound =
      group.kind === 'table' || group.kind === 'note' || (isCaptionOf(group, 'table') && last?.kind === 'table');
    if (!isBound) flow.push(...doubts.splice(0));
    if (group.kind === 'table') {
      const { parts, taken } = partsAt(groups, at);
      flow.push(tableOf(parts, writer));
      at += taken - 1;
    } else if (!('lines' in group)) flow.push(...pictureOf(group, groups[at - 1], groups[at + 1], writer));
    else if (group.kind === 'display') flow.push(...formulasOf(group.lines, writer, numbering));
    else if (group.kind === 'note' && last?.kind === 'table')
      flow[flow.length - 1] = withNotes(last, writer.paragraph(group.lines).content);
    else if (group.kind === 'heading' && group.lines.length < 4) {
      const { content, place } = writer.paragraph(group.lines);
      flow.push({ kind: 'heading', title: titleOf(plainText(content)), level: levels.get(group.lines[0]) ?? 1, place });
    } else flow.push(...paragraphOf(group, writer));
    doubts = [...doubts, ...writer.takeDoubts()];
  }
  return [...flow, ...doubts];
}
