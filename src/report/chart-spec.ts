import type { TopLevelSpec } from 'vega-lite';
import type { Axis, Guide, Panel, Series } from '../audit/figures/figure.ts';
import { formatNumber } from '../model/numbers.ts';

/** Colours are the page's variables, so that one drawing serves the light theme and the dark. */
const colour = (index: number): string => `var(--series-${(index % 6) + 1})`;
const SHAPES: Record<string, string> = {
  reproduced: 'circle',
  approximate: 'diamond',
  contradicted: 'triangle-up',
  undetermined: 'square',
};
const [WIDTH, HEIGHT] = [400, 260];

type Layer = Record<string, unknown>;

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

/** The span of an axis, and where a value lies along it, from 0 to 1. */
function extentOf(
  axis: Axis,
  all: number[],
  fromZero: boolean,
  headroom: number,
): { domain: [number, number]; share(value: number): number } {
  const values = all.filter((value) => Number.isFinite(value) && (!axis.log || value > 0));
  const to = axis.log ? Math.log10 : (value: number): number => value;
  const top = to(values.reduce((a, b) => Math.max(a, b), values[0] ?? 1));
  const least = to(values.reduce((a, b) => Math.min(a, b), fromZero && !axis.log ? 0 : (values[0] ?? 1)));
  const span = Math.min(top - least, axis.log ? 12 : Number.POSITIVE_INFINITY) || 1;
  const [low, high] = [
    (axis.log ? top - span : least) - (axis.log ? headroom * span : 0),
    Math.max(top, axis.log ? top : least + span) + headroom * span,
  ];
  return {
    domain: axis.log ? [10 ** low, 10 ** high] : [low, high],
    share: (value) => (to(value) - low) / (high - low),
  };
}

function channel(field: string, axis: Axis, domain: [number, number]): Layer {
  const largest = Math.max(...domain.map(Math.abs));
  const decades = axis.log ? Math.ceil(Math.log10(domain[1] / domain[0])) : 0;
  const values =
    decades > 2
      ? Array.from({ length: decades + 1 }, (_, i) => Math.ceil(Math.log10(domain[0])) + i)
          .filter((power) => power % Math.ceil(decades / 6) === 0)
          .map((power) => Number(`1e${power}`))
      : undefined;
  const labelExpr =
    "datum.value == 0 ? '0' : abs(datum.value) < 1e-3 || abs(datum.value) >= 1e7 ? format(datum.value, '.2~e') : format(datum.value, ',.6~r')";
  return {
    field,
    type: 'quantitative',
    title: axis.title,
    scale: { type: axis.log ? 'log' : 'linear', domain, nice: false, zero: false },
    axis: { values, labelExpr, grid: field === 'y', tickCount: largest >= 1e4 && field === 'x' ? 4 : 5 },
  };
}

