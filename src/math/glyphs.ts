import type { Numeral } from './expression.ts';
import { greekLetter, greekName } from './greek.ts';
import { InputError, type Snippet } from './input-error.ts';
import { ANNOTATIONS, COMBINING_ACCENTS, FACES, groupEnd, SIGNS, SPACING } from './latex-commands.ts';
import { type DecimalMark, readNumeral } from './numerals.ts';

/** One letter, number or sign, the same whether it was plain text, Unicode or LaTeX. */
export interface Glyph {
  kind: 'letter' | 'greek' | 'digit' | 'number' | 'sign';
  /** For a sign, also `\frac` and other commands; `\n` and `\\` between lines; `\begin` and `\end` round cases. */
  text: string;
  start: number;
  end: number;
  /** Whether space stands before it. */
  apart: boolean;
  numeral?: Numeral;
}

export interface GlyphOptions {
  decimal?: DecimalMark;
  /** Equations come in lines, and may carry comments. */
  lines?: boolean;
}

export const isSign = (glyph: Glyph | undefined, ...texts: string[]): boolean =>
  glyph?.kind === 'sign' && texts.includes(glyph.text);

export const isNamePart = (glyph: Glyph | undefined): boolean =>
  glyph?.kind === 'letter' || glyph?.kind === 'greek' || glyph?.kind === 'digit';

/** Glyphs as one string, for matching whole patterns such as a derivative. It reads back as the same glyphs. */
export function spell(glyphs: Glyph[]): string {
  return glyphs
    .map(({ kind, text }) => (kind === 'greek' ? `\\${text} ` : /^\\\w/.test(text) ? `${text} ` : text))
    .join('');
}

export function readGlyphs(source: Snippet, options: GlyphOptions = {}): Glyph[] {
  return new Scanner(source, options).scan();
}

class Scanner {
  private readonly glyphs: Glyph[] = [];
  private readonly source: Snippet;
  private readonly options: GlyphOptions;
  /** Each open `\left`, with its bracket. */
  private readonly lefts: { bracket: string; glyph: Glyph | undefined }[] = [];
  /** Closing brackets whose opening ones were dropped: where each starts, and where reading goes on. */
  private readonly dropped = new Map<number, number>();
  private at = 0;
  private start = 0;
  private apart = false;
  private fromWord = false;

  constructor(source: Snippet, options: GlyphOptions) {
    this.source = source;
    this.options = options;
  }

  scan(): Glyph[] {
    while (this.at < this.source.text.length) {
      this.start = this.at;
      if (!this.layout() && !this.number() && !this.command() && !this.word()) this.character();
    }
    return this.glyphs;
  }

  private take(pattern: RegExp): RegExpExecArray | null {
    pattern.lastIndex = this.at;
    const match = pattern.exec(this.source.text);
    if (match) this.at += match[0].length;
    return match;
  }

  private push(kind: Glyph['kind'], text: string, numeral?: Numeral): true {
    this.glyphs.push({ kind, text, start: this.start, end: this.at, apart: this.apart, numeral });
    this.apart = false;
    return true;
  }

  private gap(): true {
    this.apart = true;
    return true;
  }

  private fail(problem: string, remedy: string): never {
    throw new InputError(problem, remedy, this.source.place(this.start, this.at));
  }

