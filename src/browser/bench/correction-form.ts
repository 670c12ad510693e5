import { phrase, say, translated } from '../../language/say.ts';
import type { Correction, Field } from '../../reading/review/correction.ts';
import { type Content, type Html, html } from '../../report/html.ts';
import { element, find, findAll, TYPING_PAUSE_MS } from '../dom.ts';
import type { Preview } from './jobs/preview.ts';

export interface FormActions {
  preview(correction: Correction): Promise<Preview>;
  apply(correction: Correction): void;
}

const HINTS: Record<string, string> = {
  value: phrase('A number or a formula, such as 0.14, 1/7 or 2 gamma.'),
  equation: phrase('Plain text or LaTeX, such as dS/dt = -beta S I / N.'),
  claim: phrase(
    'Such as R0 = 2.5 or stable(dfe), at beta = 0.4, I(0) = 10. Empty the first line to leave the claim out.',
  ),
};

function field(name: Field, label: string, value: string | undefined, placeholder = ''): Content {
  return (
    value !== undefined &&
    html`<label class="field-${name}">${label}<textarea name="${name}" rows="1" placeholder="${placeholder}" spellcheck="false" autocapitalize="off" autocomplete="off">${value}</textarea></label>`
  );
}

function fieldsHtml({ kind, text, unit, setting }: Correction): Html {
  const label = kind === 'value' ? say`Value` : kind === 'claim' ? say`The paper states` : say`Equation`;
  return html`<div class="fields">${field('text', label, text)}${field('unit', say`Unit`, unit)}${field('setting', say`At the values`, setting, say`as printed`)}</div>
    <p class="hint">${translated(HINTS[kind])}</p><div class="preview" data-preview aria-live="polite"></div>
    <p class="toolbar"><button class="primary">${say`Apply`}</button><button type="button" data-cancel>${say`Cancel`}</button></p>`;
}

function errorHtml({ error, at }: Extract<Preview, { error: string }>, typed: Correction): Html {
  const text = at && typed[at.field];
  const quoted =
    at &&
    text &&
    html`<code>${text.slice(0, at.start)}<mark>${text.slice(at.start, at.end) || ' '}</mark>${text.slice(at.end)}</code>`;
  return html`<p class="fault">${quoted}${error}</p>`;
}

/** A form that typesets a correction as it is typed, and applies it only once it can be read. */
export function correctionForm(present: Correction, actions: FormActions, close: () => void): HTMLFormElement {
  const form = element('form', 'correction');
  form.innerHTML = fieldsHtml(present).markup;
  const fields = findAll<HTMLTextAreaElement>('textarea', form);
  let [timer, asked] = [0, 0];

  async function tryOut(): Promise<Correction | undefined> {
    clearTimeout(timer);
    const typed = { ...present, ...Object.fromEntries(fields.map(({ name, value }) => [name, value])) };
    const turn = ++asked;
    const answer = await actions.preview(typed);
    if (turn !== asked) return undefined;
    find('[data-preview]', form).innerHTML = 'error' in answer ? errorHtml(answer, typed).markup : answer.markup;
    form.scrollIntoView({ block: 'nearest' });
    for (const input of fields)
      input.ariaInvalid = `${'error' in answer && input.name === (answer.at?.field ?? 'text')}`;
    return 'error' in answer ? undefined : answer.correction;
  }

  form.addEventListener('input', () => {
    clearTimeout(timer);
    timer = window.setTimeout(tryOut, TYPING_PAUSE_MS);
  });
  form.addEventListener('submit', async (event) => {
    event.preventDefault();
    if (fields.every(({ value, defaultValue }) => value === defaultValue)) return close();
    const correction = await tryOut();
    if (correction) actions.apply(correction);
  });
  form.addEventListener('keydown', (event) => {
    if (event.key === 'Escape') close();
    if (event.key !== 'Enter' || event.shiftKey || !(event.target instanceof HTMLTextAreaElement)) return;
    event.preventDefault();
    form.requestSubmit();
  });
  find('[data-cancel]', form).addEventListener('click', close);
  return form;
}
