import { argsOf, type Expr, symbolsOf } from '../math/expression.ts';
import { InputError, type Place } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import { initialOf } from '../math/scope.ts';
import { inline, inputsOf, type Model } from '../model/model.ts';
import { Values } from '../model/values.ts';
import { varies } from './read-inputs.ts';

type PlaceOf = (name: string) => Place | undefined;

/** Refuses circles, and chains so long or so branched that writing them out would never end. */
function checkOrder(bodies: Map<string, Expr>, placeOf: PlaceOf): (expr: Expr) => number {
  const path: string[] = [];
  const measured = new Map<string, [number, number]>();
  function measureName(name: string): [number, number] {
    const body = bodies.get(name);
    if (!body || measured.has(name)) return measured.get(name) ?? [1, 1];
    if (path.includes(name)) {
      const circle = [...path.slice(path.indexOf(name)), name].join(' → ');
      throw new InputError(
        `"${name}" is circular: ${circle}`,
        'Give one of them a value that does not need the others.',
        placeOf(name),
      );
    }
    if (path.push(name) > LIMITS.nesting) refuseSize(name);
    const [size, depth] = measure(body);
    if (size > LIMITS.operations || depth > 8 * LIMITS.nesting) refuseSize(name);
    path.pop();
    measured.set(name, [size, depth + 1]);
    return [size, depth + 1];
  }
  function refuseSize(name: string): never {
    throw new InputError(
      `"${name}" is nested too deep, or too large, once written out`,
      'Use fewer levels of definitions.',
      placeOf(name),
    );
  }
  function measure(expr: Expr): [number, number] {
    if (expr.kind === 'sym') return measureName(expr.name);
    return argsOf(expr)
      .map(measure)
      .reduce(([size, depth], [more, deeper]) => [size + more, Math.max(depth, deeper + 1)], [1, 1]);
  }
  for (const name of bodies.keys()) measureName(name);
  return (expr) => measure(expr)[0];
}

/** The checks that need the whole model. `placeOf` finds the value or the definition of a name. */
export function checkModel(model: Model, placeOf: PlaceOf): Model {
  const sizeOf = checkOrder(model.definitions, placeOf);
  if (model.states.reduce((sum, { rate }) => sum + sizeOf(rate), 0) > LIMITS.operations) {
    throw new InputError(
      `The equations have more than the limit of ${LIMITS.operations} operations`,
      'Use a smaller model.',
      placeOf(model.states[0].name),
    );
  }
  const atStart = new Map(model.definitions);
  for (const { name, initial } of model.states)
    atStart.set(name, { kind: 'sym', name: initialOf(name) }).set(initial.name, initial.value ?? { kind: 'time' });
  for (const { name, value } of model.parameters) if (value) atStart.set(name, value);
  checkOrder(atStart, placeOf);

  for (const { name, value } of model.parameters) {
    if (value && varies(model, value)) {
      throw new InputError(
        `The parameter "${name}" depends on time or on a state`,
        'Move it under definitions, or write S(0) for an initial value.',
        placeOf(name),
      );
    }
  }
  const values = new Values(model);
  for (const { name, value } of inputsOf(model)) {
    const needsMissing = (): boolean =>
      !value || [...symbolsOf(inline(model, value))].some((other) => Number.isNaN(values.of(other)));
    if (!Number.isFinite(values.of(name)) && !needsMissing()) {
      throw new InputError(
        `The value of "${name}" is not a finite number`,
        'Check for a division by zero, or the root of a negative number.',
        placeOf(name),
      );
    }
  }
  return model;
}
