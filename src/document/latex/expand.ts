import { type Files, refuseLarge, staysInside } from '../../formats/decode.ts';
import { say } from '../../language/say.ts';
import { excerpt, InputError, type SourceFile } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { Conditionals } from './conditionals.ts';
import { DEFINERS, keyOf, type Macro, type Macros, substitute } from './definitions.ts';
import { quantityOf } from './siunitx.ts';
import { TokenStream } from './token-stream.ts';
import { sourceOf, type Token, tokensAt, tokensOf } from './tokens.ts';

const MOST_INPUTS = 200;
/** What a token or a call costs, in characters, so that empty macros are not free. */
const OVERHEAD = 10;
/** A paper may restyle these, but they go on meaning what they did. */
const STRUCTURE =
  /^((sub)*section|paragraph|caption|title|author|date|doi|journal|maketitle|cite[pt]?|(eq|auto)?ref|label|item|footnote|input|(begin|end)\{(abstract|proof|table|figure|equation|document)\})$/;

/** Writes out a manuscript: its inputs in their places, its macros expanded, and its false branches dropped. */
class Expansion {
  private readonly stream = new TokenStream();
  private readonly macros: Macros = new Map();
  private readonly conditionals = new Conditionals();
  private readonly inputs = new Set<string>();
  private readonly main: SourceFile;
  private readonly files: Files;
  private size = 0;
  private written = 0;

  constructor(main: SourceFile, files: Files) {
    this.main = main;
    this.files = files;
    this.open(main);
  }

  *tokens(): Generator<Token> {
    for (let token = this.stream.next(); token; token = this.stream.next()) {
      if (token.kind === 'end' && token.name === 'document') return;
      const macro = token.name && !token.builtIn ? this.macros.get(keyOf(token)) : undefined;
      if (macro) this.write(token, substitute(macro, this.stream, token.place));
      else if (token.kind !== 'command' || !this.obey(token)) yield token;
    }
  }

  private obey(token: Token): boolean {
    const { name, place } = token;
    const definer = DEFINERS.get(name);
    const quantity = quantityOf(name, this.stream);
    if (definer) {
      this.stream.take('*');
      for (const [defined, macro] of definer(this.stream, this.macros, place)) this.define(defined, macro, token);
    } else if (quantity !== undefined) this.write(token, [tokensAt(quantity, place)]);
    else if (name === 'input' || name === 'include') this.input(token);
    else return this.conditionals.follow(token, this.stream);
    return true;
  }

  private define(name: string, macro: Macro, definer: Token): void {
    const counter = /^the(equation|table|figure|section)$/.exec(name)?.[1];
    // The form of a number is filled in when something is counted.
    if (counter) this.write(definer, [tokensAt(`\\counterformat{${counter}}{${sourceOf(macro.body)}}`, definer.place)]);
    // A macro made of LaTeX's internals is a program, which we cannot run.
    else if (name && !STRUCTURE.test(name) && !macro.body.some((token) => /.@|@.|^expandafter$|^ifx$/.test(token.name)))
      this.macros.set(name, macro);
  }

  private write({ text, place }: Token, parts: Token[][]): void {
    this.written += OVERHEAD;
    for (const part of parts.toReversed()) {
      this.written += part.reduce((sum, token) => sum + token.text.length + OVERHEAD, 1);
      if (this.written > LIMITS.fileBytes) break;
      this.stream.putBack(part);
    }
    if (this.written > LIMITS.fileBytes)
      throw new InputError(
        `The macro "${excerpt(text)}" is nested too deep, or expands without end`,
        'Write it out.',
        place,
      );
  }

  private input({ place }: Token): void {
    const isBare = this.stream.peek()?.kind === 'text';
    const typed = this.stream.argument();
    while (isBare && this.stream.touchesText()) typed.push(...this.stream.argument());
    const name = sourceOf(typed).trim();
    const isNew = name !== '' && !this.inputs.has(name) && this.inputs.add(name).size <= MOST_INPUTS;
    const file =
      isNew && staysInside(name)
        ? (this.files.read(`${name}.tex`, this.main) ?? this.files.read(name, this.main))
        : undefined;
    const text = say`The input "${excerpt(name)}" was not read: it is missing, read already, or outside the manuscript's folder.`;
    if (file && file.name !== this.main.name) this.open(file);
    else this.stream.putBack([{ kind: 'unreadable', text, name: '', place }]);
  }

  private open(file: SourceFile): void {
    this.size += file.text.length;
    refuseLarge(this.main.name, this.size);
    this.stream.putBack(tokensOf(file));
  }
}

export const expand = (file: SourceFile, files: Files): Token[] => [...new Expansion(file, files).tokens()];
