import { say, translated } from '../language/say.ts';
import { excerpt } from '../math/input-error.ts';
import { isCaputo } from '../model/kind.ts';
import { caputo } from '../solver/caputo.ts';
import { withDelays } from '../solver/delay.ts';
import { Doubt } from '../solver/doubt.ts';
import { type Integrator, integrate } from '../solver/integrate.ts';
import { delaySystemOf, laggedRatesOf, withLags } from './lagged.ts';
import type { Setting } from './setting.ts';

/** The order of Caputo's derivative, which is 1 in an ordinary model. Throws a Doubt under any other operator. */
export function orderOf(setting: Setting): number {
  const { order, operator } = setting.model;
  if (!isCaputo(setting.model)) {
    throw new Doubt(
      say`it depends on the fractional operator, and under “${excerpt(translated(operator ?? ''))}” only R0 and the equilibria are computed`,
    );
  }
  if (operator && !order) throw new Doubt(say`the order of the fractional derivative is not given`);
  const value = order ? setting.constant(order) : 1;
  if (value > 0 && value <= 1) return value;
  throw new Doubt(say`the order of the derivative is not above 0 and at most 1`);
}

/** Whether the future depends on the past, through a delay or a fractional derivative, and not on the present alone. */
export function hasMemory(setting: Setting): boolean {
  const { order, operator } = setting.model;
  const isWhole = order ? setting.constant(order) === 1 && isCaputo(setting.model) : !operator;
  return !isWhole || !!laggedRatesOf(setting.system)?.lagged.some(({ lag }) => setting.constant(lag) !== 0);
}

/** The solver for a setting's kind of equations, built on the one for ordinary equations. */
export function integratorOf(setting: Setting, ordinary: Integrator = integrate): Integrator {
  const [order, delayed] = [orderOf(setting), delaySystemOf(setting)];
  const assigned = setting.model.events.flatMap(({ assignments }) => [...assignments.values()]);
  if (assigned.length > 0 && withLags(setting.system, assigned).lagged.length > 0)
    throw new Doubt(say`an event that reads a delayed state cannot be followed`);
  const inner = order < 1 ? caputo(order) : ordinary;
  return delayed ? withDelays(delayed, inner) : inner;
}
