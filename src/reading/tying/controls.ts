import { evaluate } from '../../math/evaluate.ts';
import { type Expr, nodesOf, ONE, symbolsOf, usesTime, ZERO } from '../../math/expression.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { spell } from '../notation/atom.ts';
import { expressionIn, parse } from '../notation/expression.ts';
import { Unreadable } from '../notation/name-use.ts';
import { nameIn } from '../notation/names.ts';
import type { Passage } from '../passages.ts';
import type { Dynamics } from './dynamics.ts';
import type { PrintedSystem } from './systems.ts';

export interface ControlProblem {
  cost: Expr;
  /** Undefined where no numbers were found for a control's bounds. */
  bounds: Map<string, [Expr, Expr] | undefined>;
  passage: Passage;
}

export const USUAL_BOUNDS: [Expr, Expr] = [ZERO, ONE];

/** In passages: how far a cost may stand from its system. */
const NEAR = 40;

/** From `0 ≤ u_1(t) ≤ 0.9`, or the same for `u_i`. */
function boundsOf(control: string, near: Passage, mentions: Mentions): [Expr, Expr] | undefined {
  const spellings = [control, ...['i', 'j', 'k'].map((index) => control.replace(/_\d$/, `_${index}`))];
  const pairs = mentions.text.passages
    .filter(({ order }) => Math.abs(order - near.order) <= NEAR)
    .flatMap(({ phrases }) => phrases)
    .filter(
      ({ sides, relations }) => /^<=?,<=?$/.test(relations.join()) && spellings.includes(nameIn(sides[1])?.name ?? ''),
    )
    .filter(({ sides }) => /^[\d.]+$/.test(spell([...sides[0], ...sides[2]]).replaceAll(' ', '')))
    .map(({ sides }) => [sides[0], sides[2]].map((side) => expressionIn(side, mentions)));
  const [low, high] = pairs[0] ?? [];
  return low && high && evaluate(low) < evaluate(high) ? [low, high] : undefined;
}

/** The cost that is printed for a system. Its controls are the system's parameters that the cost squares, or that vary. */
export function controlProblemOf(
  system: PrintedSystem,
  dynamics: Dynamics,
  mentions: Mentions,
): ControlProblem | undefined {
  const distance = ({ order }: Passage): number => Math.abs(order - system.first.order);
  for (const { integrand, passage } of mentions.costs.toSorted((a, b) => distance(a.passage) - distance(b.passage))) {
    const parsed = parse(integrand, dynamics.context);
    if (parsed instanceof Unreadable || parsed.ambiguity || parsed.called.size > 0 || usesTime(parsed.expr)) continue;
    const names = [...symbolsOf(parsed.expr)].filter((name) => !dynamics.rates.has(name));
    const squared = nodesOf(parsed.expr).flatMap((node) =>
      node.kind === 'pow' && node.args[0].kind === 'sym' ? [node.args[0].name] : [],
    );
    const controls = names.filter(
      (name) => !dynamics.definitions.has(name) && (squared.includes(name) || parsed.varying.has(name)),
    );
    const isOwn = controls.length > 0 && controls.every((name) => dynamics.parameters.includes(name));
    // A system that holds the same rates as constants is the model before it is controlled.
    const isLast = mentions.equations.findLast(({ name }) => name === system.states[0]) === system.equations[0];
    const isSteered =
      distance(passage) <= NEAR ||
      (isLast && controls.every((name) => parsed.varying.has(name))) ||
      controls.some((name) => /^u/.test(name) || dynamics.frozen.has(name));
    if (!isOwn || !isSteered) continue;
    dynamics.takeConstants(parsed.expr);
    return {
      cost: parsed.expr,
      bounds: new Map(controls.map((name) => [name, boundsOf(name, passage, mentions)])),
      passage,
    };
  }
  return undefined;
}
