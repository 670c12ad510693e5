import { parse, View } from 'vega';
import { compile, type TopLevelSpec } from 'vega-lite';
import { say } from '../../language/say.ts';
import { chartSpec } from '../chart-spec.ts';
import { capitalised, type Standing, standingOf, standingWord } from '../headline.ts';
import { Html, html } from '../html.ts';
import { claimsOf, type Screening, totalsOf } from './rows.ts';

interface Bar {
  name: string;
  count: number;
  /** One of the page's variables, so that one drawing serves the light theme and the dark. */
  colour: string;
}

const STANDINGS: Standing[] = ['contradicted', 'worth a look', 'undetermined', 'approximate', 'reproduced'];

/** Unlike a figure's bars, these have exact counts and a colour each, and their names stand above them to spare a phone's width. */
function specOf(bars: Bar[]): TopLevelSpec {
  const { config } = chartSpec({ x: { title: '' }, y: { title: '' }, bars: [{ name: '', value: 1 }] });
  const most = Math.max(1, ...bars.map(({ count }) => count));
  const scale = { domain: [0, 1.16 * most], nice: false };
  const x = { field: 'count', type: 'quantitative', axis: null, scale } as const;
  const text = { type: 'text', align: 'left', fontSize: 14 } as const;
  return {
    config,
    width: 350,
    height: 44 * bars.length,
    padding: 0,
    autosize: 'none',
    background: 'transparent',
    data: { values: bars },
    encoding: { y: { field: 'name', type: 'nominal', axis: null, sort: null } },
    layer: [
      {
        mark: { type: 'bar', size: 14, yOffset: 9 },
        encoding: { x, color: { field: 'colour', type: 'nominal', scale: null } },
      },
      { mark: { ...text, dy: -9, limit: 350 }, encoding: { x: { value: 0 }, text: { field: 'name' } } },
      { mark: { ...text, dx: 5, dy: 10, fontWeight: 600 }, encoding: { x, text: { field: 'count', type: 'nominal' } } },
    ],
  };
}

async function figureOf(title: string, caption: string, bars: Bar[]): Promise<Html> {
  const view = new View(parse(compile(specOf(bars)).spec), { renderer: 'none' });
  const svg = (await view.toSVG()).replace(/ (role|aria-[\w]+|pointer-events)="[^"]*"/g, '');
  view.finalize();
  const label = bars.map(({ name, count }) => `${name}: ${count}`).join('; ');
  return html`<figure><figcaption><strong>${title}</strong> ${caption}</figcaption><div role="img" aria-label="${label}">${new Html(svg)}</div></figure>`;
}

export function papersChart(screening: Screening): Promise<Html> {
  const totals = totalsOf(screening);
  return figureOf(say`Papers.`, say`One may have both a confirmed and a contradicted result.`, [
    { name: say`Screened`, count: totals.screened, colour: 'var(--faint)' },
    { name: say`A model was read`, count: totals.read, colour: 'var(--faint)' },
    { name: say`A result was found`, count: totals.withResult, colour: 'var(--faint)' },
    { name: say`A result was confirmed`, count: totals.withConfirmed, colour: 'var(--reproduced)' },
    { name: say`A result was contradicted`, count: totals.withContradicted, colour: 'var(--contradicted)' },
  ]);
}

export function claimsChart({ rows }: Screening): Promise<Html> {
  const standings = rows.flatMap(claimsOf).map(standingOf);
  return figureOf(
    say`Claims.`,
    say`The results that we could restate, by verdict.`,
    STANDINGS.map((standing) => ({
      name: capitalised(standingWord(standing)),
      count: standings.filter((own) => own === standing).length,
      colour: standing === 'undetermined' ? 'var(--faint)' : `var(--${standing.replaceAll(' ', '-')})`,
    })),
  );
}
