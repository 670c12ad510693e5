import { checkFollowed } from '../analysis/cross-checks.ts';
import { diseaseFreePoint } from '../analysis/disease-free.ts';
import { endemicEquilibria } from '../analysis/endemic.ts';
import { horizonFor, needsUntil, summitOf } from '../analysis/extremes.ts';
import { limitOf } from '../analysis/limit.ts';
import { reproductionNumber } from '../analysis/next-generation.ts';
import { observeAlong } from '../analysis/observe-along.ts';
import { steadyDiseaseFreePoint } from '../analysis/periodic/orbit.ts';
import { isSeasonal } from '../analysis/periodic/period.ts';
import { longRunValue, secondSolution } from '../analysis/second-run.ts';
import { type Quantity, sensitivityIndex, thresholds } from '../analysis/sensitivity.ts';
import type { Setting } from '../analysis/setting.ts';
import { confirmed } from '../analysis/simulation.ts';
import { scaled } from '../analysis/vary.ts';
import { say, withDecimalMark } from '../language/say.ts';
import { indices } from '../math/collections.ts';
import { evaluate } from '../math/evaluate.ts';
import { argsOf, type Expr, nodesOf, rewrite, symbolsOf } from '../math/expression.ts';
import { type MatrixName, QUANTITIES, R0 } from '../model/case.ts';
import { inline, inputNamed } from '../model/model.ts';
import { Doubt } from '../solver/doubt.ts';
import type { Rows } from '../solver/matrices.ts';
import type { Solution } from '../solver/solution.ts';

export const DEFAULT_UNTIL = 100;

/** Steps to be taken as the paper has them, in the place of ours. */
export type Given = { point?: (setting: Setting) => Float64Array } & {
  [Name in MatrixName['name']]?: (setting: Setting) => Rows;
};

/** How the quantities in a claim are to be read. */
export interface Reading {
  setting: Setting;
  until: number | undefined;
  /** Which of several endemic equilibria, or thresholds. */
  branch?: number;
  /** What a bare state stands for. */
  states?: 'dfe' | 'endemic';
  /** Another convention for R0. */
  r0?: Quantity;
  given?: Given;
  /** The inputs that a scenario sets, which stay as they are while a formula is tested. */
  held?: string[];
  /** Other values for numbers written in the claim. */
  numerals?: ReadonlyMap<Expr, number>;
  /** In a counter-example, the values that are not the paper's, in words. */
  example?: string;
  /** Asks for the quantity by other means than the usual ones, to confirm a contradiction. */
  route?: 'second';
}

export const calls = (expr: Expr, ...names: string[]): boolean =>
  nodesOf(expr).some((node) => node.kind === 'call' && names.includes(node.name));
export const isR0 = (expr: Expr): boolean => expr.kind === 'sym' && expr.name === R0;
export const hasQuantity = (expr: Expr): boolean => symbolsOf(expr).has(R0) || calls(expr, ...QUANTITIES.keys());

export function pointOf({ setting, given, branch = 0 }: Reading, which: string): Float64Array {
  if (which === 'dfe')
    return (given?.point ?? (isSeasonal(setting) ? steadyDiseaseFreePoint : diseaseFreePoint))(setting);
  const found = endemicEquilibria(setting)[branch];
  if (!found) throw new Doubt(say`there is no endemic equilibrium`);
  return found.point;
}

function secondRun(setting: Setting, until: number): Solution {
  checkFollowed(setting, until);
  return secondSolution(setting, until);
}

function extreme({ setting, until, route }: Reading, name: string, expr: Expr): number {
  const sign = name === 'trough' ? -1 : 1;
  const end = until ?? horizonFor(setting, expr, sign, DEFAULT_UNTIL);
  const read = (solution: Solution): number => {
    const { time, value } = summitOf(setting, solution, expr, sign);
    if (until === undefined && time > 0.999 * end)
      throw needsUntil(say`the extreme is not reached by time ${withDecimalMark(String(end))}`);
    return name === 'peak_time' ? time : sign * value;
  };
  if (route === 'second') return read(secondRun(setting, end));
  return confirmed(setting, end, read, name === 'peak_time' ? 1e-6 * end : 0);
}

