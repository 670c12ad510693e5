import { None, parse, View } from 'vega';
import { compile } from 'vega-lite';
import { chartSpec } from './chart-spec.ts';
import { describePanel, SUBSCRIPTS, subscriptIn } from './chart-words.ts';
import type { Cell } from './csv.ts';
import type { Figure, Panel } from './figures/figure.ts';
import { Html, html } from './html.ts';

const SILENT = { level: () => None, error() {}, warn() {}, info() {}, debug() {} };

export function viewOf(panel: Panel, hover = false): View {
  return new View(parse(compile(chartSpec(panel, hover), { logger: SILENT as never }).spec), { renderer: 'none' });
}

/** Unicode has small subscripts for a few letters and none for the rest, so in a drawing they are lowered instead. */
function withSubscripts(svg: string): string {
  const lowered = (text: string): string =>
    text.replace(
      SUBSCRIPTS,
      (_, plain, small) =>
        `<tspan dy="0.25em" font-size="78%">${subscriptIn(plain, small)}</tspan><tspan dy="-0.195em">\u200b</tspan>`,
    );
  return svg.replace(/(?<=<text[^>]*>)[^<]+/g, lowered);
}

export async function drawPanel(panel: Panel): Promise<Html> {
  const view = viewOf(panel);
  const svg = await view.toSVG();
  view.finalize();
  // Vega numbers clip paths across all that it has drawn. Panels of one size share a shape, so that names it.
  const shape = /<clipPath[^>]*><rect[^>]*width="(\d+)[^>]*height="(\d+)/.exec(svg)?.slice(1).join('-');
  const tidy = svg
    .replace(/(id="|url\(#)clip\d+/g, `$1clip-${shape}`)
    .replace(/ (role|aria-[\w]+|pointer-events)="[^"]*"/g, '');
  return html`<div class="panel" role="img" aria-label="${describePanel(panel)}">${new Html(withSubscripts(tidy))}</div>`;
}

export function figureRows({ panels }: Figure): Cell[][] {
  const rows = panels.flatMap(({ x, y, series = [], band, bars = [], dots = [] }): Cell[][] => [
    ...[
      ...series.map((line, i) => (line.thin ? { ...line, name: `Path ${i + 1}` } : line)),
      ...(band
        ? [
            { name: 'Lower edge', points: band.low },
            { name: 'Upper edge', points: band.high },
          ]
        : []),
    ].flatMap(({ name, points }) => points.map(([px, py]) => [name || y.title, x.title, px, y.title, py])),
    ...bars.map(({ name, value }) => [name, x.title, value, y.title, name]),
    ...dots.map((dot) => [dot.label, x.title, dot.x, y.title, dot.y]),
  ]);
  return [['series', 'x quantity', 'x', 'y quantity', 'y'], ...rows];
}