/** Puts each line's name where that line is furthest from the others and from the names already placed. */
function directLabels(
  series: Series[],
  across: (x: number) => number,
  up: (y: number) => number,
  guides: Guide[],
): Layer[] {
  const placed: [number, number][] = guides
    .filter(({ axis }) => axis === 'y')
    .flatMap(({ value }): [number, number][] => [0.7, 0.9].map((x) => [x, up(value) + 0.04]));
  const drawn = series.map(({ points }) => points.map(([x, y]): [number, number] => [across(x), up(y)]));
  let stacked = 0;
  return series.flatMap((line, i) => {
    if (
      !line.name ||
      line.points.length === 0 ||
      series.length < 2 ||
      series.findIndex(({ name }) => name === line.name) < i
    )
      return [];
    const style = { color: colour(line.colour ?? i), fontWeight: 600 };
    const others = drawn.filter((_, k) => k !== i).flat();
    const reach = Math.min(0.6, (7 * line.name.length + 6) / (WIDTH - 70));
    const options = line.points
      .filter((_, k) => k % 3 === 0)
      .flatMap(([x, y]) =>
        [1, -1].flatMap((side) =>
          [1, -1].map((lift) => ({ x, y, side, lift, at: [across(x) + (side * reach) / 2, up(y) + 0.06 * lift] })),
        ),
      );
    const room = ({ at: [x, y], x: anchorX, y: anchorY }: (typeof options)[number]): number => {
      if (!(x > reach / 2 && x < 1 - reach / 2 && y > 0.04 && y < 0.99)) return -1;
      const gap = (points: [number, number][], margin: number): number =>
        points.reduce(
          (least, [ox, oy]) => (Math.abs(ox - x) < reach / 2 + margin ? Math.min(least, Math.abs(oy - y)) : least),
          0.25,
        );
      // Where lines run together, a name could belong to any of them.
      const alone = others.reduce(
        (least, [ox, oy]) => Math.min(least, Math.hypot(ox - across(anchorX), oy - up(anchorY))),
        0.25,
      );
      return Math.min(gap(others, 0.02), gap(placed, 0.2), 1.5 * alone, gap(drawn[i], 0) < 0.04 ? 0 : 1);
    };
    const [best] = options.map((option) => ({ ...option, room: room(option) })).sort((a, b) => b.room - a.room);
    if (!best || best.room < 0.045) {
      placed.push([0.85, 0.95 - 0.08 * stacked]);
      return [
        {
          ...textLayer([{ text: `${line.dashed ? '╌' : '—'} ${line.name}` }], { ...style, align: 'right' }),
          encoding: { text: { field: 'text' }, x: { value: 'width' }, y: { value: 8 + 16 * stacked++ } },
        },
      ];
    }
    placed.push([best.at[0], best.at[1]]);
    return [
      textLayer([{ x: best.x, y: best.y, text: line.name }], {
        align: best.side > 0 ? 'left' : 'right',
        dx: 3 * best.side,
        dy: -11 * best.lift,
        ...style,
      }),
    ];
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

function barsSpec({ x, bars = [] }: Panel): Layer {
  const [low, high] = [Math.min(0, ...bars.map(({ value }) => value)), Math.max(0, ...bars.map(({ value }) => value))];
  const margin = 0.24 * (high - low);
  const values = bars.map(({ name, value }) => ({
    name,
    x: value,
    text: formatNumber(value, 3).replace('-', '−'),
    tip: `${name}: ${value}`,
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

function linesSpec({ x, y, series = [], guides = [], dots = [] }: Panel, hover: boolean): Layer {
  const visible = series.map((line) => ({
    ...line,
    points: line.points.filter(([px, py]) => Number.isFinite(py) && (!y.log || py > 0) && (!x.log || px > 0)),
  }));
  const points = [...visible.flatMap((line) => line.points), ...dots.map((dot) => [dot.x, dot.y])];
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
    own.map(([px, py]) => ({ x: px, y: py, tip: hover ? `${name || y.title}: ${py} at ${px}` : undefined }));
  const lines = visible.map((line, i) => ({
    data: { values: rowsOf(line) },
    mark: {
      type: 'line',
      clip: true,
      color: colour(line.colour ?? i),
      strokeWidth: 2,
      strokeDash: line.dashed ? [6, 4] : undefined,
      order: false,
    },
  }));
  const marks = dots.flatMap(({ x: px, y: py, label, kind }) => [
    ...(label
      ? [
          textLayer(
            [{ x: px, y: py, text: label }],
            across.share(px) > 0.55 ? { align: 'right', dx: -10, dy: -6 } : { align: 'left', dx: 10, dy: -6 },
          ),
        ]
      : []),
    ...(kind
      ? []
      : [
          {
            data: { values: [{ x: px, y: py }] },
            mark: { type: 'point', filled: true, opacity: 1, size: 70, color: 'currentColor' },
          },
        ]),
  ]);
  const verdicts = Object.entries(SHAPES)
    .map(([kind, shape]) => ({
      data: { values: dots.filter((dot) => dot.kind === kind) },
      mark: { type: 'point', shape, filled: true, opacity: 0.9, size: 90, color: `var(--${kind})` },
    }))
    .filter(({ data }) => data.values.length > 0);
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
      ...verdicts,
      ...marks,
      ...directLabels(visible, across.share, up.share, guides),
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
    config: CONFIG,
  };
  return JSON.parse(JSON.stringify({ ...frame, ...(panel.bars ? barsSpec(panel) : linesSpec(panel, hover)) }));
}
