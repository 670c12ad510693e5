import { say } from '../language/say.ts';
import { groupBy, memoized } from '../math/collections.ts';
import { isClose } from '../math/evaluate.ts';
import { symbolsOf } from '../math/expression.ts';
import { seededRandom } from '../math/random.ts';
import { type Input, inline } from '../model/model.ts';
import { markedList } from '../model/numbers.ts';
import { attempt, Doubt } from '../solver/doubt.ts';
import { perSetting, type Setting } from './setting.ts';

/** A result needs inputs that the paper does not give. */
export class NeedsInputs extends Doubt {
  readonly inputs: Input[];

  constructor(inputs: Input[]) {
    super(say`it depends on ${markedList(inputs.map(({ name }) => name))}, which the paper does not give`);
    this.inputs = inputs;
  }
}

/** Initial values that a declared total fixes, when all its other states are given. */
export function fromTotals(setting: Setting): Setting {
  let filled = setting;
  for (const { name, sum } of setting.model.totals) {
    const states = [...symbolsOf(inline(setting.model, sum))];
    const open = filled.missing.filter((input) => states.includes(input.name.replace(/\(0\)$/, '')));
    const size = setting.model.definitions.has(name) ? Number.NaN : Number(name) || filled.values.of(name);
    if (open.length !== 1) continue;
    const [empty, one] = [0, 1].map((value) => filled.with([[open[0].name, value]]).constant(sum));
    if (Number.isFinite(size - empty) && one !== empty)
      filled = filled.with([[open[0].name, (size - empty) / (one - empty)]]);
  }
  return filled;
}

/** Stand-ins for the missing inputs: small, unequal, and inside any stated range. Never shown, and never the basis of a verdict. */
function standIns(inputs: Input[], round: number): [string, number][] {
  const random = seededRandom(11 + round);
  return inputs.map(({ name, range }) => {
    const fraction = [0.3, 0.6, 0.98, 0][round] + 0.02 * random();
    return [
      name,
      range ? range[0] + (range[1] - range[0]) * fraction : [0.04, 0.07, 3000, 1e-6][round] * (1 + random()),
    ];
  });
}

/** Complete settings that differ in the missing inputs alone. With none missing, the setting itself. */
export const completions = perSetting((setting): Setting[] => {
  const { missing } = setting;
  return missing.length === 0 ? [setting] : [0, 1, 2, 3].map((round) => setting.with(standIns(missing, round)));
});

/** The setting that charts use: missing inputs at their `assume` values, if all have one. */
export const assumed = perSetting((setting): Setting => {
  const given = setting.missing.flatMap(({ name, assume }): [string, number][] =>
    assume === undefined ? [] : [[name, assume]],
  );
  return given.length > 0 ? setting.with(given) : setting;
});

const MOST_TOLD_APART = 6;

const same = (a: number[], b: number[]): boolean =>
  a.length === b.length &&
  a.every((value, i) => isClose(value, b[i], 1e-7, 1e-300) || (Number.isNaN(value) && Number.isNaN(b[i])));

/**
 * A result that is the same whatever the missing inputs are. Otherwise it throws NeedsInputs, naming those that matter.
 * `witness` gives the numbers that must not move.
 */
export function determined<Result>(
  setting: Setting,
  compute: (complete: Setting) => Result,
  witness: (result: Result) => number[],
): Result {
  const settings = completions(setting);
  if (settings.length === 1) return compute(setting);
  const outcomes = settings.map((complete) => attempt(() => compute(complete)));
  const at = outcomes.findIndex((outcome) => !(outcome instanceof Doubt));
  if (at < 0) throw outcomes[0];
  const result = outcomes[at] as Result;
  const agrees = (outcome: Result | Doubt): boolean =>
    !(outcome instanceof Doubt) && same(witness(outcome), witness(result));
  // An extreme stand-in may break the computation without the result depending on it.
  const differing = settings.filter((_, i) => !agrees(outcomes[i]) && (i < 2 || !(outcomes[i] instanceof Doubt)));
  if (differing.length === 0) return result;
  const { missing } = setting;
  // One input can mask the others, as a large I(0) is its own peak, so each is moved from two places.
  const starts = [at, settings.length - 1].filter((i) => !(outcomes[i] instanceof Doubt));
  const moves = (group: Input[], from: number, to: Setting): boolean => {
    const changes = group.map(({ name }): [string, number] => [name, to.values.printed(name)]);
    const outcome = attempt(() =>
      compute(settings[from].remember(`moved ${changes}`, () => settings[from].with(changes))),
    );
    return outcome instanceof Doubt ? to === settings[1] : !same(witness(outcome), witness(outcomes[from] as Result));
  };
  const matters = (group: Input[]): boolean =>
    starts.some((from) => differing.slice(0, 2).some((to) => to !== settings[from] && moves(group, from, to)));
  // Where many of a kind are missing, which of them matter is not worth a run each.
  const groups = [...groupBy(missing, ({ name }) => name.endsWith('(0)')).values()].flatMap((kind) =>
    kind.length > MOST_TOLD_APART ? [kind] : kind.map((input) => [input]),
  );
  const needed = groups.length > 1 ? groups.filter(matters).flat() : missing;
  throw new NeedsInputs(needed.length > 0 ? needed : missing);
}

const determinerOf = memoized((compute: (complete: Setting) => number) =>
  perSetting((setting) => determined(setting, compute, (value) => [value])),
);

export const determinedNumber = (setting: Setting, compute: (complete: Setting) => number): number =>
  determinerOf(compute)(setting);
