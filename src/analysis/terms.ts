import { indices, memoized, total, unique } from '../math/collections.ts';
import { evaluate, evaluateWith } from '../math/evaluate.ts';
import { add, asNumeral, div, type Expr, isNumber, mul, neg, num, pow } from '../math/expression.ts';
import { toText } from '../math/print.ts';
import { seededRandom } from '../math/random.ts';
import { Values } from '../model/values.ts';
import { Doubt } from '../solver/doubt.ts';
import type { System } from './system.ts';

export interface Factor {
  /** The same for factors that are equal, however they were written. */
  key: string;
  expr: Expr;
  power: number;
  states: number[];
  /** Whether it is a difference such as `1 - x` or `N - I`, which stands for a state of its own. */
  complement?: boolean;
  /** Whether it is a difference of parameters, such as a net growth rate `b - d`. */
  net?: boolean;
}

interface Product {
  coefficient: number;
  factors: Factor[];
}

/** One gain or loss in the equation of a state. */
export interface Term {
  state: number;
  gain: boolean;
  /** Its size, without its sign. */
  rate: Expr;
  coefficient: number;
  factors: Factor[];
  /** Its size at an arbitrary point. Terms that are equal there are equal everywhere. */
  fingerprint: number;
  /** The states that multiply it. */
  drivers: number[];
  /** A key for how it depends on the states. */
  kernel: string;
}

const MOST_TERMS = 100_000;

/** Arbitrary values in (0.1, 0.4) for every symbol: small, so that `1 - p` stays positive. */
export const arbitraryValues = memoized((system: System): ReadonlyMap<string, number> => {
  const random = seededRandom(7);
  return new Map([...system.states, ...system.slots.constants.keys()].map((name) => [name, 0.1 + 0.3 * random()]));
});

/** The value at that arbitrary point, with some states emptied. */
export function probe(system: System, expr: Expr, empty?: ReadonlySet<number>): number {
  const values = arbitraryValues(system);
  return evaluate(expr, (node) =>
    node.kind !== 'sym' ? 0.37 : empty?.has(system.indexOf(node.name)) ? 0 : (values.get(node.name) ?? Number.NaN),
  );
}

function multiply(left: Product, right: Product): Product {
  const factors = [...left.factors];
  for (const factor of right.factors) {
    const at = factors.findIndex(({ key }) => key === factor.key);
    if (at < 0) factors.push(factor);
    else factors[at] = { ...factor, power: factors[at].power + factor.power };
  }
  return { coefficient: left.coefficient * right.coefficient, factors: factors.filter(({ power }) => power !== 0) };
}

export function productOf(coefficient: number, factors: Factor[]): Expr {
  const ordered = [
    ...factors.filter(({ states }) => states.length === 0),
    ...factors.filter(({ states }) => states.length > 0),
  ];
  const side = (sign: number): Expr[] =>
    ordered.filter(({ power }) => power * sign > 0).map(({ expr, power }) => pow(expr, num(power * sign)));
  return div(mul([num(Number(coefficient.toPrecision(15))), ...side(1)]), mul(side(-1)));
}

/** Multiplies sums out, but for denominators and for differences such as `1 - p`, whose sign is known. */
class Expander {
  private readonly system: System;
  private readonly known = new Map<Expr, Product[]>();

  constructor(system: System) {
    this.system = system;
  }

  expand(expr: Expr): Product[] {
    const products = this.known.get(expr) ?? this.open(expr);
    this.known.set(expr, products);
    return products;
  }

  private atom(expr: Expr, power = 1, complement?: boolean): Product {
    const key =
      expr.kind === 'sym'
        ? expr.name
        : `(${probe(this.system, expr).toPrecision(11)}${expr.kind === 'add' ? '' : toText(expr).length})`;
    return { coefficient: 1, factors: [{ key, expr, power, states: this.system.statesIn(expr), complement }] };
  }

  private raised(expr: Expr, exponent: number): Product {
    const [only, ...others] = expr.kind === 'add' ? [] : this.expand(expr);
    if (!only || others.length > 0) return this.atom(expr, exponent);
    return {
      coefficient: only.coefficient ** exponent,
      factors: only.factors.map((factor) => ({ ...factor, power: factor.power * exponent })),
    };
  }

