import { currentLanguage } from '../../language/language.ts';
import { say, translated } from '../../language/say.ts';
import { groupBy } from '../../math/collections.ts';
import { type Content, type Html, html, told } from '../html.ts';
import { claimsChart, papersChart } from './charts.ts';
import { paperEntry } from './entry.ts';
import { type PassedOver, type Row, type Screening, STATUSES, type Status, statusOf, totalsOf } from './rows.ts';
import { STYLE } from './style.ts';
import { GROUPS, REASONS, screeningTitle, UNREVIEWED } from './words.ts';

const MOST_UNFOLDED = 5;

/** The groups that ask for a look have a colour, and are never folded. */
const COLOURS: Partial<Record<Status, string>> = {
  'contradicted-conclusion': 'contradicted',
  'contradicted-value': 'contradicted',
  'worth-a-look': 'worth-a-look',
};

/** A part of the page, and its line in the contents. */
interface Part {
  id: string;
  title: string;
  count: number;
  body: Content;
  colour?: string;
}

function groupPart(status: Status, rows: Row[]): Part {
  const { title, meaning } = GROUPS[status];
  const colour = COLOURS[status];
  // A paper that was stopped asks for another run, so it stays in view.
  const mayFold = colour ? [] : rows.filter(({ problem }) => !problem || problem.kind === 'refused');
  const folded = new Set(mayFold.length > MOST_UNFOLDED ? mayFold : []);
  const list = [
    rows.filter((row) => !folded.has(row)).map(paperEntry),
    folded.size > 0 &&
      html`<details class="group"><summary>${say`Show the ${folded.size} papers`}</summary>${[...folded].map(paperEntry)}</details>`,
  ];
  return {
    id: status,
    title: translated(title),
    count: rows.length,
    colour,
    body: html`<p>${translated(meaning)}</p>${list}`,
  };
}

function passedOverPart(files: PassedOver[]): Part {
  const byReason = groupBy(files, ({ reason }): string => reason);
  const lists = Object.entries(REASONS).map(([reason, text]) => {
    const own = byReason.get(reason);
    return (
      own &&
      html`<details><summary>${translated(text)} (${own.length})</summary><ul class="files">${own.map(({ file }) => html`<li><code>${file}</code></li>`)}</ul></details>`
    );
  });
  const body = html`<p>${say`These were not taken as papers, and are not counted as screened.`}</p>${lists}`;
  return { id: 'passed-over', title: say`Files passed over`, count: files.length, body };
}

const contentsLine = ({ id, title, count }: Part): Html =>
  count > 0
    ? html`<li><a href="#${id}">${title}</a> <strong>${count}</strong></li>`
    : html`<li class="none"><span>${title}</span> <span>0</span></li>`;

const sectionOf = ({ id, title, count, body, colour }: Part): Content =>
  count > 0 && html`<section id="${id}" class="${colour}"><h2>${title}&nbsp;(${count})</h2>${body}</section>`;

/** The overview, as one file with nothing to fetch and no script. `rows` are in the order to be shown. */
export async function screeningHtml(screening: Screening): Promise<string> {
  const { rows, passedOver, shard } = screening;
  const { read, withContradicted } = totalsOf(screening);
  const { code, notice } = currentLanguage();
  const groups = groupBy(rows, statusOf);
  const parts = [...STATUSES.map((status) => groupPart(status, groups.get(status) ?? [])), passedOverPart(passedOver)];
  const title = screeningTitle(screening);
  return html`<!doctype html>
    <html lang="${code}"><head><meta charset="utf-8"><meta name="viewport" content="width=device-width, initial-scale=1">
    <meta http-equiv="Content-Security-Policy" content="default-src 'none'; style-src 'unsafe-inline'; img-src data:">
    <meta name="robots" content="noindex"><link rel="icon" href="data:,"><title>${title}</title><style>${STYLE}</style></head>
    <body><main><h1>${title}</h1>
    <p class="lead">${say`We read a model in ${read}. A result is contradicted in ${withContradicted}, and worth a look in ${groups.get('worth-a-look')?.length ?? 0} more.`}</p>
    ${shard && html`<p class="notice"><strong>${say`This overview is partial. The other papers of the folder are in the other parts.`}</strong></p>`}
    <p class="notice">${translated(UNREVIEWED)}</p>
    <div class="figures">${await papersChart(screening)}${await claimsChart(screening)}</div>
    <nav aria-label="${say`The papers, by what most needs a look`}"><ul>${parts.map(contentsLine)}</ul></nav>
    ${parts.map(sectionOf)}</main>
    <footer><p>${told`For a referee's comments on one paper, with its own words quoted, run ${html`<code>epiaudit report</code>`} on its file.`}</p>${notice && html`<p>${notice}</p>`}</footer></body></html>\n`
    .markup;
}
