import { say } from '../language/say.ts';
import { formatNumber } from '../model/numbers.ts';
import type { Panel } from './figures/figure.ts';

/** A panel in words, for those who cannot see it. */
export function describePanel({ x, y, series = [], bars = [], dots = [], guides = [] }: Panel): string {
  const short = (value: number): string => formatNumber(value, 3);
  const lines = series
    .filter(({ points, thin }) => points.length > 0 && !thin)
    .map(({ name, points }) => {
      const highest = points.reduce((best, point) => (point[1] > best[1] ? point : best));
      return say`${name || say`The line`} goes from ${short(points[0][1])} to ${short(points[points.length - 1][1])}, and is highest at ${short(highest[0])}, with ${short(highest[1])}`;
    });
  const rest = [
    ...bars.map(({ name, value }) => `${name}: ${short(value)}`),
    ...dots.filter(({ label }) => label).map((dot) => say`${dot.label}, at ${short(dot.x)} and ${short(dot.y)}`),
    ...guides.map(({ label }) => say`A line marks ${label}`),
  ];
  return `${[bars.length > 0 ? x.title : say`${y.title} against ${x.title}`, ...lines, ...rest].join('. ')}.`;
}

/** The subscript of a name, after an underscore or in Unicode's small letters. */
export const SUBSCRIPTS = /(?<=(?<!\p{L})\p{L})(?:_([A-Za-z\d]+(?:_[A-Za-z\d]+)*)|([₀-₉ₐ-ₜᵢ-ᵥⱼ]+))/gu;

export const subscriptIn = (plain: string | undefined, small: string): string =>
  plain?.replaceAll('_', ',') ?? small.normalize('NFKC');
