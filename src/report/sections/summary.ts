import { unique } from '../../math/collections.ts';
import { formatNumber } from '../../model/numbers.ts';
import { citationHtml } from '../citation.ts';
import type { Dossier } from '../data/dossier.ts';
import { isHeldBack } from '../draft.ts';
import { headlineOf, mostSeriousFirst, standingOf, titleOf } from '../headline.ts';
import { type Content, type Html, html } from '../html.ts';
import { R0_HTML, sentence, words } from '../typeset.ts';
import { claimAnchor, claimName, tallyTags, verdictTag } from './claims.ts';
import { coverageBlock, draftNotice } from './coverage.ts';

const MOST_NAMED = 3;

function r0Beside({ claims, unreviewed, coverage, scenarios: [printed] }: Dossier): Content {
  const stated = claims.filter(({ printedR0 }) => printedR0 !== undefined);
  const claim = stated.find(({ scenario }) => !scenario) ?? stated[0];
  const computed = claim ? claim.computed : printed.r0;
  if (!claim && computed === null) return undefined;
  return html`<dl class="beside large">
    <div><dt>${R0_HTML} in the paper</dt><dd>${claim ? words(formatNumber(claim.printedR0 ?? 0, 5)) : html`<span class="muted">no value ${unreviewed || coverage.unread.length > 0 ? 'found' : 'printed'}</span>`}</dd></div>
    <div><dt>${R0_HTML} from ${unreviewed ? 'our reading' : 'its equations'}</dt><dd>${typeof computed === 'number' ? words(formatNumber(computed, 5)) : html`<span class="muted">undetermined</span>`}</dd></div>
  </dl>`;
}

export function titleBlock({ title, summary, paper }: Dossier): Html {
  const cited = paper.title || paper.authors.length > 0;
  return html`<header class="title"><h1>${title}</h1>${summary && html`<p class="lead">${words(summary)}</p>`}
    ${cited && html`<p class="paper">An audit of: ${citationHtml(paper)}</p>`}</header>`;
}

/** The first screen: what the paper claims, what we compute, and whether the conclusion stands. */
export const verdictBlock = (dossier: Dossier): Html =>
  html`${draftNotice(dossier)}
  ${summarySection(dossier, coverageBlock(dossier))}`;

export function summarySection(dossier: Dossier, coverage: Content): Html {
  const { verdict, text } = headlineOf(dossier);
  const failed = mostSeriousFirst(dossier.claims)
    .filter((claim) => claim.verdict === 'contradicted' || isHeldBack(claim))
    .slice(0, MOST_NAMED);
  const grave = dossier.findings.filter(({ impact }) => impact === 'conclusion');
  const doubted = unique(dossier.findings.filter(isHeldBack).map(({ rule }) => titleOf(rule)));
  return html`<section class="summary ${verdict}" aria-labelledby="verdict">
    <h2 id="verdict">${words(text)}</h2>
    ${r0Beside(dossier)}
    ${
      failed.length + grave.length + doubted.length > 0 &&
      html`<ul class="plain">
      ${failed.map((claim) => html`<li>${verdictTag(standingOf(claim))} <a href="#${claimAnchor(claim.id)}">${words(claimName(claim))}</a></li>`)}
      ${grave.map(({ message }) => html`<li>${sentence(message, dossier.notation)}</li>`)}${doubted.length > 0 && html`<li>${verdictTag('worth a look')} <a href="#findings">${doubted.join(', ')}</a></li>`}</ul>`
    }
    ${dossier.claims.length > 0 && html`<p class="tally">${tallyTags(dossier.claims)}</p>`}${coverage}
    ${dossier.reply && html`<blockquote class="reply"><strong>The authors reply:</strong> ${dossier.reply}</blockquote>`}
  </section>`;
}
