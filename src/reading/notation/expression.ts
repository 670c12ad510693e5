import { say } from '../../language/say.ts';
import { delayed } from '../../math/delay.ts';
import {
  argsOf,
  call,
  type Expr,
  type Numeral,
  ONE,
  substitute,
  sym,
  symbolsOf,
  TIME,
  usesTime,
} from '../../math/expression.ts';
import { FUNCTION_ALIASES } from '../../math/functions.ts';
import { readNumeral } from '../../math/numerals.ts';
import { initialOf } from '../../math/scope.ts';
import { type Atom, isBare, isSign, spell, splitAt, within } from './atom.ts';
import { readBranches } from './branches.ts';
import { type Context, type NameUse, readName, Unreadable } from './name-use.ts';
import { isClock, isStart, isTime, nameIn, withTypedScripts } from './names.ts';
import { withoutLayout } from './terms.ts';

/** An expression, and what reading it had to assume. */
export interface Parsed {
  expr: Expr;
  /** Names that were written as functions of time. */
  varying: Set<string>;
  /** Names that were written as functions of other names, with those names. */
  called: Map<string, string[]>;
  /** A place where another reading is possible, such as `a/bc`. */
  ambiguity?: string;
}

/** A function of some states, and then those of them that it takes at an earlier time. No draft holds it. */
export const DELAYED_CALL = '(with delays)';

const product = (args: Expr[]): Expr => (args.length === 1 ? args[0] : { kind: 'mul', args });
const quotient = (top: Expr, bottom: Expr): Expr => ({ kind: 'div', args: [top, bottom] });
const negated = (expr: Expr): Expr => ({ kind: 'neg', args: [expr] });

/** In a wave π is the number, though elsewhere papers take it for a rate. */
const withPi = (phase: Expr): Expr => substitute(phase, new Map([['pi', call('pi')]]));

/** A printed function, in those that models have. */
function functionOf(name: string, args: Expr[]): Expr {
  if (name === 'mod') {
    if (args.length !== 2) throw new Unreadable(say`"${name}" is not arithmetic`);
    return { kind: 'add', args: [args[0], negated(product([args[1], call('floor', quotient(args[0], args[1]))]))] };
  }
  if (args.length > 1 && !/^(min|max)$/.test(name)) throw new Unreadable(say`${name} has several arguments`);
  return call(FUNCTION_ALIASES.get(name) ?? name, ...(/^(sin|cos)$/.test(name) ? args.map(withPi) : args));
}

function numeral(text: string): Numeral {
  const read = readNumeral(text, 0, { decimal: 'point', joinsPowerOfTen: false, spacedPercent: false });
  if (read?.end !== text.length || !Number.isFinite(read.numeral.value))
    throw new Unreadable(say`"${text}" is no number`);
  return read.numeral;
}

const powerOfTen = (atom: Atom | undefined): string | undefined =>
  atom?.kind === 'number' && atom.text === '10'
    ? /^[-+]?\d+$/.exec(spell(atom.sups[0] ?? []).replace(/[ ()]/g, ''))?.[0]
    : undefined;

class ExpressionReader {
  private readonly atoms: Atom[];
  private readonly context: Context;
  private readonly found: Omit<Parsed, 'expr'>;
  private at = 0;

  constructor(atoms: Atom[], context: Context, found: Omit<Parsed, 'expr'>) {
    this.atoms = withTypedScripts(withoutLayout(atoms));
    this.context = context;
    this.found = found;
  }

  private readonly inner = (atoms: Atom[]): Expr => new ExpressionReader(atoms, this.context, this.found).whole();

  private accept(...signs: string[]): string | undefined {
    return isSign(this.atoms[this.at], ...signs) ? this.atoms[this.at++].text : undefined;
  }

  whole(): Expr {
    const terms: Expr[] = [];
    do {
      let negative = false;
      for (let sign = this.accept('+', '-'); sign; sign = this.accept('+', '-')) negative = negative !== (sign === '-');
      terms.push(negative ? negated(this.term()) : this.term());
    } while (this.at < this.atoms.length);
    return terms.length === 1 ? terms[0] : { kind: 'add', args: terms };
  }

  private endsTerm(): boolean {
    return this.at >= this.atoms.length || isSign(this.atoms[this.at], '+', '-');
  }

  /** In `1 - VE`, a name that a table gives a value to is no product of two states. */
  private acronym(): Expr | undefined {
    const { acronyms } = this.context.lexicon;
    if (acronyms.size === 0 || this.at === 0 || this.atoms[0].text !== '1') return undefined;
    const end = this.atoms.findIndex((atom, i) => i > this.at && isSign(atom, '+', '-'));
    const letters = this.atoms.slice(this.at, end < 0 ? undefined : end);
    const name = spell(letters);
    if (!acronyms.has(name)) return undefined;
    this.at += letters.length;
    return sym(name);
  }

