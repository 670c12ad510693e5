import { ANNOTATIONS, FACES, groupEnd, SPACING } from '../../math/latex-commands.ts';
import { LIMITS } from '../../math/limits.ts';
import type { DecimalMark } from '../../math/numerals.ts';
import { CUES } from '../languages/cues.ts';
import { type Atom, atomOf, isSign, NEW_CELL, NEW_ROW, splitAt, WIDE_GAP } from './atom.ts';
import { ACCENT_COMMANDS, ACCENT_MARKS, FUNCTION_WORD, letterOf, signOf } from './characters.ts';

const NUMBERS: Record<DecimalMark, RegExp> = {
  point: /(?:[1-9]\d{0,2}(?:(?:,|\{,\}|\\,|\\ |[\u00a0\u2009\u202f])\d{3})+(?!\d)|\d+)(?:\.\d+)?|\.\d+/y,
  comma: /0(?=,0(?:,0|\s*\\?[)r]))|[1-9]\d{0,2}(?:\.\d{3})+(?!\d)(?:,\d+)?|\d+(?:(?:[,.]|\{,\})\d+)?/y,
};
const TOKEN =
  /\\\\\*?(?:\[\s*-?[\d.]+\s*[a-z]{2}\])?|\\(?:[A-Za-z]+|.)|[<>:=]=|=:|[⁰¹²³⁴-⁹⁻⁺]+|[₀-₉ₐ-ₜᵢ-ᵥ]+|.\p{M}*/suy;
const SPACE = /\\[hm]space\*?\s*\{\s*[-+]?[\d.]+\s*[a-z]{2}\s*\}|\\(?:m?kern|[hm]skip)\s*[-+]?[\d.]+\s*[a-z]{2}/y;
const WORD = /\\word\{[^{}\\]*\}/y;
const POINTS: Record<string, number> = { mu: 10 / 18, mm: 2.85, ex: 4.3, em: 10, pc: 12, cm: 28.5, in: 72 };
const MORE_FACES = /^(varvec|user|mathop|bi|mathbfit|symbf|underbrace|overbrace|lefteqn)$/;

function digitsOf(written: string, decimal: DecimalMark): string {
  const groupsByPoints = decimal === 'comma' && /^[1-9]\d{0,2}(\.\d{3})+(,|$)/.test(written);
  const marked =
    decimal === 'comma' ? written.replace(groupsByPoints ? /\./g : /[{}]/g, '').replace(',', '.') : written;
  return marked.replace(/[^\d.]/g, '');
}

/** Reads LaTeX that was never meant for a program. Nothing is refused: what makes no sense stays as signs. */
class TexReader {
  private readonly tex: string;
  private readonly decimal: DecimalMark;
  private at = 0;
  private depth = 0;
  private apart = false;

  constructor(tex: string, decimal: DecimalMark) {
    this.tex = tex;
    this.decimal = decimal;
  }

  private take(pattern: RegExp): string | undefined {
    pattern.lastIndex = this.at;
    const found = pattern.exec(this.tex)?.[0];
    this.at += found?.length ?? 0;
    return found;
  }

  sequence(closer?: RegExp, inScript = false): Atom[] {
    const atoms: Atom[] = [];
    if (++this.depth > LIMITS.nesting) this.at = this.tex.length;
    while (this.at < this.tex.length && !(closer && this.take(closer))) this.step(atoms, inScript);
    this.depth--;
    const over = atoms.findIndex((atom) => isSign(atom, '\\over'));
    return over < 0 ? atoms : [atomOf('fraction', '', { parts: [atoms.slice(0, over), atoms.slice(over + 1)] })];
  }

  private argument(inScript = false): Atom[] {
    this.take(/\s*/y);
    this.apart = false;
    if (this.take(/\{/y)) return this.sequence(/\}/y, inScript);
    const digit = this.take(/\d/y);
    const atoms = digit ? [atomOf('number', digit)] : [];
    if (!digit && ++this.depth <= LIMITS.nesting) this.step(atoms, inScript);
    this.depth -= digit ? 0 : 1;
    return atoms;
  }

  private rawArgument(): string {
    this.take(/\*?\s*/y);
    const end = this.tex[this.at] === '{' ? groupEnd(this.tex, this.at) : -1;
    const raw = end < 0 ? '' : this.tex.slice(this.at + 1, end - 1);
    this.at = Math.max(this.at, end);
    return raw;
  }

  /** Adds what `read` gives, with the space that stood before it. */
  private push(atoms: Atom[], read: () => Atom[]): void {
    const { apart } = this;
    this.apart = false;
    const [first, ...rest] = read();
    if (first) atoms.push({ ...first, apart: apart || first.apart });
    else this.apart ||= apart;
    for (const atom of rest) atoms.push(atom);
  }

