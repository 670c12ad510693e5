import { say } from '../../language/say.ts';
import { indices } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import { usesTime, ZERO } from '../../math/expression.ts';
import { seededRandom } from '../../math/random.ts';
import { formatNumber } from '../../model/numbers.ts';
import { Doubt } from '../../solver/doubt.ts';
import { largest } from '../../solver/equilibrium.ts';
import type { IntegrationOptions } from '../../solver/integrate.ts';
import { isForced, timedOde } from '../clocks.ts';
import { landmarksOf, scheduleOf } from '../landmarks.ts';
import { hasMemory } from '../memory.ts';
import { perSetting, type Setting } from '../setting.ts';

const TIMES_TRIED = 24;
const PERIODS_LATER = [1, 2, 37];

export const isSeasonal = ({ model, system }: Setting): boolean => model.period !== undefined && isForced(system);

function repeatsAfter(setting: Setting, period: number): boolean {
  const [{ rates, size }, random] = [timedOde(setting), seededRandom(3)];
  const point = setting.initial.map((value) => value + (largest(setting.initial) || 1) * (0.05 + 0.1 * random()));
  const at = (time: number): Float64Array => {
    const out = new Float64Array(size);
    rates(time, point, out);
    return out;
  };
  const times = indices(TIMES_TRIED).map((i) => (period * (i + random())) / TIMES_TRIED);
  const first = times.map(at);
  const scales = indices(size).map((state) => largest(first.map((values) => values[state])));
  return times.every((time, i) =>
    PERIODS_LATER.every((count) =>
      at(time + count * period).every(
        (value, state) => Object.is(value, first[i][state]) || isClose(value, first[i][state], 0, 1e-5 * scales[state]),
      ),
    ),
  );
}

/** The stated period, once the rates are seen to have it. */
export const periodOf = perSetting((setting): number => {
  const { model } = setting;
  if (hasMemory(setting))
    throw new Doubt(say`no periodic R0 is computed for a model with delays or of fractional order`);
  const period = model.period ? setting.constant(model.period) : Number.NaN;
  if (!(period > 0 && period < Infinity)) throw new Doubt(say`the period is not a positive number`);
  if (usesTime(...(model.dfe?.values() ?? [])))
    throw new Doubt(say`a stated disease-free state may not change with time; leave it to be computed`);
  if (model.events.length > 0 || scheduleOf(setting, ZERO).last > period || !repeatsAfter(setting, period))
    throw new Doubt(say`the rates do not repeat with the stated period of ${formatNumber(period)}`);
  return period;
});

/** The ends of the stretches of one period in which every rate is smooth. */
export const seasonsOf = perSetting((setting): number[] => {
  const period = periodOf(setting);
  const ends = [0];
  for (const time of landmarksOf(setting, period))
    if (Math.min(time - ends[ends.length - 1], period - time) > 1e-11 * period) ends.push(time);
  return [...ends, period];
});

/** How to follow something of a given size closely over one period. */
export const overOnePeriod = (setting: Setting, scale: number): IntegrationOptions => ({
  relative: 1e-11,
  absolute: 1e-14 * scale,
  stops: seasonsOf(setting)
    .slice(1, -1)
    .map((time) => ({ time })),
  longestStep: periodOf(setting) / 24,
  effort: setting.effort,
});
