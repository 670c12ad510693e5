import { argsOf, type Expr } from './expression.ts';
import {
  coefficientsIn,
  exactQuotient,
  gcd,
  leading,
  type Polynomial,
  plus,
  polynomialKey,
  times,
  variablesOf,
  without,
} from './polynomial.ts';
import { toText } from './print.ts';

/** A quotient of polynomials, kept factored: `top / bottom` times each factor to its power. */
export interface Rational {
  top: bigint;
  bottom: bigint;
  factors: ReadonlyMap<string, number>;
}

/** The algebra outgrew its effort limit, or divided by zero. */
export class AlgebraFailed extends Error {}

export const whole = (value: number): Rational => ({ top: BigInt(value), bottom: 1n, factors: new Map() });
export const isZero = (value: Rational): boolean => value.top === 0n;

const FIRST_VARIABLE = 0x100;
const MOST_TERMS = 400;

function decimalFraction(value: number): Rational {
  if (!Number.isFinite(value)) throw new AlgebraFailed();
  const [digits = '', exponent = '0'] = value.toExponential().split('e');
  const shift = Number(exponent) - (digits.split('.')[1]?.length ?? 0);
  const [top, bottom] = [
    BigInt(digits.replace('.', '')) * 10n ** BigInt(Math.max(shift, 0)),
    10n ** BigInt(Math.max(-shift, 0)),
  ];
  return { top: top / gcd(top, bottom), bottom: bottom / gcd(top, bottom), factors: new Map() };
}

/** Exact arithmetic on rational functions, within a fixed effort. Whatever is not rational, such as `exp(x)`, is one more variable. */
export class Algebra {
  private readonly variables = new Map<string, string>();
  private readonly meanings: Expr[] = [];
  private readonly polynomials = new Map<string, Polynomial>();
  private readonly converted = new Map<Expr, Rational>();
  private effort: number;

  constructor(effort = 400_000) {
    this.effort = effort;
  }

  variable(expr: Expr): string {
    const text = toText(expr);
    if (!this.variables.has(text))
      this.variables.set(text, String.fromCharCode(FIRST_VARIABLE + this.meanings.push(expr) - 1));
    return this.variables.get(text) as string;
  }

  meaning(variable: string): Expr {
    return this.meanings[variable.charCodeAt(0) - FIRST_VARIABLE];
  }

  polynomial(key: string): Polynomial {
    return this.polynomials.get(key) as Polynomial;
  }

  from(expr: Expr): Rational {
    const value = this.converted.get(expr) ?? this.convert(expr);
    this.converted.set(expr, value);
    return value;
  }

  multiply(...values: Rational[]): Rational {
    let [top, bottom] = [1n, 1n];
    const factors = new Map<string, number>();
    for (const value of values) {
      if (isZero(value)) return value;
      this.spend(value.factors.size + 1);
      [top, bottom] = [top * value.top, bottom * value.bottom];
      for (const [key, power] of value.factors) factors.set(key, (factors.get(key) ?? 0) + power);
    }
    const common = gcd(top, bottom) * (bottom < 0n ? -1n : 1n);
    return {
      top: top / common,
      bottom: bottom / common,
      factors: new Map([...factors].filter(([, power]) => power !== 0)),
    };
  }

  power(value: Rational, exponent: number): Rational {
    if (exponent < 0 && isZero(value)) throw new AlgebraFailed();
    const [top, bottom] = exponent < 0 ? [value.bottom, value.top] : [value.top, value.bottom];
    const repeats = BigInt(Math.abs(exponent));
    if ((top ** repeats).toString().length + (bottom ** repeats).toString().length > 1000) throw new AlgebraFailed();
    const factors = new Map([...value.factors].map(([key, power]) => [key, power * exponent]));
    return this.multiply({ top: top ** repeats, bottom: bottom ** repeats, factors });
  }

  divide(top: Rational, bottom: Rational): Rational {
    return this.multiply(this.power(bottom, -1), top);
  }

  subtract(left: Rational, right: Rational): Rational {
    return this.add(left, { ...right, top: -right.top });
  }

  add(...values: Rational[]): Rational {
    const terms = values.filter((value) => !isZero(value));
    if (terms.length < 2) return terms[0] ?? whole(0);
    const keys = new Set(terms.flatMap(({ factors }) => [...factors.keys()]));
    const shared: Rational = {
      top: 1n,
      bottom: terms.reduce((product, { bottom }) => (product * bottom) / gcd(product, bottom), 1n),
      factors: new Map([...keys].map((key) => [key, Math.min(...terms.map(({ factors }) => factors.get(key) ?? 0))])),
    };
    const sum = terms.map((term) => this.expand(this.divide(term, shared))).reduce(plus);
    const denominators = [...shared.factors].filter(([, power]) => power < 0).map(([key]) => key);
    return this.multiply(shared, this.factor(sum, denominators));
  }

