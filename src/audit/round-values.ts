// Values for a counter-example: short to write, near the paper's, and within what their role allows.
import { reproductionNumber } from '../analysis/next-generation.ts';
import { freeParameters } from '../analysis/sampling.ts';
import type { Setting } from '../analysis/setting.ts';
import { structuralTies } from '../analysis/ties.ts';
import { tiesOf } from '../analysis/vary.ts';
import type { Input } from '../model/model.ts';
import { isPlausible, ordinaryValue } from '../model/roles.ts';
import { parseUnit } from '../model/units.ts';
import { unlessDoubted } from '../solver/doubt.ts';

type Change = [name: string, value: number];

const MOST_MOVED = 60;
/** Unequal, since equal rates can hide a slip. */
const MODEST_RATES = [0.3, 0.1, 0.2, 0.05, 0.4, 0.15, 0.25, 0.08, 0.35, 0.12];
const WELL_ABOVE_ONE = 1.1;
const MOST_RAISES = 6;

export const rounded = (value: number, digits = 2): number => Number(value.toPrecision(digits));

function modestValue(input: Input, index: number, { model, initial }: Setting): number {
  const { name, assume, range, unit = '' } = input;
  if (assume !== undefined) return rounded(assume, 6);
  if (range) {
    const middle = (range[0] + range[1]) / 2;
    return (
      [2, 3].map((digits) => rounded(middle, digits)).find((value) => value >= range[0] && value <= range[1]) ??
      rounded(middle, 6)
    );
  }
  const given = [...initial].filter((value) => value > 0);
  const population = given.length > 0 && given.every((value) => value <= 1) ? 1 : 1000;
  if (name.endsWith('(0)')) return (population * (input === model.states[0].initial ? 90 : 1)) / 100;
  const powers = [...(parseUnit(unit)?.dimension ?? [])];
  const isCount = powers.length === 1 ? powers[0][0] !== 'time' && powers[0][1] === 1 : /^N(_|$)/.test(name);
  return isCount ? population : rounded(ordinaryValue(input, model.time) ?? MODEST_RATES[index % MODEST_RATES.length]);
}

/** The setting with a modest value for each input that the paper does not give. */
export const modestly = (setting: Setting): Setting =>
  setting.with(setting.missing.map((input, i) => [input.name, modestValue(input, i, setting)]));

/** The parameters that can change alone: no share of a whole, count of stages or size of a closed population. */
export function movableIn(setting: Setting, held: string[] = []): Input[] {
  const { sums, counts } = structuralTies(setting);
  const tied = [
    ...held,
    ...counts,
    ...sums.flatMap(({ parts, whole }) => [...parts, whole]),
    ...tiesOf(setting).map(({ parameter }) => parameter),
  ];
  return freeParameters(setting)
    .filter(({ name }) => !tied.includes(name))
    .slice(0, MOST_MOVED);
}

/** Each input times each factor, rounded. A value up to 1 may be a probability, and stays below 1. */
export function nearChanges({ model, values }: Setting, inputs: Input[], factors: number[]): Change[] {
  return factors.flatMap((factor) =>
    inputs.flatMap((input): Change[] => {
      const before = values.printed(input.name);
      const value = rounded((before || 0.2) * factor);
      const spoils = isPlausible(input, before, model.time) && !isPlausible(input, value, model.time);
      return spoils || (before <= 1 && value >= 1) ? [] : [[input.name, value]];
    }),
  );
}

/** A setting near this one in which the disease spreads. A value that its role rules out is the first to give way. */
export function aboveThreshold(start: Setting, held?: string[]): Setting {
  const { model, values } = start;
  const r0 = (setting: Setting): number => unlessDoubted(() => reproductionNumber(setting)) ?? 0;
  const inputs = movableIn(start, held);
  const mended = start.with(
    inputs.flatMap((input): Change[] => {
      const ordinary = ordinaryValue(input, model.time);
      return ordinary && !isPlausible(input, values.printed(input.name), model.time)
        ? [[input.name, rounded(ordinary)]]
        : [];
    }),
  );
  let setting = r0(mended) > r0(start) ? mended : start;
  for (let raises = 0; raises < MOST_RAISES && r0(setting) < WELL_ABOVE_ONE; raises++) {
    const from = setting;
    // No value strays more than a hundredfold from where it began.
    const options = nearChanges(from, inputs, [2, 0.5, 5, 0.2, 10, 0.1])
      .filter(([name, value]) => Math.abs(Math.log10(value / (mended.values.printed(name) || value))) < 2.1)
      .map((change) => from.with([change]));
    setting =
      options.find((option) => r0(option) >= WELL_ABOVE_ONE) ??
      options.reduce((best, option) => (r0(option) > r0(best) ? option : best), from);
  }
  return setting;
}
