// A panel of lines that is quick enough to draw again at each move of a slider, which Vega's are not.
// It has one height at any width, so nothing shifts when it is redrawn.
import { indices } from '../math/collections.ts';
import { formatNumber } from '../model/numbers.ts';
import { extentOf, logTicks } from './chart-axes.ts';
import { describePanel, SUBSCRIPTS, subscriptIn } from './chart-words.ts';
import type { Panel, Series } from './figures/figure.ts';
import { type Content, Html, html } from './html.ts';
import { withGroupedDigits } from './typeset.ts';

/** What the reader has chosen. */
export interface Look {
  log: boolean;
  /** The names of the lines that are switched off. */
  hidden: string[];
}

/** The lines are drawn in a square of this side, which is stretched to fit. */
const SIDE = 1000;
const SLIGHT = 0.5;

interface Scale {
  ticks: number[];
  /** From 0 to 1. */
  share(value: number): number;
}

/** Round ticks. With `isRounded` the ends are ticks too, so that a line is seen to move against an axis that seldom does. */
function linearScale(values: number[], most: number, isRounded: boolean): Scale {
  const [least, top] = extentOf({ title: '' }, values, true, 0).domain;
  const power = 10 ** Math.floor(Math.log10((top - least) / most));
  const step = power * ([1, 2, 5].find((lead) => lead * power * most >= top - least) ?? 10);
  // A solver's noise below zero is no reason for a negative axis.
  const [first, last] = [
    Math.floor(least / step + 0.01),
    (isRounded ? Math.ceil : Math.floor)(top / step - (isRounded ? 0.01 : -0.01)),
  ];
  const [low, high] = [first * step, isRounded ? last * step : top];
  const ticks = indices(Number.isFinite(last - first) ? last - first + 1 : 0).map((i) => (first + i) * step);
  return { ticks, share: (value) => (value - low) / (high - low) };
}

function logScale(values: number[]): Scale {
  const { domain, share } = extentOf({ title: '', log: true }, values, false, 0.05);
  return { ticks: logTicks(domain).filter((tick) => share(tick) >= 0 && share(tick) <= 1), share };
}

/** The least and the greatest height that an axis can show of a line. */
function rangeOf(points: Series['points'], log: boolean): number[] {
  let [least, most] = [Infinity, -Infinity];
  for (const { 1: y } of points) {
    if (!Number.isFinite(y) || (log && y <= 0)) continue;
    least = Math.min(least, y);
    most = Math.max(most, y);
  }
  return [least, most];
}

/** A line's corners, without those that are too slight to see. */
function cornersOf(points: Series['points'], across: Scale, up: Scale): string {
  let text = '';
  // The last corner, and the point after it that may become one.
  let [fromX, fromY, lastX, lastY] = [Number.NaN, 0, Number.NaN, 0];
  const corner = (): void => {
    text += `${Math.round(2 * lastX) / 2},${Math.round(lastY)} `;
    fromX = lastX;
    fromY = lastY;
  };
  for (const point of points) {
    const x = SIDE * across.share(point[0]);
    const y = SIDE * (1 - up.share(point[1]));
    if (!Number.isFinite(x + y)) continue;
    const bend = (x - fromX) * (lastY - fromY) - (y - fromY) * (lastX - fromX);
    if (!Number.isNaN(lastX) && !(Math.abs(bend) < SLIGHT * Math.abs(x - fromX))) corner();
    lastX = x;
    lastY = y;
  }
  if (!Number.isNaN(lastX)) corner();
  return text;
}

const colourOf = (place: number): string => `var(--series-${(place % 6) + 1})`;
const percent = (share: number): string => `${(100 * share).toFixed(1)}%`;

function tickText(value: number): string {
  const isLong = Math.abs(value) >= 1e6 || (value !== 0 && Math.abs(value) < 1e-3);
  const [digits, power] = isLong ? value.toExponential(2).split(/e\+?/) : [value];
  return (withGroupedDigits(formatNumber(Number(digits), 5)) + (power ? `e${power}` : '')).replaceAll('-', '−');
}

const named = (text: string): Html =>
  new Html(html`${text}`.markup.replace(SUBSCRIPTS, (_, plain, small) => `<sub>${subscriptIn(plain, small)}</sub>`));

/** The key, in which each of several lines has its switch, and a place for its value under the pointer. */
function keyOf({ y, series = [] }: Panel, { hidden }: Look): Html {
  const lines = [...series.entries()].filter(([, { name, thin }]) => name && !thin);
  const entries = lines.map(
    ([i, { name, colour }]) =>
      html`<label><input type="checkbox" value="${name}" style="accent-color: ${colourOf(colour ?? i)}"${!hidden.includes(name) && ' checked'}><span>${named(name)}</span></label>`,
  );
  const title = lines.length > 1 ? y.title.replace(lines.map(([, { name }]) => name).join(', '), '') : y.title;
  return html`<div class="key">${lines.length > 1 && entries}<span>${named(title)}</span></div>`;
}

export function sketchPanel(panel: Panel, look: Look): Html {
  const { x, band, guides = [] } = panel;
  const series = (panel.series ?? []).map((line) => (look.hidden.includes(line.name) ? { ...line, points: [] } : line));
  const times = (panel.series ?? []).map(({ points }) => points.at(-1)?.[0] ?? 0);
  const heights = [
    ...guides.filter(({ axis }) => axis === 'y').map(({ value }) => value),
    ...[...series.map(({ points }) => points), band?.low ?? [], band?.high ?? []].flatMap((points) =>
      rangeOf(points, look.log),
    ),
  ];
  const [across, up] = [linearScale(times, 4, false), look.log ? logScale(heights) : linearScale(heights, 5, true)];
  const level = (value: number, kind: string, text: Content): Content => {
    const at = percent(1 - up.share(value));
    return (
      Number.isFinite(up.share(value)) &&
      html`<g class="${kind}"><line x2="100%" y1="${at}" y2="${at}"/><text ${kind === 'guide' ? html`x="100%" dy="-4"` : html`x="-5" dy="4"`} y="${at}">${text}</text></g>`
    );
  };
  const lines = series.map(
    ({ points, colour, thin, dashed }, i) =>
      html`<polyline class="${thin && 'thin'} ${dashed && 'dashed'}" stroke="${colourOf(colour ?? i)}" points="${new Html(cornersOf(points, across, up))}"/>`,
  );
  const shade =
    band &&
    html`<polygon fill="${colourOf(band.colour)}" points="${cornersOf([...band.low, ...[...band.high].reverse()], across, up)}"/>`;
  const axes = [
    html`<g>${up.ticks.map((tick) => level(tick, 'level', tickText(tick)))}</g>`,
    html`<g class="times">${across.ticks.map((tick) => html`<text x="${percent(across.share(tick))}" y="100%" dy="15">${tickText(tick)}</text>`)}<text x="50%" y="100%" dy="30">${x.title}</text></g>`,
    html`<g>${guides.map(({ axis, value, label }) => axis === 'y' && level(value, 'guide', label))}</g>`,
  ];
  return html`<div class="sketch">${keyOf(panel, look)}<div class="plot" role="img" aria-label="${describePanel({ ...panel, series })}"><svg aria-hidden="true">${axes}<svg viewBox="0 -10 ${SIDE} ${SIDE + 20}" y="-1%" height="102%" preserveAspectRatio="none">${shade}${lines}</svg></svg></div></div>`;
}
