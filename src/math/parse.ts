import { Cursor } from './cursor.ts';
import { delayed } from './delay.ts';
import { argsOf, call, type Expr, isNumber, num, ONE, sym, TIME } from './expression.ts';
import { COMPARISONS, FUNCTION_ALIASES, FUNCTIONS } from './functions.ts';
import { type Glyph, isNamePart, isSign, readGlyphs } from './glyphs.ts';
import { type Snippet, snippetOf } from './input-error.ts';
import { readRun, separateMarks, startsName } from './names.ts';
import { refuseDelay, refuseOtherArguments, refuseUndeclared, refuseUnexpected } from './parse-errors.ts';
import { readPiecewise } from './piecewise.ts';
import { initialOf, type Scope } from './scope.ts';
import { type Piece, splitRun } from './split-run.ts';

const CLOSERS: Record<string, string> = { '(': ')', '[': ']', '{': '}' };
const COMPARISON_BY_SIGN = new Map([...COMPARISONS].map(([name, sign]) => [sign, name])).set('=', 'eq');

const product = (args: Expr[]): Expr => (args.length === 1 ? args[0] : { kind: 'mul', args });
const quotient = (top: Expr, bottom: Expr): Expr => ({ kind: 'div', args: [top, bottom] });
const negated = (expr: Expr): Expr => ({ kind: 'neg', args: [expr] });

/** `I(t - tau)` is refused unless `delays` is set. */
export interface ParseOptions {
  delays?: boolean;
}

export function parseExpression(source: Snippet | string, scope: Scope, options?: ParseOptions): Expr {
  const snippet = typeof source === 'string' ? snippetOf(source) : source;
  return parseGlyphs(readGlyphs(snippet, { decimal: scope.decimal }), snippet, scope, options);
}

export function parseGlyphs(glyphs: Glyph[], source: Snippet, scope: Scope, options?: ParseOptions): Expr {
  const parser = new Parser(separateMarks(glyphs), source, scope, options);
  return parser.finish(parser.sum());
}

export class Parser extends Cursor {
  readonly scope: Scope;
  private readonly options: ParseOptions;
  private insideBars = false;

  constructor(glyphs: Glyph[], source: Snippet, scope: Scope, options: ParseOptions = {}) {
    super(glyphs, source);
    this.scope = scope;
    this.options = options;
  }

  finish<Result>(result: Result): Result {
    return this.peek() ? refuseUnexpected(this) : result;
  }

  /** A sum, or a chain of comparisons such as `0 < t <= 30`. */
  condition(): Expr {
    let left = this.sum();
    const tests: Expr[] = [];
    while (this.sees(...COMPARISON_BY_SIGN.keys())) {
      const name = COMPARISON_BY_SIGN.get(this.glyphs[this.at++].text) ?? '';
      const right = this.sum();
      tests.push(call(name, left, right));
      left = right;
    }
    return tests.length > 1 ? call('and', ...tests) : (tests[0] ?? left);
  }

  sum(): Expr {
    const args: Expr[] = [];
    do {
      let negative = false;
      for (let sign = this.accept('+', '-'); sign; sign = this.accept('+', '-')) negative = negative !== (sign === '-');
      const term = this.term();
      args.push(negative ? negated(term) : term);
    } while (this.sees('+', '-'));
    return args.length === 1 ? args[0] : { kind: 'add', args };
  }

  private term(): Expr {
    const start = this.at;
    let factors = this.factors();
    for (let divisions = 0; ; ) {
      if (this.accept('*')) factors.push(...this.signedFactors());
      else if (this.accept('/')) {
        const top = product(factors);
        factors = [
          quotient(
            top,
            this.nested(() => this.divisor(start), ++divisions),
          ),
        ];
      } else if (this.startsFactor()) {
        if (this.peek()?.kind === 'number' && this.peek(-1)?.kind === 'number' && !isSign(this.peek(-2), '^')) {
          this.fail(
            `"${this.written(this.at - 1, this.at + 1)}" is two numbers side by side`,
            'Join them, or put * between them.',
          );
        }
        factors.push(...this.factors());
      } else return product(factors);
    }
  }

  private divisor(termStart: number): Expr {
    const from = this.at;
    const [first, ...rest] = this.signedFactors();
    if (rest.length === 0 && !this.startsFactor()) return first;
    const split = this.at;
    while (this.startsFactor()) this.factors();
    const [top, all] = [this.written(termStart, from - 1), this.written(from)];
    const named = (expr: Expr): string => (expr.kind === 'sym' ? expr.name : '…');
    const [bottom, after] =
      rest.length > 0 ? [named(first), rest.map(named).join(' ')] : [this.written(from, split), this.written(split)];
    return this.fail(
      `"${this.written(termStart)}" is ambiguous`,
      `Write (${top}/${bottom}) ${after} or ${top}/(${all}), whichever is meant.`,
      termStart,
      this.at,
    );
  }

  private startsFactor(): boolean {
    const glyph = this.peek();
    if (!glyph) return false;
    if (glyph.kind !== 'sign' || startsName(glyph) || this.sees('(', '[', '{')) return true;
    return glyph.text === '|' ? !this.insideBars : /^\\(?!over$|end$)\w/.test(glyph.text);
  }

