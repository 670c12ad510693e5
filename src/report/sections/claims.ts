import type { Finding } from '../../audit/results.ts';
import { counted } from '../../model/numbers.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import type { Notation } from '../data/notation.ts';
import { type Folded, foldUndecided, isHeldBack, MAYBE_MISREAD } from '../draft.ts';
import { capitalised, type Judged, mostSeriousFirst, type Standing, standingOf, titleOf } from '../headline.ts';
import { type Content, type Html, html, joined, slug } from '../html.ts';
import { formulaIn, piecesHtml, piecesOf } from '../quote.ts';
import { tally, VERDICT_SHAPES } from '../terminal.ts';
import { largeMath, scrolling, sentence, words } from '../typeset.ts';

export const classOf = (standing: Standing): string => standing.replaceAll(' ', '-');

/** A verdict is a word and a shape as well as a colour. */
export function verdictTag(verdict: Standing, text = capitalised(verdict)): Html {
  return html`<span class="verdict ${classOf(verdict)}"><span class="shape" aria-hidden="true">${VERDICT_SHAPES[verdict]}</span>${text}</span>`;
}

export const tallyTags = (claims: Judged[]): Content =>
  tally(claims).map(([verdict, count]) => [verdictTag(verdict, `${count} ${verdict}`), ' ']);

export const claimAnchor = (id: string): string => `claim-${slug(id)}`;
export const claimName = ({ label, says }: ClaimView): string => label ?? says;

export function computedValue({ shown, needs }: ClaimView, notation: Notation): Content {
  if (shown.length > 0) return words(shown.length > 1 ? `(${shown.join(', ')})` : shown[0]);
  return needs?.text ? ['needs ', sentence(needs.text, notation)] : html`<span class="muted">no single value</span>`;
}

/** A link to the entry for a cause, a rule or a note. `root` leads from the page to the top of the site. */
const referenceLink = (id: string, root: string): Html => html`<a href="${root}reference/#${id}">${titleOf(id)}</a>`;

function quotation(quote: string): Html {
  const pieces = piecesOf(quote);
  const tex = formulaIn(pieces);
  return html`<div class="quote"><dt>In the paper</dt><dd>${scrolling("The paper's words", piecesHtml(tex ? [{ tex: `\\displaystyle ${tex}` }] : pieces))}</dd></div>`;
}

export function claimCard(claim: ClaimView, dossier: Dossier, root: string, anchored = true): Html {
  const { id, label, at, quote, impact, message, causes, reply } = claim;
  const standing = standingOf(claim);
  const scenario = dossier.scenarios.find((candidate) => candidate.id === claim.scenario);
  const where = [at, scenario && `${scenario.corrected ? 'our correction' : 'scenario'}: ${scenario.label}`]
    .filter(Boolean)
    .join('; ');
  const isLong = claim.says.length > 46;
  // A bare "We compute 3.2." only repeats the column beside it.
  const remark = /^We (could not reproduce this: we )?compute (\([^)]*\)|\S+)\.$/.test(message)
    ? ''
    : message.replace(/^We compute (\([^)]*\)|\S+)\. /, '');
  return html`<div class="claim ${classOf(standing)}"${anchored && html` id="${claimAnchor(id)}"`}>
    <p class="claim-head">${verdictTag(standing)} <a href="#${claimAnchor(id)}">${words(label ?? id)}</a>
      ${impact === 'conclusion' && html`<strong class="impact">affects the conclusion</strong>`}${where && html`<span class="where">${where}</span>`}</p>
    <dl class="beside${isLong && ' long'}">
      ${quote && quotation(quote)}<div><dt>${quote || dossier.unreviewed ? 'Printed, as we read it' : 'Printed'}</dt><dd>${isLong ? scrolling('The claim as printed', largeMath(claim.tex)) : largeMath(claim.tex)}</dd></div>
      ${(claim.shown.length > 0 || claim.needs?.text) && html`<div><dt>Computed</dt><dd>${computedValue(claim, dossier.notation)}</dd></div>`}
    </dl>
    ${remark && html`<p>${sentence(remark, dossier.notation)}</p>`}
    ${isHeldBack(claim) && html`<p class="muted">${MAYBE_MISREAD}</p>`}${causes.map((cause) => html`<p class="cause">Possibly: ${referenceLink(cause.id, root)}. ${sentence(cause.message, dossier.notation)}</p>`)}${claim.confirmation && html`<p class="muted"><small>${sentence(claim.confirmation, dossier.notation)}</small></p>`}
    ${reply && html`<blockquote class="reply"><strong>The authors reply:</strong> ${reply}</blockquote>`}
  </div>`;
}

type Card = (claim: ClaimView) => Html;

function foldedCards({ claims, reason }: Folded<ClaimView>, dossier: Dossier, card: Card): Html {
  return html`<details class="folded"><summary>${verdictTag('undetermined', `${counted(claims.length, 'claim')} undetermined`)}
    <span class="reason">${sentence(reason, dossier.notation)}</span></summary>${claims.map(card)}</details>`;
}

export function claimsSection(
  dossier: Dossier,
  root: string,
  card: Card = (claim) => claimCard(claim, dossier, root),
): Content {
  const link = (id: string): Html =>
    html`<a href="#${claimAnchor(id)}">${words(claimName(dossier.claims.find((claim) => claim.id === id) as ClaimView))}</a>`;
  const shared = dossier.sharedCauses.map(
    ({
      message,
      explains,
      leaves,
    }) => html`<div class="notice"><p><strong>One change would explain ${explains.length} claims.</strong> ${sentence(message, dossier.notation)}</p>
    <p>It explains: ${joined(explains.map(link), '; ')}. ${leaves.length > 0 && html`It does not explain: ${joined(leaves.map(link), '; ')}.`}</p></div>`,
  );
  const { firstFailure } = dossier;
  const first =
    firstFailure &&
    html`<div class="notice"><p><strong>Where the derivation first differs.</strong> ${words(firstFailure.message)} See: ${joined([firstFailure.claim, ...firstFailure.follows].map(link), '; ')}.</p></div>`;
  const { shown, folded } = foldUndecided(mostSeriousFirst(dossier.claims), dossier.unreviewed);
  return (
    dossier.claims.length > 0 &&
    html`<h2 id="claims">The claims</h2>${first}${shared}${shown.map(card)}${folded.map((group) => foldedCards(group, dossier, card))}`
  );
}

export function findingsSection(
  { findings, notation }: Dossier,
  root: string,
  after?: (finding: Finding) => Content,
): Content {
  const items = findings.map(
    (finding) =>
      html`<li>${isHeldBack(finding) && [verdictTag('worth a look'), ' ']}<strong>${referenceLink(finding.rule, root)}.</strong> ${sentence(finding.message, notation)}${isHeldBack(finding) && html` <span class="muted">${MAYBE_MISREAD}</span>`}${after?.(finding)}</li>`,
  );
  return findings.length > 0 && html`<h2 id="findings">What else we noticed</h2><ul class="findings">${items}</ul>`;
}
