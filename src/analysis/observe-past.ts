import { compile } from '../math/compile.ts';
import { delaysIn } from '../math/delay.ts';
import type { Expr } from '../math/expression.ts';
import { inlineKeepingDelays } from '../model/model.ts';
import type { Observable, Solution } from '../solver/solution.ts';
import { lagsAt, withLags } from './lagged.ts';
import type { Setting } from './setting.ts';

export const readsPast = ({ model }: Setting, expr: Expr): boolean =>
  delaysIn(inlineKeepingDelays(model, expr)).length > 0;

/** An expression that holds delayed states. `runTo` gives a solution up to some time, in which they are looked up. */
export function observePast(setting: Setting, expr: Expr, runTo: (until: number) => Solution): Observable {
  const written = withLags(setting.system, [expr]);
  const [lagged, { initial }] = [lagsAt(setting, written), setting];
  const field = compile(written.exprs, written.slots)(setting.values.converted);
  const [values, out] = [new Float64Array(initial.length + lagged.length), new Float64Array(1)];
  // Few lengths of run, so that each serves many readings.
  const stateAt = (time: number): Float64Array =>
    time < 0 ? initial : runTo(2 ** Math.ceil(Math.log2(Math.max(time, 1)))).at(time);
  return (t, y) => {
    values.set(y);
    for (const [k, { state, lag }] of lagged.entries()) values[y.length + k] = (lag > 0 ? stateAt(t - lag) : y)[state];
    field(t, values, out);
    return out[0];
  };
}
