import { type Algebra, type Rational, whole } from './algebra.ts';
import { groupBy } from './collections.ts';
import { add, argsOf, div, type Expr, mul, neg, num, pow } from './expression.ts';
import { coefficientsIn, type Polynomial, variablesOf } from './polynomial.ts';
import { toText } from './print.ts';

const GROUPED_UP_TO = 40;
const PARTED_ABOVE = 6;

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

  /** As `write`, or as a sum with one term for each route of infection where that is shorter. */
  writeInParts(value: Rational): Expr {
    const { algebra } = this;
    const parts = this.partsOf(value);
    if (parts.length < 2) return this.write(value);
    const sharedPower = (key: string): number => {
      const powers = parts.map(({ factors }) => factors.get(key) ?? 0);
      return Math.max(Math.min(...powers), 0) + Math.min(Math.max(...powers), 0);
    };
    const shared = algebra.multiply({
      ...whole(1),
      factors: new Map([...value.factors.keys()].map((key) => [key, sharedPower(key)])),
    });
    const outside = this.write(shared).kind === 'neg' ? algebra.multiply(whole(-1), shared) : shared;
    const terms = parts.map((part) => this.write(algebra.divide(part, outside)));
    const sum = positiveFirst(terms.sort((a, b) => toText(a).length - toText(b).length));
    const written = this.write(outside);
    const parted = written.kind === 'div' ? div(mul([written.args[0], sum]), written.args[1]) : mul([written, sum]);
    return shortest([this.write(value), parted]);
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

  /** Splits the longest sum above the line by the variables that only it holds, such as rates of transmission. */
  private partsOf(value: Rational): Rational[] {
    const { algebra } = this;
    const keys = (keep: (power: number) => boolean): string[] =>
      [...value.factors].filter(([, power]) => keep(power)).map(([key]) => key);
    const [longest] = keys((power) => power === 1).sort(
      (a, b) => algebra.polynomial(b).size - algebra.polynomial(a).size,
    );
    if (!longest || algebra.polynomial(longest).size <= PARTED_ABOVE) return [value];
    const below = keys((power) => power < 0);
    const taken = new Set(below.flatMap((key) => variablesOf(algebra.polynomial(key))));
    const rest = { ...value, factors: new Map([...value.factors].filter(([key]) => key !== longest)) };
    const routes = groupBy([...algebra.polynomial(longest)], ([monomial]) =>
      [...monomial].filter((variable) => !taken.has(variable)).join(''),
    );
    return [...routes.values()].map((terms) => algebra.multiply(rest, algebra.factor(new Map(terms), below)));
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
