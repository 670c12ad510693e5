import { delaysIn, lagOf } from '../math/delay.ts';
import { evaluateWith } from '../math/evaluate.ts';
import type { Expr } from '../math/expression.ts';
import { InputError, type Place } from '../math/input-error.ts';
import { toText } from '../math/print.ts';
import { boundsOf, equationOf, keyOf, type Model } from '../model/model.ts';
import { Values } from '../model/values.ts';
import { varies } from './read-inputs.ts';

/** Refuses an order, a period, bounds or delays that make no sense. A missing value is NaN, and passes. */
export function checkKind(model: Model, placeOf: (part: string) => Place | undefined): Model {
  const { order, period, controls } = model;
  let values: Values | undefined;
  const refuse = (problem: string, remedy: string, part: string): never => {
    throw new InputError(problem, remedy, placeOf(part));
  };
  const constant = (expr: Expr, problem: string, part: string): number => {
    if (varies(model, expr)) refuse(problem, 'Give a number or a parameter.', part);
    const known = values ?? new Values(model);
    values = known;
    return evaluateWith(expr, (name) => known.of(name));
  };

  const alpha = order && constant(order, 'An order that varies is not supported', keyOf('order'));
  if (alpha !== undefined && (alpha <= 0 || alpha > 1))
    refuse(`The order is ${alpha}`, 'Give an order above 0 and at most 1.', keyOf('order'));
  if (period && constant(period, 'The period depends on time or on a state', keyOf('period')) <= 0)
    refuse('The period is not positive', 'Give the time after which the rates repeat, such as 365.', keyOf('period'));
  for (const [name, bounds] of controls ?? []) {
    const [least, most] = bounds.map((bound) => constant(bound, `A bound of "${name}" varies`, boundsOf(name)));
    if (least > most) refuse(`The bounds of "${name}" are in the wrong order`, 'Put the lesser first.', boundsOf(name));
  }
  const bodies = model.states.map(({ name, rate }): [string, Expr] => [equationOf(name), rate]);
  for (const [part, body] of [...bodies, ...model.definitions, ...(model.noise ?? [])]) {
    for (const delay of delaysIn(body)) {
      const problem = `"${toText(delay)}" is a state-dependent or time-dependent delay, which is not supported`;
      if (constant(lagOf(delay), problem, part) < 0)
        refuse(`"${toText(delay)}" looks into the future`, 'A delay cannot be negative.', part);
    }
  }
  return model;
}
