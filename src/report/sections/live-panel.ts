import { nameToUnicode } from '../../math/unicode.ts';
import type { Dossier } from '../data/dossier.ts';
import type { InputView } from '../data/system-view.ts';
import { type Html, html } from '../html.ts';
import { math } from '../typeset.ts';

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
    <label for="input-${index}">${math(tex)} <small>${label ?? unit}</small><span class="own">your value</span></label>
    <input type="range" min="${low}" max="${Number(high.toPrecision(12))}" step="${step}" value="${start ?? low}" aria-label="${spoken}, slider">
    <input type="number" id="input-${index}" step="any" value="${value !== null && Number(value.toPrecision(6))}" placeholder="not given" aria-label="${spoken}">
  </div>`;
}

/** Where there are too many, the entries of a matrix, such as `c_1_2`, are the first to go. */
function offeredInputs(inputs: InputView[]): InputView[] {
  const isEntry = ({ name }: InputView): boolean => inputs.length > MOST_CONTROLS && /_\w+_\w+$/.test(name);
  return [...inputs.filter((input) => !isEntry(input)), ...inputs.filter(isEntry)].slice(0, MOST_CONTROLS);
}

/** The controls of the live model. They stay hidden unless a script brings them to life. */
export function livePanel({ systems: [main], scenarios }: Dossier): Html {
  const options = (corrected: boolean): Html[] =>
    scenarios
      .filter((scenario) => scenario.corrected === corrected)
      .map(({ id, label }) => html`<option value="${id}">${label}</option>`);
  const offered = offeredInputs(main.inputs);
  const controls = offered.map(control);
  const needed = (i: number): boolean =>
    !offered[i].name.endsWith('(0)') ||
    (main.inputs.filter(({ value }) => value === null).length === 1 && offered[i].value === null);
  return html`<section class="live wide" data-live hidden aria-labelledby="live">
    <h2 id="live">Check it yourself</h2>
    <p>Change a value, and the engine that made this page computes everything again in your browser. The address keeps your values. The published verdicts above do not change.</p>
    <div class="live-body">
      <form class="controls" autocomplete="off">
        <div class="toolbar">
          ${scenarios.length > 1 && html`<label>Version <select name="scenario"><optgroup label="From the paper">${options(false)}</optgroup>${options(true).length > 0 && html`<optgroup label="Corrected by us">${options(true)}</optgroup>`}</select></label>`}
          <button type="button" data-reset>Reset</button>
        </div>
        ${controls.filter((_, i) => needed(i))}
        <details><summary>Initial values</summary>${controls.filter((_, i) => !needed(i))}</details>
      </form>
      <div class="results">
        <p data-status role="status">Move a slider, or <button type="button" data-start>run the model</button></p>
        <div data-verdicts></div><div data-chart></div><p class="hint" data-note></p><div data-equilibria></div>
      </div>
    </div>
  </section>`;
}
