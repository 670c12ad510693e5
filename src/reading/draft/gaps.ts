import { slotsIn, wordingsOf } from '../../language/recognise.ts';
import { say } from '../../language/say.ts';
import { excerpt } from '../../math/input-error.ts';
import { inputsOf } from '../../model/model.ts';
import { listed } from '../../model/numbers.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { Version } from '../tying/version.ts';
import type { Unread } from '../unread.ts';

const noValue = (names: string): string => say`No value was found for ${names}.`;
const noStart = (names: string): string => say`No initial value was found for ${names}.`;
const ambiguous = (name: string, one: string, other: string): string =>
  say`${name} has different values (${one}; ${other}), and none is taken as its own.`;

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
          message: ambiguous(name, one.passage.at, other.passage.at),
          place: other.passage.place,
        },
      ];
    if (cell)
      return [
        {
          name,
          message: `${noValue(name)} ${say`"${excerpt(cell.plain.trim())}" could not be read as one.`}`,
          place: cell.place,
        },
      ];
    return alike ? [{ name, message: `${noValue(name)} ${say`It may be ${alike.name}.`}` }] : [];
  });
  const rest = missing.filter((name) => !explained.some((item) => item.name === name));
  const [starts, parameters] = [true, false].map((isStart) => rest.filter((name) => name.endsWith('(0)') === isStart));
  return [
    ...explained.map(({ message, place }) => ({ message, place })),
    parameters.length > 0 && { message: noValue(listed(parameters, 'or')) },
    starts.length > 0 && {
      message: noStart(
        listed(
          starts.map((name) => name.slice(0, -3)),
          'or',
        ),
      ),
    },
    inputs.sources.countsShares && {
      message: say`The states are shares of the population, and the initial values that are printed as counts were not used.`,
    },
    !inputs.time && { message: say`No unit of time was found, so days are assumed. That affects only the labels.` },
  ].filter((item) => item !== false);
}

/** One of those remarks, cut down to the inputs that still lack a value. Any other remark stays as it is. */
export function stillWanting(remark: string, lacksValue: (input: string) => boolean): string | undefined {
  for (const [wording, suffix] of [
    [noValue, ''],
    [noStart, '(0)'],
  ] as const) {
    const [list] = slotsIn(remark, wording) ?? [];
    if (!list || !wordingsOf(() => wording(list)).includes(remark)) continue;
    const left = list.split(/,? /).filter((name) => lacksValue(name + suffix));
    return left.length > 0 ? wording(listed(left, 'or')) : undefined;
  }
  const input = (slotsIn(remark, noValue) ?? slotsIn(remark, ambiguous))?.[0].split(' ').at(-1);
  return input && !lacksValue(input) ? undefined : remark;
}
