// The claims on a case page: in full where they do not hold, and a row each where they do.
import { isConfirmed } from '../../audit/results.ts';
import { say } from '../../language/say.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import { type Content, type Html, html } from '../html.ts';
import { sentence, words } from '../typeset.ts';
import {
  claimAnchor,
  claimCard,
  claimCards,
  claimName,
  computedValue,
  isLong,
  placeOf,
  quotation,
  remarkIn,
  replyBlock,
  statementHtml,
  verdictTag,
} from './claims.ts';

const MOST_CARDS = 5;

/** The title of the claims that do not hold. Undefined when all do. */
export function openTitle({ claims }: Dossier): string | undefined {
  const has = (verdict: string): boolean => claims.some((claim) => claim.verdict === verdict);
  if (!has('contradicted')) return has('undetermined') ? say`Claims not decided` : undefined;
  return has('undetermined') ? say`Claims not reproduced or not decided` : say`Claims not reproduced`;
}

export function openClaims(dossier: Dossier, root: string): Content {
  const [title, open] = [openTitle(dossier), dossier.claims.filter((claim) => !isConfirmed(claim))];
  return (
    title &&
    html`<h2 id="claims">${title}</h2>${claimCards(open, dossier, (claim) => claimCard(claim, dossier, root), MOST_CARDS)}`
  );
}

function row(claim: ClaimView, dossier: Dossier): Html {
  const { id, verdict, notes, quote, computed, shown, reply } = claim;
  const where = placeOf(claim, dossier);
  const statement = [quote && quotation(quote), statementHtml(claim)];
  const value =
    typeof computed === 'boolean' || shown.length > 0 ? computedValue(claim, dossier.notation) : say`agrees`;
  const remark = notes.length > 0 || verdict === 'approximate' ? remarkIn(claim) : '';
  return html`<tr id="${claimAnchor(id)}">
    <th scope="row">${words(claimName(claim))}${where && html`<small>${where}</small>`}</th>
    <td>${isLong(claim) || quote ? html`<details><summary>${say`Show it`}<span class="unseen">: ${claimName(claim)}</span></summary>${statement}</details>` : statement}${remark && html`<small>${sentence(remark, dossier.notation)}</small>`}${replyBlock(reply)}</td>
    <td>${shown.length > 2 ? say`agrees` : value}<small>${verdictTag(verdict)}</small></td></tr>`;
}

export function heldClaims(dossier: Dossier): Content {
  const held = dossier.claims.filter(isConfirmed);
  // Links from elsewhere lead to #claims, which is the first part that has any.
  const first = !openTitle(dossier) && html`<span id="claims"></span>`;
  return (
    held.length > 0 &&
    html`${first}<h2 id="held">${say`Claims that hold`}</h2>
    <table class="held" aria-labelledby="held"><thead><tr><th scope="col">${say`Claim`}</th><th scope="col">${say`In the paper`}</th><th scope="col">${say`Computed`}</th></tr></thead>
    <tbody>${held.map((claim) => row(claim, dossier))}</tbody></table>`
  );
}
