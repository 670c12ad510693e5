import { unique } from '../math/collections.ts';
import { drawPanel, figureRows } from './chart.ts';
import { toCsvFile } from './csv.ts';
import type { Panel } from './figures/figure.ts';
import type { Card } from './home.ts';
import { html } from './html.ts';
import { R0_HTML } from './typeset.ts';

const MOST_LABELLED = 8;
const MARKS = {
  reproduced: 'a circle',
  approximate: 'a diamond',
  contradicted: 'a triangle',
  undetermined: 'a square',
};

/** Printed against computed R0, for every case that prints one. */
export async function homeChart(cards: Card[]): Promise<{ markup: string; csv: string } | undefined> {
  const dots = cards.flatMap(({ id, r0 }) =>
    r0
      .filter(({ printed, computed }) => printed > 0 && computed > 0)
      .map(({ printed, computed, verdict }) => ({ x: computed, y: printed, label: id, kind: verdict })),
  );
  if (dots.length === 0) return undefined;
  const values = [1, ...dots.flatMap(({ x, y }) => [x, y])];
  const [low, high] = [Math.min(...values) / 3, Math.max(...values) * 4];
  const panel: Panel = {
    x: { title: 'R₀ computed from the equations', log: true },
    y: { title: 'R₀ printed in the paper', log: true },
    series: [
      {
        name: '',
        points: [
          [low, low],
          [high, high],
        ],
        dashed: true,
        colour: 5,
      },
    ],
    guides: [
      { axis: 'x', value: 1, label: '' },
      { axis: 'y', value: 1, label: 'R₀ = 1' },
    ],
    dots,
  };
  const firstOfCase = dots.map((dot, i) => ({
    ...dot,
    label: dots.length <= MOST_LABELLED && dots.findIndex(({ label }) => label === dot.label) === i ? dot.label : '',
  }));
  const key = unique(dots.map(({ kind }) => kind))
    .map((verdict) => `${MARKS[verdict]} is ${verdict}`)
    .join(', ');
  const figure = html`<figure><div class="panels">${await drawPanel({ ...panel, dots: firstOfCase })}</div><figcaption><strong>Figure 1.</strong>
    Printed against computed ${R0_HTML}, where a paper prints a value and we can compute one: ${key}. On the diagonal the two agree. The dotted lines are at 1, above which a disease spreads.
    <span class="tools"><a href="catalogue/r0.csv" download>CSV</a></span></figcaption></figure>`;
  return { markup: figure.markup, csv: toCsvFile(figureRows({ caption: '', panels: [{ ...panel, series: [] }] })) };
}
