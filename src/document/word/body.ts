import { refuseLarge } from '../../formats/decode.ts';
import type { Place } from '../../math/input-error.ts';
import { withNotes } from '../captions.ts';
import type { Cell, Inline, Paragraph, Unreadable } from '../document.ts';
import { spanOf } from '../flow.ts';
import { WORDS } from '../markdown/words.ts';
import { plainText, unbroken } from '../running-text.ts';
import type { Transcript } from '../transcript.ts';
import { captionOf, withLabel } from './captions.ts';
import { type Display, displayOf, ENDS_IN_SIGN, linesOf, OPENS_WITH_SIGN } from './displays.ts';
import { loneNumber, numberedRows, withoutNumber } from './equation-numbers.ts';
import { type Displayed, type Draft, GAPS, TALL } from './gaps.ts';
import { headingsIn, titleOf } from './headings.ts';
import { InlineReader, isUnknown } from './inlines.ts';
import { laidOutIn } from './layout-tables.ts';
import {
  charactersOf,
  type Item,
  isBlank,
  type Piece,
  sliced,
  typed,
  type WordParagraph,
  type WordTable,
} from './pieces.ts';
import { UNKNOWN } from './symbol-fonts.ts';
import { tableOf } from './tables.ts';

const written = (content: Inline[]): string =>
  content
    .map((inline) =>
      inline.kind === 'script'
        ? `${inline.side === 'sub' ? '_' : '^'}{${written(inline.content)}}`
        : inline.kind === 'math'
          ? `$${inline.tex}$`
          : inline.kind === 'break'
            ? ' '
            : inline.text,
    )
    .join('');

const isEmptyParagraph = (item: Item): boolean =>
  item.kind === 'paragraph' && !item.label && item.asides.length === 0 && item.pieces.every(isBlank);

/** Items with the tables that only lay them out taken away, and with no empty paragraph. */
const unwrapped = (items: Item[]): Item[] =>
  items.flatMap((item) => {
    const inner = item.kind === 'table' && laidOutIn(item);
    return inner ? unwrapped(inner) : isEmptyParagraph(item) ? [] : [item];
  });

/** Turns paragraphs and tables into the flow of a document, and writes each to the transcript. */
export class Body {
  readonly drafts: Draft[] = [];
  private readonly transcript: Transcript;
  private readonly inlines = new InlineReader();
  /** Notes, text boxes and gaps wait for the end of a sentence, which may run on through formulas. */
  private waiting: { items: Item[]; gaps: Unreadable[] } = { items: [], gaps: [] };
  private lastRole: WordParagraph['role'];

  constructor(transcript: Transcript) {
    this.transcript = transcript;
  }

  add(all: Item[], hasHeadings = false): void {
    const items = unwrapped(all);
    const headings = hasHeadings ? headingsIn(items) : undefined;
    for (const [i, item] of items.entries()) {
      if (item.kind === 'table') this.table(item);
      else if (item.kind === 'paragraph') this.paragraph(item, headings?.get(item), items[i + 1]?.kind === 'table');
      else this.drafts.push({ kind: 'unreadable', what: 'text', message: GAPS.inserted, place: this.write(UNKNOWN) });
    }
    this.release();
  }

  private write(text: string, end = '\n'): Place {
    const place = this.transcript.write(text);
    refuseLarge(place.file.name, this.transcript.write(end).end);
    return place;
  }

  private release(): void {
    const { items, gaps } = this.waiting;
    this.waiting = { items: [], gaps: [] };
    for (const gap of gaps) this.drafts.push(gap);
    if (items.length > 0) this.add(items);
  }

  private text(pieces: Piece[], what: 'text' | 'table' = 'text', end?: string): Cell {
    const inlines = this.inlines.inlinesOf(pieces, what === 'table');
    const content = what === 'table' ? inlines : unbroken(inlines);
    const place = this.write(written(content), end);
    const unknown = pieces.find(isUnknown);
    if (unknown)
      this.waiting.gaps.push({
        kind: 'unreadable',
        what,
        message: unknown.kind === 'picture' ? GAPS.picture : GAPS.unknown,
        place,
      });
    return { content, place };
  }

  private table(table: WordTable): void {
    const start = this.transcript.file.text.length;
    const read = tableOf(table, (pieces, endsRow) => this.text(pieces, 'table', endsRow ? '\n' : '\t'));
    this.drafts.push({ ...read, place: this.transcript.since(start) });
    for (const item of table.rows.flat().flatMap(({ items }) => items))
      this.waiting.items.push(...(item.kind === 'paragraph' ? item.asides : [item]));
  }

