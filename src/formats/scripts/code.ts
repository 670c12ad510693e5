import { evaluate } from '../../math/evaluate.ts';
import { argsOf, type Expr, type Numeral, nodesOf, ONE, sub, TIME } from '../../math/expression.ts';
import { COMPARISONS } from '../../math/functions.ts';
import { InputError } from '../../math/input-error.ts';
import { PAST } from './past.ts';

/** How a language spells maths. */
export interface Dialect {
  name: string;
  /** The most brackets that its parser lets stand open. */
  deepest: number;
  infinity: string;
  nan: string;
  power: string;
  logic: { and: string; or: string; not: string };
  /** Makes a number of a truth. */
  counted(truth: string): string;
  choice(condition: string, yes: string, no: string): string;
  call(name: string, args: string[]): string;
  /** A whole number as the base of a power. */
  base(digits: string): string;
}

const RANK = { sum: 1, product: 2, power: 3, atom: 4 };
const RECIPROCALS: Record<string, string> = { sec: 'cos', csc: 'sin', cot: 'tan' };
const LOGIC = new Set(['and', 'or', 'not']);

/** With its printed digits, where both languages read those as the same number. */
function numeralCode({ value, printed }: Numeral): string {
  const isLiteral = printed && /^(0|[1-9]\d*)(\.\d+)?(e-?\d+)?$/.test(printed.text) && Number(printed.text) === value;
  const text = isLiteral ? printed.text : String(value);
  // NumPy takes no whole number beyond 64 bits.
  return (/^\d{16,}$/.test(text) ? value.toExponential() : text).replace('e+', 'e');
}

/** Python raises an error at `1/0` and makes a complex number of `(-8)**0.5`, so such a value is written as what it is. */
function improperValue(expr: Expr): number | undefined {
  if (!['num', 'div', 'pow'].includes(expr.kind)) return undefined;
  if (nodesOf(expr).some(({ kind }) => kind === 'sym' || kind === 'time')) return undefined;
  const value = evaluate(expr);
  return Number.isFinite(value) ? undefined : value;
}

function refuseTooDeep(code: string, { name, deepest }: Dialect): string {
  let open = 0;
  for (const [bracket] of code.matchAll(/[()]/g)) {
    open += bracket === '(' ? 1 : -1;
    if (open > deepest)
      throw new InputError(
        `An expression has more than ${deepest} brackets inside one another, which ${name} cannot read`,
        'Move its inner parts into definitions.',
      );
  }
  return code;
}

/** Prints expressions as code. Only identifiers, numerals and the dialect's own words reach it. */
export function printerOf(dialect: Dialect, idOf: (name: string) => string): (expr: Expr) => string {
  const within = (expr: Expr, least: number): string => {
    const [code, rank] = ranked(expr);
    return rank < least ? `(${code})` : code;
  };
  const whole = (expr: Expr): string => within(expr, RANK.sum);

  function truth(expr: Expr): string {
    const [name, args] = [expr.kind === 'call' ? expr.name : '', argsOf(expr)];
    if (COMPARISONS.has(name)) return args.map(whole).join(` ${COMPARISONS.get(name)} `);
    if (name === 'not') return `${dialect.logic.not}(${truth(args[0])})`;
    if (name !== 'and' && name !== 'or') return `${whole(expr)} != 0`;
    const parts = args.map((arg) => (arg.kind === 'call' && LOGIC.has(arg.name) ? `(${truth(arg)})` : truth(arg)));
    return parts.join(` ${dialect.logic[name]} `);
  }

  function called(expr: Expr, name: string, args: Expr[]): [string, number] {
    if (COMPARISONS.has(name) || LOGIC.has(name)) return [dialect.counted(truth(expr)), RANK.atom];
    if (name === 'if') return [dialect.choice(truth(args[0]), whole(args[1]), whole(args[2])), RANK.atom];
    if (name === PAST) return [`past("${whole(args[0])}", ${whole(sub(TIME, args[1]))})`, RANK.atom];
    if (Object.hasOwn(RECIPROCALS, name))
      return ranked({ kind: 'div', args: [ONE, { kind: 'call', name: RECIPROCALS[name], args }] });
    if ((name === 'min' || name === 'max') && args.length === 1) return ranked(args[0]);
    return [dialect.call(name === 'ln' ? 'log' : name, args.map(whole)), RANK.atom];
  }

  function ranked(expr: Expr): [string, number] {
    const improper = improperValue(expr);
    if (improper !== undefined)
      return [
        Number.isNaN(improper) ? dialect.nan : improper > 0 ? dialect.infinity : `(-${dialect.infinity})`,
        RANK.atom,
      ];
    switch (expr.kind) {
      case 'num':
        return [numeralCode(expr), expr.value < 0 ? RANK.sum : RANK.atom];
      case 'sym':
        return [idOf(expr.name), RANK.atom];
      case 'time':
        return ['t', RANK.atom];
      case 'neg':
        return [`-${within(expr.args[0], RANK.product)}`, RANK.sum];
      case 'add': {
        const later = (arg: Expr): string =>
          arg.kind === 'neg' ? `- ${within(arg.args[0], RANK.product)}` : `+ ${within(arg, RANK.product)}`;
        return [expr.args.map((arg, i) => (i === 0 ? whole(arg) : later(arg))).join(' '), RANK.sum];
      }
      case 'mul':
        return [expr.args.map((arg, i) => within(arg, i === 0 ? RANK.product : RANK.power)).join(' * '), RANK.product];
      case 'div':
        return [`${within(expr.args[0], RANK.product)} / ${within(expr.args[1], RANK.power)}`, RANK.product];
      case 'pow': {
        const [base, exponent] = expr.args.map((arg) => within(arg, RANK.atom));
        return [`${/^\d+$/.test(base) ? dialect.base(base) : base}${dialect.power}${exponent}`, RANK.power];
      }
      case 'call':
        return called(expr, expr.name, expr.args);
    }
  }

  return (expr) => refuseTooDeep(whole(expr), dialect);
}
