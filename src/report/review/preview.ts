import { say, separator } from '../../language/say.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import type { Case } from '../../model/case.ts';
import type { Applied } from '../../reading/review/apply-review.ts';
import { statementOf } from '../data/statement.ts';
import { type Html, html } from '../html.ts';
import { largeMath, scrolling } from '../typeset.ts';

/** A correction typeset as the engine understood it, which shows a slip that the typed text hides. */
export function previewOf({ correction, tex, remarks = [] }: Applied, { claims }: Case): Html {
  const claim = correction.kind === 'claim' ? claims.find(({ id }) => id === correction.name) : undefined;
  const setting = [...(claim?.scenario.set ?? [])].map(([name, value]) => `${nameToTex(name)} = ${toTex(value)}`);
  const lines = claim
    ? [
        statementOf(claim).tex,
        ...(setting.length > 0 ? [`\\text{${say`at`} } ${setting.join(`${separator().trim()}\\ `)}`] : []),
      ]
    : tex;
  return html`${
    lines.length > 0 &&
    scrolling(
      say`As we understand it`,
      lines.map((line) => html`<p>${largeMath(line)}</p>`),
    )
  }
    ${remarks.map((remark) => html`<p class="hint">${remark}</p>`)}`;
}
