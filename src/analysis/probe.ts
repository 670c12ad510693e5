import { memoized } from '../math/collections.ts';
import { evaluate } from '../math/evaluate.ts';
import { add, type Expr, isNumber, num, rewrite, usesTime } from '../math/expression.ts';
import { seededRandom } from '../math/random.ts';
import type { System } from './system.ts';

/** Arbitrary values in (0.1, 0.4) for every symbol: small, so that `1 - p` stays positive. */
export const arbitraryValues = memoized((system: System): ReadonlyMap<string, number> => {
  const random = seededRandom(7);
  return new Map([...system.states, ...system.slots.constants.keys()].map((name) => [name, 0.1 + 0.3 * random()]));
});

/** A schedule may be off, or equal to another, at any one time, so it is taken as on, and its steps are smoothed. */
function withoutSteps(system: System, expr: Expr): Expr {
  return rewrite(expr, (node) => {
    if (node.kind !== 'call' || !['floor', 'ceil', 'if'].includes(node.name)) return undefined;
    if (!usesTime(node.args[0]) || system.statesIn(node.args[0]).length > 0) return undefined;
    const [first, then, otherwise] = node.args.map((arg) => withoutSteps(system, arg));
    if (node.name === 'if') return isNumber(then, 0) ? otherwise : isNumber(otherwise, 0) ? then : undefined;
    return add([first, num(node.name === 'floor' ? -0.43 : 0.57)]);
  });
}

/** The value at that arbitrary point, with some states emptied. */
export function probe(system: System, expr: Expr, empty?: ReadonlySet<number>): number {
  const values = arbitraryValues(system);
  return evaluate(system.dependsOnTime ? withoutSteps(system, expr) : expr, (node) =>
    node.kind !== 'sym' ? 0.37 : empty?.has(system.indexOf(node.name)) ? 0 : (values.get(node.name) ?? Number.NaN),
  );
}
