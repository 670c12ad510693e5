import { memoized } from '../../math/collections.ts';
import { add, type Expr, mul, ONE, rewrite, sub, sym, usesTime, ZERO } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { Scope } from '../../math/scope.ts';
import type { Model } from '../../model/model.ts';
import { integrate } from '../../solver/integrate.ts';
import { timed, timedRates } from '../clocks.ts';
import { infectedOf } from '../infected.ts';
import { newInfectionsOf } from '../new-infections.ts';
import { isDifferenceInTime } from '../products.ts';
import { perSetting, Setting } from '../setting.ts';
import { type System, systemOf } from '../system.ts';
import { overOnePeriod, periodOf } from './period.ts';

// A model whose rates change with time, as an ordinary one: each function of time in it becomes a parameter.

const forcingName = (index: number): string => `forcing ${index}`;

const heldEquations = memoized((system: System) => {
  const forcings = new Map<string, Expr>();
  const isForcing = (node: Expr): boolean => usesTime(node) && system.statesIn(node).length === 0;
  const isArithmetic = ({ kind }: Expr): boolean => ['add', 'neg', 'mul', 'div'].includes(kind);
  const parameterFor = (node: Expr): Expr => {
    forcings.set(toText(node), node);
    return sym(forcingName([...forcings.keys()].indexOf(toText(node))));
  };
  // Sums and products stay as written, so that the flows still pair up.
  const held = (expr: Expr): Expr =>
    rewrite(expr, (node) => {
      if ((!isArithmetic(node) || isDifferenceInTime(node)) && isForcing(node)) return parameterFor(node);
      if (node.kind === 'call' && node.name === 'if' && isForcing(node.args[0])) {
        const [share, yes, no] = node.args.map(held);
        return add([mul([share, yes]), mul([sub(ONE, share), no])]);
      }
      // The mean of sin·sin is not the product of two means.
      const waves = node.kind === 'mul' ? node.args.filter((arg) => !isArithmetic(arg) && isForcing(arg)) : [];
      if (node.kind !== 'mul' || waves.length < 2) return undefined;
      return mul([parameterFor(mul(waves)), ...node.args.filter((arg) => !waves.includes(arg)).map(held)]);
    });
  const infected = infectedOf(system);
  const isClock = (state: number): boolean =>
    timed(system, sym(system.states[state])).kind !== 'sym' && !infected.includes(state);
  const rates = timedRates(system).map((rate, state) => (isClock(state) ? ZERO : held(rate)));
  const newInfections = new Map(
    infected.map((state) => [system.states[state], held(timed(system, newInfectionsOf(system)[state]))]),
  );
  const scope = new Scope(system.model.scope.decimal, system.model.scope);
  return { forcings: [...forcings.values()], rates, newInfections, scope };
});

const heldModel = memoized((model: Model): Model => {
  const { forcings, rates, newInfections, scope } = heldEquations(systemOf(model));
  return {
    ...model,
    scope,
    newInfections,
    period: undefined,
    infected: [...newInfections.keys()],
    states: model.states.map((state, i) => ({ ...state, rate: rates[i] })),
    parameters: [...model.parameters, ...forcings.map((_, i) => ({ name: forcingName(i), value: ONE, conversion: 1 }))],
  };
});

const forcingField = perSetting(({ system, values }) =>
  system.compiled(heldEquations(system).forcings)(values.converted),
);

/** The value at one time of each function of time in the rates. */
export function forcingsAt(setting: Setting, time: number): Float64Array {
  const values = new Float64Array(heldEquations(setting.system).forcings.length);
  forcingField(setting)(time, setting.initial, values);
  return values;
}

function heldAtValues({ model, changes, effort }: Setting, values: Float64Array): Setting {
  const held = [...values].map((value, i): [string, number] => [forcingName(i), value]);
  return new Setting(heldModel(model), new Map([...changes, ...held]), effort);
}

/** The model with its rates kept for ever as they are at one time. */
export const frozenAt = (setting: Setting, time: number): Setting => heldAtValues(setting, forcingsAt(setting, time));

/** The model with each seasonal rate at its mean over the period. */
export const averaged = perSetting((setting): Setting => {
  const [period, start] = [periodOf(setting), forcingsAt(setting, 0).fill(0)];
  const areas = integrate(
    { size: start.length, rates: forcingField(setting), jacobian: (_t, _y, out) => out.fill(0) },
    start,
    period,
    overOnePeriod(setting, period),
  );
  return heldAtValues(
    setting,
    areas.map((area) => area / period),
  );
});
