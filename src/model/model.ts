import { memoized } from '../math/collections.ts';
import { isDelay, momentOf, subjectOf } from '../math/delay.ts';
import { type Expr, rewrite } from '../math/expression.ts';
import type { Place } from '../math/input-error.ts';
import { initialOf, type Scope } from '../math/scope.ts';
import type { TimeUnit } from './units.ts';

/** A number that the paper gives, or should: a parameter or an initial value. */
export interface Input {
  /** A parameter's name, or `S(0)` for an initial value. */
  name: string;
  /** In the printed unit. Without one, the input is missing. */
  value?: Expr;
  /** Takes the printed value to the model's unit of time. */
  conversion: number;
  exact?: boolean;
  unit?: string;
  label?: string;
  at?: string;
  role?: string;
  range?: [number, number];
  assume?: number;
}

export interface State {
  name: string;
  rate: Expr;
  initial: Input;
}

/** A sum of states that the paper says stays constant. */
export interface Total {
  name: string;
  sum: Expr;
}

/** New values for some states at a set time. */
export interface TimedEvent {
  time: Expr;
  assignments: Map<string, Expr>;
}

export interface Model {
  name: string;
  /** Where the system stands in the paper. */
  at?: string;
  time: TimeUnit;
  scope: Scope;
  states: State[];
  parameters: Input[];
  definitions: Map<string, Expr>;
  infected?: string[];
  newInfections?: Map<string, Expr>;
  dfe?: Map<string, Expr>;
  /** The order of every derivative, when it may be fractional. */
  order?: Expr;
  /** The name of the fractional operator. Without one it is Caputo's. */
  operator?: string;
  /** By state, the factor of its own Wiener process, in Itô's sense. The rates are the drift. */
  noise?: Map<string, Expr>;
  /** The time after which the rates repeat. */
  period?: Expr;
  /** The least and the greatest value of each control. Every control is a parameter too. */
  controls?: Map<string, [Expr, Expr]>;
  /** The integrand that the controls minimise. */
  cost?: Expr;
  totals: Total[];
  events: TimedEvent[];
  variants: Map<string, Model>;
  /** Where each part was written: by name, or by `initialOf`, `equationOf`, `totalOf`, `boundsOf` or `keyOf` of one. */
  places?: Pick<ReadonlyMap<string, () => Place>, 'get'>;
}

export const equationOf = (state: string): string => `equation of ${state}`;
export const totalOf = (name: string): string => `total ${name}`;
export const boundsOf = (control: string): string => `bounds of ${control}`;
export const keyOf = (key: string): string => `key ${key}`;

export function emptyModel(name: string, time: TimeUnit, scope: Scope): Model {
  return {
    name,
    time,
    scope,
    states: [],
    parameters: [],
    definitions: new Map(),
    totals: [],
    events: [],
    variants: new Map(),
  };
}

export const stateNames = (model: Model): string[] => model.states.map(({ name }) => name);

export const inputsOf = memoized((model: Model): Input[] => [
  ...model.parameters,
  ...model.states.map(({ initial }) => initial),
]);

/** The input that a name in any spelling stands for. A state stands for its initial value. */
export function inputNamed(model: Model, spelling: string): Input | undefined {
  const declared = model.scope.find(spelling.replace(/\(0\)$/, ''));
  const name = declared?.kind === 'state' ? initialOf(declared.name) : declared?.name;
  return inputsOf(model).find((input) => input.name === name);
}

/** The same equations with other values. It shares the machine code of the original. */
export function withValues(model: Model, values: ReadonlyMap<string, Expr>): Model {
  if (values.size === 0) return model;
  const replaced = (input: Input): Input =>
    values.has(input.name) ? { ...input, value: values.get(input.name) } : input;
  return {
    ...model,
    parameters: model.parameters.map(replaced),
    states: model.states.map((state) => ({ ...state, initial: replaced(state.initial) })),
  };
}

type Inliner = (model: Pick<Model, 'definitions'>, expr: Expr) => Expr;

function inliner(replaceDelay: (delay: Expr, writeOut: (expr: Expr) => Expr) => Expr | undefined): Inliner {
  const writtenOut = memoized((_definitions: Map<string, Expr>) => new Map<string, Expr>());
  return function writeOut(model, expr): Expr {
    const known = writtenOut(model.definitions);
    return rewrite(expr, (node) => {
      if (isDelay(node)) return replaceDelay(node, (part) => writeOut(model, part));
      const body = node.kind === 'sym' ? model.definitions.get(node.name) : undefined;
      if (node.kind !== 'sym' || !body) return undefined;
      if (!known.has(node.name)) known.set(node.name, writeOut(model, body));
      return known.get(node.name);
    });
  };
}

/** An expression with every definition written out, and each delayed state as the present one, as at an equilibrium. */
export const inline = inliner((delay, writeOut) => {
  const moment = writeOut(momentOf(delay));
  return rewrite(writeOut(subjectOf(delay)), (node) => (node.kind === 'time' ? moment : undefined));
});

/** An expression with every definition written out. */
export const inlineKeepingDelays = inliner(() => undefined);
