import { add, call, div, type Expr, isNumber, mul, neg, num, ONE, pow, sub, ZERO } from './expression.ts';
import { FUNCTIONS } from './functions.ts';

/** A differentiator along one direction: `slopeOf` gives the rate of change of each symbol, and of time. */
export function derivativeAlong(slopeOf: (leaf: Expr) => Expr): (expr: Expr) => Expr {
  const known = new Map<Expr, Expr>();

  function d(expr: Expr): Expr {
    const slope = known.get(expr) ?? rule(expr);
    known.set(expr, slope);
    return slope;
  }

  // The outer slope can be infinite, as that of sqrt is at zero, and must not spoil an inner slope of zero.
  function chain(outer: Expr, inner: Expr): Expr {
    if (isNumber(inner, 0) || isNumber(inner, 1)) return mul([outer, inner]);
    return call('chain', outer, inner);
  }

  function power(base: Expr, exponent: Expr): Expr {
    const lower = exponent.kind === 'num' ? num(exponent.value - 1) : sub(exponent, ONE);
    const outer = mul([exponent, pow(base, lower)]);
    const smooth = exponent.kind === 'num' && exponent.value >= 1;
    return add([
      smooth ? mul([outer, d(base)]) : chain(outer, d(base)),
      mul([pow(base, exponent), call('ln', base), d(exponent)]),
    ]);
  }

  function choose(condition: Expr, yes: Expr, no: Expr): Expr {
    return isNumber(d(yes), 0) && isNumber(d(no), 0) ? ZERO : call('if', condition, d(yes), d(no));
  }

  function applied(name: string, args: Expr[]): Expr {
    const [first, ...rest] = args;
    if (name === 'if') return choose(first, rest[0], rest[1]);
    if (name === 'min' || name === 'max') {
      if (rest.length === 0) return d(first);
      const others = call(name, ...rest);
      return choose(call(name === 'min' ? 'le' : 'ge', first, others), first, others);
    }
    const slope = FUNCTIONS.get(name)?.slope;
    if (!slope) return ZERO;
    return /^(sqrt|ln|log)/.test(name) ? chain(slope(first), d(first)) : mul([slope(first), d(first)]);
  }

  function rule(expr: Expr): Expr {
    switch (expr.kind) {
      case 'num':
        return ZERO;
      case 'sym':
      case 'time':
        return slopeOf(expr);
      case 'add':
        return add(expr.args.map(d));
      case 'neg':
        return neg(d(expr.args[0]));
      case 'mul': {
        // Halving keeps the product rule from being quadratic in a very long product.
        const half = expr.args.length >> 1;
        const [left, right] = [mul(expr.args.slice(0, half)), mul(expr.args.slice(half))];
        return add([mul([d(left), right]), mul([left, d(right)])]);
      }
      case 'div':
        return div(sub(d(expr.args[0]), mul([expr, d(expr.args[1])])), expr.args[1]);
      case 'pow':
        return power(...expr.args);
      case 'call':
        return applied(expr.name, expr.args);
    }
  }

  return d;
}

export function differentiate(expr: Expr, name: string): Expr {
  return derivativeAlong((leaf) => (leaf.kind === 'sym' && leaf.name === name ? ONE : ZERO))(expr);
}
