import { notReproduced, weCompute } from '../../audit/openings.ts';
import type { Finding } from '../../audit/results.ts';
import { say, separator, translated } from '../../language/say.ts';
import { counted } from '../../model/numbers.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import type { Notation } from '../data/notation.ts';
import { type Folded, foldUndecided, isHeldBack, MAYBE_MISREAD } from '../draft.ts';
import {
  capitalised,
  type Judged,
  mostSeriousFirst,
  type Standing,
  standingOf,
  standingWord,
  titleOf,
} from '../headline.ts';
import { type Content, type Html, html, joined, slug, told } from '../html.ts';
import { formulaIn, piecesHtml, piecesOf } from '../quote.ts';
import { tally, VERDICT_SHAPES } from '../terminal.ts';
import { largeMath, math, scrolling, sentence, words } from '../typeset.ts';

export const classOf = (standing: Standing): string => standing.replaceAll(' ', '-');

/** A verdict is a word and a shape as well as a colour. */
export function verdictTag(verdict: Standing, text = capitalised(standingWord(verdict))): Html {
  return html`<span class="verdict ${classOf(verdict)}"><span class="shape" aria-hidden="true">${VERDICT_SHAPES[verdict]}</span>${text}</span>`;
}

export const tallyTags = (claims: Judged[]): Content =>
  tally(claims).map(([verdict, count]) => [verdictTag(verdict, `${count} ${standingWord(verdict)}`), ' ']);

export const claimAnchor = (id: string): string => `claim-${slug(id)}`;
export const claimName = ({ label, statement, says }: ClaimView): string => label ?? statement?.name ?? says;

export const pointText = (shown: string[]): string => (shown.length > 1 ? `(${shown.join(separator())})` : shown[0]);

export function computedValue({ shown, needs }: ClaimView, notation: Notation): Content {
  if (shown.length > 0) return words(pointText(shown));
  return needs?.text
    ? told`needs ${sentence(needs.text, notation)}`
    : html`<span class="muted">${say`no single value`}</span>`;
}

const LONGEST_INLINE = 46;

/** Whether a claim needs a line of its own, on which it may scroll. */
export const isLong = ({ says }: ClaimView): boolean => says.length > LONGEST_INLINE;

/** What the paper states, in words and typeset maths. */
export function statementHtml(claim: ClaimView): Html {
  const { words: lead, formula } = claim.statement ?? { words: '', formula: claim.tex };
  const said = lead.split('$').map((part, i) => (i % 2 === 0 ? words(part) : math(part)));
  if (!formula) return html`${said}`;
  return html`${lead && html`<span class="lead-in">${said}</span> `}${isLong(claim) ? scrolling(say`The claim as printed`, largeMath(formula)) : largeMath(formula)}`;
}

/** Where a claim stands in the paper, and at which values. */
export function placeOf({ at, scenario: id }: ClaimView, { scenarios }: Dossier): Content {
  const scenario = scenarios.find((candidate) => candidate.id === id);
  const setting =
    scenario && (scenario.corrected ? say`our correction: ${scenario.label}` : say`scenario: ${scenario.label}`);
  return (at || setting) && joined([at, setting && words(setting)].filter(Boolean), '; ');
}

/** The message, less a bare "We compute 3.2.", which only repeats the column beside it. */
export function remarkIn({ message, shown }: ClaimView): string {
  const value = pointText(shown);
  const opening = weCompute(value);
  if (message === notReproduced(say`we compute ${value}${''}.`)) return '';
  return message.startsWith(opening) ? message.slice(opening.length).trim() : message;
}

export const replyBlock = (reply: string | undefined): Content =>
  reply && html`<blockquote class="reply"><strong>${say`The authors reply:`}</strong> ${reply}</blockquote>`;

/** A link to the entry for a cause, a rule or a note. `root` leads from the page to the top of the site. */
const referenceLink = (id: string, root: string): Html => html`<a href="${root}reference/#${id}">${titleOf(id)}</a>`;

export function quotation(quote: string): Html {
  const pieces = piecesOf(quote);
  const tex = formulaIn(pieces);
  return scrolling(say`The paper's words`, piecesHtml(tex ? [{ tex: `\\displaystyle ${tex}` }] : pieces));
}

/** Our own formula for R0, to stand beside one that differs. */
function ourFormula({ step, verdict, scenario }: ClaimView, { derivation }: Dossier): string | undefined {
  if (step !== 'r0-formula' || verdict !== 'contradicted' || scenario || typeof derivation === 'string')
    return undefined;
  return derivation.closed && derivation.r0 ? `\\mathcal{R}_0 = ${derivation.r0}` : undefined;
}

