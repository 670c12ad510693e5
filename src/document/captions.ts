import { say } from '../language/say.ts';
import type { Block, Inline, Paragraph, Table } from './document.ts';
import { type Caption, type Flow, type Heading, spanOf } from './flow.ts';
import { WORDS } from './markdown/words.ts';
import { plainText, textOf, tidy } from './running-text.ts';

const NUMBER = String.raw`(?:[A-Z]\.?)?\d+(?:\.\d+)*[a-z]?|[IVX]+\b`;
// "Table 2 shows" and "Figure 5 (a) shows" begin sentences, so a caption goes on with a mark or a capital.
const LABEL = new RegExp(
  String.raw`^(\p{L}+)\.?\s*(?:(${NUMBER})(?:\s*[.:|](?!\d)|\s+[-–—]\s|\s*$|\s+(?![\p{Ll}&]|\(\w\)\s*[^\p{Lu}\s]))|:)`,
  'u',
);
/** How many paragraphs may stand between a caption and the table below it. */
const FARTHEST = 2;

const kindOf = (word = ''): Caption['of'] | undefined =>
  (['table', 'figure'] as const).find((kind) => WORDS[kind].test(word));

export const opensCaption = (text: string): boolean => kindOf(LABEL.exec(text)?.[1]) !== undefined;

/** The caption that a paragraph is, if it starts with a label such as "Table 2." */
export function typedCaption({ content, place }: Paragraph): Caption | undefined {
  const firstOther = content.findIndex(({ kind }) => kind !== 'text');
  const texts = firstOther < 0 ? content : content.slice(0, firstOther);
  const [label, word, number] =
    LABEL.exec(texts.map((inline) => (inline.kind === 'text' ? inline.text : '')).join('')) ?? [];
  const of = kindOf(word);
  if (!label || !of) return undefined;
  let toDrop = label.length;
  const rest = content.map((inline): Inline => {
    if (inline.kind !== 'text') return inline;
    const text = inline.text.slice(toDrop);
    toDrop = Math.max(0, toDrop - inline.text.length);
    return { ...inline, text };
  });
  return { kind: 'caption', of, number, content: tidy(rest), place };
}

export const withNotes = (table: Table, notes: Inline[]): Table => ({
  ...table,
  notes: tidy([...table.notes, textOf(' '), ...notes]),
});

const isTableCaption = (item: Flow | undefined): item is Caption => item?.kind === 'caption' && item.of === 'table';
const lacksCaption = (item: Flow | undefined): item is Table =>
  item?.kind === 'table' && item.number === undefined && item.caption.length === 0;
const captioned = (table: Table, { number, content, place }: Caption): Table => ({
  ...table,
  number,
  caption: content,
  place: place.start < table.place.start ? spanOf(place, table.place) : spanOf(table.place, place),
});

/** Gives each table the caption above it, or else the one below, and the note that follows it. */
function captionTables(flow: Flow[]): Flow[] {
  // In a run of tables and captions by turns, the captions stand below only if one comes last.
  const endsInCaption: boolean[] = new Array(flow.length + 2).fill(false);
  for (let at = flow.length - 1; at >= 0; at--)
    endsInCaption[at] = isTableCaption(flow[at]) && (!lacksCaption(flow[at + 1]) || endsInCaption[at + 2]);
  const result: Flow[] = [];
  for (const [at, item] of flow.entries()) {
    const last = result.at(-1);
    const near = result.slice(-1 - FARTHEST).findLast(({ kind }) => kind !== 'paragraph');
    if (lacksCaption(item) && isTableCaption(near) && (near === last || !endsInCaption[at + 1])) {
      result.splice(result.lastIndexOf(near), 1);
      result.push(captioned(item, near));
    } else if (isTableCaption(item) && lacksCaption(last) && endsInCaption[at])
      result[result.length - 1] = captioned(last, item);
    else if (item.kind === 'paragraph' && last?.kind === 'table' && last.notes.length === 0 && isNote(item))
      result[result.length - 1] = withNotes(last, item.content);
    else result.push(item);
  }
  return result;
}

const isNote = ({ content }: Paragraph): boolean =>
  WORDS.note.test(/^(\p{L}+) ?[:.]/u.exec(plainText(content))?.[1] ?? '');

/** A label on a line of its own repeats the caption above it, or has its words in the next paragraph. */
function joinLabels(flow: Flow[]): Flow[] {
  const result: Flow[] = [];
  for (const [at, item] of flow.entries()) {
    const last = result.at(-1);
    const repeats = isTableCaption(item) && isTableCaption(last) && item.number === last.number;
    if (item.kind === 'paragraph' && isTableCaption(last) && last.content.length === 0 && lacksCaption(flow[at + 1]))
      result[result.length - 1] = { ...last, content: item.content };
    else if (!repeats || item.content.length > 0) result.push(item);
  }
  return result;
}

/** Turns every caption, marked or only typed, into a figure or a part of its table. */
export function placeCaptions(flow: Flow[]): (Block | Heading)[] {
  const marked = flow.map((item) => (item.kind === 'paragraph' ? (typedCaption(item) ?? item) : item));
  return captionTables(joinLabels(marked)).flatMap((item): (Block | Heading)[] => {
    if (item.kind !== 'caption') return [item];
    const { of, number, content, place } = item;
    if (of === 'figure') return [{ kind: 'figure', number, caption: content, place }];
    const message = number
      ? say`Table ${number} has no rows that could be read: it may be only an image.`
      : say`A table has no rows that could be read: it may be only an image.`;
    const unreadable: Block = { kind: 'unreadable', what: 'table', message, place };
    return content.length > 0 ? [{ kind: 'paragraph', content, place }, unreadable] : [unreadable];
  });
}
