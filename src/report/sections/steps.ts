import { STEP_NAMES, STEP_ORDER, type StepId } from '../../audit/steps/step-names.ts';
import { say, separator, translated } from '../../language/say.ts';
import { num } from '../../math/expression.ts';
import { toTex } from '../../math/tex.ts';
import { counted, plainNumber } from '../../model/numbers.ts';
import type { ClaimView, Dossier } from '../data/dossier.ts';
import { matrixToTex } from '../data/notation.ts';
import { capitalised, mostSeriousFirst, standingOf } from '../headline.ts';
import { type Content, type Html, html, joined, told } from '../html.ts';
import { largeMath, scrolling, sentence, words } from '../typeset.ts';
import { claimAnchor, claimName, classOf, computedValue, statementHtml, verdictTag } from './claims.ts';

const MOST_SHOWN = 3;
const LONGEST_MATRIX = 900;

/** What we derive at a step, as TeX in pieces that may each take a line. */
function derived(step: StepId, { derivation, scenarios: [printed] }: Dossier): string[] {
  if (typeof derivation === 'string') return [];
  const { dfe, f, v, matrix, r0 } = derivation;
  if (step === 'r0' && printed.r0 !== null) return [`\\mathcal{R}_0 = ${toTex(num(Number(plainNumber(printed.r0))))}`];
  if (step === 'dfe') return dfe ?? [];
  if (step === 'F' || step === 'V') return [`${step} = ${matrixToTex(step === 'F' ? f : v)}`];
  if (step === 'ngm' && matrix?.length && matrix.flat().join('').length < LONGEST_MATRIX)
    return [`${matrix.length < f.length ? '\\mathbf{K}' : 'FV^{-1}'} = ${matrixToTex(matrix)}`];
  return step === 'r0-formula' && r0 ? [`\\mathcal{R}_0 = ${r0}`] : [];
}

const side = (title: Content, content: Content): Html => html`<div><dt>${title}</dt><dd>${content}</dd></div>`;

function printedSide(claim: ClaimView, dossier: Dossier, isAlone: boolean): Content {
  const standing = standingOf(claim);
  const scenario = dossier.scenarios.find(({ id }) => id === claim.scenario)?.label;
  const link = html`<a href="#${claimAnchor(claim.id)}">${words(claimName(claim))}</a>`;
  const title = html`${!isAlone && [verdictTag(standing), ' ']}${told`${link}, as printed`}${scenario && ` (${scenario})`}`;
  const isNumber = claim.printedR0 !== undefined && claim.verdict === 'contradicted';
  const isExplained = !isNumber && (standing !== 'reproduced' || claim.notes.length > 0);
  return [
    side(title, statementHtml(claim)),
    isNumber && side(say`Computed`, computedValue(claim, dossier.notation)),
    isExplained && side(say`What we find`, sentence(claim.message, dossier.notation)),
  ];
}

function stepBlock(step: StepId, number: number, claims: ClaimView[], dossier: Dossier): Html {
  const { firstFailure, derivation } = dossier;
  const serious = mostSeriousFirst(claims);
  const standing = claims.length > 0 ? standingOf(serious[0]) : undefined;
  const shown = claims.filter((claim) => serious.indexOf(claim) < MOST_SHOWN);
  const remark = !standing
    ? html`<span class="where">${say`not among the claims`}</span>`
    : firstFailure?.step === step
      ? html`<strong class="impact">${say`the first to differ`}</strong>`
      : claims.some(({ id }) => firstFailure?.follows.includes(id)) &&
        html`<span class="where">${told`follows from ${words(translated(STEP_NAMES[firstFailure?.step ?? step]))}`}</span>`;
  const ours =
    standing === 'reproduced' || (step === 'r0' && claims.some(({ printedR0 }) => printedR0 !== undefined))
      ? []
      : derived(step, dossier).map((tex) => html`<span class="whole">${largeMath(tex)}</span>`);
  const heading =
    typeof derivation !== 'string' &&
    ((step === 'F' && told`We derive, for ${joined(derivation.infected.map(largeMath), ', ')}`) ||
      (step === 'ngm' &&
        derivation.matrix?.length !== derivation.f.length &&
        say`We derive, for the states that new infections enter`) ||
      (step === 'r0-formula' && !derivation.closed && say`We derive, with a bar on disease-free values`));
  return html`<div role="listitem" class="claim ${standing && classOf(standing)}">
    <p class="claim-head"><strong>${number}. ${words(capitalised(translated(STEP_NAMES[step])))}</strong> ${standing && verdictTag(standing)} ${remark}</p>
    <dl class="beside long">${shown.map((claim) => printedSide(claim, dossier, claims.length === 1))}
      ${ours.length > 0 && side(heading || say`We derive`, scrolling(say`Our result for ${translated(STEP_NAMES[step])}`, joined(ours, `${separator().trim()}\u2003`)))}</dl>
    ${claims.length > shown.length && html`<p class="muted">${told`${html`<a href="#claims">${say`The claims`}</a>`} hold ${counted(claims.length - shown.length, 'more result')} of this step.`}</p>`}
  </div>`;
}

/** The paper's derivation in order, with ours where it differs or has a gap. Nothing where it prints a single step. */
export function stepsBlock(dossier: Dossier): Html | undefined {
  const steps = STEP_ORDER.map((step) => ({ step, claims: dossier.claims.filter((claim) => claim.step === step) }));
  if (typeof dossier.derivation === 'string' || steps.filter(({ claims }) => claims.length > 0).length < 2)
    return undefined;
  const walked = steps.filter(({ step, claims }) => claims.length > 0 || derived(step, dossier).length > 0);
  return html`<div id="steps" role="list" aria-label="${say`The derivation, step by step`}">${walked.map(({ step, claims }, i) => stepBlock(step, i + 1, claims, dossier))}</div>`;
}