function sides(claim: ClaimView, dossier: Dossier): Content {
  const [{ notation, unreviewed }, ours] = [dossier, ourFormula(claim, dossier)];
  const { quote, shown, needs, statement, computed } = claim;
  // The message says whether a whole claim holds, and the heading may have said the claim.
  const isWhole = statement !== undefined && !statement.formula;
  const isComputed = (shown.length > 0 && typeof computed !== 'boolean') || needs?.text;
  if (isWhole && !quote && !isComputed && claimName(claim) === statement.name) return undefined;
  const printed = quote || unreviewed ? say`Printed, as we read it` : isWhole ? say`The paper states` : say`Printed`;
  return html`<dl class="beside${isLong(claim) && ' long'}">
    ${quote && html`<div class="quote"><dt>${say`In the paper`}</dt><dd>${quotation(quote)}</dd></div>`}<div><dt>${printed}</dt><dd>${statementHtml(claim)}</dd></div>
    ${ours ? html`<div><dt>${say`We derive`}</dt><dd>${scrolling(say`Our formula`, largeMath(ours))}</dd></div>` : isComputed && html`<div><dt>${say`Computed`}</dt><dd>${computedValue(claim, notation)}</dd></div>`}
  </dl>`;
}

export function claimCard(claim: ClaimView, dossier: Dossier, root: string, anchored = true): Html {
  const { id, impact, causes, confirmation, reply } = claim;
  const [standing, where, remark] = [standingOf(claim), placeOf(claim, dossier), remarkIn(claim)];
  const set = (message: string): Content => sentence(message, dossier.notation);
  return html`<div class="claim ${classOf(standing)}"${anchored && html` id="${claimAnchor(id)}"`}>
    <p class="claim-head">${verdictTag(standing)} <a href="#${claimAnchor(id)}">${words(claimName(claim))}</a>
      ${impact === 'conclusion' && html`<strong class="impact">${say`affects the conclusion`}</strong>`}${where && html`<span class="where">${where}</span>`}</p>
    ${sides(claim, dossier)}${remark && html`<p>${set(remark)}</p>`}
    ${isHeldBack(claim) && html`<p class="muted">${translated(MAYBE_MISREAD)}</p>`}${causes.map((cause) => html`<p class="cause">${told`Possibly: ${referenceLink(cause.id, root)}.`} ${set(cause.message)}</p>`)}${confirmation && html`<p class="muted"><small>${set(confirmation)}</small></p>`}
    ${replyBlock(reply)}
  </div>`;
}

type Card = (claim: ClaimView) => Html;

function foldedCards({ claims, reason }: Folded<ClaimView>, dossier: Dossier, card: Card): Html {
  return html`<details class="folded"><summary>${verdictTag('undetermined', say`${counted(claims.length, 'claim')} undetermined`)}
    <span class="reason">${sentence(reason, dossier.notation)}</span></summary>${claims.map(card)}</details>`;
}

/** What is said of several claims at once. */
function sharedNotices({ claims, sharedCauses, firstFailure, notation }: Dossier): Content {
  const links = (ids: string[]): Content =>
    joined(
      ids.map(
        (id) =>
          html`<a href="#${claimAnchor(id)}">${words(claimName(claims.find((claim) => claim.id === id) as ClaimView))}</a>`,
      ),
      '; ',
    );
  const shared = sharedCauses.map(
    ({ message, explains, leaves }) =>
      html`<div class="notice"><p><strong>${say`One change would explain ${explains.length} claims.`}</strong> ${sentence(message, notation)}</p>
    <p>${told`It explains: ${links(explains)}.`} ${leaves.length > 0 && told`It does not explain: ${links(leaves)}.`}</p></div>`,
  );
  const first =
    firstFailure &&
    html`<div class="notice"><p><strong>${say`Where the derivation first differs.`}</strong> ${words(firstFailure.message)} ${told`See: ${links([firstFailure.claim, ...firstFailure.follows])}.`}</p></div>`;
  return [first, shared];
}

/** Some claims in full, the most serious first. Past `most`, those that affect no conclusion are folded. */
export function claimCards(claims: ClaimView[], dossier: Dossier, card: Card, most = claims.length): Content {
  const { shown, folded } = foldUndecided(mostSeriousFirst(claims), dossier.unreviewed);
  const rest = shown.length > most + 1 ? shown.slice(most).filter(({ impact }) => impact !== 'conclusion') : [];
  return [
    sharedNotices(dossier),
    shown.filter((claim) => !rest.includes(claim)).map(card),
    rest.length > 0 &&
      html`<details class="folded"><summary>${say`The rest:`} ${tallyTags(rest)}</summary>${rest.map(card)}</details>`,
    folded.map((group) => foldedCards(group, dossier, card)),
  ];
}

/** Every claim in full, for where each may be corrected. */
export const claimsSection = (
  dossier: Dossier,
  root: string,
  card: Card = (claim) => claimCard(claim, dossier, root),
): Content =>
  dossier.claims.length > 0 &&
  html`<h2 id="claims">${say`The claims`}</h2>${claimCards(dossier.claims, dossier, card)}`;

export function findingsSection(
  { findings, notation }: Dossier,
  root: string,
  after?: (finding: Finding) => Content,
): Content {
  const items = findings.map(
    (finding) =>
      html`<li>${isHeldBack(finding) && [verdictTag('worth a look'), ' ']}<strong>${referenceLink(finding.rule, root)}.</strong> ${sentence(finding.message, notation)}${isHeldBack(finding) && html` <span class="muted">${translated(MAYBE_MISREAD)}</span>`}${after?.(finding)}</li>`,
  );
  return (
    findings.length > 0 && html`<h2 id="findings">${say`What else we noticed`}</h2><ul class="findings">${items}</ul>`
  );
}