  private script(atoms: Atom[], side: string, content: Atom[]): void {
    if (atoms.length === 0 || (isSign(atoms.at(-1), '=', NEW_ROW, NEW_CELL, '{') && content.length > 0))
      atoms.push(atomOf('sign', ''));
    const base = atoms[atoms.length - 1];
    const kept = content.filter((atom) => !isSign(atom, "'", '″'));
    base.primes += content.length - kept.length + content.filter((atom) => isSign(atom, '″')).length;
    const last = base.sups.at(-1);
    if (kept.length === 0) return;
    if (side === '_') base.sub = [...(base.sub ?? []), ...kept];
    // A typesetter may raise a minus and its digits one after the other.
    else if (last && isSign(last.at(-1), '-')) last.push(...kept);
    else base.sups.push(kept);
  }

  /** A space of a given length. From an em on it parts formulas, as `\quad` does. */
  private space(atoms: Atom[]): boolean {
    const [, length, unit] = /([-+]?[\d.]+)\s*([a-z]{2})/.exec(this.take(SPACE) ?? '') ?? [];
    if (Number(length) * (POINTS[unit] ?? 1) >= POINTS.em) atoms.push(atomOf('sign', WIDE_GAP));
    return length !== undefined;
  }

  /** The words of prose and the spaces between them, which are most of a paper. */
  private prose(atoms: Atom[]): boolean {
    const { tex, at } = this;
    if (tex.startsWith('\\ ', at)) {
      this.at += 2;
      this.apart = true;
      return true;
    }
    const word = tex.startsWith('\\word{', at) && this.take(WORD);
    if (!word) return false;
    atoms.push({ kind: 'word', text: word.slice(6, -1), parts: [], sups: [], primes: 0, apart: this.apart });
    this.apart = false;
    return true;
  }