  private layout(): boolean {
    const { lines } = this.options;
    const resumed = this.dropped.get(this.at);
    if (resumed !== undefined) {
      this.at = resumed;
      return true;
    }
    if (lines && this.take(/\{?█\(/y)) return this.wordArray();
    if (this.fromWord && this.take(/[@┤]/y)) return this.push('sign', '\\\\');
    if (this.take(/\\\\\*?(\s*\[\s*-?[\d.]+\s*[a-z]{2}\s*\])?|\\cr\b/y)) return this.push('sign', '\\\\');
    if (lines && this.take(/\n/y)) return this.push('sign', '\n');
    if (lines && this.take(/\$\$|\\[[\]]/y)) return this.push('sign', '\\\\');
    if (lines && this.take(/[%#].*|~/y)) return this.gap();
    return !!this.take(/[\s$\u200b\u2061\u2062]|\\[,;:! ()[\]>]|\{\}/y) && this.gap();
  }

  private number(): boolean {
    const { decimal = 'point', lines } = this.options;
    const last = this.glyphs.at(-1);
    if (!this.apart && (isNamePart(last) || isSign(last, '_')) && this.take(/\d/y)) {
      return this.push('digit', this.source.text[this.start]);
    }
    // In `\frac12` each digit is an argument.
    const single = isSign(last, '\\frac') || (last?.kind === 'number' && isSign(this.glyphs.at(-2), '\\frac'));
    const text = single ? this.source.text.slice(0, this.at + 1) : this.source.text;
    const read = readNumeral(text, this.at, {
      decimal,
      joinsPowerOfTen: !isSign(last, '/', '^'),
      spacedPercent: !lines,
    });
    if (!read) return false;
    this.at = read.end;
    if (decimal === 'comma' && this.take(/\.\d+/y)) {
      this.fail(
        `"${text.slice(this.start, this.at)}" has a decimal point, but the decimal mark here is a comma`,
        'Write it with a comma. Under "decimal: comma" a point only groups thousands, as in 769.880.',
      );
    }
    if (this.take(/\.\d+/y))
      this.fail(
        `"${text.slice(this.start, this.at)}" is not a number`,
        'Keep one decimal mark, or put * between two factors.',
      );
    if (!Number.isFinite(read.numeral.value)) this.fail('This number is too large', 'Numbers end near 1e308.');
    return this.push('number', read.numeral.printed?.text ?? '', read.numeral);
  }

  private command(): boolean {
    const name = this.take(/\\([A-Za-z]+|.)/y)?.[1];
    if (!name) return false;
    const greek = greekName(name);
    if (greek) return this.push('greek', greek);
    if (name === 'partial' || name === 'dd') return this.push('letter', 'd');
    if (name === 'ell') return this.push('letter', 'l');
    if (name === 'Re') return this.push('letter', 'R');
    if (name === 'left' || name === 'right') return this.delimiter(name);
    if (name === 'begin' || name === 'end') return this.environment(name);
    if (SPACING.has(name)) return this.gap();
    if (ANNOTATIONS.has(name)) return this.skipGroup();
    if (name === 'textcolor') this.skipGroup();
    if (name === 'underbrace' || name === 'overbrace') return this.braceWithNote();
    if (FACES.has(name) || name === 'textcolor') return this.face();
    return this.push('sign', SIGNS.get(`\\${name}`) ?? `\\${name}`);
  }

  private closingBrace(): number {
    const end = groupEnd(this.source.text, this.at);
    return end < 0 ? this.fail('This "{" is never closed', 'Add the missing "}".') : end;
  }

  private skipGroup(): true {
    if (this.take(/\*?\s*(?=\{)/y)) this.at = this.closingBrace();
    return this.gap();
  }

  private face(): true {
    this.take(/\s*/y);
    // After `_` or `^` the braces are what holds a label together, so they stay.
    if (this.source.text[this.at] === '{' && !isSign(this.glyphs.at(-1), '_', '^')) {
      this.dropped.set(this.closingBrace() - 1, this.closingBrace());
      this.at++;
    }
    return true;
  }

  /** The note under a brace is no subscript. */
  private braceWithNote(): true {
    if (!this.take(/\s*(?=\{)/y)) return this.gap();
    const [inside, end] = [this.at + 1, this.closingBrace()];
    this.at = end;
    if (this.take(/\s*[_^]\s*(\\[a-z]+\s*)?/y) && !this.take(/\w/y)) this.skipGroup();
    this.dropped.set(end - 1, this.at);
    this.at = inside;
    return this.gap();
  }

  /** Word copies a stack of equations as `█(first@second)`. */
  private wordArray(): true {
    const end = groupEnd(this.source.text, this.at - 1, '()');
    if (end < 0) this.fail('This "(" is never closed', 'Add the missing ")".');
    this.dropped.set(end - 1, end);
    this.fromWord = true;
    return this.gap();
  }

  private environment(side: string): true {
    const name = this.take(/\s*\{([A-Za-z]+)\*?\}/y)?.[1] ?? '';
    if (/cases$/.test(name)) this.push('sign', `\\${side}`);
    else if (/matrix$/.test(name)) this.fail('A matrix cannot be read', 'Write one equation for each state.');
    else if (this.options.lines) this.push('sign', '\n');
    if (side === 'begin' && name === 'empheq') this.take(/\s*\[[^\]]*\]/y);
    if (side === 'begin' && /array$|at$|numcases|empheq/.test(name) && name !== 'eqnarray') this.skipGroup();
    return this.gap();
  }

  /** A brace with no partner, as in `\left\{ … \right.`, gathers lines and is no bracket. */
  private delimiter(side: string): true {
    const bracket = this.take(/\s*(\.|\\[{}]|\\[lr]brace)/y)?.[1] ?? '';
    if (bracket && bracket !== '.') this.push('sign', side === 'left' ? '(' : ')');
    if (side === 'left') {
      this.lefts.push({ bracket, glyph: bracket.length > 1 ? this.glyphs.at(-1) : undefined });
      return this.gap();
    }
    const left = this.lefts.pop();
    if (
      left?.glyph &&
      bracket === '.' &&
      this.glyphs.slice(this.glyphs.lastIndexOf(left.glyph)).some((glyph) => isSign(glyph, '=', '&'))
    ) {
      left.glyph.text = '\\begin';
      this.push('sign', '\\end');
    } else if (left?.bracket === '.' && bracket.length > 1) this.glyphs.pop();
    return true;
  }

  private word(): boolean {
    const word = this.take(/[A-Za-z]+(?!\p{M})/uy)?.[0];
    if (!word) return false;
    const greek = greekName(word);
    if (greek) return this.push('greek', greek);
    for (const letter of word) {
      this.at = this.start + 1;
      this.push('letter', letter);
      this.start++;
    }
    return true;
  }

  private character(): void {
    const script = this.take(/([⁰¹²³⁴-⁹⁻⁺]+)|[₀-₉ₐ-ₜᵢ-ᵥⱼ]+/y);
    if (script) {
      this.push('sign', script[1] ? '^' : '_');
      this.push('sign', '{');
      const text = script[0].normalize('NFKC');
      for (const glyph of readGlyphs({ text, place: () => this.source.place(this.start, this.at) })) {
        this.push(glyph.kind, glyph.text, glyph.numeral);
      }
      this.push('sign', '}');
      return;
    }
    const starred = isSign(this.glyphs.at(-1), '^', '{', '*');
    const written = (starred ? null : this.take(/\*\*/y))?.[0] ?? this.take(/[<>=!:~]=|.\p{M}*/suy)?.[0] ?? '';
    const sign = SIGNS.get(written);
    if (sign || written === '∂') return void (sign ? this.push('sign', sign) : this.push('letter', 'd'));
    const [base = '', mark = ''] = written.normalize('NFKD');
    const accent = COMBINING_ACCENTS.get(mark);
    const greek = greekLetter(written);
    if (accent) this.push('sign', `\\${accent}`);
    if (greek) this.push('greek', greek);
    else if (/\p{L}/u.test(base)) this.push('letter', accent || !mark ? base : written.normalize('NFC'));
    else this.push('sign', written);
  }
}
