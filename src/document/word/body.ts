import { translated } from '../../language/say.ts';
import { typedCaption, withNotes } from '../captions.ts';
import { WORDS } from '../markdown/words.ts';
import { plainText } from '../running-text.ts';
import { isCaption, withLabel } from './captions.ts';
import { type Draft, GAPS, TALL } from './gaps.ts';
import { headingsIn, titleOf } from './headings.ts';
import { laidOutIn } from './layout-tables.ts';
import { Lines } from './lines.ts';
import { charactersOf, type Item, isBlank, type Piece, sliced, type WordParagraph, type WordTable } from './pieces.ts';
import type { Scribe } from './scribe.ts';
import { UNKNOWN } from './symbol-fonts.ts';
import { withTabbedTables } from './tabbed-tables.ts';
import { tableOf } from './tables.ts';

const isEmpty = (item: Item): boolean =>
  item.kind === 'paragraph' && (item.role === 'listing' || (item.asides.length === 0 && item.pieces.every(isBlank)));

/** Items without the tables that only lay them out, without empty paragraphs, and without lists of contents or references. */
const unwrapped = (items: Item[]): Item[] =>
  items.flatMap((item) => {
    const inner = item.kind === 'table' && laidOutIn(item);
    return inner ? unwrapped(inner) : isEmpty(item) ? [] : [item];
  });

const opensNote = ([first]: Piece[]): boolean =>
  first?.kind === 'text' && (first.side === 'sup' || /^\s*[*†‡§]/.test(first.text));

/** A picture that floats, or is taller than a line, is no part of the sentence that it hangs from. */
const standsApart = (piece: Piece): boolean => piece.kind === 'picture' && (piece.floats || piece.height >= TALL);

/** Turns paragraphs and tables into the flow of a document. */
export class Body {
  readonly drafts: Draft[] = [];
  private readonly scribe: Scribe;
  private readonly lines: Lines;
  /** Notes and text boxes wait for the end of a sentence, which may run on through formulas. */
  private waiting: Item[][] = [];
  private lastRole: WordParagraph['role'];

  constructor(scribe: Scribe) {
    this.scribe = scribe;
    this.lines = new Lines(this.drafts, scribe);
  }

  add(all: Item[], hasHeadings = false): void {
    const items = withTabbedTables(unwrapped(all));
    const headings = hasHeadings ? headingsIn(items) : undefined;
    for (const [i, item] of items.entries()) {
      if (item.kind === 'table') this.table(item);
      else if (item.kind === 'paragraph') this.paragraph(item, headings?.get(item), items[i + 1]?.kind === 'table');
      else
        this.drafts.push({
          kind: 'unreadable',
          what: 'text',
          message: translated(GAPS.inserted),
          place: this.scribe.write(UNKNOWN),
        });
    }
    this.release();
  }

  private release(): void {
    for (const gap of this.scribe.takeGaps()) this.drafts.push(gap);
    const items = this.waiting.splice(0).flat();
    if (items.length === 0) return;
    this.lines.interrupt();
    this.add(items);
  }

  private table(table: WordTable): void {
    const { transcript } = this.scribe;
    const start = transcript.file.text.length;
    const read = tableOf(table, (pieces, endsRow) => this.scribe.cell(pieces, endsRow));
    this.drafts.push({ ...read, place: transcript.since(start) });
    // A table inside a cell is read as one of its own.
    for (const item of table.rows.flat().flatMap(({ items }) => items))
      this.waiting.push(item.kind === 'paragraph' ? item.asides : [item]);
  }

  private paragraph(paragraph: WordParagraph, level: number | undefined, leadsTable: boolean): void {
    const { role, label, asides } = paragraph;
    const all = withLabel(paragraph);
    const hasWords = /\p{L}{3}/u.test(charactersOf(all));
    const pieces = hasWords ? all.filter((piece) => !standsApart(piece)) : all;
    const last = this.drafts.at(-1);
    if (isCaption(pieces, role)) {
      this.pictures(all);
      const { content, place } = this.scribe.text(pieces);
      const labelled = typedCaption({ kind: 'paragraph', content, place });
      this.drafts.push(labelled ?? { kind: 'caption', of: leadsTable ? 'table' : 'figure', content, place });
    } else if (last?.kind === 'table' && !level && (role === 'note' || opensNote(pieces)))
      this.drafts[this.drafts.length - 1] = withNotes(last, this.scribe.text(pieces).content);
    else {
      const opensSentence = /^\s*\p{Lu}\p{Ll}+\s/u.test(charactersOf(pieces));
      if (level || (opensSentence && last?.kind !== 'caption')) this.release();
      if (level) {
        const { content, place } = this.scribe.text(pieces);
        this.drafts.push({ kind: 'heading', title: titleOf(plainText(content)).title, level, place });
      } else this.lines.add(this.afterAbstractLabel(pieces, role), label);
      if (hasWords) this.pictures(all);
    }
    this.lastRole = role;
    this.waiting.push(asides);
  }

  private pictures(pieces: Piece[]): void {
    for (const picture of pieces.filter(standsApart)) this.lines.add([picture]);
  }

  /** An abstract may have no heading, but a style of its own or a word that leads it. */
  private afterAbstractLabel(pieces: Piece[], role: WordParagraph['role']): Piece[] {
    const [label = '', word = ''] = /^\s*(\p{L}+) ?[:.—–-](?=\s*\S)/u.exec(charactersOf(pieces)) ?? [];
    const isLed = WORDS.abstract.test(word);
    if (isLed || (role === 'abstract' && this.lastRole !== role && this.drafts.at(-1)?.kind !== 'heading'))
      this.drafts.push({ kind: 'heading', title: 'Abstract', level: 1, place: this.scribe.write(isLed ? word : '') });
    return isLed ? sliced(pieces, label.length) : pieces;
  }
}
