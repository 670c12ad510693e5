import { reachable } from '../math/collections.ts';
import type { Expr } from '../math/expression.ts';
import { inline } from '../model/model.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { restrict, settle } from '../solver/equilibrium.ts';
import type { Ode } from '../solver/ode.ts';
import { infectedOf } from './infected.ts';
import type { Setting } from './setting.ts';
import { solutionOf, stopsOf } from './simulation.ts';

/** The system from a time on, once it has stopped changing with time. */
function frozenAfter(setting: Setting, after: number, state: Float64Array): Ode {
  const { size, rates, jacobian } = setting.ode;
  const [soon, later] = [0.37, 1234.5].map((time) => {
    const out = new Float64Array(size);
    rates(
      after + time,
      state.map((value) => value + 0.1),
      out,
    );
    return out.join();
  });
  if (soon !== later) throw new Doubt('the rates go on changing with time, so no limit is computed');
  return {
    size,
    rates: (_t, y, out) => rates(after + 1, y, out),
    jacobian: (_t, y, out) => jacobian(after + 1, y, out),
  };
}

/** The value of an expression as time goes to infinity. Only the states that bear on it need to settle. */
export function limitOf(setting: Setting, expr: Expr): number {
  const { system, model } = setting;
  const states = [
    ...reachable(system.statesIn(inline(model, expr)), (state) => system.statesIn(system.rates[state])),
  ].sort((a, b) => a - b);
  const end = setting.remember(`limit ${states}`, () => {
    const after =
      1.001 *
      Math.max(
        0,
        ...stopsOf(setting)
          .map(({ time }) => time)
          .filter(Number.isFinite),
      );
    const point = after > 0 ? solutionOf(setting, after).last.slice() : setting.initial;
    const delicate = (unlessDoubted(() => infectedOf(system)) ?? [])
      .map((state) => states.indexOf(state))
      .filter((i) => i >= 0);
    const settled = settle(
      restrict(frozenAfter(setting, after, point), states, point),
      states.map((state) => point[state]),
      setting.effort,
      delicate,
    );
    for (const [i, state] of states.entries()) point[state] = settled[i];
    return point;
  });
  return setting.observe(expr)(Number.POSITIVE_INFINITY, end);
}
