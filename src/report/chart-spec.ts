import type { TopLevelSpec } from 'vega-lite';
import { currentLanguage } from '../language/language.ts';
import { say, withDecimalMark } from '../language/say.ts';
import { formatNumber } from '../model/numbers.ts';
import { channel, type Extent, extentOf, type Layer } from './chart-axes.ts';
import { placeNames } from './chart-names.ts';
import type { Guide, Panel, Series } from './figures/figure.ts';

/** Colours are the page's variables, so that one drawing serves the light theme and the dark. */
const colour = (index: number): string => `var(--series-${(index % 6) + 1})`;
const [WIDTH, HEIGHT] = [400, 260];

const CONFIG = {
  aria: false,
  font: 'system-ui, sans-serif',
  view: { stroke: null },
  axis: {
    labelFontSize: 12,
    titleFontSize: 13,
    titleFontWeight: 'normal',
    labelColor: 'currentColor',
    titleColor: 'currentColor',
    gridColor: 'var(--rule)',
    domainColor: 'var(--muted)',
    tickColor: 'var(--muted)',
    tickCount: 5,
    labelOverlap: true,
    labelSeparation: 6,
    titleLimit: 340,
  },
  text: { fontSize: 12.5, color: 'currentColor', limit: 300 },
};

/** Thousands are set apart by a narrow space, as in the text of a page. */
const numberLocale = (): Layer => ({
  number: { decimal: currentLanguage().decimal, thousands: '\u202f', grouping: [3], currency: ['', ''] },
});

const inFull = (value: number): string => withDecimalMark(String(value));

/** Each line's name beside it, or all of them as a key in the corner where the lines run too close together. */
function nameLayers(series: Series[], across: Extent, up: Extent, guides: Guide[]): Layer[] {
  const levels = guides.filter(({ axis }) => axis === 'y').map(({ value }) => up.share(value));
  const named = [...series.entries()].filter(
    ([i, { name, points }]) => name && points.length > 0 && series.findIndex((other) => other.name === name) === i,
  );
  const lines = series.map(({ points }) => points.map(([x, y]): [number, number] => [across.share(x), up.share(y)]));
  const spots =
    series.length < 2
      ? []
      : placeNames(
          lines,
          named.map(([line, { name }]) => ({ line, width: (7 * name.length + 6) / (WIDTH - 70) })),
          levels,
        );
  const inCorner = (side: number): number =>
    lines.flat().filter(([x, y]) => Math.abs(x - side) < 0.2 && y > 1 - 0.09 * named.length).length;
  const keyAtLeft = inCorner(0) < inCorner(1);
  return (spots?.length === 0 ? [] : named).map(([i, { name, points, dashed, colour: own }], k) => {
    const style = { color: colour(own ?? i), fontWeight: 600 };
    if (!spots)
      return {
        ...textLayer([{ text: `${dashed ? '╌' : '—'} ${name}` }], { ...style, align: keyAtLeft ? 'left' : 'right' }),
        encoding: { text: { field: 'text' }, x: { value: keyAtLeft ? 8 : 'width' }, y: { value: 8 + 16 * k } },
      };
    const { point, side, lift } = spots[k];
    return textLayer([{ x: points[point][0], y: points[point][1], text: name }], {
      ...style,
      align: side > 0 ? 'left' : 'right',
      dx: 3 * side,
      dy: -11 * lift,
    });
  });
}

const textLayer = (values: Layer[], style: Layer): Layer => ({
  data: { values },
  mark: { type: 'text', ...style },
  encoding: { text: { field: 'text' } },
});

function guideLayers(
  { axis, value, label }: Guide,
  [left, right]: number[],
  [bottom, top]: number[],
  share: number,
  atLeft: boolean,
): Layer[] {
  const ends =
    axis === 'y'
      ? [
          { x: left, y: value },
          { x: right, y: value },
        ]
      : [
          { x: value, y: bottom },
          { x: value, y: top },
        ];
  const style =
    axis === 'y'
      ? { align: atLeft ? 'left' : 'right', dx: atLeft ? 6 : 0, dy: -8 }
      : { align: share > 0.6 ? 'right' : 'left', dx: share > 0.6 ? -5 : 5, dy: 7 };
  return [
    { data: { values: ends }, mark: { type: 'line', color: 'var(--muted)', strokeWidth: 1, strokeDash: [2, 3] } },
    textLayer([{ ...ends[axis === 'y' && atLeft ? 0 : 1], text: label }], style),
  ];
}

const bandLayer = ({ low, high, colour: own }: NonNullable<Panel['band']>, floor: number): Layer => ({
  data: { values: low.map(([x, y], i) => ({ x, y: Math.max(y, floor), top: Math.max(high[i][1], floor) })) },
  mark: { type: 'area', clip: true, color: colour(own), opacity: 0.18 },
  encoding: { y2: { field: 'top' } },
});

