import { delaysIn } from '../../math/delay.ts';
import { evaluateWith } from '../../math/evaluate.ts';
import { type Expr, isNumber, symbolsOf, ZERO } from '../../math/expression.ts';
import { excerpt, InputError } from '../../math/input-error.ts';
import { withoutOverflow } from '../../math/logistic.ts';
import { toText } from '../../math/print.ts';
import { isCaputo } from '../../model/kind.ts';
import { inlineKeepingDelays, keyOf, type Model, stateNames, type TimedEvent } from '../../model/model.ts';
import { Values } from '../../model/values.ts';
import { inOrderOfNeed } from '../order.ts';
import { creditsOf, type Provenance } from '../provenance.ts';
import { atStart, type Constant, constantsOf } from './constants.ts';
import { lagsIn, withPastStates } from './past.ts';
import { distinct, type SuddenTimes, suddenTimesOf } from './sudden-times.ts';
import { vanishingStates } from './vanishing.ts';

export interface ScriptOptions extends Provenance {
  /** When the run ends: 100 by default. */
  until?: number;
  /** How many rows it prints: 101 by default. */
  points?: number;
}

/** All that a script says, in no language yet. */
export interface Plan extends SuddenTimes {
  model: Model;
  /** The paragraphs of the opening comment. */
  about: string[];
  until: number;
  points: number;
  states: string[];
  constants: Constant[];
  /** Each after those that it needs. */
  definitions: Map<string, Expr>;
  rates: Expr[];
  lags: Expr[];
  events: TimedEvent[];
  order?: Expr;
  /** The factor of each state's Wiener process, where the script offers a noisy path. */
  noise?: Expr[];
  /** The missing inputs without which there is no run, and no noisy path. */
  needed: { run: string[]; path: string[] };
  /** Whether the solver may have to stop on its way. */
  hasStops: boolean;
  /** The states to follow however small they get. */
  vanishing: string[];
}

/** Whether a run is cut into stretches, at sudden changes or for its delays. */
export const hasEdges = ({ hasStops, lags }: Plan): boolean => hasStops || lags.length > 0;

function refuseUnsolvable(model: Model, isFractional: boolean): void {
  const refuse = (problem: string, remedy: string, key: string): never => {
    throw new InputError(problem, remedy, model.places?.get(keyOf(key))?.());
  };
  const elsewhere = 'Export it as LaTeX, or share the YAML file.';
  if (!isCaputo(model))
    refuse(`A script solves Caputo's derivative, and not “${excerpt(model.operator ?? '')}”`, elsewhere, 'operator');
  if (model.operator && !model.order)
    refuse('The order of the fractional derivative is not given', 'Add "order:" to the model.', 'operator');
  if (isFractional && model.events.length > 0)
    refuse('A script cannot run events at a fractional order, where a jump has no one meaning', elsewhere, 'order');
  const assigned = model.events.flatMap(({ assignments }) => [...assignments.values()]);
  if (delaysIn(...assigned.map((value) => inlineKeepingDelays(model, value))).length > 0)
    refuse('A script cannot run an event that reads a delayed state', elsewhere, 'events');
  if (model.states.length === 0)
    refuse('The model has no states, so a script has nothing to solve', 'Export it as SBML or LaTeX.', 'states');
}

function kindNotes({ model, lags, order, noise }: Omit<Plan, 'about'>): string[] {
  const { controls = [], cost, period } = model;
  const bounds = [...controls].map(([name, [least, most]]) => `${name} from ${toText(least)} to ${toText(most)}`);
  return [
    model.time !== 'time unit' && `Time is in ${model.time}s.`,
    lags.length > 0 && 'The equations have delays. Before time 0 each state has its initial value.',
    order && `Every derivative is Caputo's, of order ${toText(order)}.`,
    period && `The rates repeat with period ${toText(period)}.`,
    model.noise && 'The model has noise. A plain run solves its drift.',
    model.noise &&
      (noise
        ? "With a seed it gives one Euler-Maruyama path, in Ito's sense, from this language's own random numbers."
        : `Noisy paths are not computed at a fractional order, so these terms are left out: ${[...model.noise].map(([name, factor]) => `${toText(factor)} dW for ${name}`).join(', ')}.`),
    bounds.length > 0 &&
      `The controls are held at fixed values, and are not optimised. Their bounds: ${bounds.join(', ')}.`,
    cost && `The cost to minimise, which is not used here, is the integral of ${toText(cost)}.`,
  ].filter((note) => typeof note === 'string');
}

export function planOf(model: Model, options: ScriptOptions): Plan {
  const order = model.order && !isNumber(model.order, 1) ? atStart(model, model.order) : undefined;
  const values = new Values(model);
  // Events leave an order no freedom, so at order 1 such a model is written as an ordinary one.
  const isOrdinary = !order || (model.events.length > 0 && evaluateWith(order, (name) => values.of(name)) === 1);
  refuseUnsolvable(model, !isOrdinary);

  const runnable = (expr: Expr): Expr => withoutOverflow(withPastStates(model, expr));
  const bodies = new Map([...model.definitions].map(([name, body]) => [name, runnable(body)]));
  const rates = model.states.map(({ rate }) => runnable(rate));
  const noise = model.noise && isOrdinary ? model.states.map(({ name }) => model.noise?.get(name) ?? ZERO) : undefined;
  const factors = noise?.map(runnable);
  const events = model.events.map(({ time, assignments }) => ({ time: atStart(model, time), assignments }));
  const lags = distinct(lagsIn([...rates, ...bodies.values(), ...(factors ?? [])]));

  const constants = constantsOf(model);
  const everyBody = new Map<string, Expr | undefined>(bodies);
  for (const { name, value } of constants) everyBody.set(name, value);
  const solved = [...rates, ...lags, ...events.flatMap(({ time, assignments }) => [time, ...assignments.values()])];
  const missingIn = (exprs: Expr[]): string[] =>
    inOrderOfNeed([...symbolsOf(...exprs), ...model.states.map(({ initial }) => initial.name)], everyBody).filter(
      (name) => !everyBody.get(name),
    );

  const sudden = suddenTimesOf(model);
  const plan = {
    ...sudden,
    model,
    until: options.until ?? 100,
    points: options.points ?? 101,
    states: stateNames(model),
    constants,
    definitions: new Map(inOrderOfNeed(bodies.keys(), bodies).map((name) => [name, bodies.get(name) as Expr])),
    rates,
    lags,
    events,
    order: isOrdinary ? undefined : order,
    noise: factors,
    needed: { run: missingIn(order ? [...solved, order] : solved), path: missingIn([...solved, ...(factors ?? [])]) },
    hasStops: events.length + sudden.stated.length + sudden.stairs.length > 0,
    vanishing: sudden.switchesOnState ? [] : [...vanishingStates(model)],
  };
  const heldOrder = order && isOrdinary ? ['It is solved at order 1 alone, since it has events.'] : [];
  const notes = [...kindNotes(plan), ...heldOrder].join(' ');
  return { ...plan, about: [options.title ?? model.name, ...creditsOf(model, options), notes].filter(Boolean) };
}

/** The definitions that some expressions need, in order. */
export const definitionsFor = ({ definitions }: Plan, exprs: Expr[]): string[] =>
  inOrderOfNeed(symbolsOf(...exprs), definitions);
