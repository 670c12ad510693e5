import { say, separator, withDecimalMark } from '../language/say.ts';
import { isDelay, momentOf, subjectOf } from './delay.ts';
import type { Expr, Numeral } from './expression.ts';
import { GREEK_CHARACTERS, greekName } from './greek.ts';
import { INDICES, nameParts } from './names.ts';
import { isComparison, numeralText } from './print.ts';

const RELATIONS: Record<string, string> = { lt: '<', le: '\\le', gt: '>', ge: '\\ge', eq: '=', ne: '\\ne' };

const escaped = (text: string): string => text.replace(/[^\p{L}\d,*+\-()_]/gu, '').replaceAll('_', '\\_');

function word(text: string, face: string): string {
  if (greekName(text)) return `\\${text}`;
  const [, letters = '', digits] = /^(\D+)(\d+)$/.exec(text) ?? [];
  if (GREEK_CHARACTERS.has(letters)) return `\\${letters}{${digits}}`;
  if (/[^\0-\x7f]/.test(text)) return `\\text{${escaped(text)}}`;
  return text.length > 1 && face ? `\\${face}{${escaped(text)}}` : escaped(text);
}

/** That of a costate or a group's member is itself a name with a subscript, as in `lambda_S_h`. */
function subscriptToTex(subscript: string): string {
  const [, letter, rest] = /^([A-Za-z])_([A-Za-z\d]+)$/.exec(subscript) ?? [];
  return rest ? `${letter}_{${subscriptToTex(rest)}}` : word(subscript, subscript.length > 3 ? 'mathrm' : '');
}

export function nameToTex(name: string): string {
  if (name === 'R0') return 'R_0';
  if (name.endsWith('(0)')) return `${nameToTex(name.slice(0, -3))}(0)`;
  const parts = nameParts(name);
  if (!parts) return `\\text{${escaped(name)}}`;
  const { accent, base, subscript, label, primes } = parts;
  const letter = accent ? `\\${accent}{${word(base, 'mathit')}}` : word(base, 'mathit');
  const above = '\\prime '.repeat(primes.length) + word(label, '');
  const below = INDICES.test(subscript) ? subscript.replaceAll('_', ',') : subscriptToTex(subscript);
  return `${letter}${subscript && `_{${below}}`}${above && `^{${above}}`}`;
}

function numeralToTex(numeral: Numeral): string {
  return withDecimalMark(numeralText(numeral))
    .replace(',', '{,}')
    .replace(/e(-?\d+)/, '\\times 10^{$1}')
    .replace('%', '\\%');
}

const bracketed = (tex: string): string => (tex.includes('\\frac') ? `\\left(${tex}\\right)` : `(${tex})`);

/** What keeps two factors apart: a dot before a number, and a space beside a name of several letters. */
function between(left: string, right: string): string {
  if (/^\d/.test(right) || (/\d$/.test(left) && right.startsWith('\\frac'))) return ' \\cdot ';
  return [left, right].some((factor) => /^\\(mathit|text)/.test(factor)) ? '\\,' : ' ';
}

export function toTex(expr: Expr, nameOf: (name: string) => string = nameToTex): string {
  const tex = (arg: Expr): string => toTex(arg, nameOf);
  const wrapped = (arg: Expr, ...kinds: Expr['kind'][]): string =>
    kinds.includes(arg.kind) || isComparison(arg) ? bracketed(tex(arg)) : tex(arg);

  function applied(name: string, args: Expr[]): string {
    if (name === 'pi') return '\\pi';
    if (name === 'sqrt') return `\\sqrt{${tex(args[0])}}`;
    if (name === 'abs') return `\\left|${tex(args[0])}\\right|`;
    if (name === 'point') return bracketed(args.map(tex).join(`${separator().trim()}\\ `));
    if (name === 'if')
      return `\\begin{cases}${tex(args[1])} & \\text{${say`if`} } ${tex(args[0])} \\\\ ${tex(args[2])} & \\text{${say`otherwise`}}\\end{cases}`;
    if (Object.hasOwn(RELATIONS, name)) return args.map((arg) => wrapped(arg)).join(` ${RELATIONS[name]} `);
    return `\\operatorname{${escaped(name)}}${bracketed(args.map(tex).join(separator()))}`;
  }

  switch (expr.kind) {
    case 'num':
      return numeralToTex(expr);
    case 'sym':
      return nameOf(expr.name);
    case 'time':
      return 't';
    case 'neg':
      return `-${wrapped(expr.args[0], 'add', 'neg')}`;
    case 'add':
      return expr.args.map((arg, i) => (i === 0 || arg.kind === 'neg' ? '' : '+ ') + wrapped(arg, 'add')).join(' ');
    case 'mul': {
      const factors = expr.args.map((arg) => wrapped(arg, 'add', 'neg'));
      return factors.map((factor, i) => (i === 0 ? factor : between(factors[i - 1], factor) + factor)).join('');
    }
    case 'div':
      return `\\frac{${tex(expr.args[0])}}{${tex(expr.args[1])}}`;
    case 'pow': {
      const base = wrapped(expr.args[0], 'add', 'neg', 'mul', 'div', 'pow');
      return `${expr.args[0].kind === 'num' && base.includes('^') ? bracketed(base) : base.includes('^') ? `{${base}}` : base}^{${tex(expr.args[1])}}`;
    }
    case 'call':
      return isDelay(expr) ? tex(subjectOf(expr)) + bracketed(tex(momentOf(expr))) : applied(expr.name, expr.args);
  }
}