  private signedFactors(): Expr[] {
    const sign = this.accept('+', '-');
    const [first, ...rest] = this.factors();
    return [sign === '-' ? negated(first) : first, ...rest];
  }

  /** One factor, or several where names run together. A power belongs to the last. */
  private factors(): Expr[] {
    const from = this.at;
    const factors = startsName(this.peek()) ? this.names() : [this.primary()];
    if (this.accept('^')) {
      let base = factors.pop() as Expr;
      const exponent = this.nested(() => this.exponent());
      if (base.kind === 'sym') base = this.afterPower(base.name, from);
      factors.push(
        base.kind === 'call' && base.name === 'e' ? call('exp', exponent) : { kind: 'pow', args: [base, exponent] },
      );
    }
    return factors;
  }

  private exponent(): Expr {
    const from = this.at;
    if (this.sees('{')) return this.group();
    const [first, ...rest] = this.signedFactors();
    if (rest.length === 0) return first;
    return this.fail(
      `The exponent "${this.written(from)}" is ambiguous`,
      'Put the exponent in brackets.',
      from,
      this.at,
    );
  }

  private primary(): Expr {
    const glyph = this.peek();
    if (glyph?.numeral && glyph.kind === 'number') {
      this.at++;
      return glyph.numeral;
    }
    if (this.sees('(', '[', '{')) return this.group();
    return this.nested(() => {
      if (this.accept('\\frac')) return quotient(this.texArgument(), this.texArgument());
      if (this.accept('\\begin')) return readPiecewise(this);
      if (this.accept('\\sqrt')) {
        const degree = this.sees('[') ? this.group() : undefined;
        const radicand = this.argument();
        return degree ? { kind: 'pow', args: [radicand, quotient(ONE, degree)] } : call('sqrt', radicand);
      }
      if (this.sees('|')) return this.bars();
      const command = glyph?.text.startsWith('\\') ? glyph.text.slice(1) : '';
      const name = FUNCTION_ALIASES.get(command) ?? command;
      if (!FUNCTIONS.has(name)) return refuseUnexpected(this);
      this.at++;
      return this.command(name);
    });
  }

  /** A LaTeX function, as in `\sin^2(x)`, `\log_{10} x` or `\exp{x}`. */
  private command(name: string): Expr {
    const base = name === 'log' && this.accept('_') ? this.argument() : undefined;
    const exponent = this.accept('^') ? this.argument() : undefined;
    if (exponent?.kind === 'neg')
      this.fail('A negative power of a function is ambiguous', 'Write \\arcsin, or 1/\\sin, whichever is meant.');
    const from = this.at;
    const bracketed = this.sees('(', '[', '{');
    let value = bracketed ? this.application(name) : call(name, ...this.factors());
    if (!bracketed && (argsOf(value).length > 1 || this.startsFactor())) {
      this.fail(`The argument of ${name} is ambiguous`, 'Put it in brackets.', from, this.at + 1);
    }
    if (base) value = quotient(value, call('ln', base));
    return exponent ? { kind: 'pow', args: [value, exponent] } : value;
  }

  private bars(): Expr {
    const open = this.at++;
    this.insideBars = true;
    const inside = this.sum();
    this.insideBars = false;
    return this.accept('|')
      ? call('abs', inside)
      : this.fail('This "|" is never closed', 'Close it, or write abs(…).', open);
  }

  private argument(): Expr {
    if (!startsName(this.peek()))
      return this.peek()?.kind === 'digit' ? num(Number(this.glyphs[this.at++].text)) : this.primary();
    const from = this.at;
    const [only, ...others] = this.names();
    if (others.length === 0) return only;
    return this.fail(`The argument "${this.written(from)}" is ambiguous`, 'Put it in brackets.', from, this.at);
  }

  /** Without braces TeX takes one letter, so `\frac SN I` is S/N times I. */
  private texArgument(): Expr {
    const next = this.peek(1);
    if (isNamePart(this.peek()) && next && isNamePart(next)) this.glyphs[this.at + 1] = { ...next, apart: true };
    return this.argument();
  }

  private bracketed<Result>(read: () => Result): Result {
    const open = this.at++;
    const [opener, outside] = [this.glyphs[open].text, this.insideBars];
    this.insideBars = false;
    const result = this.nested(read);
    this.insideBars = outside;
    if (this.accept(CLOSERS[opener])) return result;
    if (this.peek() && !this.sees(')', ']', '}')) refuseUnexpected(this);
    return this.fail(`This "${opener}" is never closed`, `Add the missing "${CLOSERS[opener]}".`, open);
  }

  private group(): Expr {
    return this.bracketed(() => {
      const inside = this.condition();
      return this.accept('\\over') ? quotient(inside, this.sum()) : inside;
    });
  }

  /** A bracketed list, its items apart by commas or semicolons. */
  list(): Expr[] {
    return this.bracketed(() => {
      const items = [this.condition()];
      while (this.accept(',', ';')) items.push(this.condition());
      return items;
    });
  }

