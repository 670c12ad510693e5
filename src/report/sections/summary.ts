import { say } from '../../language/say.ts';
import { unique } from '../../math/collections.ts';
import { formatNumber } from '../../model/numbers.ts';
import { citationHtml } from '../citation.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import { isHeldBack } from '../draft.ts';
import { headlineOf, mostSeriousFirst, standingOf, titleOf } from '../headline.ts';
import { type Content, type Html, html, joined, told } from '../html.ts';
import { R0_HTML, sentence, words } from '../typeset.ts';
import { claimAnchor, claimName, remarkIn, replyBlock, tallyTags, verdictTag } from './claims.ts';
import { coverageBlock, draftNotice } from './coverage.ts';

const MOST_NAMED = 3;

/** The value of R0 that stands for a case: that of the model as printed, if the paper gives one. */
export function leadingR0<Claim extends Pick<ClaimView, 'printedR0' | 'scenario'>>(claims: Claim[]): Claim | undefined {
  const stated = claims.filter(({ printedR0 }) => printedR0 !== undefined);
  return stated.find(({ scenario }) => !scenario) ?? stated[0];
}

function r0Beside({ claims, unreviewed, coverage, scenarios }: Dossier): Content {
  const claim = leadingR0(claims);
  const computed = claim ? claim.computed : scenarios[0].r0;
  if (!claim && computed === null) return undefined;
  const muted = (text: string): Html => html`<span class="muted">${text}</span>`;
  const absent = unreviewed || coverage.unread.length > 0 ? say`no value found` : say`no value among the claims`;
  const scenario = scenarios.find(({ id }) => id === claim?.scenario);
  const aside = [
    scenario && words(say`For “${scenario.label}”.`),
    claim && claim.notes.length > 0 && claim.verdict !== 'undetermined' && words(remarkIn(claim).replaceAll('`', '')),
  ].filter(Boolean);
  return html`<dl class="beside large">
    <div><dt>${told`${R0_HTML} in the paper`}</dt><dd>${claim ? words(formatNumber(claim.printedR0 ?? 0, 5)) : muted(absent)}</dd></div>
    <div><dt>${unreviewed ? told`${R0_HTML} from our reading` : told`${R0_HTML} from its equations`}</dt><dd>${typeof computed === 'number' ? words(formatNumber(computed, 5)) : muted(say`undetermined`)}</dd></div>
  </dl>${aside.length > 0 && html`<p class="hint">${joined(aside, ' ')}</p>`}`;
}

export function titleBlock({ title, summary, paper }: Dossier): Html {
  const cited = paper.title || paper.authors.length > 0;
  return html`<header class="title"><h1>${title}</h1>${summary && html`<p class="lead">${words(summary)}</p>`}
    ${cited && html`<p class="paper">${told`An audit of: ${citationHtml(paper)}`}</p>`}</header>`;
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
    ${replyBlock(dossier.reply)}
  </section>`;
}
