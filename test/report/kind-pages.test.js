import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { Article } from '../../src/report/article.ts';
import { casePage } from '../../src/report/case-page.ts';
import { dossierOf } from '../../src/report/data/dossier.ts';
import { caseWith, curveOf, numbersOf } from '../../src/report/data/what-if.ts';
import { withKindPanels } from '../../src/report/figures/live.ts';
import { html } from '../../src/report/html.ts';
import { caseOf } from '../support/engine.js';

const textOf = (id) => readFileSync(`examples/kinds/content/${id}.md`, 'utf8');

async function pageOf(text) {
  const study = caseOf(text);
  const { markup } = await casePage(new Article(study, dossierOf(study), ''), html``);
  expect(markup).not.toMatch(/katex-error|undefined|NaN/);
  return markup;
}

test.each([
  ['delay', ['I(t -\\tau)', 'The critical delay is']],
  ['fractional', ['{}^{\\mathrm{C}}\\!D_t^{\\alpha}', '{}^{\\mathrm{AB}}', 'Matignon']],
  ['noise', ['dW_{I}', 'seeded paths', 'A stochastic threshold']],
  ['seasons', ['of the averaged rates', 'Floquet']],
  ['lockdown', ['25 to 70', 'effective reproduction number']],
  ['control', ['(\\lambda_{S} -\\lambda_{E})', 'forward–backward sweep']],
  ['ages', ['\\lambda_{\\mathrm{child}}']],
])('the page of the %s example shows its kind', async (id, parts) => {
  const markup = await pageOf(textOf(id));
  for (const part of parts) expect(markup).toContain(part);
});

test('another fractional operator gets no curve and no diagram of stability', async () => {
  const markup = await pageOf(
    textOf('fractional').replace('order: alpha', 'order: alpha\n  operator: Caputo-Fabrizio'),
  );
  expect(markup).toContain('We draw no trajectory');
  expect(markup).not.toContain('Solid lines are stable');
});

test('controls in a model with delays get a reason in place of the conditions', async () => {
  const markup = await pageOf(textOf('control').replace('dI/dt = k E', 'dI/dt = k E(t - 1)'));
  expect(markup).toContain('We give no optimality conditions');
  expect(markup).toContain('We draw no optimal controls');
});

test.each([
  ['delay', 'tau', [0, -1]],
  ['fractional', 'alpha', [0, 1, 2]],
  ['noise', 'sigma_2', [0, -0.3]],
  ['seasons', 'beta_0', [0, 1e4]],
  ['lockdown', 't_1', [0, 100]],
  ['control', 'B_1', [0, -5]],
])('the sliders of the %s example survive odd values of %s', (id, name, values) => {
  for (const value of values) {
    const changed = caseWith(caseOf(textOf(id)), { scenario: '', values: [[name, value]] });
    expect(numbersOf(changed).r0).not.toBeNaN();
    const curve = curveOf(changed);
    if (typeof curve !== 'string') expect(withKindPanels(changed, curve).panels.length).toBeGreaterThan(0);
  }
});
