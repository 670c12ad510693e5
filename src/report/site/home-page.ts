import { say } from '../../language/say.ts';
import { counted } from '../../model/numbers.ts';
import { type Card, caseList } from '../home.ts';
import { homeChart } from '../home-chart.ts';
import { type Html, html, told } from '../html.ts';
import { tallyTags } from '../sections/claims.ts';
import { words } from '../typeset.ts';
import type { Site, SitePage } from './site.ts';

export const paperDoor = (): Html => html`<section class="door" aria-labelledby="door">
  <h2 id="door">${say`Drop a paper here`}</h2>
  <p>${say`See its equations, values and results marked on its pages, each result beside our own.`}</p>
  <label class="file primary">${say`Choose a paper…`}<input class="unseen" type="file" multiple data-file></label>
  <p class="hint">${say`PDF, Word, LaTeX (also zipped), JATS, Markdown or SBML. It is read in your browser, and nothing is uploaded.`}</p>
  </section>`;

export function homePage({ settings, root }: Site, cards: Card[]): SitePage {
  const methods = html`<a href="${root}methods/">${say`how it works`}</a>`;
  const workbench = html`<a href="${root}workbench/">${say`the workbench`}</a>`;
  const claims = cards.flatMap((card) => card.claims);
  const main = html`<header class="title"><h1>${say`Do the equations give the numbers?`}</h1>
    <p class="lead">${words(settings.description)}</p></header>
    ${paperDoor()}
    <p>${told`Each claim gets a verdict, and where one fails we look for the slip that would explain it. When in doubt we say
      “undetermined”. Read ${methods}, or paste equations into ${workbench}.`}</p>
    ${homeChart(cards, root)}
    <h2 id="cases">${say`The cases`}</h2>
    ${claims.length > 0 && html`<p class="tally"><span class="hint">${say`${counted(cards.length, 'case')}, ${counted(claims.length, 'claim')}:`}</span>${tallyTags(claims)}</p>`}${caseList(cards, root)}`;
  return { path: '', main };
}
