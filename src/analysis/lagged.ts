import { say } from '../language/say.ts';
import { memoized } from '../math/collections.ts';
import { compile, compileJacobian, type Slots } from '../math/compile.ts';
import { isDelay, lagOf, subjectOf } from '../math/delay.ts';
import { add, argsOf, type Expr, rewrite, sub, sym, TIME, usesTime, ZERO } from '../math/expression.ts';
import { withoutOverflow } from '../math/logistic.ts';
import { toText } from '../math/print.ts';
import { hasDelays } from '../model/kind.ts';
import { inline } from '../model/model.ts';
import type { DelaySystem } from '../solver/delay.ts';
import { Doubt } from '../solver/doubt.ts';
import { perSetting, type Setting } from './setting.ts';
import type { System } from './system.ts';

/** Expressions written out, with a variable of its own, after the states, for each state at each earlier time. */
export interface WithLags {
  exprs: Expr[];
  lagged: { state: number; lag: Expr }[];
  slots: Slots;
}

export function withLags(system: System, written: Expr[]): WithLags {
  const { model } = system;
  const variables = new Map(system.slots.variables);
  const lagged: WithLags['lagged'] = [];
  const known = new Map<string, Expr>();

  function symbolAt(name: string, lag: Expr): Expr {
    const [body, state, key] = [model.definitions.get(name), system.indexOf(name), `${name} at -${toText(lag)}`];
    if (!body && (state < 0 || lag === ZERO)) return sym(name);
    if (!body && !known.has(key)) {
      variables.set(key, variables.size);
      lagged.push({ state, lag });
    }
    if (!known.has(key)) known.set(key, body ? shifted(body, lag) : sym(key));
    return known.get(key) as Expr;
  }

  function shifted(expr: Expr, lag: Expr): Expr {
    return rewrite(expr, (node) => {
      if (isDelay(node)) return shifted(subjectOf(node), add([lag, inline(model, lagOf(node))]));
      if (node.kind === 'time') return sub(TIME, lag);
      return node.kind === 'sym' ? symbolAt(node.name, lag) : undefined;
    });
  }

  const all = shifted({ kind: 'add', args: written }, ZERO);
  return { exprs: argsOf(usesTime(all) ? withoutOverflow(all) : all), lagged, slots: { ...system.slots, variables } };
}

export function lagsAt(setting: Setting, { lagged }: WithLags): DelaySystem['lagged'] {
  const found = lagged.map(({ state, lag }) => ({ state, lag: setting.constant(lag) }));
  if (found.every(({ lag }) => lag >= 0 && Number.isFinite(lag))) return found;
  throw new Doubt(say`a delay is negative, or has no value`);
}

/** The rates with their delays, if they have any. */
export const laggedRatesOf = memoized((system: System): WithLags | null => {
  const { model } = system;
  const rates = model.states.map(({ rate }) => rate);
  return hasDelays(model) ? withLags(system, rates) : null;
});

const ratesCode = memoized(({ exprs, slots }: WithLags) => compile(exprs, slots));
const jacobianCode = memoized(({ exprs, slots }: WithLags) => compileJacobian(exprs, slots));

/** The delay equations of a setting. There are none where every delay is nought. */
export const delaySystemOf = perSetting((setting): DelaySystem | undefined => {
  const rates = laggedRatesOf(setting.system);
  const lagged = rates ? lagsAt(setting, rates) : [];
  if (!rates || lagged.every(({ lag }) => lag === 0)) return undefined;
  const constants = setting.values.converted;
  let jacobian: DelaySystem['jacobian'] | undefined;
  return {
    size: rates.exprs.length,
    lagged,
    rates: ratesCode(rates)(constants),
    jacobian(t, y, out) {
      jacobian ??= jacobianCode(rates)(constants);
      jacobian(t, y, out);
    },
  };
});