  private application(name: string): Expr {
    const from = this.at;
    const args = this.list();
    const [least, most] = this.scope.functions.get(name) ?? FUNCTIONS.get(name)?.arity ?? [0, 0];
    if (args.length >= least && args.length <= most) return call(name, ...args);
    const remedy =
      this.scope.decimal === 'comma'
        ? 'A comma between two digits is a decimal mark: add a space.'
        : 'Separate arguments by commas, and write decimals with a point.';
    return this.fail(
      `${name} takes ${least} argument${least === 1 ? '' : 's'}, not ${args.length}`,
      remedy,
      from,
      this.at,
    );
  }

  private names(): Expr[] {
    const from = this.at;
    const pieces = this.pieces();
    const last = pieces.at(-1) as Piece;
    const factors = pieces.map(({ kind, name }) => (kind === 'name' ? sym(name) : name === 't' ? TIME : call(name)));
    if (last.kind === 'function') factors[factors.length - 1] = this.application(last.name);
    else if (last.kind === 'name' && this.sees('(')) factors[factors.length - 1] = this.dependence(last.name, from);
    return factors;
  }

  /** Reads the longest run that splits into declared names. What looked like a label may be a power instead. */
  private pieces(): Piece[] {
    const run = readRun(this.glyphs, this.at);
    const labels = run.flatMap(({ kind, text }, i) => (kind === 'label' && !text.startsWith('*') ? [i] : []));
    for (const length of [run.length, ...labels.slice(0, 8).reverse()]) {
      const next = run[length - 1]?.next ?? this.at;
      const follower = isSign(this.glyphs[next], '(', '[')
        ? 'bracket'
        : isSign(this.glyphs[next], '^')
          ? 'power'
          : 'other';
      const [reading, rival] = length > 0 ? splitRun(run.slice(0, length), this.scope, follower) : [];
      if (rival) {
        const [one, other] = [reading, rival].map((pieces) => pieces.map(({ name }) => name).join('·'));
        this.fail(
          `"${this.written(this.at, next)}" is ambiguous`,
          `It can be ${one} or ${other}. Put a space or * between the names.`,
          this.at,
          next,
        );
      }
      if (reading) {
        this.at = next;
        return reading;
      }
    }
    return refuseUndeclared(this, this.scope, run[(labels[0] ?? run.length) - 1]?.next ?? this.at + 1);
  }

  private timeArgument(): boolean {
    const found = this.sees('(') && this.peek(1)?.text === 't' && isSign(this.peek(2), ')') && !this.scope.withKey('t');
    if (found) this.at += 3;
    return found;
  }

  /** The time of a state may follow its power, as in `I^2(t)` and `I^2(t - tau)`. */
  private afterPower(name: string, from: number): Expr {
    if (this.timeArgument()) return sym(name);
    const isDelayed = this.seesShiftedTime() && !this.peek()?.apart && isSign(this.peek(2), '-');
    return isDelayed && this.scope.find(name)?.kind === 'state' ? this.delay(name, from) : sym(name);
  }

  private seesShiftedTime(): boolean {
    return this.sees('(') && this.peek(1)?.text === 't' && isSign(this.peek(2), '-', '+') && !this.scope.withKey('t');
  }

  private delay(name: string, from: number): Expr {
    if (this.options.delays && isSign(this.peek(2), '-')) return delayed(sym(name), ...argsOf(this.group()).slice(1));
    const isAhead = isSign(this.peek(2), '+');
    while (this.peek() && !this.accept(')')) this.at++;
    return refuseDelay(this, from, isAhead);
  }

  /** A name before a bracket: `S(t)`, `S(0)`, `beta(A)` or a delay. Anything else is a product. */
  private dependence(name: string, from: number): Expr {
    const kind = this.scope.find(name)?.kind;
    if (this.timeArgument() || kind === 'parameter' || kind === 'quantity') return sym(name);
    const open = this.at;
    if (this.seesShiftedTime()) return this.delay(name, from);
    const formals = this.scope.formals.get(name) ?? [];
    if (formals.length > 0 && !this.glyphs[open].apart) {
      const given = this.list().filter(({ kind }) => kind !== 'time');
      const names = formals.map((key) => this.scope.withKey(key)?.name);
      if (given.every((arg) => arg.kind === 'sym' && names.includes(arg.name))) return sym(name);
      refuseOtherArguments(this, name, formals, from);
    }
    const isShort =
      this.glyphs.slice(open + 1, open + 40).find((glyph) => isSign(glyph, '(', ')', '+', '-', '/', '*'))?.text === ')';
    const args = isShort ? this.list() : [];
    if (kind === 'state' && args.length === 1 && isNumber(args[0], 0)) return sym(initialOf(name));
    const isVariable = (arg: Expr): boolean =>
      arg.kind === 'time' || (arg.kind === 'sym' && this.scope.find(arg.name)?.kind === 'state');
    if (kind === 'definition' && args.length > 0 && args.every(isVariable) && !this.glyphs[open].apart)
      return sym(name);
    this.at = open;
    return sym(name);
  }
}