  private term(): Expr {
    const acronym = this.acronym();
    if (acronym) return acronym;
    let factors = [this.factor()];
    while (!this.endsTerm()) {
      if (this.accept('/')) factors = [quotient(product(factors), this.divisor())];
      else if (this.accept('*', '.')) factors.push(this.accept('-') ? negated(this.factor()) : this.factor());
      else if (this.atoms[this.at].kind === 'number' && this.atoms[this.at - 1].kind === 'number')
        throw new Unreadable(say`two numbers stand side by side`);
      else factors.push(this.factor());
    }
    return product(factors);
  }

  /** In print, what is written together after a slash is all below it, unless a state follows. */
  private divisor(): Expr {
    const from = this.at;
    const factors = [this.factor()];
    while (!this.endsTerm() && !isSign(this.atoms[this.at], '*', '/', '.')) {
      this.found.ambiguity = say`"${spell(this.atoms.slice(from - 1, this.at + 1))}" can be read in two ways`;
      const next = this.atoms[this.at];
      if (
        next.apart ||
        (next.kind === 'letter' && this.context.states.has(readName(this.atoms, this.at, this.context).name))
      )
        break;
      factors.push(this.factor());
    }
    return product(factors);
  }

  private raised(base: Expr, powers: Atom[][]): Expr {
    return powers.reduce((expr, power): Expr => ({ kind: 'pow', args: [expr, this.inner(power)] }), base);
  }

