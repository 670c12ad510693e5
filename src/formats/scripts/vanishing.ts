import { memoized } from '../../math/collections.ts';
import { isDelay } from '../../math/delay.ts';
import { argsOf, type Expr, isNumber } from '../../math/expression.ts';
import { inlineKeepingDelays, type Model, stateNames } from '../../model/model.ts';

/** Whether each term of an expression has one of some states as a factor. */
function vanishesWith(states: ReadonlySet<string>): (expr: Expr) => boolean {
  const vanishes = memoized((expr: Expr): boolean => {
    const args = argsOf(expr);
    if (expr.kind === 'sym') return states.has(expr.name);
    if (expr.kind === 'add') return args.every(vanishes);
    if (expr.kind === 'mul') return args.some(vanishes);
    if (expr.kind === 'call' && !isDelay(expr)) return expr.name === 'if' && args.slice(1).every(vanishes);
    return args.length > 0 ? vanishes(args[0]) : isNumber(expr, 0);
  });
  return vanishes;
}

/**
 * The states that stay empty once they all are, as the infected ones do. They can fall to next to nothing and grow back,
 * so a script follows them however small they get.
 */
export function vanishingStates(model: Model): Set<string> {
  const rates = new Map(model.states.map(({ name, rate }) => [name, inlineKeepingDelays(model, rate)]));
  let states = new Set(stateNames(model));
  for (let before = Infinity; states.size < before; ) {
    const vanishes = vanishesWith(states);
    before = states.size;
    states = new Set([...states].filter((name) => vanishes(rates.get(name) as Expr)));
  }
  return states;
}
