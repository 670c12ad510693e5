import type { Block, Document, Inline, Table, Unreadable } from '../document/document.ts';
import { say } from '../language/say.ts';
import { excerpt, type Place, positionOf } from '../math/input-error.ts';
import type { DecimalMark } from '../math/numerals.ts';
import { CUES } from './languages/cues.ts';
import type { Atom } from './notation/atom.ts';
import { laidOut } from './notation/layout.ts';
import { type Phrase, phrasesOf } from './notation/phrases.ts';
import { plainOf, proseTex, quoteOf } from './notation/prose-tex.ts';
import { atomsOf } from './notation/tex-atoms.ts';

/** Where something stands in a paper. */
export interface Located {
  /** Its rank among all the sentences, formulas and tables. */
  order: number;
  /** The headings above it, the outermost first. */
  sections: string[];
  /** In words, such as "Table 2". */
  at: string;
  place: Place;
}

/** A sentence, a displayed formula or a cell, cut into its stretches of maths. */
export interface Passage extends Located {
  kind: 'prose' | 'caption' | 'display' | 'cell';
  /** The same for the sentences of one paragraph or caption, and for the formulas among them. */
  paragraph: number;
  plain: string;
  phrases: Phrase[];
  /** Its words as a reader would quote them. Few passages are ever quoted. */
  quote: () => string;
  /** The number of its equation, figure or table. */
  number?: string;
  /** For a display, the words that lead up to it, and those that go on from it. A cell is led by its caption. */
  lead: string;
  tail: string;
}

export interface CellText extends Passage {
  atoms: Atom[];
}

export interface Grid extends Located {
  number?: string;
  caption: string;
  rows: CellText[][];
  headerRows: number;
}

/** A document as one run of passages, with its tables beside them. */
export interface Text {
  passages: Passage[];
  grids: Grid[];
  gaps: (Unreadable & Located)[];
}

const LONGEST_QUOTE = 1500;

const shortened = (quote: string): string =>
  quote.length > LONGEST_QUOTE
    ? `${quote.slice(0, LONGEST_QUOTE).replace(/^((?:[^$]*\$[^$]*\$)*[^$]*).*/s, '$1')}…`
    : quote;

function sentencesOf(content: Inline[]): Inline[][] {
  const sentences: Inline[][] = [[]];
  for (const [i, inline] of content.entries()) {
    const previous = content[i - 1];
    const afterStop =
      previous?.kind === 'break' ||
      (previous?.kind === 'math' && /\.\s*$/.test(previous.tex) && /^\s*\p{Lu}/u.test(plainOf([inline])));
    if (afterStop) sentences.push([]);
    if (inline.kind !== 'text') {
      if (inline.kind !== 'break') sentences[sentences.length - 1].push(inline);
      continue;
    }
    let from = 0;
    for (const { index } of inline.text.matchAll(/[.!?]\s+(?=\p{Lu}|\(\p{Ll}\) \p{Lu}|$)/gu)) {
      if (CUES.abbreviation.test(inline.text.slice(Math.max(0, index - 8), index))) continue;
      sentences[sentences.length - 1].push({ ...inline, text: inline.text.slice(from, index + 1) });
      sentences.push([]);
      from = index + 2;
    }
    sentences[sentences.length - 1].push({ ...inline, text: inline.text.slice(from) });
  }
  return sentences.filter((sentence) => plainOf(sentence).trim() !== '');
}

const blocksIn = (blocks: Block[]): Block[] =>
  blocks.flatMap((block) => (block.kind === 'section' ? blocksIn(block.blocks) : [block]));

/** The mark that follows a leading nought more often, in the formulas and tables. */
function decimalOf({ blocks }: Document): DecimalMark {
  const text = blocksIn(blocks)
    .map((block) =>
      block.kind === 'formula'
        ? block.rows.map(({ tex }) => tex).join(' ')
        : block.kind === 'table'
          ? block.rows
              .flat()
              .map(({ content }) => plainOf(content))
              .join(' ')
          : block.kind === 'paragraph'
            ? plainOf(block.content)
            : '',
    )
    .join(' ');
  const count = (pattern: RegExp): number => text.match(pattern)?.length ?? 0;
  return count(/(?<![\d.,([{]\s?)0(?:,|\{,\})\d+(?![\d,…]*\s*\\?[)\]}r,…])/g) > count(/(?<![\d.,])0\.\d/g)
    ? 'comma'
    : 'point';
}

class Walker {
  readonly text: Text = { passages: [], grids: [], gaps: [] };
  private readonly decimal: DecimalMark;
  private readonly file: Place['file'] | undefined;
  private order = 0;
  private paragraph = 0;

  constructor(document: Document) {
    this.decimal = decimalOf(document);
    this.file = document.blocks[0]?.place.file;
  }