function quantity(reading: Reading, name: string, [first, second, third]: Expr[]): number {
  const { setting } = reading;
  const inputOf = (expr: Expr): string => (expr.kind === 'sym' && inputNamed(setting.model, expr.name)?.name) || '';
  const inner: Quantity = (varied) => measure(first, { ...reading, setting: varied });
  if (name === 'dfe' || name === 'endemic') return setting.observe(first)(0, pointOf(reading, name));
  if (name === 'limit') return (reading.route === 'second' ? longRunValue : limitOf)(setting, first);
  if (name === 'sensitivity') return sensitivityIndex(setting, inner, inputOf(second));
  if (name === 'change')
    return inner(scaled(setting, inputOf(second), 1 + measure(third, reading))) / inner(setting) - 1;
  if (name === 'threshold') {
    const found = thresholds(setting, inputOf(first))[reading.branch ?? 0];
    if (found === undefined) throw new Doubt(say`no value of \`${inputOf(first)}\` was found at which R0 is 1`);
    return found;
  }
  if (name !== 'at') return extreme(reading, name, first);
  const time = measure(second, reading);
  if (time < 0) throw new Doubt(say`the simulation starts at time 0`);
  const end = Math.max(time, reading.until ?? 0) || 1;
  const read = (solution: Solution): number => observeAlong(setting, first)(time, solution.at(time));
  return reading.route === 'second' ? read(secondRun(setting, end)) : confirmed(setting, end, read);
}

/** The value of one side of a claim. Throws a Doubt when it has none. */
export function measure(expr: Expr, reading: Reading): number {
  const { setting, numerals, states, r0 = reproductionNumber } = reading;
  const { model, system, values } = setting;
  const unknown = [...symbolsOf(expr)].find((name) => name !== R0 && !model.scope.find(name.replace(/\(0\)$/, '')));
  if (unknown) throw new Doubt(say`this version of the model has no \`${unknown}\``);
  const lookup = (node: Expr): number => {
    if (node.kind === 'call') return quantity(reading, node.name, argsOf(node));
    if (node.kind !== 'sym') throw new Doubt(say`time has no value outside a simulation; use at(…, time)`);
    if (node.name === R0) return r0(setting);
    if (model.definitions.has(node.name)) return evaluate(inline(model, node), lookup);
    if (system.indexOf(node.name) < 0) return values.of(node.name);
    if (!states)
      throw new Doubt(say`the claim does not say when \`${node.name}\` is taken; use dfe(…), endemic(…) or at(…)`);
    return pointOf(reading, states)[system.indexOf(node.name)];
  };
  const moved = numerals
    ? rewrite(expr, (node) => (numerals.has(node) ? { kind: 'num', value: numerals.get(node) ?? 0 } : undefined))
    : expr;
  const value = evaluate(moved, lookup);
  if (!Number.isFinite(value)) throw new Doubt(say`the quantity has no finite value`);
  return value;
}

/** One reading for each endemic equilibrium or threshold that some expressions could mean. */
export function branchesOf(exprs: Expr[], reading: Reading): Reading[] {
  const { setting } = reading;
  const threshold = nodesOf(...exprs).find((node) => node.kind === 'call' && node.name === 'threshold');
  const varied = threshold && inputNamed(setting.model, [...symbolsOf(threshold)][0]);
  const count = exprs.some((expr) => calls(expr, 'endemic'))
    ? endemicEquilibria(setting).length
    : varied
      ? Math.max(1, thresholds(setting, varied.name).length)
      : 1;
  return indices(count).map((branch) => ({ ...reading, branch }));
}
