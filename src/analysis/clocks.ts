import { memoized } from '../math/collections.ts';
import { add, type Expr, isNumber, mul, substitute, sym, TIME, usesTime } from '../math/expression.ts';
import { inline } from '../model/model.ts';
import type { Ode } from '../solver/ode.ts';
import { perSetting } from './setting.ts';
import type { System } from './system.ts';

/** States that grow at a constant rate, such as `T' = 1`, each as a function of time. */
const clocksOf = memoized((system: System): ReadonlyMap<string, Expr> => {
  const { states, events } = system.model;
  const isClock = (name: string, rate: Expr): boolean =>
    !isNumber(rate, 0) &&
    !usesTime(rate) &&
    system.statesIn(rate).length === 0 &&
    !events.some(({ assignments }) => assignments.has(name));
  return new Map(
    states.flatMap(({ name, initial }, i): [string, Expr][] =>
      isClock(name, system.rates[i]) ? [[name, add([sym(initial.name), mul([system.rates[i], TIME])])]] : [],
    ),
  );
});

/** An expression written out, with time in place of each clock. */
export const timed = (system: System, expr: Expr): Expr => substitute(inline(system.model, expr), clocksOf(system));

export const timedRates = memoized((system: System): Expr[] => {
  const isRead = [...clocksOf(system).keys()].some((name) => !system.counters.has(system.indexOf(name)));
  return isRead ? system.rates.map((rate) => substitute(rate, clocksOf(system))) : system.rates;
});

/** Whether the rates change with time, or with a clock. */
export const isForced = (system: System): boolean => system.dependsOnTime || timedRates(system) !== system.rates;

export const timedOde = perSetting(
  ({ system, values, ode }): Ode =>
    timedRates(system) === system.rates ? ode : system.bind(values.converted, timedRates(system)),
);
