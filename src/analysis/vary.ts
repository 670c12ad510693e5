import { isClose } from '../math/evaluate.ts';
import { symbolsOf } from '../math/expression.ts';
import { nameParts } from '../math/names.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { compartmentsOf } from './compartments.ts';
import { healthyPart } from './disease-free.ts';
import { perSetting, type Setting } from './setting.ts';
import { termsOf } from './terms.ts';

/** A parameter that names the size of a closed population, though the initial values are plain numbers. */
export interface Tie {
  parameter: string;
  /** The states whose initial values add up to it. */
  members: number[];
  /** The state that stands for its conserved sum. */
  free: number;
}

export const tiesOf = perSetting((setting): Tie[] => {
  const { system, model, values } = setting;
  const part = unlessDoubted(() => healthyPart(setting));
  if (!part) return [];
  const { origins } = compartmentsOf(system);
  const divisors = new Set(
    termsOf(system).flatMap(({ factors }) => factors.filter(({ power }) => power < 0).map(({ key }) => key)),
  );
  return part.sums.flatMap(({ weights, total, free }) => {
    const own = part.states.filter((_, i) => weights[i] !== 0);
    const members = [...system.states.keys()].filter((state) => own.includes(origins.get(state) ?? state));
    const named = symbolsOf(...members.flatMap((state) => model.states[state].initial.value ?? []));
    const isSize = (name: string): boolean =>
      divisors.has(name) || model.totals.some((declared) => declared.name === name) || total >= 50;
    // Papers often start from S = N and add the first cases on top.
    const sizes = model.parameters.filter(
      ({ name }) => isSize(name) && isClose(values.of(name), total, divisors.has(name) && total >= 50 ? 0.02 : 1e-9),
    );
    // Groups of equal size are told apart by their subscripts.
    const subscripts = members.map((state) => nameParts(system.states[state])?.subscript).filter(Boolean);
    const parameter = sizes.find(({ name }) => subscripts.includes(nameParts(name)?.subscript)) ?? sizes.at(0);
    return parameter && !named.has(parameter.name)
      ? [{ parameter: parameter.name, members, free: part.states[free] }]
      : [];
  });
});

/** A setting with other printed values. Changing the size of a closed population resizes its states with it. */
export function vary(setting: Setting, changes: Iterable<[string, number]>, effort = setting.effort): Setting {
  const wanted = new Map(changes);
  const { model, values } = setting;
  const resized = tiesOf(setting).flatMap(({ parameter, members }) => {
    const factor = (wanted.get(parameter) ?? Number.NaN) / values.printed(parameter);
    return Number.isFinite(factor)
      ? members.map((state): [string, number] => [
          model.states[state].initial.name,
          values.printed(model.states[state].name) * factor,
        ])
      : [];
  });
  return setting.with([...resized, ...wanted], effort);
}

export const scaled = (setting: Setting, name: string, factor: number): Setting =>
  vary(setting, [[name, setting.values.printed(name) * factor]]);
