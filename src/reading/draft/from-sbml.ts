import { plainNames } from '../../formats/plain-names.ts';
import { type Expr, nodesOf, substitute, sym } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { initialOf } from '../../math/scope.ts';
import type { Input, Model } from '../../model/model.ts';
import { type Draft, equationLines, unlessEmpty } from './yaml.ts';

/** A model that was read from SBML, as YAML. An id that would clash with the notation gets a number. */
export function draftFromModel(model: Model): Draft {
  const nodes = nodesOf(
    ...model.states.map(({ rate }) => rate),
    ...model.definitions.values(),
    ...[...model.parameters, ...model.states.map(({ initial }) => initial)].flatMap(({ value }) => value ?? []),
  );
  const reserved = [
    ...(nodes.some(({ kind }) => kind === 'time') ? ['t'] : []),
    ...(nodes.some((node) => node.kind === 'call' && node.name === 'pi') ? ['pi'] : []),
  ];
  const ids = plainNames(model, reserved);
  const renaming = new Map(
    [...ids].flatMap(([name, id]): [string, Expr][] => [
      [name, sym(id)],
      [initialOf(name), sym(initialOf(id))],
    ]),
  );
  const idOf = (name: string): string => ids.get(name) ?? name;
  const text = (expr: Expr): string => toText(substitute(expr, renaming));
  const input = ({ value, label }: Input, key: string): Draft => ({ [key]: value && text(value), label });
  return {
    name: model.name,
    time: model.time,
    states: unlessEmpty(model.states.map(({ name, initial }) => [idOf(name), input(initial, 'initial')])),
    parameters: unlessEmpty(model.parameters.map((parameter) => [idOf(parameter.name), input(parameter, 'value')])),
    definitions: unlessEmpty([...model.definitions].map(([name, body]) => [idOf(name), text(body)])),
    equations: equationLines(model.states.map(({ name, rate }) => [idOf(name), substitute(rate, renaming)])),
    events:
      model.events.length > 0
        ? model.events.map(({ time, assignments }) => ({
            time: text(time),
            set: unlessEmpty([...assignments].map(([name, value]) => [idOf(name), text(value)])),
          }))
        : undefined,
  };
}
