// The results beside the sliders. The build writes them first, and the browser's workers write them again.
import { isSeasonal } from '../../analysis/periodic/period.ts';
import { settingFor } from '../../audit/allowance.ts';
import { say } from '../../language/say.ts';
import type { Case } from '../../model/case.ts';
import { formatNumber } from '../../model/numbers.ts';
import type { ClaimView, ScenarioView } from '../data/dossier.ts';
import { isGeneral } from '../data/glance.ts';
import { notationFor } from '../data/notation.ts';
import type { Figure } from '../figures/figure.ts';
import { spanOf } from '../figures/over-time.ts';
import { standingOf } from '../headline.ts';
import { type Content, type Html, html, told } from '../html.ts';
import { words } from '../typeset.ts';
import { equilibriaTable } from './analysis.ts';
import { claimName, computedValue, tallyTags, verdictTag } from './claims.ts';
import { phasesTable, seasonsTable } from './over-time.ts';

export function r0Words(changed: Case, r0: number | null): string {
  const setting = settingFor(changed);
  const periodic = isSeasonal(setting) ? say`periodic R₀` : 'R₀';
  const name = setting.model.noise ? say`${periodic} of the drift` : periodic;
  if (r0 !== null) return `${name} = ${formatNumber(r0)}`;
  return overTime(changed) ? say`${name} differs by phase` : say`${name} is undetermined`;
}

function overTime(changed: Case): Content {
  const setting = settingFor(changed);
  return seasonsTable(setting) || phasesTable(setting, spanOf(changed, setting, {}));
}

export const equilibriaBlock = (changed: Case, numbers: Pick<ScenarioView, 'dfe' | 'endemic' | 'notes'>): Html =>
  html`${overTime(changed)}${equilibriaTable(numbers, say`Equilibria at these values`, notationFor(changed, numbers.notes))}`;

export const chartNote = (figure: Figure | string): string =>
  (typeof figure === 'string' ? say`No curve: ${figure}.` : (figure.note ?? '')).replaceAll('`', '');

/** What a move changes of a claim's row. */
export const outcomeCells = (tag: Html, value: Content): Html => html`${tag}<small>${value}</small>`;

/** `claims` are the views of those of `changed`, in their order. */
export function verdictsBlock(changed: Case, claims: ClaimView[]): Html {
  const notation = notationFor(
    changed,
    claims.map(({ needs }) => needs?.text),
  );
  const [formulas, others] = [true, false].map((is) => claims.filter((_, i) => isGeneral(changed.claims[i]) === is));
  const list = (some: ClaimView[]): Html =>
    html`<ul class="plain live-claims">${some.map((claim) => {
      const value = some === others && (claim.shown.length > 0 || claim.needs?.text) && computedValue(claim, notation);
      return html`<li data-claim="${claim.id}"><span class="outcome">${outcomeCells(verdictTag(standingOf(claim)), value)}</span><span>${words(claimName(claim))}</span></li>`;
    })}</ul>`;
  return html`${others.length > 0 && list(others)}${formulas.length > 0 && html`<details><summary>${told`Formulas, which no slider changes: ${tallyTags(formulas)}`}</summary>${list(formulas)}</details>`}`;
}