  private paragraph(paragraph: WordParagraph, level: number | undefined, leadsTable: boolean): void {
    const { role, label, asides } = paragraph;
    if (role === 'listing') return;
    // A picture that floats, or is taller than a line, is no part of the sentence that it hangs from.
    const isApart = (piece: Piece): boolean => piece.kind === 'picture' && (piece.floats || piece.height >= TALL);
    const all = withLabel(paragraph);
    const apart = /\p{L}{3}/u.test(charactersOf(all)) ? all.filter(isApart) : [];
    const pieces = all.filter((piece) => !apart.includes(piece));
    const text = charactersOf(pieces).trim();
    const isCaption = !!captionOf(
      { kind: 'paragraph', content: [typed(text.slice(0, 40))], place: this.transcript.since(0) },
      role === 'caption' && /\p{L}{3}/u.test(text) && !loneNumber(pieces),
      leadsTable,
    );
    const last = this.drafts.at(-1);
    const isNote = last?.kind === 'table' && !isCaption && !level && (role === 'note' || opensNote(pieces));
    if (
      level ||
      (/^\p{Lu}\p{Ll}/u.test(text) && !isCaption && !isNote && last?.kind !== 'caption' && !/^\p{L}+ ?[:.]/u.test(text))
    )
      this.release();
    for (const piece of apart) this.line([piece]);
    if (isCaption) {
      const read: Paragraph = { kind: 'paragraph', ...this.text(pieces) };
      this.drafts.push(captionOf(read, true, leadsTable) ?? read);
    } else if (level) {
      const { content, place } = this.text(pieces);
      this.drafts.push({ kind: 'heading', title: titleOf(plainText(content)).title, level, place });
    } else if (isNote && last === this.drafts.at(-1))
      this.drafts[this.drafts.length - 1] = withNotes(last, this.text(pieces).content);
    else this.lines(this.afterAbstractLabel(pieces, role), label);
    this.lastRole = role;
    for (const aside of asides) this.waiting.items.push(aside);
  }

  /** An abstract may have no heading, but a style of its own or a word that leads it. */
  private afterAbstractLabel(pieces: Piece[], role: WordParagraph['role']): Piece[] {
    const [label = '', word = ''] = /^\s*(\p{L}+) ?[:.—–-](?=\s*\S)/u.exec(charactersOf(pieces)) ?? [];
    const isLed = WORDS.abstract.test(word);
    if (isLed || (role === 'abstract' && this.lastRole !== role && this.drafts.at(-1)?.kind !== 'heading'))
      this.drafts.push({ kind: 'heading', title: 'Abstract', level: 1, place: this.write(isLed ? word : '') });
    return isLed ? sliced(pieces, label.length) : pieces;
  }

  private lines(pieces: Piece[], label: string | undefined): void {
    const automatic = label ? loneNumber([typed(label)]) : undefined;
    const number = automatic?.isBracketed ? automatic.number : undefined;
    let prose: Piece[] = [];
    const endProse = (): void => {
      if (!prose.every(isBlank)) this.drafts.push({ kind: 'paragraph', ...this.text(prose) });
      prose = [];
    };
    for (const line of linesOf(pieces)) {
      const taken = this.line(line, prose.every(isBlank), number, (lead) => {
        prose = prose.concat(lead);
        endProse();
      });
      prose.push(...taken, typed(' '));
    }
    endProse();
  }

  /** Takes a line that is a formula or its number, and gives back what is prose. */
  private line(line: Piece[], follows = false, number?: string, endProse?: (lead: Piece[]) => void): Piece[] {
    const last = this.drafts.at(-1);
    const above = follows && last?.kind === 'formula' ? last : undefined;
    const lone = above && loneNumber(line);
    if (lone && (lone.isBracketed || !above.rows[0].number)) {
      if (above.rows[0].number) above.rows.push({ tex: '', number: lone.number });
      else above.rows[0].number = lone.number;
      return [];
    }
    if (above && /^[\s.,;:]*$/.test(charactersOf(line))) return [];
    const goesOn = ENDS_IN_SIGN.test(above?.rows.findLast(({ tex }) => tex)?.tex.slice(-40) ?? '');
    const display = displayOf(line, { follows: !!above, goesOn }, !!number);
    if (!display) {
      const { pieces, isSetApart } = withoutNumber(line);
      return isSetApart && /[$=]/.test(charactersOf(pieces)) && /\)\s*$/.test(charactersOf(line)) ? pieces : line;
    }
    endProse?.(display.lead);
    this.formula({ ...display, number: display.number ?? number }, line, goesOn);
    return display.tail;
  }

  private formula({ tex, number }: Display, line: Piece[], goesOn: boolean): void {
    const rows = numberedRows(tex, number);
    const place = this.write(rows.map((row) => `${row.tex}${row.number ? ` (${row.number})` : ''}`).join('\n'));
    const heights = line.flatMap((piece) => (piece.kind === 'picture' ? piece.height : []));
    const last = this.drafts.at(-1);
    const formula: Displayed = { kind: 'formula', rows, place };
    if (heights.length > 0 && !tex.includes('=')) formula.height = heights[0];
    // An equation that is broken over paragraphs would lose its last terms.
    if (last?.kind === 'formula' && (goesOn || OPENS_WITH_SIGN.test(tex))) {
      last.rows.push(...rows);
      last.place = spanOf(last.place, place);
    } else this.drafts.push(formula);
  }
}

const opensNote = ([first]: Piece[]): boolean =>
  first?.kind === 'text' && (first.side === 'sup' || /^\s*[*†‡§]/.test(first.text));
