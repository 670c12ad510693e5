import { isDelay, momentOf, subjectOf } from './delay.ts';
import type { Expr, Numeral } from './expression.ts';
import { COMPARISONS } from './functions.ts';

export function numeralText({ value, printed }: Numeral): string {
  return printed?.text ?? String(value).replace('e+', 'e');
}

export const isComparison = (expr: Expr): boolean => expr.kind === 'call' && COMPARISONS.has(expr.name);

/** Plain text with explicit `*`, which reads back as the same tree. */
export function toText(expr: Expr): string {
  const wrapped = (arg: Expr, ...kinds: Expr['kind'][]): string =>
    kinds.includes(arg.kind) || isComparison(arg) ? `(${toText(arg)})` : toText(arg);
  switch (expr.kind) {
    case 'num':
      return numeralText(expr);
    case 'sym':
      return expr.name;
    case 'time':
      return 't';
    case 'neg':
      return `-${wrapped(expr.args[0], 'add', 'neg')}`;
    case 'add':
      return expr.args
        .map((arg, i) =>
          i === 0 ? wrapped(arg, 'add') : arg.kind === 'neg' ? `- ${toText(arg).slice(1)}` : `+ ${wrapped(arg, 'add')}`,
        )
        .join(' ');
    case 'mul':
      // `2*10^3` would read back as one number.
      return expr.args
        .map((arg, i) =>
          i === 0
            ? wrapped(arg, 'add', 'neg', 'mul')
            : wrapped(arg, 'add', 'neg', 'mul', 'div').replace(/^10\^.*/, '($&)'),
        )
        .join('*');
    case 'div':
      return `${wrapped(expr.args[0], 'add', 'neg')}/${wrapped(expr.args[1], 'add', 'neg', 'mul', 'div')}`;
    case 'pow':
      return expr.args.map((arg) => wrapped(arg, 'add', 'neg', 'mul', 'div', 'pow')).join('^');
    case 'call':
      if (isDelay(expr)) return `${toText(subjectOf(expr))}(${toText(momentOf(expr))})`;
      if (isComparison(expr)) return expr.args.map((arg) => wrapped(arg)).join(` ${COMPARISONS.get(expr.name)} `);
      return expr.args.length === 0 ? expr.name : `${expr.name}(${expr.args.map(toText).join(', ')})`;
  }
}
