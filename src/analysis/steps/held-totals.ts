import { differentiate } from '../../math/differentiate.ts';
import { type Expr, nodesOf, rewrite, substitute, sym } from '../../math/expression.ts';
import { inline } from '../../model/model.ts';
import type { System } from '../system.ts';

/** The sums of states in some expressions that stand for a population: those that have a name, or divide. */
export function totalsIn(system: System, exprs: Expr[]): Expr[] {
  const { model } = system;
  const named = [...model.definitions.keys()].map((name) => inline(model, sym(name)));
  const nodes = nodesOf(...exprs);
  const divisors = new Set(nodes.flatMap((node) => (node.kind === 'div' ? [node.args[1]] : [])));
  const isSum = (node: Expr): boolean =>
    node.kind === 'add' && node.args.every((arg) => (arg.kind === 'sym' ? system.indexOf(arg.name) >= 0 : isSum(arg)));
  return nodes.filter((node) => isSum(node) && (named.includes(node) || divisors.has(node)));
}

/** A derivative as many papers take it, with N = S + I + R treated as a constant. */
export function slopeWithTotalsHeld(system: System, expr: Expr, state: string): Expr {
  const standIns = new Map(totalsIn(system, [expr]).map((total, i) => [total, `total ${i}`]));
  const held = rewrite(expr, (node) => (standIns.has(node) ? sym(standIns.get(node) as string) : undefined));
  return substitute(differentiate(held, state), new Map([...standIns].map(([total, name]) => [name, total])));
}
