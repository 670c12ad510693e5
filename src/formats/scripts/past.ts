import { isDelay, lagOf, subjectOf } from '../../math/delay.ts';
import { add, argsOf, call, type Expr, nodesOf, rewrite, sub, TIME, ZERO } from '../../math/expression.ts';
import type { Model } from '../../model/model.ts';
import { atStart } from './constants.ts';

/** The call for a state some time ago. Its arguments are the state and the lag. */
export const PAST = '(past)';

/** An expression in which only states are delayed: a delayed definition is written out at its earlier time. */
export function withPastStates(model: Model, expr: Expr, lag: Expr = ZERO): Expr {
  return rewrite(expr, (node) => {
    if (isDelay(node)) return withPastStates(model, subjectOf(node), add([lag, atStart(model, lagOf(node))]));
    if (lag === ZERO) return undefined;
    if (node.kind === 'time') return sub(TIME, lag);
    if (node.kind !== 'sym') return undefined;
    const body = model.definitions.get(node.name);
    if (body) return withPastStates(model, body, lag);
    return model.states.some(({ name }) => name === node.name) ? call(PAST, node, lag) : node;
  });
}

export const lagsIn = (exprs: Expr[]): Expr[] =>
  nodesOf(...exprs).flatMap((node) => (node.kind === 'call' && node.name === PAST ? [argsOf(node)[1]] : []));