  /** Takes out whatever factors can be found cheaply: common ones, likely ones, and those free of some variable. */
  factor(polynomial: Polynomial, likely: string[] = []): Rational {
    if (polynomial.size === 0) return whole(0);
    const sign = (polynomial.get(leading(polynomial)) ?? 0n) < 0n ? -1n : 1n;
    const content = [...polynomial.values()].reduce(gcd, 0n) * sign;
    const common = [...polynomial.keys()].reduce((kept, next) =>
      [...new Set(kept)].map((v) => v.repeat(Math.min(kept.split(v).length, next.split(v).length) - 1)).join(''),
    );
    const rest = new Map(
      [...polynomial].map(([monomial, value]) => [without(monomial, common) ?? '', value / content]),
    );
    const singles = [...common].map((variable) => this.irreducible(new Map([[variable, 1n]])));
    return this.multiply(
      { ...whole(1), top: content },
      ...singles,
      rest.size === 1 ? whole(1) : this.split(rest, likely),
    );
  }

  private split(polynomial: Polynomial, likely: string[]): Rational {
    const key = polynomialKey(polynomial);
    if (this.polynomials.has(key) || leading(polynomial).length === 1) return this.irreducible(polynomial);
    for (const candidate of this.candidates(polynomial, likely)) {
      const divisor = this.polynomial(candidate);
      if (divisor.size < 2 || candidate === key) continue;
      this.spend(polynomial.size);
      const quotient = exactQuotient(polynomial, divisor);
      if (quotient) return this.multiply(this.irreducible(divisor), this.factor(quotient, likely));
    }
    return this.irreducible(polynomial);
  }

  // A factor that lacks a variable divides each coefficient of that variable, so the shortest is searched.
  private *candidates(polynomial: Polynomial, likely: string[]): Generator<string> {
    yield* likely;
    for (const variable of variablesOf(polynomial)) {
      this.spend(polynomial.size);
      const [shortest] = coefficientsIn(polynomial, variable)
        .filter(({ size }) => size > 0)
        .sort((a, b) => a.size - b.size);
      if (shortest.size > 1) yield* this.factor(shortest).factors.keys();
    }
  }

  private irreducible(polynomial: Polynomial): Rational {
    const key = polynomialKey(polynomial);
    this.polynomials.set(key, polynomial);
    return { ...whole(1), factors: new Map([[key, 1]]) };
  }

  private expand({ top, factors }: Rational): Polynomial {
    let product: Polynomial = new Map([['', top]]);
    for (const [key, power] of factors) {
      for (let i = 0; i < power; i++) {
        this.spend(product.size * this.polynomial(key).size);
        product = times(product, this.polynomial(key));
        if (product.size > MOST_TERMS) throw new AlgebraFailed();
      }
    }
    return product;
  }

  private spend(steps: number): void {
    this.effort -= steps;
    if (this.effort < 0) throw new AlgebraFailed();
  }

  private convert(expr: Expr): Rational {
    const args = (): Rational[] => argsOf(expr).map((arg) => this.from(arg));
    if (expr.kind === 'num') return decimalFraction(expr.value);
    if (expr.kind === 'add') return this.add(...args());
    if (expr.kind === 'mul') return this.multiply(...args());
    if (expr.kind === 'neg') return this.multiply(whole(-1), ...args());
    if (expr.kind === 'div') return this.divide(this.from(expr.args[0]), this.from(expr.args[1]));
    if (expr.kind === 'pow') {
      const { top, bottom, factors } = this.from(expr.args[1]);
      if (factors.size === 0 && bottom === 1n && Math.abs(Number(top)) <= 12)
        return this.power(this.from(expr.args[0]), Number(top));
      if (isZero(this.from(expr.args[0]))) return whole(0);
    }
    if (expr.kind === 'call' && expr.name === 'chain')
      return isZero(this.from(expr.args[1])) ? whole(0) : this.multiply(...args());
    if (expr.kind === 'call' && expr.name === 'exp' && isZero(args()[0])) return whole(1);
    return this.irreducible(new Map([[this.variable(expr), 1n]]));
  }
}
