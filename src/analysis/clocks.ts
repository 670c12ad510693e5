import { memoized } from '../math/collections.ts';
import { add, argsOf, type Expr, isNumber, mul, substitute, sym, TIME, usesTime } from '../math/expression.ts';
import { withoutOverflow } from '../math/logistic.ts';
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

/** The rates to integrate. They are the system's own unless time or a clock stands in them. */
export const timedRates = memoized((system: System): Expr[] => {
  const isRead = [...clocksOf(system).keys()].some((name) => !system.counters.has(system.indexOf(name)));
  if (!isRead && !system.dependsOnTime) return system.rates;
  // As one tree, so that a definition stays shared among the rates.
  const all = withoutOverflow(substitute({ kind: 'add', args: system.rates }, clocksOf(system)));
  return argsOf(all).every((rate, i) => rate === system.rates[i]) ? system.rates : argsOf(all);
});

/** Whether the rates change with time, or with a clock. */
export const isForced = (system: System): boolean => system.dependsOnTime || timedRates(system) !== system.rates;

export const timedOde = perSetting(
  ({ system, values, ode }): Ode =>
    timedRates(system) === system.rates ? ode : system.bind(values.converted, timedRates(system)),
);
