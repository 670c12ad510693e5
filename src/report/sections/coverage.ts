import { say, translated } from '../../language/say.ts';
import { counted } from '../../model/numbers.ts';
import type { Dossier } from '../data/dossier.ts';
import { AUTOMATIC, countsOf, countsText } from '../draft.ts';
import { type Content, html } from '../html.ts';
import { sentence } from '../typeset.ts';

const MOST_UNFOLDED = 3;

export const draftNotice = ({ unreviewed }: Dossier): Content =>
  unreviewed &&
  html`<p class="notice draft"><strong>${say`Unreviewed draft.`}</strong> ${translated(AUTOMATIC)} ${say`A verdict here may come from a misreading, and a result may have been missed.`}</p>`;

/** How much of the paper a draft speaks for. */
export function coverageBlock({ unreviewed, coverage, notation }: Dossier): Content {
  if (!unreviewed) return undefined;
  const { unread } = coverage;
  return html`<div class="coverage"><p>${countsText(countsOf(coverage))}.</p>
    ${
      unread.length > 0 &&
      html`<details${unread.length <= MOST_UNFOLDED && html` open`}><summary>${say`What was not read (${counted(unread.length, 'item')})`}</summary>
      <ul>${unread.map((item) => html`<li>${sentence(item, notation)}</li>`)}</ul></details>`
    }</div>`;
}
