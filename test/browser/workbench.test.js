import { readFileSync } from 'node:fs';
import { PDFDocument } from 'pdf-lib';
import { expect, test } from 'vitest';
import { annotationsIn } from '../support/annotations.js';
import { downloaded, drop, shows, useBrowser, violationsOn } from '../support/pages.js';
import { display, docxOf, fraction, math, p, picture, table } from '../support/word.js';

const open = useBrowser();
const [PDF, TEX] = ['pdf', 'tex'].map((ending) => `test/fixtures/two-pages.${ending}`);
const PHONE = { viewport: { width: 390, height: 800 }, hasTouch: true };

const item = (page, key) => page.locator(`[data-item="${key}"]`);
const mark = (page, name) => page.locator('.mark[role=button]').and(page.getByTitle(name));
const settled = (page) => shows(page.locator('[data-status]'), 'Up to date');

async function benchWith(path, options, content) {
  const page = await open('workbench/', options);
  await drop(page, path, content);
  await settled(page);
  return page;
}

async function correct(page, key, fields) {
  await item(page, key).locator('[data-correct]').click();
  for (const [label, text] of Object.entries(fields)) await page.locator('form').getByLabel(label).fill(text);
  await page.getByRole('button', { name: 'Apply' }).click();
}

/** The printed words that lie under the selected mark, as far as they are on the screen. */
const wordsUnderSelection = (page) =>
  page.evaluate(() => {
    const boxes = [...document.querySelectorAll('.mark.selected')].map((piece) => piece.getBoundingClientRect());
    const isMarked = (node, at) => {
      const range = new Range();
      range.setStart(node, at);
      range.setEnd(node, at + 1);
      const { left, right, top, bottom } = range.getBoundingClientRect();
      const [x, y] = [(left + right) / 2, (top + bottom) / 2];
      return (
        y > 0 && y < innerHeight && boxes.some((box) => x > box.left && x < box.right && y > box.top && y < box.bottom)
      );
    };
    return [...document.querySelectorAll('.page-words span')]
      .flatMap(({ firstChild: node }) => [...(node?.data ?? '')].filter((_, at) => isMarked(node, at)))
      .join('')
      .replace(/\s/g, '');
  });

test('a PDF dropped on the home page is marked, corrected, confirmed and marked up, all in the browser', async () => {
  const page = await open('');
  await drop(page, PDF);
  await shows(item(page, 'claim//r0'), /Contradicted[\s\S]*Computed\s*3/);
  const fetched = (name) => page.requests.some((request) => request.url().endsWith(`/audits/workbench/pdf/${name}`));
  expect([fetched('reader.js'), fetched('writer.js')]).toEqual([true, false]);

  await item(page, 'claim//r0').locator('.verdict').click();
  await page.locator('[aria-label="Page 2"] canvas').waitFor();
  await expect
    .poll(() => wordsUnderSelection(page), { timeout: 60_000 })
    .toMatch(/^.{0,2}iththevaluesofTable1weobtain.*4\.00.{0,3}$/);

  await mark(page, 'The value of β').click();
  expect(await page.locator('.item.selected').innerText()).toContain('Transmission rate');
  await correct(page, 'value//beta', { Value: '0.004' });
  await shows(item(page, 'claim//r0'), 'Reproduced');
  await shows(item(page, 'value//beta'), 'Your correction');
  await shows(page.locator('[data-status]'), /verdicts? changed/);
  await mark(page, /^Reproduced: The value 4.00/).waitFor();

  await item(page, 'value//beta').getByRole('button', { name: 'Undo' }).click();
  await shows(item(page, 'claim//r0'), 'Contradicted');
  await shows(item(page, 'claim//r0-2'), 'Worth a look');
  await page.getByRole('button', { name: 'Confirm the reading' }).click();
  await shows(item(page, 'claim//r0-2'), 'Contradicted');
  await page.getByRole('button', { name: 'Take that back' }).click();
  await shows(item(page, 'claim//r0-2'), 'Worth a look');

  await correct(page, 'value//gamma', { Value: '0.09' });
  await shows(item(page, 'claim//r0'), 'Reproduced');
  await page.reload();
  await shows(item(page, 'value//gamma'), 'Your correction');
  await mark(page, 'The equation for S').waitFor();
  expect(await violationsOn(page)).toEqual([]);

  const comments = await annotationsIn(await downloaded(page, 'Marked-up PDF'));
  expect(comments[0].text).toContain('Corrected by hand: gamma = 0.09.');
  expect(comments.find(({ text }) => text.startsWith('Reproduced: The value 4.00')).page).toBe(2);
  expect(page.requests.filter((request) => request.method() !== 'GET' || request.url().includes('?'))).toEqual([]);

  page.on('dialog', (dialog) => dialog.accept());
  await page.getByRole('button', { name: 'Clear' }).click();
  const kept = () =>
    page.evaluate(async () => {
      const done = (request) =>
        new Promise((resolve) => request.addEventListener('success', () => resolve(request.result)));
      const database = await done(indexedDB.open('epiaudit /audits/'));
      return localStorage.length + (await done(database.transaction('files').objectStore('files').count()));
    });
  await expect.poll(kept, { timeout: 60_000 }).toBe(0);
});

