import { add, argsOf, call, type Expr, neg, nodesOf, TIME } from './expression.ts';

/** The name of the call that stands for `I(t - tau)`. No user can type it. */
export const DELAY = '(delay)';

/** `subject` at an earlier time. The offsets are the terms that follow `t`, with their signs, as they were written. */
export const delayed = (subject: Expr, ...offsets: Expr[]): Expr => call(DELAY, subject, ...offsets);

export const isDelay = (node: Expr): boolean => node.kind === 'call' && node.name === DELAY;
export const delaysIn = (...roots: Expr[]): Expr[] => nodesOf(...roots).filter(isDelay);

export const subjectOf = (delay: Expr): Expr => argsOf(delay)[0];

/** The `t - tau` of `I(t - tau)`. */
export const momentOf = (delay: Expr): Expr => ({ kind: 'add', args: [TIME, ...argsOf(delay).slice(1)] });

/** The `tau` of `I(t - tau)`. */
export const lagOf = (delay: Expr): Expr => add(argsOf(delay).slice(1).map(neg));
