import { excerpt } from '../../math/input-error.ts';
import { inputsOf } from '../../model/model.ts';
import { listed } from '../../model/numbers.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Version } from '../tying/version.ts';
import type { Unread } from '../unread.ts';

/** The inputs that a draft has no value for, each with the reason where there is one. */
export function gapsIn({ model, inputs, dynamics }: Version, { entries, columns }: Mentions): Unread[] {
  const missing = inputsOf(model).flatMap(({ name, value }) => (value ? [] : [name]));
  const explained = missing.flatMap((name): (Unread & { name: string })[] => {
    const [one, other] = inputs.sources.valuesOf(name);
    const cell = entries.get(name)?.find(({ unreadable }) => unreadable)?.unreadable;
    const alike = columns
      .flatMap(({ givens }) => givens)
      .find(
        (given) =>
          given.name !== name &&
          given.name.toLowerCase() === name.toLowerCase() &&
          !dynamics.parameters.includes(given.name) &&
          !dynamics.rates.has(given.name),
      );
    if (other)
      return [
        {
          name,
          message: `${name} has different values (${one.passage.at}; ${other.passage.at}), and none is taken as its own.`,
          place: other.passage.place,
        },
      ];
    if (cell)
      return [
        {
          name,
          message: `No value was found for ${name}. "${excerpt(cell.plain.trim())}" could not be read as one.`,
          place: cell.place,
        },
      ];
    return alike ? [{ name, message: `No value was found for ${name}. It may be ${alike.name}.` }] : [];
  });
  const rest = missing.filter((name) => !explained.some((item) => item.name === name));
  const [starts, parameters] = [true, false].map((isStart) => rest.filter((name) => name.endsWith('(0)') === isStart));
  return [
    ...explained.map(({ message, place }) => ({ message, place })),
    parameters.length > 0 && { message: `No value was found for ${listed(parameters, 'or')}.` },
    starts.length > 0 && {
      message: `No initial value was found for ${listed(
        starts.map((name) => name.slice(0, -3)),
        'or',
      )}.`,
    },
    !inputs.time && { message: 'No unit of time was found, so days are assumed. That affects only the labels.' },
  ].filter((item) => item !== false);
}

/** One of those remarks, cut down to the inputs that still lack a value. Any other remark stays as it is. */
export function stillWanting(remark: string, lacksValue: (input: string) => boolean): string | undefined {
  const [, initial = '', list] = /^No (initial )?value was found for ((?:(?!\. ).)*)\.$/.exec(remark) ?? [];
  if (list) {
    const left = list.split(/, | or /).filter((name) => lacksValue(initial ? `${name}(0)` : name));
    return left.length > 0 ? `No ${initial}value was found for ${listed(left, 'or')}.` : undefined;
  }
  const [, valueless, ambiguous] = /No value was found for (\S+)\. |(\S+) has different values \(/.exec(remark) ?? [];
  const input = valueless ?? ambiguous;
  return input && !lacksValue(input) ? undefined : remark;
}
