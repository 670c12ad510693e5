import { say } from '../language/say.ts';
import { formatNumber } from '../model/numbers.ts';
import { toCsvFile } from './csv.ts';
import type { Card } from './home.ts';
import { type Content, type Html, html, joined, told } from './html.ts';
import { classOf, verdictTag } from './sections/claims.ts';
import { R0_HTML, words } from './typeset.ts';

const MOST_ROWS = 40;
/** One value far from the rest would crush them together, so the scale stops at these powers of ten. */
const [LOWEST, HIGHEST] = [-1.3, 2];

type Row = Card['r0'][number] & Pick<Card, 'id' | 'title'>;

const rowsOf = ({ id, title, r0 }: Card): Row[] =>
  r0.filter(({ printed, computed }) => printed > 0 && computed > 0).map((value) => ({ id, title, ...value }));

const gapIn = ({ printed, computed, verdict }: Row): number =>
  verdict === 'contradicted' ? Math.abs(Math.log(printed / computed)) : -1;

/** A log scale that takes in 1 and all the values. `at` gives a value's place along it, for a style. */
function scaleFor(values: number[]): { at(value: number): string; ticks: number[] } {
  const powerOf = (value: number): number => Math.min(HIGHEST, Math.max(LOWEST, Math.log10(value)));
  const powers = [1, ...values].map(powerOf);
  const margin = 0.05 * (Math.max(...powers) - Math.min(...powers)) + 0.05;
  const [low, high] = [Math.min(...powers) - margin, Math.max(...powers) + margin];
  const ticks = [0.01, 0.1, 1, 10, 100]
    .flatMap((power) => (high - low < 1.5 ? [1, 2, 5] : high - low < 3 ? [1, 3] : [1]).map((times) => times * power))
    .filter((tick) => Math.log10(tick) >= Math.max(low, LOWEST) && Math.log10(tick) <= Math.min(high, HIGHEST));
  return { at: (value) => `${((100 * (powerOf(value) - low)) / (high - low)).toFixed(1)}%`, ticks };
}

const number = (value: number): Content => words(formatNumber(value, 3));
const isOffScale = (value: number): boolean => Math.log10(value) < LOWEST || Math.log10(value) > HIGHEST;

function valuesOf({ printed, computed, verdict, byConvention }: Row): Content {
  const agree = (verdict === 'reproduced' && !byConvention) || formatNumber(printed, 3) === formatNumber(computed, 3);
  return joined(
    [
      agree ? number(printed) : told`printed ${number(printed)}, computed ${number(computed)}`,
      !agree && byConvention && say`another convention`,
      [printed, computed].some(isOffScale) && say`off the scale`,
    ].filter(Boolean),
    '; ',
  );
}

/** One row a case, so that every point has its name beside it however many there are. */
function dotPlot(rows: Row[], root: string): Html {
  const { at, ticks } = scaleFor(rows.flatMap(({ printed, computed }) => [printed, computed]));
  const line = (row: Row): Html => {
    const { id, title, printed, computed, verdict } = row;
    return html`<li class="${classOf(verdict)}">
    <a href="${root}cases/${encodeURIComponent(id)}/">${words(title)}</a>
    <svg aria-hidden="true"><line class="one" x1="${at(1)}" x2="${at(1)}" y2="100%"/><line x1="${at(printed)}" x2="${at(computed)}" y1="50%" y2="50%"/><circle class="printed" cx="${at(printed)}" cy="50%" r="7"/><circle cx="${at(computed)}" cy="50%" r="4"/></svg>
    <span class="values">${verdictTag(verdict)}<span>${valuesOf(row)}</span></span></li>`;
  };
  const axis = html`<li class="axis" aria-hidden="true"><span></span><span class="ticks">${ticks.map((tick) => html`<span style="left: ${at(tick)}">${number(tick)}</span>`)}</span></li>`;
  return html`<ul class="dot-plot">${axis}${rows.map(line)}${rows.length > 8 && axis}</ul>`;
}

/** Printed against computed R0, for every case that prints one. `root` leads from the page to the top of the site. */
export function homeChart(cards: Card[], root: string): Content {
  const leading = cards.flatMap((card) => rowsOf(card).slice(0, 1));
  if (leading.length === 0) return undefined;
  const rows = leading.sort((a, b) => gapIn(b) - gapIn(a) || b.computed - a.computed).slice(0, MOST_ROWS);
  return html`<h2 id="r0">${told`${R0_HTML}, printed and computed`}</h2><figure class="wide">${dotPlot(rows, root)}<figcaption><strong>${say`Figure ${1}.`}</strong>
    ${told`${R0_HTML} as each paper prints it (a ring) and as we compute it (a dot), on a log scale. The dotted line is at 1, above which a disease spreads. A case that agrees here may differ on another claim.`}
    ${leading.length > rows.length && say`Of ${leading.length} cases, these are the ${rows.length} that come first by the size of the gap.`}
    <span class="tools"><a href="${root}catalogue/r0.csv" download>CSV</a></span></figcaption></figure>`;
}

/** Every value of every case, where the chart has one a case. Undefined when there is no chart. */
export function homeCsv(cards: Card[]): string | undefined {
  const rows = cards
    .flatMap(rowsOf)
    .map(({ id, printed, computed }) => [
      id,
      'R₀ computed from the equations',
      computed,
      'R₀ printed in the paper',
      printed,
    ]);
  return rows.length > 0 ? toCsvFile([['series', 'x quantity', 'x', 'y quantity', 'y'], ...rows]) : undefined;
}
