import { isSeasonal } from '../analysis/periodic/period.ts';
import { settingFor } from '../audit/allowance.ts';
import { filesInMemory } from '../formats/decode.ts';
import { readCase } from '../formats/read-case.ts';
import type { SourceFile } from '../math/input-error.ts';
import type { Case } from '../model/case.ts';
import { formatNumber } from '../model/numbers.ts';
import { notationFor } from '../report/data/notation.ts';
import { caseWith, curveOf, numbersOf, verdictsOf, type WhatIf, type WhatIfNumbers } from '../report/data/what-if.ts';
import type { Figure } from '../report/figures/figure.ts';
import { withKindPanels } from '../report/figures/live.ts';
import { spanOf } from '../report/figures/over-time.ts';
import { standingOf } from '../report/headline.ts';
import { html } from '../report/html.ts';
import { equilibriaTable } from '../report/sections/analysis.ts';
import { computedValue, verdictTag } from '../report/sections/claims.ts';
import { phasesTable, seasonsTable } from '../report/sections/over-time.ts';
import { math, words } from '../report/typeset.ts';

export interface LiveRequest extends WhatIf {
  /** The case, then the files that it reads. */
  source: SourceFile[];
  /** Each has a worker of its own, so that the numbers never wait for the slower two. */
  wanted: keyof typeof ANSWERS;
}

export type NumbersAnswer = WhatIfNumbers & { equilibria: string; r0Words: string };

let study: Case | undefined;

function verdictsMarkup(changed: Case): string {
  const claims = verdictsOf(changed);
  const notation = notationFor(changed, claims);
  const items = claims.map(
    (claim) =>
      html`<li data-claim="${claim.id}">${verdictTag(standingOf(claim))} <span>${claim.label ? words(claim.label) : math(claim.tex)}<small>${computedValue(claim, notation)}</small></span></li>`,
  );
  return html`${claims.length > 0 && html`<p class="label">The claims at these values</p><ul class="plain live-claims">${items}</ul>`}`
    .markup;
}

function numbersAnswer(changed: Case): NumbersAnswer {
  const numbers = numbersOf(changed);
  const setting = settingFor(changed);
  const overTime = seasonsTable(setting) || phasesTable(setting, spanOf(changed, setting, {}));
  const name = `${isSeasonal(setting) ? 'periodic ' : ''}R₀${setting.model.noise ? ' of the drift' : ''}`;
  const table = equilibriaTable(numbers, 'Equilibria at these values', notationFor(changed, numbers.notes));
  return {
    ...numbers,
    equilibria: html`${overTime}${table}`.markup,
    r0Words: `${name} ${numbers.r0 === null ? (overTime ? 'differs by phase' : 'is undetermined') : `= ${formatNumber(numbers.r0)}`}`,
  };
}

function curveAnswer(changed: Case): Figure | string {
  const trajectory = curveOf(changed);
  return typeof trajectory === 'string' ? trajectory : withKindPanels(changed, trajectory);
}

const ANSWERS = { numbers: numbersAnswer, curve: curveAnswer, verdicts: verdictsMarkup };

addEventListener('message', ({ data }: MessageEvent<LiveRequest>) => {
  study ??= readCase(data.source[0], filesInMemory(data.source));
  postMessage(ANSWERS[data.wanted](caseWith(study, data)));
});