function barsSpec({ x, bars = [] }: Panel): Layer {
  const [low, high] = [Math.min(0, ...bars.map(({ value }) => value)), Math.max(0, ...bars.map(({ value }) => value))];
  const margin = 0.24 * (high - low);
  const values = bars.map(({ name, value }) => ({
    name,
    x: value,
    text: formatNumber(value, 3).replace('-', '−'),
    tip: `${name}: ${inFull(value)}`,
  }));
  const side = (sign: number): Layer[] => {
    const own = values.filter((bar) => bar.x * sign > 0);
    return [
      {
        data: { values: own },
        mark: { type: 'bar', color: colour(sign > 0 ? 1 : 0), size: 14 },
        encoding: { tooltip: { field: 'tip' } },
      },
      textLayer(own, { align: sign > 0 ? 'left' : 'right', dx: 4 * sign }),
    ];
  };
  return {
    height: 50 + 22 * bars.length,
    encoding: {
      x: channel('x', x, [low - (low < 0 ? margin : 0), high + (high > 0 ? margin : 0)]),
      y: {
        field: 'name',
        type: 'nominal',
        title: null,
        scale: { domain: bars.map(({ name }) => name) },
        axis: { labelFontSize: 14, ticks: false, domain: false, labelPadding: 6, labelOverlap: false },
      },
    },
    layer: [...side(1), ...side(-1)],
  };
}

function linesSpec({ x, y, series = [], band, guides = [], dots = [] }: Panel, hover: boolean): Layer {
  const visible = series.map((line) => ({
    ...line,
    points: line.points.filter(([px, py]) => Number.isFinite(py) && (!y.log || py > 0) && (!x.log || px > 0)),
  }));
  const points = [
    ...visible.flatMap((line) => line.points),
    ...dots.map((dot) => [dot.x, dot.y]),
    ...(band ? [...band.low, ...band.high] : []),
  ];
  const along = (axis: 'x' | 'y'): number[] => [
    ...points.map((point) => point[axis === 'x' ? 0 : 1]),
    ...guides.filter((guide) => guide.axis === axis).map(({ value }) => value),
  ];
  const [across, up] = [
    extentOf(x, along('x'), false, series.length > 0 ? 0 : 0.08),
    extentOf(y, along('y'), true, 0.1),
  ];
  const crowding = ({ value }: Guide, side: number): number =>
    points.filter(
      ([px, py]) => Math.abs(across.share(px) - side) < 0.4 && Math.abs(up.share(py) - up.share(value) - 0.04) < 0.05,
    ).length;
  const rowsOf = ({ name, points: own }: Series): Layer[] =>
    own.map(([px, py]) => ({
      x: px,
      y: py,
      tip: hover ? say`${name || y.title}: ${inFull(py)} at ${inFull(px)}` : undefined,
    }));
  const lines = visible.map((line, i) => ({
    data: { values: rowsOf(line) },
    mark: {
      type: 'line',
      clip: true,
      color: colour(line.colour ?? i),
      strokeWidth: line.thin ? 0.8 : 2,
      opacity: line.thin ? 0.65 : undefined,
      strokeDash: line.dashed ? [6, 4] : undefined,
      order: false,
    },
  }));
  // A dot's label goes on the side that the first line leaves free.
  const [start, end] = [visible[0]?.points[0], visible[0]?.points.at(-1)];
  const rises = !start || !end || end[1] >= start[1];
  const dotStyle = (px: number, py: number): Layer => {
    const toLeft = across.share(px) > 0.55;
    // The name of a level stands just above it, so near one the label goes below.
    const nearLevel = guides.some(({ axis, value }) => axis === 'y' && Math.abs(up.share(value) - up.share(py)) < 0.03);
    if (nearLevel) return { align: rises ? 'left' : 'right', dx: rises ? 4 : -4, dy: 14 };
    return { align: toLeft ? 'right' : 'left', dx: toLeft ? -9 : 9, dy: toLeft === rises ? (rises ? 1 : -8) : 9 };
  };
  const marks = dots.flatMap(({ x: px, y: py, label }) => [
    ...(label ? [textLayer([{ x: px, y: py, text: label }], dotStyle(px, py))] : []),
    {
      data: { values: [{ x: px, y: py }] },
      mark: { type: 'point', filled: true, opacity: 1, size: 70, color: 'currentColor' },
    },
  ]);
  const tips = hover
    ? [
        {
          data: { values: visible.flatMap(rowsOf) },
          mark: { type: 'point', clip: true, filled: true, size: 200, opacity: 0 },
          encoding: { tooltip: { field: 'tip' } },
        },
      ]
    : [];
  return {
    height: HEIGHT,
    encoding: { x: channel('x', x, across.domain), y: channel('y', y, up.domain) },
    layer: [
      ...(band ? [bandLayer(band, up.domain[0])] : []),
      ...guides.flatMap((guide) =>
        guideLayers(
          guide,
          across.domain,
          up.domain,
          across.share(guide.value),
          crowding(guide, 0) < crowding(guide, 1),
        ),
      ),
      ...lines,
      ...marks,
      ...nameLayers(visible, across, up, guides),
      ...tips,
      { data: { values: [] }, mark: 'point' },
    ],
  };
}

/** A panel as Vega-Lite. Users' text goes in only as data and titles, never as an expression. */
export function chartSpec(panel: Panel, hover = false): TopLevelSpec {
  const frame = {
    width: WIDTH,
    autosize: { type: 'fit', contains: 'padding' },
    padding: 4,
    background: 'transparent',
    config: { ...CONFIG, locale: numberLocale() },
  };
  return JSON.parse(JSON.stringify({ ...frame, ...(panel.bars ? barsSpec(panel) : linesSpec(panel, hover)) }));
}
