import { type Glyph, isSign } from './glyphs.ts';
import { excerpt, InputError, type Snippet } from './input-error.ts';
import { LIMITS } from './limits.ts';

/** A position in a row of glyphs, which can point at the text behind it when reading fails. */
export class Cursor {
  at = 0;
  readonly glyphs: Glyph[];
  readonly source: Snippet;
  private depth = 0;

  constructor(glyphs: Glyph[], source: Snippet) {
    this.glyphs = glyphs;
    this.source = source;
  }

  peek(ahead = 0): Glyph | undefined {
    return this.glyphs[this.at + ahead];
  }

  sees(...signs: string[]): boolean {
    return isSign(this.peek(), ...signs);
  }

  accept(...signs: string[]): string | undefined {
    return this.sees(...signs) ? this.glyphs[this.at++].text : undefined;
  }

  private span(from: number, to: number): [number, number] {
    const last = this.glyphs.length - 1;
    const first = this.glyphs[Math.min(from, last)];
    return first ? [first.start, this.glyphs[Math.min(Math.max(from, to - 1), last)].end] : [0, 0];
  }

  /** The text of some glyphs as the user wrote it. */
  written(from: number, to = this.at): string {
    return excerpt(this.source.text.slice(...this.span(from, to)));
  }

  fail(problem: string, remedy: string, from = this.at, to = from + 1): never {
    throw new InputError(problem, remedy, this.source.place(...this.span(from, to)));
  }

  nested<Result>(read: () => Result, levels = 1): Result {
    this.depth += levels;
    if (this.depth > LIMITS.nesting) {
      this.fail(
        `This is nested more than ${LIMITS.nesting} deep`,
        'Remove brackets, or move inner parts into definitions.',
      );
    }
    const result = read();
    this.depth -= levels;
    return result;
  }
}
