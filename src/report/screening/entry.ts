// One paper in the overview.

import { bothValues } from '../../audit/openings.ts';
import type { ClaimResult, Finding } from '../../audit/results.ts';
import { isConfirmed } from '../../audit/results.ts';
import { slotsIn } from '../../language/recognise.ts';
import { say, translated } from '../../language/say.ts';
import { excerpt } from '../../math/input-error.ts';
import { counted } from '../../model/numbers.ts';
import { byline } from '../citation.ts';
import type { ClaimView } from '../data/dossier.ts';
import type { Notation } from '../data/notation.ts';
import { countsOf, countsText, isHeldBack } from '../draft.ts';
import { mostSeriousFirst, standingOf } from '../headline.ts';
import { type Content, type Html, html } from '../html.ts';
import { claimName, computedValue, remarkIn, verdictTag } from '../sections/claims.ts';
import { plainText, tallyText } from '../terminal.ts';
import { math, scrolling, sentence, words } from '../typeset.ts';
import {
  claimsOf,
  coverageOf,
  isContradicted,
  isMismatch,
  isNotable,
  type Problem,
  type Row,
  type ScreenedModel,
} from './rows.ts';
import { PROBLEMS } from './words.ts';

const MOST_UNFOLDED = 6;
const LONGEST_INLINE = 24;
const MOST_LISTED = 8;
const LONGEST_LISTED = 240;

/** Its maths is MathML, which needs no fonts or styles. */
function printedSide({ statement, tex }: ClaimView): Content {
  const { words: lead, formula } = statement ?? { words: '', formula: tex };
  return [
    lead.split('$').map((part, i) => (i % 2 === 0 ? words(part) : math(part, 'mathml'))),
    formula && scrolling(say`The claim as printed`, math(`\\displaystyle ${formula}`, 'mathml')),
  ];
}

/** MathML does not break across lines, so words with a long formula in them scroll. */
function remark(text: string, notation: Notation, tag?: Content): Content {
  const content = [tag, sentence(text, notation, 'mathml')];
  const isWide = text.split('`').some((part, i) => i % 2 === 1 && part.length > LONGEST_INLINE);
  return text && (isWide ? html`<p class="scroll" tabindex="0">${content}</p>` : html`<p>${content}</p>`);
}

/** The message, less what only repeats the two sides above it, and the likeliest cause. */
function explanationOf(claim: ClaimView): string {
  const [message, [cause]] = [remarkIn(claim), claim.causes];
  const sides = claim.shown.length === 1 ? slotsIn(message, bothValues, '\\S+') : undefined;
  const rest = sides && sides[1] === claim.shown[0] ? message.replace(bothValues(sides[0], sides[1]), '') : message;
  return `${rest} ${cause ? say`A possible explanation is this. ${cause.message}` : ''}`.trim();
}

function mismatchItem(claim: ClaimView, notation: Notation): Html {
  const { at, impact, computed, shown } = claim;
  return html`<li><p class="head">${verdictTag(standingOf(claim))} <span>${words(claimName(claim))}</span>
    ${impact === 'conclusion' && html`<strong>${say`affects the conclusion`}</strong>`} ${at && html`<span class="muted">${at}</span>`}</p>
    <dl><div><dt>${say`Printed, as we read it`}</dt><dd>${printedSide(claim)}</dd></div>
    ${shown.length > 0 && typeof computed !== 'boolean' && html`<div><dt>${say`Computed`}</dt><dd>${computedValue(claim, notation)}</dd></div>`}</dl>
    ${remark(explanationOf(claim), notation)}</li>`;
}

const findingItem = (finding: Finding, notation: Notation): Html =>
  html`<li>${remark(finding.message, notation, isHeldBack(finding) && [verdictTag('worth a look'), ' '])}</li>`;

