import { describe, expect, test } from 'vitest';
import { exampleCase } from '../../src/audit/explanation.ts';
import { downloaded, drop, shows, useBrowser } from '../support/pages.js';

const open = useBrowser();

describe('a live model', () => {
  test("moving Minahasa's recovery rate past its threshold changes the verdict", async () => {
    const page = await open('cases/minahasa/');
    const [control, claim, status] = ['[data-input=gamma]', '[data-claim=converges]', '[data-live] [data-status]'].map(
      (selector) => page.locator(selector),
    );
    await control.locator('[type=range]').fill('0.51');
    await shows(claim, 'Contradicted');
    await control.locator('[type=range]').fill('0.53');
    await shows(claim, 'Reproduced');
    await shows(status, 'with your own values: R₀ = 0.981058');
    expect(await control.locator('.own').isVisible()).toBe(true);
    expect(await page.locator('#claim-converges').innerText()).toContain('Contradicted');

    await page.waitForURL(/set\.gamma=0\.53/);
    await page.reload();
    await shows(claim, 'Reproduced');
    await page.getByRole('button', { name: 'Reset' }).click();
    await shows(claim, 'Contradicted');
    expect([new URL(page.url()).search, await control.locator('[type=number]').inputValue()]).toEqual(['', '0.14']);
  });

  test('has its curves, R0 and verdicts before the engine is loaded, and keeps its place when that starts', async () => {
    const page = await open('cases/minahasa/');
    const results = page.locator('[data-live] .results');
    const state = async () => [
      await results.innerText(),
      await results.locator('[data-chart]').innerHTML(),
      (await results.boundingBox()).height,
    ];
    await results.waitFor();
    const before = await state();
    expect(before[0]).toMatch(/As printed: R₀ = 3\.71322.*Contradicted/s);
    expect(await results.locator('polyline').count()).toBeGreaterThan(2);
    expect(page.requests.filter((request) => /worker|source\.json/.test(request.url()))).toEqual([]);
    await page.locator('[data-input=gamma]').hover();
    await page.locator('[data-verdicts][aria-busy=false]').waitFor();
    // Node and the browser may differ in a last digit, which can move a corner.
    const withoutCorners = (parts) => parts.map((part) => String(part).replace(/points="[^"]*"/g, ''));
    expect(withoutCorners(await state())).toEqual(withoutCorners(before));
  });

  test('redraws its chart with a move, a switch or a log axis, and gives the values under the pointer', async () => {
    const page = await open('cases/minahasa/');
    const panel = page.locator('[data-live]');
    const line = panel.locator('polyline').nth(1);
    const changesLine = async (act) => {
      const before = await line.getAttribute('points');
      await act();
      await expect.poll(() => line.getAttribute('points'), { timeout: 90_000 }).not.toBe(before);
    };
    await changesLine(() => panel.locator('[data-input=gamma] [type=range]').fill('0.3'));
    await changesLine(() => panel.getByLabel('Log axis').check());
    await changesLine(() => panel.locator('.key').getByLabel('I', { exact: true }).uncheck());
    expect(await line.getAttribute('points')).toBe('');
    await panel.locator('[data-verdicts][aria-busy=false]').waitFor();
    await panel.locator('.plot').first().hover();
    expect(await panel.locator('.plot').first().getAttribute('data-readout')).toMatch(/^S [\d.]+ .* at \d/);
  });

  test('a missing input can be supplied, and a correction chosen', async () => {
    const page = await open('cases/minahasa/?scenario=weak-care');
    await shows(page.locator('[data-claim=peak-weak]'), 'Undetermined');
    await page.locator('[data-input="A(0)"] [type=number]').fill('45');
    await shows(page.locator('[data-claim=peak-weak]'), 'Reproduced');
    await page.getByLabel('Version').selectOption('enough-care');
    await shows(page.locator('[data-live] [data-status]'), '(our correction)');
    await shows(page.locator('[data-claim=converges]'), 'Reproduced');
  });

  test('a chart gets tooltips, series switches and a log axis', async () => {
    const page = await open('cases/minahasa/');
    const figure = page.locator('#figure-1');
    await figure.getByRole('button', { name: /Explore/ }).click();
    await figure.getByLabel('Weak care', { exact: true }).uncheck();
    await figure.locator('.panel:not([aria-label*="Weak care goes"])').waitFor();
    await figure.locator('.mark-symbol path').nth(40).hover({ force: true });
    await shows(page.locator('#vg-tooltip-element'), / at \d/);
    await figure.getByLabel('Log axis').check();
    await shows(figure.locator('.panel text'), /^1e[-−]\d$|^0\.0+1$/);
  });
});

describe('text in the workbench', () => {
  const typeInto = async (page, label, text) => {
    await page.locator('[data-texts]').evaluate((fold) => Object.assign(fold, { open: true }));
    await page.locator('[data-bench]').hover();
    await page.locator(`.cm-content[aria-label=${label}]`).click();
    await page.keyboard.press('Control+A');
    await page.keyboard.insertText(text);
  };
  const LATEX = String.raw`\begin{align} \dot S &= \Lambda - \beta S I - \mu S \\ \dot I &= \beta S I - (\gamma + \mu) I \end{align}
$\Lambda = 2$, $\beta = 0.003$, $\gamma = 0.14$, $\mu = 0.01$`;

  test('pasted LaTeX gets its R0, stays in the browser, and survives a reload', async () => {
    const page = await open('workbench/');
    await typeInto(page, 'Manuscript', LATEX);
    await shows(page.locator('.summary dd'), /^4$/);
    await shows(page.locator('[data-analysis]'), 'Deriving');
    expect(page.requests.filter((request) => request.method() !== 'GET' || request.url().includes('?'))).toEqual([]);
    await page.reload();
    await shows(page.locator('.summary dd'), /^4$/);

    expect(`${await downloaded(page, 'Model')}`).toContain('dI/dt = beta*S*I - (gamma + mu)*I');
  });

  test('a dropped paper gets its audit', async () => {
    const page = await open('workbench/');
    await drop(page, 'test/fixtures/purworejo.txt');
    await shows(page.locator('#claim-r0'), /Contradicted[\s\S]*0\.122451[\s\S]*Printed formula/);
    expect(await page.locator('[data-result]').innerText()).toMatch(
      /results found, \d+ decided[\s\S]*Unreviewed draft/,
    );
    expect(await page.locator('[data-problems]').innerText()).toBe('');
  });

  test('it starts from a case, and underlines an error in place', async () => {
    const page = await open('workbench/?case=jambi');
    await shows(page.locator('#claim-r0'), 'Reproduced');
    await typeInto(page, 'Model', "states: { x: 1 }\nparameters: { gamma: 1 }\nequations: x' = -gama x");
    await shows(page.locator('.cm-lintRange-error'), /^gama$/);
    expect(await page.locator('[data-problems]').innerText()).toContain('Did you mean "gamma"?');
  });

  test('a runaway model can be stopped, and the next one runs', async () => {
    const page = await open('workbench/');
    const says = Array.from({ length: 200 }, (_, i) => `at(x, ${1000 + i}) = 1`);
    await typeInto(
      page,
      'Manuscript',
      exampleCase({ states: 'x: 1, y: 0', parameters: 'w: 900', equations: ["x' = w y", "y' = -w x"], says }),
    );
    await page.waitForEvent('worker');
    await page.getByRole('button', { name: 'Stop' }).click();
    await shows(page.locator('[data-status]'), 'Stopped');
    await typeInto(page, 'Manuscript', LATEX);
    await shows(page.locator('.summary dd'), /^4$/);
  });
});

test('the catalogue is searched and filtered', async () => {
  const page = await open('');
  const listed = () =>
    page.locator('.cases > li:visible').evaluateAll((items) => items.map((item) => item.dataset.case));
  await page.getByLabel('Search').fill('lifespan minutes');
  await shows(page.locator('[data-count]'), /^1 of \d+/);
  expect(await listed()).toEqual(['jambi']);
  await page.getByLabel('Search').fill('');
  await page.getByLabel('Disease').selectOption('dengue');
  await page.getByLabel('Structure').selectOption('host–vector');
  await page.getByLabel('Has a claim').selectOption('undetermined');
  await page.reload();
  await shows(page.locator('[data-count]'), /^1 of \d+/);
  expect(await listed()).toEqual(['aedes-stages']);
});

describe('markup stays text', () => {
  const ATTACK = encodeURIComponent('"><img src=x onerror="window.ran=1">');
  const traces = (page) =>
    page.evaluate(() => [
      window.ran,
      document.querySelectorAll('[onerror], [onload], iframe, main script:not([type=module]), main b, .injected')
        .length,
      [...document.links].filter(({ protocol }) => protocol === 'javascript:').length,
    ]);

  test.each([
    [`/markup/?q=${ATTACK}&disease=${ATTACK}`, '[data-count]:text("case")'],
    [`/markup/cases/markup/?scenario=${ATTACK}&set.b=${ATTACK}&set.${ATTACK}=1#${ATTACK}`, '.live-claims'],
    ['/markup/cases/markup/report.html', 'h1'],
    ['/markup/workbench/?case=markup', '[data-result] .claim'],
  ])('at %s', async (path, ready) => {
    const page = await open(path);
    await page.locator(ready).first().waitFor();
    expect(await traces(page)).toEqual([undefined, 0, 0]);
    expect(await page.locator('main').textContent()).toContain('window.ran=1');
  });

  test('in charts and their CSV, while links keep the base and the reply is shown', async () => {
    const page = await open('/markup/cases/markup/');
    await page.getByRole('button', { name: 'Explore figure 1' }).click();
    await shows(page.locator('#figure-1 .switches'), '<script>');
    expect(await traces(page)).toEqual([undefined, 0, 0]);
    expect(await (await fetch(new URL('figure-1.csv', page.url()))).text()).toMatch(/^"'=HYPERLINK/m);
    expect(await page.getByRole('link', { name: 'the methods' }).evaluate((link) => link.pathname)).toBe(
      '/markup/methods/',
    );
    expect(await page.locator('.summary .reply').innerText()).toContain('Our reply');
    expect(await page.locator('.prose').innerText()).toContain('a ratio of 1:2');
  });
});