  private located(place: Place, sections: string[], label?: string): Located {
    const { file } = this;
    const where = label ?? excerpt(sections.findLast((title) => title && !CUES.theorem.test(title)) ?? '', 55);
    return {
      order: this.order++,
      sections,
      // A copy, so that what keeps only the place still tells one sentence of a paragraph from the next.
      place: { ...place },
      // Counting lines is left until a place is shown.
      get at(): string {
        const position = positionOf(place);
        if (!position) return where || say`the text`;
        const name = place.file.name.replace(/^.*[\\/]/, '');
        return `${where && `${where}, `}${place.file === file ? position : say`${position} of ${name}`}`;
      },
    };
  }

  private passage(
    kind: Passage['kind'],
    tex: string,
    quote: () => string,
    located: Located,
    number?: string,
  ): CellText {
    const atoms = laidOut(atomsOf(tex, this.decimal));
    return Object.assign(located, {
      kind,
      paragraph: this.paragraph,
      atoms,
      ...phrasesOf(atoms),
      quote: () => shortened(quote()),
      number,
      lead: '',
      tail: '',
    });
  }

  private add(passage: Passage): void {
    const previous = this.text.passages.at(-1);
    if (passage.kind === 'display')
      passage.lead = previous?.kind === 'display' ? previous.lead : (previous?.plain ?? '');
    if (passage.kind === 'prose' && previous?.kind === 'display' && /^\P{Lu}/u.test(passage.plain.trim()))
      previous.tail = passage.plain;
    this.text.passages.push(passage);
  }

  private sentences(kind: 'prose' | 'caption', content: Inline[], locate: () => Located, number?: string): void {
    for (const sentence of sentencesOf(content))
      this.add(this.passage(kind, proseTex(sentence), () => quoteOf(sentence), locate(), number));
  }

  private table({ number, caption, notes, rows, headerRows, place }: Table, sections: string[]): void {
    const label = number ? say`Table ${number}` : undefined;
    const first = this.text.passages.length;
    this.sentences(
      'caption',
      [...caption, { kind: 'break' }, ...notes],
      () => this.located(place, sections, label),
      number,
    );
    const read = new Map(
      [...new Set(rows.flat())].map((cell) => [
        cell,
        this.passage(
          'cell',
          proseTex(cell.content),
          () => quoteOf(cell.content),
          this.located(cell.place, sections, label),
          number,
        ),
      ]),
    );
    this.order -= read.size;
    const words = this.text.passages
      .slice(first)
      .map(({ plain }) => plain)
      .join(' ');
    for (const cell of read.values()) [cell.order, cell.lead] = [this.order, words];
    this.text.grids.push(
      Object.assign(this.located(place, sections, label), {
        number,
        caption: words,
        rows: rows.map((row) => row.map((cell) => read.get(cell) as CellText)),
        headerRows,
      }),
    );
  }

  walk(blocks: Block[], sections: string[]): void {
    for (const [i, block] of blocks.entries()) {
      const { place } = block;
      const goesOn =
        block.kind === 'formula' ||
        (block.kind === 'paragraph' && blocks[i - 1]?.kind === 'formula' && /^\s*\P{Lu}/u.test(plainOf(block.content)));
      if (!goesOn) this.paragraph++;
      if (block.kind === 'section') this.walk(block.blocks, [...sections, block.title.replace(/^[\d.]+\s+/, '')]);
      else if (block.kind === 'paragraph') this.sentences('prose', block.content, () => this.located(place, sections));
      else if (block.kind === 'table') this.table(block, sections);
      else if (block.kind === 'unreadable') this.text.gaps.push(Object.assign(this.located(place, sections), block));
      else if (block.kind === 'figure')
        this.sentences(
          'caption',
          block.caption,
          () => this.located(place, sections, say`Figure ${block.number ?? ''}`.trim()),
          block.number,
        );
      else {
        const numbers = block.rows.flatMap(({ number }) => number ?? []);
        const label =
          numbers.length > 1
            ? say`Equations (${numbers[0]})–(${numbers[numbers.length - 1]})`
            : numbers[0] && say`Equation (${numbers[0]})`;
        const tex = block.rows.map((row) => row.tex).join(' \\\\ ');
        const shown = /&|\\\\/.test(tex.replace(/\\begin[\s\S]*\\end/, ''))
          ? `\\begin{aligned}${tex}\\end{aligned}`
          : tex;
        this.add(
          this.passage(
            'display',
            tex,
            () => `$${shown.replace(/\s+/g, ' ').trim()}$`,
            this.located(place, sections, label),
            numbers.join(' ') || undefined,
          ),
        );
      }
    }
  }
}

export function textOf(document: Document): Text {
  const walker = new Walker(document);
  walker.walk(document.blocks, []);
  return walker.text;
}

export const before = ({ lead, plain }: Passage, { start }: Phrase): string => `${lead} ${plain.slice(0, start)}`;
export const after = ({ tail, plain }: Passage, { end }: Phrase): string => `${plain.slice(end)} ${tail}`;
export const wordsOf = ({ lead, plain, tail }: Passage): string => `${lead} ${plain} ${tail}`;
export const isBackground = ({ sections }: Located): boolean =>
  CUES.background.test(sections[0] ?? '') && !sections.slice(1).some((title) => CUES.ownModel.test(title));
