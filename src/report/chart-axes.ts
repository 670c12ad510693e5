import { indices } from '../math/collections.ts';
import type { Axis } from './figures/figure.ts';

/** A part of a Vega-Lite specification. */
export type Layer = Record<string, unknown>;

export interface Extent {
  domain: [number, number];
  /** Where a value lies along the axis, from 0 to 1. */
  share(value: number): number;
}

const MOST_DECADES = 12;
const TICK_LABEL =
  "datum.value == 0 ? '0' : abs(datum.value) < 1e-3 || abs(datum.value) >= 1e7 ? format(datum.value, '.2~e') : format(datum.value, ',.6~r')";

export function extentOf({ log }: Axis, all: number[], fromZero: boolean, headroom: number): Extent {
  const to = log ? Math.log10 : (value: number): number => value;
  const values = all.map(to).filter(Number.isFinite);
  const top = values.reduce((a, b) => Math.max(a, b), values[0] ?? 0);
  const least = values.reduce((a, b) => Math.min(a, b), fromZero && !log ? 0 : top);
  const span = (log ? Math.min(top - least, MOST_DECADES) : top - least) || 1;
  const [low, high] = log
    ? [top - span * (1 + headroom), top + span * headroom]
    : [least, least + span * (1 + headroom)];
  return { domain: log ? [10 ** low, 10 ** high] : [low, high], share: (value) => (to(value) - low) / (high - low) };
}

/** Powers of ten, with their doubles and halves when there are few. */
export function logTicks([low, high]: [number, number]): number[] {
  const [first, decades] = [Math.floor(Math.log10(low)), Math.log10(high / low)];
  const powers = indices(Math.ceil(decades) + 2)
    .map((i) => first + i)
    .filter((power) => power % Math.ceil(decades / 6) === 0);
  return powers.flatMap((power) => (decades < 2.2 ? [1, 2, 5] : [1]).map((lead) => Number(`${lead}e${power}`)));
}

export function channel(field: 'x' | 'y', { title, log }: Axis, domain: [number, number]): Layer {
  const hasLongLabels = field === 'x' && Math.max(...domain.map(Math.abs)) >= 1e4;
  return {
    field,
    type: 'quantitative',
    title,
    scale: { type: log ? 'log' : 'linear', domain, nice: false, zero: false },
    axis: {
      values: log ? logTicks(domain) : undefined,
      labelExpr: TICK_LABEL,
      grid: field === 'y',
      tickCount: log ? undefined : hasLongLabels ? 4 : 5,
    },
  };
}