test('LaTeX gets the same view, in which an equation and a setting are corrected by key', async () => {
  const page = await benchWith(TEX, { colorScheme: 'dark' });
  expect(page.requests.filter((request) => request.url().includes('/pdf/'))).toEqual([]);
  await item(page, 'claim//r0').getByRole('button', { name: 'Show' }).press('Enter');
  expect(await page.locator('.mark.selected:focus').innerText()).toMatch(/^With the values of Table\s1 we obtain/);
  await mark(page, 'The equation for I').press('Enter');
  expect(await page.locator('.item:focus').getAttribute('data-item')).toBe('equation//I');

  await correct(page, 'equation//I', { Equation: 'dI/dt = beta S I - (gamma + mu I' });
  await shows(page.locator('form .fault mark'), '(');
  expect(await violationsOn(page)).toEqual([]);
  await page.locator('form textarea').fill(String.raw`\dot I = \beta S I - (\gamma + \mu) I`);
  await page.locator('form .preview .katex').waitFor();
  await page.keyboard.press('Enter');
  await shows(item(page, 'claim//r0'), 'Reproduced');

  await correct(page, 'claim//r0-2', { 'The paper states': 'R0 = 2.00', 'At the values': 'gamma = 0.29' });
  await shows(item(page, 'claim//r0-2'), /Reproduced[\s\S]*The value 2.00[\s\S]*Your correction/);
  expect(`${await downloaded(page, 'Model')}`).toContain('dI/dt = beta*S*I - (gamma + mu)*I');
  expect(`${await downloaded(page, 'Report (Markdown)')}`).toContain('R0 = 2.00 at gamma = 0.29');

  await correct(page, 'claim//r0', { 'The paper states': '' });
  await shows(item(page, 'claim//r0'), 'is left out');
  await item(page, 'claim//r0').getByRole('button', { name: 'Undo' }).click();
  await shows(item(page, 'claim//r0'), 'Reproduced');
});

test('so does Word, with its table and what could not be read', async () => {
  const paper = docxOf([
    p('The model is'),
    p(display(fraction('dS', 'dt'), '=Λ-βSI-μS')),
    p(display(fraction('dI', 'dt'), '=βSI-(γ+μ)I')),
    p('Its equilibrium is'),
    p(picture(30)),
    table(
      ['Parameter', 'Value'],
      ...Object.entries({ Λ: '2', β: '0.003', γ: '0.14', μ: '0.01' }).map(([name, value]) => [p(math(name)), value]),
    ),
    p('This gives R0 = 4.00.'),
  ]);
  const page = await benchWith('paper.docx', {}, paper);
  await item(page, 'value//gamma').getByRole('button', { name: 'Show' }).click();
  expect(await page.locator('td .mark.selected').innerText()).toBe('0.14');
  await mark(page, /^Reproduced/).click();
  expect(await page.locator('.item.selected').getAttribute('data-item')).toBe('claim//r0');
  await mark(page, /^Not read/).click();
  expect(await page.locator('.item-unread.selected').innerText()).toMatch(/picture|image/);
});

