import { say } from '../../language/say.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import type { Case } from '../../model/case.ts';
import type { Dossier } from '../data/dossier.ts';
import type { InputView } from '../data/system-view.ts';
import { caseWith, curveOf } from '../data/what-if.ts';
import { withKindPanels } from '../figures/live.ts';
import { type Html, html } from '../html.ts';
import { sketchPanel } from '../sketch.ts';
import { math } from '../typeset.ts';
import { chartNote, equilibriaBlock, r0Words, verdictsBlock } from './live-results.ts';

const MOST_CONTROLS = 60;

function control(input: InputView, index: number): Html {
  const { name, tex, value, assume, range, bounds, role, label, unit } = input;
  const start = value ?? assume;
  const ends = bounds?.every(Number.isFinite)
    ? [...bounds, start ?? bounds[0]]
    : [
        ...(range ?? []),
        ...(range && value === null
          ? [start ?? range[0]]
          : [0, role === 'probability' ? Math.max(1, start ?? 0) : 5 * (start ?? 0) || 1]),
      ];
  const [low, high] = [Math.min(...ends), Math.max(...ends)];
  const step = Number(`1e${Math.floor(Math.log10((high - low || 1) / 200))}`);
  const spoken = `${nameToUnicode(name)}${label ? `, ${label}` : ''}`;
  return html`<div class="control" data-input="${name}">
    <label for="input-${index}">${math(tex)} <small>${label ?? unit}</small><span class="own">${say`your value`}</span></label>
    <input type="range" min="${low}" max="${Number(high.toPrecision(12))}" step="${step}" value="${start ?? low}" aria-label="${say`${spoken}, slider`}">
    <input type="number" id="input-${index}" step="any" value="${value !== null && Number(value.toPrecision(6))}" placeholder="${say`not given`}" aria-label="${spoken}">
  </div>`;
}

/** Where there are too many, the entries of a matrix, such as `c_1_2`, are the first to go. */
function offeredInputs(inputs: InputView[]): InputView[] {
  const isEntry = ({ name }: InputView): boolean => inputs.length > MOST_CONTROLS && /_\w+_\w+$/.test(name);
  return [...inputs.filter((input) => !isEntry(input)), ...inputs.filter(isEntry)].slice(0, MOST_CONTROLS);
}

/** The results as printed, so that the panel has them before the engine is loaded. */
function results({ scenarios: [printed], claims }: Dossier, study: Case): Html {
  const own = study.claims.filter(({ scenario }) => scenario === study.scenarios[0]);
  const views = claims.filter(({ id }) => own.some((claim) => claim.id === id));
  const unmoved = caseWith(study, { scenario: '', values: [] });
  const curve = curveOf(unmoved);
  const figure = typeof curve === 'string' ? curve : withKindPanels(unmoved, curve);
  const panels = typeof figure === 'string' ? [] : figure.panels;
  return html`<p data-status role="status">${printed.label}: ${r0Words(unmoved, printed.r0)}</p>
    <div class="sketches" data-chart>${panels.map((panel) => html`<div>${sketchPanel(panel, { log: false, hidden: [] })}</div>`)}</div>
    <p class="hint" data-note>${chartNote(figure)}</p>
    <div data-verdicts>${verdictsBlock(unmoved, views)}</div>
    <details><summary>${say`Equilibria`}</summary><div data-equilibria>${equilibriaBlock(unmoved, printed)}</div></details>`;
}

/** The live model. It stays hidden unless a script brings it to life. */
export function livePanel(dossier: Dossier, study: Case): Html {
  const {
    systems: [main],
    scenarios,
  } = dossier;
  const options = (corrected: boolean): Html[] =>
    scenarios
      .filter((scenario) => scenario.corrected === corrected)
      .map(({ id, label }) => html`<option value="${id}">${label}</option>`);
  const offered = offeredInputs(main.inputs);
  const controls = offered.map(control);
  const needed = (i: number): boolean =>
    !offered[i].name.endsWith('(0)') ||
    (main.inputs.filter(({ value }) => value === null).length === 1 && offered[i].value === null);
  const corrections =
    options(true).length > 0 && html`<optgroup label="${say`Corrected by us`}">${options(true)}</optgroup>`;
  return html`<section class="live wide" data-live hidden aria-labelledby="live">
    <h2 id="live">${say`Check it yourself`}</h2>
    <p>${say`Change a value, and the engine that made this page computes everything again in your browser. The address keeps your values. The published verdicts above do not change.`}</p>
    <div class="live-body">
      <form class="controls" autocomplete="off">
        <div class="toolbar">
          ${scenarios.length > 1 && html`<label>${say`Version`} <select name="scenario"><optgroup label="${say`From the paper`}">${options(false)}</optgroup>${corrections}</select></label>`}
          <button type="button" data-reset>${say`Reset`}</button>
          <label class="switch"><input type="checkbox" data-log>${say`Log axis`}</label>
        </div>
        ${controls.filter((_, i) => needed(i))}
        <details><summary>${say`Initial values`}</summary>${controls.filter((_, i) => !needed(i))}</details>
      </form>
      <div class="results" data-label="${scenarios[0].label}">${results(dossier, study)}</div>
    </div>
  </section>`;
}
