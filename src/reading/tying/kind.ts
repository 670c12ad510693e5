import { phrase, say } from '../../language/say.ts';
import { unique } from '../../math/collections.ts';
import { delaysIn } from '../../math/delay.ts';
import { type Expr, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { listed } from '../../model/numbers.ts';
import { type Draft, unlessEmpty } from '../draft/yaml.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { expressionIn } from '../notation/expression.ts';
import { type ControlProblem, controlProblemOf, USUAL_BOUNDS } from './controls.ts';
import type { Dynamics } from './dynamics.ts';
import { fractionalOf } from './fractional.ts';
import { periodOf } from './seasons.ts';
import type { PrintedSystem } from './systems.ts';

/** What makes a system more than ordinary equations. */
export interface Kind {
  order?: Expr;
  operator?: string;
  noise?: Map<string, Expr>;
  period?: Expr;
  control?: ControlProblem;
  /** What the draft leaves out or supposes, as sentences. */
  remarks: string[];
}

/** The factor of each state's own Wiener process. Undefined where the noise has any other form. */
function noiseOf({ equations }: PrintedSystem, { context, rates }: Dynamics): Map<string, Expr> | undefined {
  const terms = equations.flatMap(({ name, noise = [] }) =>
    noise.map(({ factor, source }) => ({ name, source, expr: source && expressionIn(factor, context) })),
  );
  const factors = new Map(terms.flatMap(({ name, expr }) => (expr && rates.has(name) ? [[name, expr] as const] : [])));
  const isIndependent = [factors.size, unique(terms.map(({ source }) => source)).length].every(
    (count) => count === terms.length,
  );
  // Noise about an equilibrium holds starred states, which are no inputs.
  const isPlain = ![...symbolsOf(...factors.values())].some((name) => name.includes('*') && !rates.has(name));
  return isIndependent && isPlain && delaysIn(...factors.values()).length === 0 ? factors : undefined;
}

/** Reads the kind of a system, and takes the names that it needs into its dynamics. */
export function kindOf(system: PrintedSystem, dynamics: Dynamics, mentions: Mentions): Kind {
  const { order, operator } = fractionalOf(system, dynamics, mentions);
  const isDistributed = system.equations.some(({ distributed }) => distributed);
  const noise = noiseOf(system, dynamics);
  const control = controlProblemOf(system, dynamics, mentions);
  dynamics.takeConstants(...(order ? [order] : []), ...(noise?.values() ?? []));
  const unbounded = [...(control?.bounds ?? [])].flatMap(([name, bounds]) => (bounds ? [] : [name]));
  const remarks = [
    isDistributed &&
      say`The system has a distributed delay, which is left out: its kernel has weight 1, so R0 and the equilibria do not depend on it. Nothing about time is decided.`,
    !noise &&
      say`The noise is more than a factor of one independent Wiener process for each state, so only the drift is drafted.`,
    unbounded.length > 0 && say`No bounds were found for ${listed(unbounded)}, so 0 and 1 are assumed.`,
  ];
  return {
    order,
    operator: isDistributed ? phrase('distributed delay') : operator,
    noise,
    period: periodOf(dynamics.bodies),
    control,
    remarks: remarks.filter((remark) => remark !== false),
  };
}

export function kindDraft({ order, operator, noise = new Map(), period, control }: Kind): Draft {
  return {
    order: order && toText(order),
    operator,
    noise: unlessEmpty([...noise].map(([state, factor]) => [state, toText(factor)])),
    period: period && toText(period),
    controls: unlessEmpty(
      [...(control?.bounds ?? [])].map(([name, ends]) => [name, (ends ?? USUAL_BOUNDS).map(toText)]),
    ),
    cost: control && toText(control.cost),
  };
}