/** The contradictions stay in view, or else the first item, so that one paper does not bury the next. */
function firstFew(items: Html[], contradicted: number): Content {
  const count = Math.min(Math.max(1, contradicted), MOST_UNFOLDED);
  const list = (some: Html[]): Content => some.length > 0 && html`<ul class="items">${some}</ul>`;
  if (items.length <= count + 1) return list(items);
  return html`${list(items.slice(0, count))}<details class="more"><summary>${say`${items.length - count} more`}</summary>${list(items.slice(count))}</details>`;
}

function itemsOf(models: ScreenedModel[]): Html[] {
  const mismatches = models.flatMap(({ mismatches: own, notation }) => own.map((claim) => ({ ...claim, notation })));
  const findings = models
    .flatMap(({ audit, notation }) => audit.findings.filter(isNotable).map((finding) => ({ ...finding, notation })))
    .sort((a, b) => Number(isHeldBack(a)) - Number(isHeldBack(b)));
  const items = [
    ...mostSeriousFirst(mismatches).map((claim) => mismatchItem(claim, claim.notation)),
    ...findings.map((finding) => findingItem(finding, finding.notation)),
  ];
  // Versions of one model share their findings.
  return [...new Map(items.map((item) => [item.markup, item])).values()];
}

const shortened = (text: string): string => excerpt(plainText(text), LONGEST_LISTED);

function shortList(title: string, items: Content[]): Content {
  const rest = items.length - MOST_LISTED;
  return (
    items.length > 0 &&
    html`<p><strong>${title}</strong></p><ul>${items.slice(0, MOST_LISTED).map((item) => html`<li>${item}</li>`)}${rest > 0 && html`<li>${say`And ${rest} more, which the JSON file lists.`}</li>`}</ul>`
  );
}

const otherClaim = ({ verdict, name, at, message }: ClaimResult & { name: string }): Html =>
  html`${verdictTag(verdict)} ${words(shortened(name))} ${at && html`<span class="muted">${at}</span>`}${verdict === 'undetermined' && html`<br>${shortened(message)}`}`;

/** How much the audit speaks for, which opens on the other claims and on what was not read. */
function coverageFold(row: Row): Html {
  const [claims, coverage] = [claimsOf(row), coverageOf(row)];
  const named = row.models.flatMap(({ audit, names }) =>
    audit.claims.map((claim, i) => ({ ...claim, name: names[i] })),
  );
  const others = [...named.filter(isConfirmed), ...named.filter((claim) => !isConfirmed(claim) && !isMismatch(claim))];
  const lists = [
    shortList(others.length < claims.length ? say`The other claims` : say`The claims`, others.map(otherClaim)),
    shortList(say`What was not read`, coverage.unread.map(shortened)),
  ];
  const line = [row.models.length > 1 && counted(row.models.length, 'model'), countsText(countsOf(coverage))]
    .filter(Boolean)
    .join(', ');
  const summary = claims.length > 0 ? `${line}. ${say`The verdicts: ${tallyText(claims)}.`}` : `${line}.`;
  return lists.some(Boolean)
    ? html`<details><summary>${summary}</summary>${lists}</details>`
    : html`<p class="muted">${summary}</p>`;
}

/** Input errors are in English. That of a paper with no model is long and much like the next. */
function problemBlock({ kind, message }: Problem): Html {
  const [title, text] = [translated(PROBLEMS[kind]), plainText(message)];
  return kind === 'refused'
    ? html`<details><summary>${title}</summary><p lang="en">${text}</p></details>`
    : html`<p><strong>${title}.</strong> <span lang="en">${text}</span></p>`;
}

export function paperEntry(row: Row): Html {
  const { file, paper, problem, models } = row;
  const credit = paper && byline(paper);
  const source = [credit && html`${credit} · `, html`<code>${file}</code>`];
  return html`<article>${
    paper?.title
      ? html`<h3>${paper.title}</h3><p class="muted">${source}</p>`
      : html`<h3><code>${file}</code></h3>${credit && html`<p class="muted">${credit}</p>`}`
  }${
    problem
      ? problemBlock(problem)
      : [firstFew(itemsOf(models), claimsOf(row).filter(isContradicted).length), coverageFold(row)]
  }</article>`;
}
