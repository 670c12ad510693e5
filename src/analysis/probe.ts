import { memoized } from '../math/collections.ts';
import { evaluate } from '../math/evaluate.ts';
import type { Expr } from '../math/expression.ts';
import { seededRandom } from '../math/random.ts';
import type { System } from './system.ts';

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