  private asFactor(expr: Expr): Product[] {
    const products = this.expand(expr);
    if (expr.kind !== 'add') return products;
    const isFree = ({ factors }: Product): boolean => factors.every(({ states }) => states.length === 0);
    const [gains, losses] = [
      products.filter(({ coefficient }) => coefficient > 0),
      products.filter(({ coefficient }) => coefficient < 0),
    ];
    const isUnit = (side: Product[]): boolean => side.length === 1 && side[0].factors.length === 0;
    if (gains.length === 0 || losses.length === 0) return products;
    if (products.every(isFree)) {
      if (isUnit(gains)) return [this.atom(expr)];
      const turned = add([...expr.args].reverse().map(neg));
      if (isUnit(losses)) return [{ ...this.atom(turned), coefficient: -1 }];
      const values = new Values(this.system.model);
      const isNegative = evaluateWith(expr, (name) => values.of(name)) < 0;
      const [factor] = this.atom(isNegative ? turned : expr).factors;
      return [{ coefficient: isNegative ? -1 : 1, factors: [{ ...factor, net: true }] }];
    }
    const isBare = ({ coefficient, factors }: Product): boolean =>
      Math.abs(coefficient) === 1 && factors.length === 1 && factors[0].power === 1 && factors[0].expr.kind === 'sym';
    const isLinear = ({ factors }: Product): boolean =>
      factors
        .filter(({ states, power }) => states.length > 0 && power > 0)
        .every(({ expr: inner }) => inner.kind === 'sym');
    if (isUnit(gains)) return [this.atom(expr, 1, losses.every(isLinear))];
    const isRemainder = gains.length === 1 && isBare(gains[0]) && !losses.some(isFree) && losses.every(isBare);
    return isRemainder && isFree(gains[0]) ? [this.atom(expr, 1, true)] : products;
  }

  private cross(left: Product[], right: Product[]): Product[] {
    if (left.length * right.length > MOST_TERMS)
      throw new Doubt('the equations have too many terms to tell their flows');
    return left.flatMap((one) => right.map((other) => multiply(one, other)));
  }

  private open(expr: Expr): Product[] {
    if (expr.kind === 'num') return isNumber(expr, 0) ? [] : [{ coefficient: expr.value, factors: [] }];
    if (expr.kind === 'add') return expr.args.flatMap((arg) => this.expand(arg));
    if (expr.kind === 'neg')
      return this.expand(expr.args[0]).map((product) => ({ ...product, coefficient: -product.coefficient }));
    if (expr.kind === 'mul')
      return expr.args.map((arg) => this.asFactor(arg)).reduce((left, right) => this.cross(left, right));
    if (expr.kind === 'div') return this.cross(this.asFactor(expr.args[0]), [this.raised(expr.args[1], -1)]);
    const exponent = expr.kind === 'pow' ? asNumeral(expr.args[1])?.value : undefined;
    return expr.kind === 'pow' && exponent && Number.isInteger(exponent)
      ? [this.raised(expr.args[0], exponent)]
      : [this.atom(expr)];
  }
}

/** A difference that stands for both a gain and a loss, and must be multiplied out after all. */
function hidingFactor(expander: Expander, { coefficient, factors }: Product): Factor | undefined {
  const degree = total(factors.map(({ states, power }) => (states.length > 0 ? Math.max(power, 0) : 0)));
  // `(b - d) S` is births and deaths, but `(b - d) N S / K` is one loss to crowding.
  const net = degree < 2 && factors.find((factor) => factor.net && factor.power === 1);
  if (net) return net;
  // In a loss, as in `-g (1 - R S) I`, a difference hides a gain. Only one of bare states is kept whole.
  const holdsProduct = (expr: Expr): boolean =>
    expander.expand(expr).some((inner) => inner.factors.filter(({ power }) => power > 0).length > 1);
  return factors.find(
    ({ complement, power, expr }) => coefficient < 0 && complement && power === 1 && holdsProduct(expr),
  );
}

export const termsOf = memoized((system: System): Term[] => {
  const expander = new Expander(system);
  const opened = (product: Product): Product[] => {
    const hiding = hidingFactor(expander, product);
    if (!hiding) return [product];
    const rest = { ...product, factors: product.factors.filter((factor) => factor !== hiding) };
    return expander.expand(hiding.expr).flatMap((inner) => opened(multiply(rest, inner)));
  };
  return indices(system.states.length).flatMap((state) =>
    expander
      .expand(system.rates[state])
      .flatMap(opened)
      .map(({ coefficient, factors }): Term => {
        const rate = productOf(Math.abs(coefficient), factors);
        const varying = factors.filter(({ states }) => states.length > 0);
        return {
          state,
          gain: coefficient > 0,
          rate,
          coefficient: Math.abs(coefficient),
          factors,
          fingerprint: probe(system, rate),
          drivers: unique(
            varying.filter(({ power, complement }) => power > 0 && !complement).flatMap(({ states }) => states),
          ).sort((a, b) => a - b),
          kernel: varying
            .map(({ key, power }) => `${key}^${power}`)
            .sort()
            .join(' '),
        };
      }),
  );
});

export const complementOf = (term: Term): Factor | undefined =>
  term.factors.find(({ complement, power }) => complement && power > 0);

export const parametersOf = ({ factors }: Term): string[] =>
  factors.filter(({ states }) => states.length === 0).map(({ key }) => key);
