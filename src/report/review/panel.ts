// The audit as it stands beside its paper: the verdicts first, and then the reading that they rest on.
import { say, translated } from '../../language/say.ts';
import { toText } from '../../math/print.ts';
import type { Case, Claim } from '../../model/case.ts';
import { counted } from '../../model/numbers.ts';
import type { Item } from '../../reading/draft/item.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import { AUTOMATIC, countsOf, countsText, isHeldBack } from '../draft.ts';
import { capitalised, standingOf, standingWord, titleOf } from '../headline.ts';
import { type Content, type Html, html } from '../html.ts';
import { markOfFinding } from '../marks/finding-marks.ts';
import { claimCard, claimName, claimsSection, classOf, findingsSection, verdictTag } from '../sections/claims.ts';
import { draftNotice } from '../sections/coverage.ts';
import { summarySection } from '../sections/summary.ts';
import { tally, VERDICT_SHAPES } from '../terminal.ts';
import type { Items } from './items.ts';
import { equationsPart, NEW_EQUATION, unreadPart, valuesPart } from './reading.ts';

function standingOfReading(dossier: Dossier, { applied }: Items): Content {
  if (!applied) return draftNotice(dossier);
  if (!dossier.unreviewed)
    return html`<div class="review confirmed"><p><strong>${say`You have confirmed this reading.`}</strong> ${say`Every mismatch now counts against the paper.`}</p>
      <button type="button" data-confirm="no">${say`Take that back`}</button></div>`;
  const held = [...dossier.claims, ...dossier.findings].filter(isHeldBack).length;
  const request =
    [
      say`Compare the equations, values and settings below with it.`,
      say`Compare the equations, values and settings below with it, then confirm them to decide the item worth a look.`,
    ][held] ??
    say`Compare the equations, values and settings below with it, then confirm them to decide the ${counted(held, 'item')} worth a look.`;
  return html`<div class="review"><p><strong>${say`Unreviewed draft.`}</strong> ${translated(AUTOMATIC)} ${request}</p>
    <button type="button" data-confirm="yes">${say`Confirm the reading`}</button></div>`;
}

function claimItem(view: ClaimView, { says, scenario }: Claim, card: Html, items: Items): Html {
  const item: Item = { kind: 'claim', name: view.id };
  const standing = standingOf(view);
  const label = `${capitalised(standingWord(standing))}: ${claimName(view)}`;
  const setting = [...scenario.set].map(([name, value]) => `${name} = ${toText(value)}`).join(', ');
  const look = { style: `result ${classOf(standing)}`, label, badge: VERDICT_SHAPES[standing] };
  return items.frame(item, look, card, { ...item, text: says, setting });
}

function unusedClaimId({ claims }: Case, { applied = [] }: Items): string {
  const taken = new Set([...claims.map(({ id }) => id), ...applied.map(({ correction }) => correction.name)]);
  let number = 1;
  while (taken.has(`added-${number}`)) number++;
  return `added-${number}`;
}

export function reviewPanel(study: Case, dossier: Dossier, items: Items, root: string): Html {
  const card = (view: ClaimView): Html =>
    claimItem(view, study.claims[dossier.claims.indexOf(view)], claimCard(view, dossier, root), items);
  const coverage = study.reading && html`<p class="coverage">${countsText(countsOf(dossier.coverage))}.</p>`;
  const claims = claimsSection(dossier, root, card);
  const reading = [
    equationsPart(study.model, items),
    valuesPart(study, items),
    unreadPart(dossier.coverage.unread, items),
  ];
  return html`${summarySection(dossier, coverage)}${standingOfReading(dossier, items)}${claims}${items.takenAway()}
    ${items.adder({ kind: 'claim', name: unusedClaimId(study, items), text: '', setting: '' }, say`Add a claim`)}
    ${findingsSection(dossier, root, (finding) => [' ', items.finder(markOfFinding(finding, dossier, items.marks), titleOf(finding.rule))])}${reading}`;
}

/** Stays in sight above the panel, so that a verdict is seen to change while a value far below is corrected. */
export function panelContents({ claims, coverage }: Dossier): Html {
  const counts = tally(claims).map(
    ([standing, count]) =>
      html`<span title="${count} ${standingWord(standing)}">${verdictTag(standing, `${count}`)}<span class="unseen"> ${standingWord(standing)}</span></span>`,
  );
  return html`<a href="#verdict">${say`Verdicts`} ${counts}</a> <a href="#equations">${say`Equations`}</a> <a href="#values">${say`Values`}</a>
    ${coverage.unread.length > 0 && html`<a href="#unread">${say`Not read`}</a>`}`;
}

/** For a paper in which no system was read. */
export const refusedPanel = (reason: string, unread: string[], items: Items): Html =>
  html`<section class="summary undetermined"><h2>${say`We could not read a model from this paper.`}</h2><p>${reason}</p></section>
    ${items.adder(NEW_EQUATION, say`Type its equations`)}${unreadPart(unread, items)}`;
