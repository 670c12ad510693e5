import { isDelay, subjectOf } from '../../math/delay.ts';
import { type Expr, num, rewrite, sym, ZERO } from '../../math/expression.ts';
import { initialOf } from '../../math/scope.ts';
import { type Input, inlineKeepingDelays, inputsOf, type Model } from '../../model/model.ts';
import { inOrderOfNeed } from '../order.ts';
import { printedValue, unitOf } from '../provenance.ts';

/** A parameter or an initial value, as a script gives it. */
export interface Constant {
  name: string;
  /** In the model's unit of time, and in other constants alone. Without one, it is missing. */
  value?: Expr;
  comment: string;
  isInitial: boolean;
}

/** An expression at time 0, in inputs alone. */
export function atStart(model: Model, expr: Expr): Expr {
  return rewrite(inlineKeepingDelays(model, expr), (node) => {
    if (isDelay(node)) return atStart(model, subjectOf(node));
    if (node.kind === 'time') return ZERO;
    const isState = node.kind === 'sym' && model.states.some(({ name }) => name === node.name);
    return isState ? sym(initialOf(node.name)) : undefined;
  });
}

/** A product with a factor, which is written as a ratio of whole numbers, such as 7/365, where it is one. */
function scaled(expr: Expr, factor: number): Expr {
  if (factor === 1) return expr;
  const isWhole = (value: number): boolean => Math.abs(value - Math.round(value)) < 1e-13 * value;
  const below = [1, 7, 12, 84, 365, Math.round(1 / factor)].find((bottom) => isWhole(factor * bottom));
  const above = below ? Math.round(factor * below) : factor;
  const product: Expr = above === 1 ? expr : { kind: 'mul', args: [expr, num(above)] };
  return below && below > 1 ? { kind: 'div', args: [product, num(below)] } : product;
}

function commentOn(model: Model, input: Input): string {
  const { name, value, assume, conversion, range, label, at } = input;
  const isGiven = value !== undefined || assume !== undefined;
  return [
    !value && (isGiven ? 'ASSUMED: the source gives no value' : 'MISSING: the source gives no value'),
    label,
    conversion === 1
      ? unitOf(input)
      : isGiven
        ? `converted from ${printedValue(input)}`
        : `convert from ${unitOf(input)} to time in ${model.time}s`,
    !value && range && `from ${range[0]} to ${range[1]}`,
    model.controls?.has(name) && 'a control, held at this value',
    at,
  ]
    .filter(Boolean)
    .join('; ');
}

/** Every input, after those that its value needs. */
export function constantsOf(model: Model): Constant[] {
  const inputs = new Map(inputsOf(model).map((input) => [input.name, input]));
  const initials = new Set(model.states.map(({ initial }) => initial.name));
  const asPrinted = (node: Expr): Expr | undefined =>
    node.kind === 'sym' ? scaled(node, 1 / (inputs.get(node.name)?.conversion ?? 1)) : undefined;
  const converted = ({ value, assume, conversion }: Input): Expr | undefined => {
    const given = value ? atStart(model, value) : assume === undefined ? undefined : num(assume);
    // `1/L` per year, with L in years, must not be converted twice.
    return given && conversion !== 1 ? scaled(rewrite(given, asPrinted), conversion) : given;
  };
  const values = new Map([...inputs].map(([name, input]) => [name, converted(input)]));
  return inOrderOfNeed(inputs.keys(), values).map((name) => ({
    name,
    value: values.get(name),
    comment: commentOn(model, inputs.get(name) as Input),
    isInitial: initials.has(name),
  }));
}
