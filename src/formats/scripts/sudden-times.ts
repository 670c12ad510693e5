import { memoized } from '../../math/collections.ts';
import {
  add,
  argsOf,
  call,
  type Expr,
  isNumber,
  mul,
  neg,
  nodesOf,
  substitute,
  sym,
  TIME,
  ZERO,
} from '../../math/expression.ts';
import { isComparison, toText } from '../../math/print.ts';
import { inlineKeepingDelays, type Model, stateNames } from '../../model/model.ts';
import { withPastStates } from './past.ts';

/** Where a script must stop its solver, so as to step over no change in the rates. */
export interface SuddenTimes {
  /** The times that the equations name, as `t < 30` and `exp(-(t - 50)^2)` do. */
  stated: Expr[];
  /** Functions of time that are constant in pieces, whose changes the script has to look for. */
  stairs: Expr[];
  /** Whether a rate depends on time or has a condition, so that a long step could miss something. */
  needsShortSteps: boolean;
  /** Whether a rate jumps with the state. LSODA can stall at such a jump, so another method is used. */
  switchesOnState: boolean;
}

export const distinct = (exprs: Expr[]): Expr[] => [...new Map(exprs.map((expr) => [toText(expr), expr])).values()];

const isCall = (node: Expr, ...names: string[]): boolean => node.kind === 'call' && names.includes(node.name);

/** What changes when a node jumps or turns a corner. */
function stairsOf(node: Expr): Expr[] {
  const args = argsOf(node);
  if (isCall(node, 'eq', 'ne')) return [call('lt', ...args), call('gt', ...args)];
  if (isComparison(node) || isCall(node, 'floor', 'ceil')) return [node];
  if (isCall(node, 'abs')) return [call('lt', args[0], ZERO)];
  return isCall(node, 'min', 'max') ? args.flatMap((a, i) => args.slice(i + 1).map((b) => call('lt', a, b))) : [];
}

export function suddenTimesOf(model: Model): SuddenTimes {
  const states = new Set(stateNames(model));
  const holding = (isLeaf: (node: Expr) => boolean): ((node: Expr) => boolean) => {
    const holds = memoized((node: Expr): boolean => isLeaf(node) || argsOf(node).some(holds));
    return holds;
  };
  const hasTime = holding(({ kind }) => kind === 'time');
  const hasState = holding((node) => node.kind === 'sym' && states.has(node.name));
  const isConstant = (node: Expr): boolean => !hasTime(node) && !hasState(node);

  // A state that grows at a constant rate is time by another name.
  const clocks = new Map<string, Expr>();
  const rates = model.states.map(({ name, rate, initial }) => {
    const whole = withPastStates(model, inlineKeepingDelays(model, rate));
    if (isConstant(whole) && !isNumber(whole, 0) && !model.events.some(({ assignments }) => assignments.has(name)))
      clocks.set(name, add([sym(initial.name), mul([whole, TIME])]));
    return whole;
  });
  const nodes = nodesOf(substitute({ kind: 'add', args: rates }, clocks)).slice(1);

  const [stated, stairs]: Expr[][] = [[], []];
  for (const node of nodes.filter((part) => hasTime(part) && !hasState(part))) {
    const rest = argsOf(node).filter(isConstant);
    const [moving, ...others] = argsOf(node).filter(hasTime);
    if (node.kind === 'add' && others.length === 0) {
      if (moving.kind === 'time') stated.push(add(rest.map(neg)));
      else if (moving.kind === 'neg' && moving.args[0].kind === 'time') stated.push(add(rest));
    }
    for (const step of stairsOf(node).filter(hasTime)) {
      const [left, right] = argsOf(step);
      const other = left.kind === 'time' ? right : right?.kind === 'time' ? left : undefined;
      if (other && isConstant(other)) stated.push(other);
      else stairs.push(step);
    }
  }
  return {
    stated: distinct(stated),
    stairs: distinct(stairs),
    needsShortSteps: nodes.some((node) => node.kind === 'time' || (hasState(node) && stairsOf(node).length > 0)),
    switchesOnState: nodesOf(...rates).some(
      (node) => hasState(node) && (isComparison(node) || isCall(node, 'floor', 'ceil')),
    ),
  };
}
