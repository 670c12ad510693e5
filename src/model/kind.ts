import { delaysIn } from '../math/delay.ts';
import { type Expr, isNumber } from '../math/expression.ts';
import { inlineKeepingDelays, type Model } from './model.ts';

export type Kind = 'delay' | 'fractional' | 'stochastic' | 'seasonal' | 'control';

export const hasDelays = (model: Model): boolean =>
  delaysIn(...model.states.map(({ rate }) => inlineKeepingDelays(model, rate))).length > 0;

/** Whether the derivatives are those of Caputo, as they are unless `operator` names others. */
export const isCaputo = ({ operator }: Model): boolean =>
  operator === undefined || /^(liouville\W*)?caputo('s)?( fractional)?( derivatives?| operator)?$/i.test(operator);

/** What sets a model apart from ordinary differential equations. */
export function kindsOf(model: Model): Kind[] {
  const holds: Record<Kind, unknown> = {
    delay: hasDelays(model),
    fractional: (model.order ? !isNumber(model.order, 1) : model.operator) || !isCaputo(model),
    stochastic: model.noise,
    seasonal: model.period,
    control: model.controls,
  };
  return (Object.keys(holds) as Kind[]).filter((kind) => holds[kind]);
}

/** The expressions of `order`, `noise`, `period`, `controls` and `cost`. A name in them is used, as is each control. */
export function kindExpressions({ order, noise, period, controls, cost }: Model): Expr[] {
  const ofControls = [...(controls ?? [])].flatMap(([name, bounds]): Expr[] => [{ kind: 'sym', name }, ...bounds]);
  return [order, period, cost, ...(noise?.values() ?? []), ...ofControls].filter((expr) => expr !== undefined);
}
