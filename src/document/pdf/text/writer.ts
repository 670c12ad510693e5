import { say } from '../../../language/say.ts';
import type { Place } from '../../../math/input-error.ts';
import type { Cell, Inline, Paragraph, Unreadable } from '../../document.ts';
import { tidy } from '../../running-text.ts';
import { type Box, boxAround, Transcript } from '../../transcript.ts';
import { type Column, type Line, regionOf } from '../layout/lines.ts';
import { proseIn, textOf, wordsOf } from '../layout/words.ts';
import { gapBetween, lettersOf, piecesIn, type Term } from '../maths/piece.ts';
import { texOf } from '../maths/tex.ts';
import { UNKNOWN } from '../page.ts';
import { type Habits, withCitations } from './habits.ts';
import { inlinesOf, type Token } from './inlines.ts';

const LINE_END = 0.33;

const wordText = (word: Term[]): string =>
  word.every(({ piece, sub, sup }) => piece.glyph && !sub && !sup) ? lettersOf(word) : texOf(word);

/** Whether an unknown sign in the text stands by maths or a number, unlike a logo, a bullet or the box that ends a proof. */
function mayMatter(word: Term[], line: Line): boolean {
  const words = wordsOf(line);
  const at = words.indexOf(word);
  const isAlone = word.every(({ piece }) => piece.text === UNKNOWN);
  if (isAlone && at === words.length - 1 && lettersOf(words[at - 1] ?? []).endsWith('.')) return false;
  return words
    .slice(Math.max(0, at - 1), at + 2)
    .flat()
    .some(
      ({ piece, sub }) =>
        sub || /[\d=<>≤≥≈\\\p{Script=Greek}]/u.test(piece.text) || (piece.glyph?.face.math && piece.text !== UNKNOWN),
    );
}

/** Turns lines into the parts of a document, and writes down where each word is printed. */
export class Writer {
  readonly transcript: Transcript;
  private readonly habits: Habits;
  private doubts: Unreadable[] = [];

  constructor(name: string, habits: Habits) {
    this.transcript = new Transcript(name);
    this.habits = habits;
  }

  get length(): number {
    return this.transcript.file.text.length;
  }

  since(start: number): Place {
    return this.transcript.since(start);
  }

  /** The place of something that has no text. */
  mark(column: Column, box: Box): Place {
    return this.transcript.write(' ', regionOf(column, box));
  }

  write(lines: Line[], what: Unreadable['what']): Place {
    const start = this.length;
    for (const line of lines)
      for (const word of wordsOf(line)) {
        const { left, right, top, bottom } = boxAround(piecesIn(word));
        const box = {
          left,
          right,
          top: Math.min(top, line.y - 0.8 * line.size),
          bottom: Math.max(bottom, line.y + 0.25 * line.size),
        };
        const text = wordText(word);
        const place = this.transcript.write(`${text} `, regionOf(line.column, box));
        if (text.includes(UNKNOWN) && (what !== 'text' || mayMatter(word, line))) this.doubt(what, place, line);
      }
    return this.since(start);
  }

  private doubt(what: Unreadable['what'], place: Place, { column }: Line): void {
    const message = say`A sign in ${{ text: say`the text`, formula: say`a formula`, table: say`a table` }[what]} on page ${column.sheet.number} could not be identified.`;
    this.doubts.push({ kind: 'unreadable', what, message, place });
  }

  /** What could not be made out since this was last asked. */
  takeDoubts(): Unreadable[] {
    const { doubts } = this;
    this.doubts = [];
    return doubts.slice(0, 1);
  }

  /** Whether the hyphen at the end of a line only divides a word. */
  private divides(line: Line, next: Line): boolean {
    const [head] = /\p{L}+(?=-$)/u.exec(textOf(line)) ?? [];
    const [tail] = /^\p{Ll}+/u.exec(textOf(next)) ?? [];
    if (!head || !tail) return false;
    const knows = (word: string): boolean => this.habits.words.has(word.toLowerCase());
    return (
      knows(head + tail) ||
      !(knows(`${head}-${tail}`) || (head.length > 3 && tail.length > 3 && knows(head) && knows(tail)))
    );
  }

  private tokensOf(lines: Line[]): Token[] {
    const tokens: Token[] = [];
    for (const [i, line] of lines.entries()) {
      const isJoined = i > 0 && /\S[-–/]$/.test(textOf(lines[i - 1]));
      if (i > 0 && this.divides(lines[i - 1], line)) tokens.pop();
      line.terms.forEach(({ piece, sub, sup }, at, terms) => {
        tokens.push({ piece, sub, sup, gap: at > 0 ? gapBetween(terms[at - 1], terms[at]) : isJoined ? 0 : LINE_END });
      });
    }
    return tokens;
  }

  content(lines: Line[]): Inline[] {
    return withCitations(tidy(inlinesOf(this.tokensOf(lines))), this.habits);
  }

  paragraph(lines: Line[]): Paragraph {
    return { kind: 'paragraph', content: this.content(lines), place: this.write(lines, 'text') };
  }

  /** A number under another stays apart from it, where words that wrap are joined. */
  cell(lines: Line[]): Cell {
    const parts: Line[][] = [];
    for (const [i, line] of lines.entries()) {
      const isApart =
        i === 0 ||
        (proseIn(line) + proseIn(lines[i - 1]) === 0 &&
          !/[-−–+×·*/=±,(]$/.test(textOf(lines[i - 1])) &&
          !/^[−+×·*/=±]/.test(textOf(line)));
      if (isApart) parts.push([line]);
      else parts[parts.length - 1].push(line);
    }
    const content = tidy(parts.flatMap((part): Inline[] => [{ kind: 'break' }, ...this.content(part)]));
    return { content, place: this.write(lines, 'table') };
  }
}
