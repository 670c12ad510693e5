import type { Algebra, Rational } from './algebra.ts';
import { add, argsOf, call, div, type Expr, mul, neg, num, ONE, pow } from './expression.ts';
import { coefficientsIn, type Polynomial, variablesOf } from './polynomial.ts';
import { toText } from './print.ts';

const GROUPED_UP_TO = 40;

export const shortest = (forms: Expr[]): Expr =>
  forms.reduce((best, form) => (toText(form).length < toText(best).length ? form : best));

/** Writes rational functions as a paper would: factored, grouped, and with `1 - p` in place of `-(p - 1)`. */
export class Shortener {
  private readonly algebra: Algebra;
  private readonly isNegative: (expr: Expr) => boolean;
  private readonly written = new Map<string, Expr>();

  constructor(algebra: Algebra, isNegative: (expr: Expr) => boolean) {
    this.algebra = algebra;
    this.isNegative = isNegative;
  }

  write(value: Rational): Expr {
    let negative = value.top < 0n;
    const [above, below] = [[num(Math.abs(Number(value.top)))], [num(Number(value.bottom))]];
    const factors = [...value.factors].map(([key, power]) => ({ key, power, size: this.algebra.polynomial(key).size }));
    for (const { key, power, size } of factors.sort((a, b) => a.size - b.size || (a.key < b.key ? -1 : 1))) {
      let factor = this.factor(key);
      if (size > 1 && this.isNegative(factor)) {
        factor = positiveFirst(argsOf(factor).map(neg));
        negative = negative !== (power % 2 !== 0);
      }
      (power > 0 ? above : below).push(pow(factor, num(Math.abs(power))));
    }
    const quotient = div(mul(above), mul(below));
    return negative ? neg(quotient) : quotient;
  }

  root(value: Rational, degree: number): Expr {
    if (degree === 1) return this.write(value);
    return degree === 2 ? call('sqrt', this.write(value)) : pow(this.write(value), div(ONE, num(degree)));
  }

  private factor(key: string): Expr {
    const expr = this.written.get(key) ?? this.sum(this.algebra.polynomial(key));
    this.written.set(key, expr);
    return expr;
  }

  private sum(polynomial: Polynomial): Expr {
    const flat = positiveFirst(
      [...polynomial]
        .sort(([a], [b]) => a.length - b.length || (a < b ? -1 : 1))
        .map(([monomial, value]) =>
          mul([
            num(Number(value)),
            ...[...new Set(monomial)].map((v) => pow(this.algebra.meaning(v), num(monomial.split(v).length - 1))),
          ]),
        ),
    );
    if (polynomial.size < 3 || polynomial.size > GROUPED_UP_TO) return flat;
    const uses = (variable: string): number =>
      [...polynomial.keys()].filter((monomial) => monomial.includes(variable)).length;
    const common = variablesOf(polynomial)
      .filter((variable) => uses(variable) > 1)
      .sort((a, b) => uses(b) - uses(a));
    return shortest([
      flat,
      ...common.slice(0, polynomial.size > 12 ? 1 : 4).map((variable) => this.grouped(polynomial, variable)),
    ]);
  }

  private grouped(polynomial: Polynomial, variable: string): Expr {
    const groups = coefficientsIn(polynomial, variable).map((coefficient, power) =>
      mul([pow(this.algebra.meaning(variable), num(power)), this.write(this.algebra.factor(coefficient))]),
    );
    return positiveFirst(groups.flatMap((group) => (group.kind === 'add' ? group.args : [group])));
  }
}

function positiveFirst(terms: Expr[]): Expr {
  return add([...terms.filter(({ kind }) => kind !== 'neg'), ...terms.filter(({ kind }) => kind === 'neg')]);
}
