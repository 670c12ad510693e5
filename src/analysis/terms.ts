import { memoized, unique } from '../math/collections.ts';
import { div, type Expr, mul, num, pow } from '../math/expression.ts';
import { probe } from './probe.ts';
import { type Factor, productsOf } from './products.ts';
import type { System } from './system.ts';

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

export function productOf(coefficient: number, factors: Factor[]): Expr {
  const ordered = [
    ...factors.filter(({ states }) => states.length === 0),
    ...factors.filter(({ states }) => states.length > 0),
  ];
  const side = (sign: number): Expr[] =>
    ordered.filter(({ power }) => power * sign > 0).map(({ expr, power }) => pow(expr, num(power * sign)));
  return div(mul([num(Number(coefficient.toPrecision(15))), ...side(1)]), mul(side(-1)));
}

export const termsOf = memoized((system: System): Term[] =>
  productsOf(system).flatMap((products, state) =>
    products.map(({ coefficient, factors }): Term => {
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
  ),
);

/** Whether one term has every factor of another. */
export const includesAll = (whole: Term, part: Term): boolean =>
  part.factors.every(({ key, power }) => whole.factors.some((factor) => factor.key === key && factor.power === power));

export const complementOf = (term: Term): Factor | undefined =>
  term.factors.find(({ complement, power }) => complement && power > 0);

export const parametersOf = ({ factors }: Term): string[] =>
  factors.filter(({ states }) => states.length === 0).map(({ key }) => key);
