import { add, type Expr, sym, symbolsOf } from '../../math/expression.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { expressionIn } from '../notation/expression.ts';
import type { Passage } from '../passages.ts';
import type { PrintedSystem } from './systems.ts';

/**
 * A total that is printed for an earlier system, as it would be for this one: without the states that it has dropped, and
 * with those that it has gained. `N_h` gains only those of its own group. The paper's results must bear it out.
 */
export function inheritedTotal(
  name: string,
  { states, first }: PrintedSystem,
  mentions: Mentions,
): { expr: Expr; passage: Passage } | undefined {
  if (!/^N(_\w+)?$/.test(name)) return undefined;
  const earlier = mentions.equations.filter(({ passage }) => passage.order < first.order).map((one) => one.name);
  const gained = states.filter((state) => !earlier.includes(state) && state.endsWith(name.slice(1)));
  const sums = (mentions.equalities.get(name) ?? []).flatMap(({ bodies: [body], passage }) => {
    const expr = expressionIn(body, mentions);
    const isSum = expr?.kind === 'add' && expr.args.every(({ kind }) => kind === 'sym');
    return isSum ? [{ parts: [...symbolsOf(expr)], passage }] : [];
  });
  const sum = sums.findLast(({ parts }) => parts.every((part) => earlier.includes(part)));
  const kept = sum?.parts.filter((part) => states.includes(part)) ?? [];
  if (!sum || kept.length < 2 || gained.length === 0 || sums.some(({ parts }) => parts.includes(gained[0])))
    return undefined;
  return { expr: add([...kept, ...gained].map(sym)), passage: sum.passage };
}
