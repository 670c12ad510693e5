import { add, argsOf, call, div, type Expr, mul, neg, rewrite, usesTime } from './expression.ts';
import { toText } from './print.ts';

const factorsOf = (expr: Expr): Expr[] => (expr.kind === 'mul' ? expr.args : [expr]);
const isExponential = (expr: Expr): boolean => expr.kind === 'call' && expr.name === 'exp' && usesTime(expr);

/** A product without one of its factors, if it has it. */
function without(product: Expr, factor: Expr): Expr | undefined {
  const factors = factorsOf(product);
  const at = factors.findIndex((other) => isExponential(other) && toText(other) === toText(factor));
  return at < 0 ? undefined : mul(factors.filter((_, i) => i !== at));
}

/** Writes each `a exp(u)/(b + c exp(u))` in time as `a/(b exp(-u) + c)`, which still has a value when `exp(u)` has none. */
export function withoutOverflow(expr: Expr): Expr {
  return rewrite(expr, (node) => {
    if (node.kind !== 'div' || node.args[1].kind !== 'add') return undefined;
    const [top, terms] = [node.args[0], node.args[1].args];
    for (const factor of factorsOf(top).filter(isExponential)) {
      if (!terms.some((term) => without(term, factor))) continue;
      const inverse = call('exp', neg(argsOf(factor)[0]));
      return div(without(top, factor) as Expr, add(terms.map((term) => without(term, factor) ?? mul([term, inverse]))));
    }
    return undefined;
  });
}