  private factor(): Expr {
    const atom = this.atoms[this.at];
    if (!atom) throw new Unreadable(say`it stops short`);
    if (atom.kind === 'letter') return this.named(readName(this.atoms, this.at, this.context));
    this.at++;
    if (atom.kind === 'function' && !atom.primes && (!atom.sub || atom.text === 'log')) return this.applied(atom);
    if (atom.kind === 'sign' || atom.kind === 'word' || atom.kind === 'citation' || atom.sub || atom.primes)
      throw new Unreadable(
        atom.text === '∫'
          ? /\(t ?-/.test(spell(this.atoms))
            ? say`it holds a distributed delay`
            : say`it holds an integral`
          : atom.text === '∑'
            ? say`it holds a sum over an index`
            : say`"${spell([atom])}" is not arithmetic`,
      );
    if (atom.kind === 'number') return this.number(atom);
    return this.raised(this.compound(atom), atom.sups);
  }

  private applied({ text, sub, sups }: Atom): Expr {
    const [digits, bracket] = this.atoms.slice(this.at);
    // In plain text the base is typed on the line, as in `log10(x)`.
    const hasBase =
      text === 'log' && !sub && /^(2|10)$/.test(digits?.text) && isBare(digits) && bracket?.kind === 'group';
    const base = hasBase ? [this.atoms[this.at++]] : sub;
    const next = this.atoms[this.at];
    const isBracketed = next?.kind === 'group';
    const args = isBracketed ? splitAt(this.atoms[this.at++].parts[0], ',').map(this.inner) : [this.factor()];
    const isInverse = /^(sin|cos|tan)h?$/.test(text) && sups.length === 1 && /^\(?- ?1\)?$/.test(spell(sups[0]));
    const value = base
      ? quotient(functionOf('ln', args), spell(base) === 'e' ? ONE : call('ln', this.inner(base)))
      : functionOf(isInverse ? `arc${text}` : text, args);
    return this.raised(this.raised(value, isBracketed ? next.sups : []), isInverse ? [] : sups);
  }

  private compound(atom: Atom): Expr {
    const [first, second] = atom.parts;
    if (atom.kind === 'fraction') {
      if (/^[d∂](\^\S+)? ?t\b|^∂/.test(spell(second))) throw new Unreadable(say`it holds a derivative`);
      return quotient(this.inner(first), this.inner(second));
    }
    if (atom.kind === 'root')
      return second
        ? { kind: 'pow', args: [this.inner(first), quotient(ONE, this.inner(second))] }
        : call('sqrt', this.inner(first));
    if (atom.kind === 'grid' && atom.text === '{') return readBranches(atom, this.inner);
    if (atom.kind === 'grid' || atom.text === '⟨') throw new Unreadable(say`it holds a matrix or an average`);
    // In a model of a network `[SI]` counts pairs, and has an equation of its own.
    const pair = atom.text === '[' && first.length > 1 ? spell(first) : '';
    return /^[A-Z]+$/.test(pair) && this.context.lexicon.has(pair) ? sym(pair) : this.inner(first);
  }

  private number(atom: Atom): Expr {
    const [own, next] = [powerOfTen(atom), this.atoms[this.at]];
    if (own) return numeral(`1e${own}`);
    const joins =
      isBare(atom) &&
      !atom.text.includes('e') &&
      (isSign(next, '*', '.') || (next?.kind === 'letter' && /^x$/i.test(next.text)));
    const power = joins ? powerOfTen(this.atoms[this.at + 1]) : undefined;
    if (power) this.at += 2;
    return this.raised(numeral(`${atom.text}${power ? `e${power}` : ''}${this.accept('%') ?? ''}`), atom.sups);
  }

  /** `k(t - τ)` may be a product, unless a state beside it is taken at the same time. */
  private isOfTime(name: string, moment: Atom[]): boolean {
    const isState = (letter: string): boolean => this.context.states.has(letter) || /^[A-Z]/.test(letter);
    const isDelayedState = (atom: Atom, i: number, all: Atom[]): boolean =>
      atom.kind === 'letter' && isState(atom.text) && spell(all[i + 1]?.parts[0] ?? []) === spell(moment);
    return isState(name) || /^(lambda|u)(_|$)/.test(name) || within(this.atoms).some(isDelayedState);
  }

  private earlier(name: string, moment: Atom[]): Expr {
    const offsets = argsOf(this.inner(moment)).slice(1);
    const holdsState = [...symbolsOf(...offsets)].some((other) => this.context.states.has(other));
    if (offsets.some(({ kind }) => kind !== 'neg')) throw new Unreadable(say`it holds a later time`);
    if (usesTime(...offsets) || holdsState || /\(t\)/.test(spell(moment)))
      throw new Unreadable(say`it holds a delay that is not constant`);
    if (!this.context.states.has(name)) this.found.varying.add(name);
    return delayed(sym(name), ...offsets);
  }

  private named({ name, end, powers }: NameUse): Expr {
    const { states, lexicon } = this.context;
    this.at = end;
    if (
      name === 'e' &&
      powers.length > 0 &&
      !(states.has('e') && powers[0].length === 1 && powers[0][0].kind === 'number')
    )
      return call('exp', this.inner(powers[0]));
    if (name === 't') return this.raised(TIME, powers);
    const bracket = this.atoms[end]?.kind === 'group' && this.atoms[end].text !== '{' ? this.atoms[end] : undefined;
    const args = bracket ? splitAt(bracket.parts[0], ',', ';') : [];
    const take = (expr: Expr): Expr => this.raised(this.raised(expr, powers), this.atoms[this.at++].sups);
    if (name === 'delta' && lexicon.hasPulses && args.length === 1 && /^t ?-/.test(spell(args[0])))
      throw new Unreadable(say`it holds a pulse`);
    if (args.length === 1 && /^t ?[-+]/.test(spell(args[0])) && this.isOfTime(name, args[0]))
      return take(this.earlier(name, args[0]));
    if (args.length === 1 && isStart(args[0])) return take(sym(initialOf(name)));
    if (
      args.length === 1 &&
      (isTime(args[0]) || (states.has(name) && isClock(args[0]) && !states.has(spell(args[0]))))
    ) {
      if (!states.has(name)) this.found.varying.add(name);
      return take(sym(name));
    }
    // In `f(S(t), I(t - τ))` the function is written out later, with its arguments as they stand here.
    const isDelayed = (arg: Atom[]): boolean => arg.length > 1 && /^\(t ?-/.test(spell(arg.slice(-1)));
    const present = args.map((arg) => (isDelayed(arg) ? arg.slice(0, -1) : arg));
    const names = present.map((arg) => nameIn(arg, args.length > 1)?.name).map((arg) => arg && lexicon.spelling(arg));
    const isCall =
      args.length > 1 || (names[0] && !states.has(name) && (lexicon.functions.has(name) || /^[fgh](_|$)/.test(name)));
    if (!isCall) return this.raised(sym(name), powers);
    if (states.has(name) || names.includes(undefined))
      throw new Unreadable(say`"${name}" is a function of several things`);
    this.found.called.set(name, names as string[]);
    const delays = args.filter(isDelayed).map(this.inner);
    return take(delays.length > 0 ? call(DELAYED_CALL, sym(name), ...delays) : sym(name));
  }
}

/** What some atoms mean, or why they cannot be read. */
export function parse(atoms: Atom[], context: Context): Parsed | Unreadable {
  const found = { varying: new Set<string>(), called: new Map<string, string[]>() };
  try {
    return { expr: new ExpressionReader(atoms, context, found).whole(), ...found };
  } catch (error) {
    if (error instanceof Unreadable) return error;
    throw error;
  }
}

export function expressionIn(atoms: Atom[], context: Context): Expr | undefined {
  const parsed = parse(atoms, context);
  return parsed instanceof Unreadable ? undefined : parsed.expr;
}