test('on a phone the sides are tabs, and a tap on one finds the other', async () => {
  const page = await open('workbench/', PHONE);
  await page.locator('[data-status]').evaluate((status) => {
    window.said = [];
    new MutationObserver(() => window.said.push(status.textContent)).observe(status, { childList: true });
  });
  await drop(page, PDF);
  await settled(page);
  expect(await page.evaluate(() => window.said)).toContain('Reading page 2 of 2…');
  const shown = async () =>
    Promise.all(['[data-paper]', '[data-result]'].map((side) => page.locator(side).isVisible()));
  expect(await shown()).toEqual([false, true]);
  await item(page, 'claim//r0').locator('.verdict').tap();
  expect(await shown()).toEqual([true, false]);
  await expect.poll(() => wordsUnderSelection(page), { timeout: 60_000 }).toContain('4.00');
  expect(await violationsOn(page)).toEqual([]);
  await mark(page, 'The value of γ').tap();
  expect(await shown()).toEqual([false, true]);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});

test('each model of a paper has its own marks and corrections', async () => {
  const second = String.raw`\section{A model with latency}
    With latency the model is \begin{align} \dot X &= \Lambda - \beta X Y - \mu X \\
    \dot E &= \beta X Y - (\sigma + \mu) E \\ \dot Y &= \sigma E - (\gamma + \mu) Y \end{align}
    Its basic reproduction number is $R_0 = \frac{\beta \Lambda \sigma}{\mu (\sigma + \mu)(\gamma + \mu)}$.`;
  const page = await benchWith('models.tex', {}, readFileSync(TEX, 'utf8').replace('\\end{document}', `${second}\n$&`));
  const picker = page.getByLabel('The paper has 2 models');
  const choose = async (states) =>
    picker.selectOption({ label: await picker.locator('option', { hasText: states }).innerText() });
  await choose('X, E and Y');
  await correct(page, 'value//sigma', { Value: '1/5' });
  await shows(item(page, 'value//sigma'), 'Your correction');
  expect([await mark(page, 'The equation for E').count(), await mark(page, 'The equation for S').count()]).toEqual([
    1, 0,
  ]);
  await choose('S, I and R');
  await mark(page, 'The equation for S').waitFor();
  expect(await page.locator('.corrected').count()).toBe(0);
  await choose('X, E and Y');
  await shows(item(page, 'value//sigma'), 'Your correction');
});

test('a paper that is refused keeps its pages, and its equations can be typed', async () => {
  const pdf = await PDFDocument.create();
  pdf.addPage().drawText('This essay on epidemics has no equations in it.', { x: 60, y: 700, size: 11 });
  const page = await open('workbench/');
  await drop(page, 'essay.pdf', await pdf.save());
  await shows(page.locator('[data-result]'), 'No system of ordinary differential equations');
  await page.locator('[aria-label="Page 1"] canvas').waitFor();
  await page.getByRole('button', { name: 'Type its equations' }).click();
  await page.locator('form textarea').fill("x' = b x (1 - x) - g x");
  await page.keyboard.press('Enter');
  await shows(item(page, 'value//b'), 'no value found');
});

test('markup in a paper stays text', async () => {
  const attack = '<img src=x onerror="window.ran=1">';
  const escaped = attack.replaceAll('<', '&lt;');
  const jats = `<article><body><sec><title>${escaped}</title><p>${escaped}</p>
    <disp-formula><tex-math>\\href{javascript:alert(1)}{x} ${escaped}</tex-math></disp-formula>
    <disp-formula><tex-math>\\dot S = 2 - 0.003 S I - 0.01 S \\\\ \\dot I = 0.003 S I - 0.15 I</tex-math></disp-formula></sec></body></article>`;
  const page = await benchWith(`${attack}.xml`, {}, jats);
  await mark(page, 'The equation for I').waitFor();
  expect(await page.locator('[data-paper]').innerText()).toContain(attack);
  expect(await page.locator('main img, [data-paper] a').count()).toBe(0);
});

test('work that an earlier release saved still opens', async () => {
  const page = await open('workbench/');
  const model = "states: { x: 0.01 }\nparameters: { b: 0.3, g: 0.1 }\nequations: x' = b x (1 - x) - g x\n";
  const work = { paste: '', model, study: '', name: 'manuscript.txt', others: [], fresh: false, models: [], chosen: 0 };
  await page.evaluate((saved) => localStorage.setItem('epiaudit /audits/', saved), JSON.stringify(work));
  await page.reload();
  await shows(page.locator('.summary dd'), /^3$/);
  await shows(page.locator('.cm-content[aria-label=Model]'), 'b: 0.3');
});