  private step(atoms: Atom[], inScript: boolean): void {
    if (this.prose(atoms)) return;
    if (this.take(/[ \t\n\u200b\u2061-\u2064]+/y)) return;
    if (this.space(atoms)) return;
    const number = this.take(inScript ? /\d+(?:\.\d+)?/y : NUMBERS[this.decimal]);
    if (number) {
      const power =
        this.take(/[eE][-+−–]?\d+(?![\d.]*[_^])/y)
          ?.replace(/[−–]/, '-')
          .toLowerCase() ?? '';
      this.push(atoms, () => [atomOf('number', digitsOf(number, this.decimal) + power)]);
      return;
    }
    const token = this.take(TOKEN) ?? '';
    if (token === '{') this.push(atoms, () => this.sequence(/\}/y, inScript));
    else if (token === '_' || token === '^') this.script(atoms, token, this.argument(true));
    else if (/^[⁰¹²³⁴-⁹⁻⁺₀-₉ₐ-ₜᵢ-ᵥ]/.test(token))
      this.script(atoms, /^[⁰¹²³⁴-⁹⁻⁺]/.test(token) ? '^' : '_', atomsOf(token.normalize('NFKC'), 'point'));
    else if (signOf(token) === "'" && atoms.length > 0) atoms[atoms.length - 1].primes++;
    else if (/^\\\\|^\\(cr|newline)$/.test(token)) atoms.push(atomOf('sign', NEW_ROW));
    else if (/^\\q?quad$|^\u2003/.test(token)) atoms.push(atomOf('sign', WIDE_GAP));
    else if (/^\\[ ,;:>]?$|^[\s~]$/.test(token)) this.apart = true;
    else if (/^\\[A-Za-z!]/.test(token)) this.push(atoms, () => this.command(token.slice(1), inScript));
    else if (token !== '}') this.push(atoms, () => [characterAtom(token)]);
  }

  private command(name: string, inScript: boolean): Atom[] {
    const accent = ACCENT_COMMANDS.get(name);
    if (accent) return accented(this.argument(inScript), accent);
    if (/^[dtc]?frac$|^nicefrac$/.test(name))
      return [atomOf('fraction', '', { parts: [this.argument(), this.argument()] })];
    if (/^(o?dv|diff)$/.test(name))
      return [atomOf('fraction', '', { parts: [0, 1].map(() => [atomOf('letter', 'd'), ...this.argument()]) })];
    if (name === 'sqrt') {
      const degree = this.take(/\s*\[/y) ? [this.sequence(/\]/y)] : [];
      return [atomOf('root', '', { parts: [this.argument(), ...degree] })];
    }
    if (name === 'overset' || name === 'stackrel') {
      const start = this.at;
      const [mark] = this.argument();
      const accent = isSign(mark, '.', '*')
        ? 'dot'
        : ACCENT_MARKS.get(this.tex.slice(start, this.at).replace(/[\s{}]/g, ''));
      return accented(this.argument(), accent ?? 'ring');
    }
    if (name === 'prescript')
      return [atomOf('sign', '', { sups: [this.argument(true)], sub: this.argument(true) }), ...this.argument()];
    if (name === 'sideset') {
      const [[before], [after]] = [this.argument(), this.argument()];
      const base = this.argument().map((atom) => ({ ...atom, sub: after?.sub, sups: after?.sups ?? [] }));
      return before ? [before, ...base] : base;
    }
    if (name === 'begin') return this.environment(this.rawArgument());
    if (name === 'word' || name === 'cited') return [atomOf(name === 'word' ? 'word' : 'citation', this.rawArgument())];
    if (name === 'textcolor' || name === 'end' || ANNOTATIONS.has(name)) this.rawArgument();
    if (FACES.has(name) || MORE_FACES.test(name)) return this.face(name, inScript);
    if (/^(left|right|middle)$/.test(name)) this.take(/\s*\./y);
    if (SPACING.has(name) || ANNOTATIONS.has(name) || /^(left|right|middle|textcolor|end|nolimits|!)$/.test(name))
      return [];
    if (FUNCTION_WORD.test(name)) return [atomOf(inScript && /^m/.test(name) ? 'word' : 'function', name)];
    return [characterAtom(`\\${name}`)];
  }

  private face(name: string, inScript: boolean): Atom[] {
    const start = this.at;
    const raw = this.rawArgument();
    const isText = /^(text|[mh]box)/.test(name) && !inScript;
    // Two letters in a formula, such as `di` or `is`, are more often a differential or a product than a word.
    const isConnective =
      !inScript && CUES.connective.test(raw.trim()) && !(name === 'mathit' ? /^(?!if|or)..$/ : /^d.$/).test(raw);
    if ((isText && /^[^\\$]*([a-z]{2} | [a-z]{2})/i.test(raw)) || isConnective)
      return atomsOf(raw.replace(/\p{L}{2,}/gu, '\\word{$&}').replace(/^| /g, '\\ '), this.decimal);
    if (!inScript && FUNCTION_WORD.test(raw.trim())) return [atomOf('function', raw.trim())];
    this.at = start;
    const atoms = this.argument(inScript);
    // The note under a brace is no subscript.
    if (name.endsWith('brace') && this.take(/\s*[_^]/y)) this.argument();
    const isWord = /^\s*[A-Za-z]+\s*$/.test(raw);
    return atoms.map((atom, i) => ({
      ...atom,
      glued: isWord && i > 0,
      ornate: /cal|scr|frak/.test(name) || atom.ornate,
    }));
  }

  private environment(name: string): Atom[] {
    if (/^(array|alignat|alignedat|subarray)/.test(name)) {
      this.take(/\s*\[\w\]/y);
      this.rawArgument();
    }
    const cells = splitAt(this.sequence(/\\end\s*\{[^}]*\}/y), NEW_ROW).map((row) => splitAt(row, NEW_CELL));
    const grid = atomOf('grid', '', { cells: cells.filter((row) => row.some((cell) => cell.length > 0)) });
    if (/cases/.test(name)) return [atomOf('sign', '{'), grid];
    return /^[pbv]matrix/.test(name) ? [atomOf('sign', '('), grid, atomOf('sign', ')')] : [grid];
  }
}

function accented(atoms: Atom[], accent: string): Atom[] {
  if (isSign(atoms[0], '[') && isSign(atoms.at(-1), ']')) return accented(atoms.slice(1, -1), accent);
  if (atoms[0]?.kind !== 'letter') return atoms;
  const isWord = atoms.every(({ kind }) => kind === 'letter');
  return atoms.map((atom, i) => (i === 0 ? { ...atom, accent } : { ...atom, glued: isWord }));
}

function characterAtom(token: string): Atom {
  const [base = '', mark = ''] = token.startsWith('\\') ? [token] : token.normalize('NFD');
  const letter = letterOf(token) && !mark ? letterOf(token) : letterOf(base);
  if (!letter || signOf(token) !== token) return atomOf('sign', signOf(token));
  const ornate = /[ℛℜℒℳℰℱℐℬℋ\u{1d49c}-\u{1d537}]|Re$/u.test(token);
  return atomOf('letter', letter, { accent: ACCENT_COMMANDS.get(mark), ornate });
}

export function atomsOf(tex: string, decimal: DecimalMark): Atom[] {
  return new TexReader(tex, decimal).sequence();
}
