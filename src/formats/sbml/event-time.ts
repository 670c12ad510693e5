import { evaluate } from '../../math/evaluate.ts';
import { add, call, type Expr, isNumber, num, rewrite, symbolsOf, ZERO } from '../../math/expression.ts';

/** An event at a negative time does not happen. */
export const NEVER = num(-1e300);

interface Bound {
  at: Expr;
  isStrict: boolean;
}

/** When a trigger holds: between some bounds on time, and only if some conditions on constants do. */
export interface Window {
  from: Bound[];
  to: Bound[];
  conditions: Expr[];
}

/** How SBML says that an event follows its trigger. */
export interface Timing {
  /** Whether the trigger counts as true before the start, so that it cannot turn true there. */
  initialValue: boolean;
  /** Whether the event happens even if its trigger turns false during the delay. */
  persistent: boolean;
  delay: Expr;
}

const MOST_CONJUNCTS = 20;
const MIRRORED: Record<string, string | undefined> = { lt: 'gt', le: 'ge', gt: 'lt', ge: 'le', eq: 'eq' };

const conjunctsOf = (expr: Expr): Expr[] =>
  expr.kind === 'call' && expr.name === 'and' ? expr.args.flatMap(conjunctsOf) : [expr];

/** The window of a trigger such as `time >= 4 and time < 9`. Undefined for one that has no such form. */
export function windowOf(trigger: Expr, varies: (expr: Expr) => boolean): Window | undefined {
  const window: Window = { from: [], to: [], conditions: [] };
  const parts = conjunctsOf(trigger);
  if (parts.length > MOST_CONJUNCTS) return undefined;
  for (const part of parts) {
    if (!varies(part)) {
      window.conditions.push(part);
      continue;
    }
    if (part.kind !== 'call' || !MIRRORED[part.name]) return undefined;
    const [left, right] = part.args;
    const [time, relation, at] = left.kind === 'time' ? [left, part.name, right] : [right, MIRRORED[part.name], left];
    if (time.kind !== 'time' || varies(at)) return undefined;
    const bound = { at, isStrict: relation === 'lt' || relation === 'gt' };
    if (relation !== 'lt' && relation !== 'le') window.from.push(bound);
    if (relation !== 'gt' && relation !== 'ge') window.to.push(bound);
  }
  return window;
}

/** The value of an expression that no parameter can change. */
export const fixedValue = (expr: Expr): number | undefined => (symbolsOf(expr).size === 0 ? evaluate(expr) : undefined);

const joined = (name: string, args: Expr[]): Expr => (args.length === 1 ? args[0] : call(name, ...args));
const precedes = (early: Bound, late: Bound): Expr =>
  call(early.isStrict || late.isStrict ? 'lt' : 'le', early.at, late.at);

/** When an event happens, or undefined for never. What hangs on a parameter stays a formula, since users change those. */
export function eventTime(
  trigger: Expr,
  window: Window,
  { initialValue, persistent, delay }: Timing,
): Expr | undefined {
  // A trigger that must first turn true does so after the start, so it needs no bound there.
  const from = initialValue && window.from.length > 0 ? window.from : [{ at: ZERO, isStrict: false }, ...window.from];
  const starts = from.map(({ at }) => at);
  const due = add([joined('max', starts), delay]);
  const atStart = rewrite(trigger, (node) => (node.kind === 'time' ? ZERO : undefined));
  const needs = [
    ...window.conditions,
    ...window.to.flatMap((end) => [{ at: ZERO, isStrict: false }, ...window.from].map((start) => precedes(start, end))),
    ...(initialValue ? [call('not', atStart)] : []),
    ...(persistent || isNumber(delay, 0) ? [] : window.to.map((end) => precedes({ at: due, isStrict: false }, end))),
  ];
  const fixed = fixedValue(due);
  if (needs.some((need) => fixedValue(need) === 0) || (fixed !== undefined && !Number.isFinite(fixed)))
    return undefined;
  const open = needs.filter((need) => fixedValue(need) === undefined);
  const time = fixed === undefined ? due : num(fixed);
  return open.length === 0 ? time : call('if', joined('and', open), time, NEVER);
}
