import { phrase, translated } from '../language/say.ts';
import { total, unique } from '../math/collections.ts';
import { evaluateWith } from '../math/evaluate.ts';
import { add, asNumeral, type Expr, isNumber, neg, nodesOf, usesTime } from '../math/expression.ts';
import { toText } from '../math/print.ts';
import { Values } from '../model/values.ts';
import { Doubt } from '../solver/doubt.ts';
import { probe } from './probe.ts';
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

const MOST_TERMS = 100_000;
const TOO_MANY_TERMS = phrase('the equations have too many terms to tell their flows');

function multiply(left: Product, right: Product): Product {
  const factors = [...left.factors];
  for (const factor of right.factors) {
    const at = factors.findIndex(({ key }) => key === factor.key);
    if (at < 0) factors.push(factor);
    else factors[at] = { ...factor, power: factors[at].power + factor.power };
  }
  return { coefficient: left.coefficient * right.coefficient, factors: factors.filter(({ power }) => power !== 0) };
}

/** As a difference of two steps is. Its sign is known only for the whole. */
export const isDifferenceInTime = (expr: Expr): boolean =>
  expr.kind === 'add' && expr.args.every((arg) => usesTime(arg)) && expr.args.some(({ kind }) => kind === 'neg');

/** Multiplies sums out, but for denominators and for differences such as `1 - p`, whose sign is known. */
class Expander {
  private readonly system: System;
  private readonly known = new Map<Expr, Product[]>();

  /** The keys of sums of states that something is divided by. As a factor, one is kept whole in case it cancels. */
  readonly totals: ReadonlySet<string>;

  constructor(system: System) {
    this.system = system;
    const divisors = nodesOf(...system.rates).flatMap((node) => (node.kind === 'div' ? [node.args[1]] : []));
    this.totals = new Set(
      unique(divisors)
        .filter((expr) => this.isSumOfStates(expr))
        .map((expr) => this.keyOf(expr)),
    );
  }

  expand(expr: Expr): Product[] {
    const products = this.known.get(expr) ?? this.open(expr);
    this.known.set(expr, products);
    return products;
  }

  private isSumOfStates(expr: Expr): boolean {
    return expr.kind === 'add' && expr.args.every((arg) => arg.kind === 'sym' && this.system.indexOf(arg.name) >= 0);
  }

  /** One rate that varies, such as `1 + e cos(t)`. A sum of two rates is two flows. */
  private isSchedule(expr: Expr): boolean {
    if (expr.kind !== 'add' || !this.system.dependsOnTime || this.system.statesIn(expr).length > 0) return false;
    const fixed = expr.args.filter((arg) => !usesTime(arg));
    return isDifferenceInTime(expr) || (fixed.length === 1 && isNumber(fixed[0], 1));
  }

  private keyOf(expr: Expr): string {
    if (expr.kind === 'sym') return expr.name;
    return `(${probe(this.system, expr).toPrecision(11)}${expr.kind === 'add' ? '' : toText(expr).length})`;
  }

  private atom(expr: Expr, power = 1, complement?: boolean): Product {
    const key = this.keyOf(expr);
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
    if (this.isSumOfStates(expr) && this.totals.has(this.keyOf(expr))) return [this.atom(expr)];
    if (this.isSchedule(expr)) return [this.atom(expr)];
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
        .every(({ expr: inner, key }) => inner.kind === 'sym' || this.totals.has(key));
    if (isUnit(gains)) return [this.atom(expr, 1, losses.every(isLinear))];
    const isRemainder = gains.length === 1 && isBare(gains[0]) && !losses.some(isFree) && losses.every(isBare);
    return isRemainder && isFree(gains[0]) ? [this.atom(expr, 1, true)] : products;
  }

  private cross(left: Product[], right: Product[]): Product[] {
    if (left.length * right.length > MOST_TERMS) throw new Doubt(translated(TOO_MANY_TERMS));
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

/** A sum that was kept whole, and must be multiplied out after all. */
function hidingFactor(expander: Expander, { coefficient, factors }: Product): Factor | undefined {
  const uncancelled = factors.find(({ key, power }) => power > 0 && expander.totals.has(key));
  if (uncancelled) return uncancelled;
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

/** The rate of each state as a sum of products. */
export function productsOf(system: System): Product[][] {
  const expander = new Expander(system);
  let openings = 0;
  const opened = (product: Product): Product[] => {
    const hiding = hidingFactor(expander, product);
    if (!hiding) return [product];
    const rest = multiply(product, { coefficient: 1, factors: [{ ...hiding, power: -1 }] });
    if (++openings > MOST_TERMS) throw new Doubt(translated(TOO_MANY_TERMS));
    return expander.expand(hiding.expr).flatMap((inner) => opened(multiply(rest, inner)));
  };
  return system.rates.map((rate) => expander.expand(rate).flatMap(opened));
}
