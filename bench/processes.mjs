// Whole processes and the browser: start-up, a slider, and a large catalogue.
import { spawn, spawnSync } from 'node:child_process';
import { appendFileSync, readdirSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { launch, serve } from '../test/support/chromium.js';
import { BIN, ROOT, scratchFolders, succeed } from '../test/support/command.js';
import { caseText, FAMILIES, modelText } from './families.mjs';
import { median, ms, row, timed } from './timing.mjs';

const { folderWith, removeAll } = scratchFolders();
process.on('exit', removeAll);

/** A case with a right value, a wrong one, a peak and a stability claim, different for each number. */
function generatedCase(number) {
  const family = Object.values(FAMILIES)[number % Object.keys(FAMILIES).length];
  const values = Object.fromEntries(
    Object.entries(family.parameters).map(([name, value]) => [
      name,
      Number.isInteger(value) ? value : Number((value * (1 + ((number * 7919) % 1000) / 5000)).toPrecision(4)),
    ]),
  );
  const r0 = family.r0(values);
  return caseText(modelText(family, values), [
    `R0 = ${r0.toPrecision(4)}`,
    `R0 = ${(10 * r0).toPrecision(4)}`,
    'peak(I) > 1',
    'not stable(dfe)',
  ]);
}

export function* startUp() {
  const folder = folderWith({
    'small.md': caseText(modelText(FAMILIES.sir), ['R0 = 2.84', 'peak(I) > 1', 'not stable(dfe)']),
  });
  const once = (...args) => timed(() => spawnSync(process.execPath, args));
  const pairs = Array.from({ length: 21 }, () => [once(BIN, 'check', join(folder, 'small.md')), once('-e', '0')]);
  const [ours, bare] = [0, 1].map((side) => median(pairs.map((pair) => pair[side])));
  yield row(
    '`check` of one small case',
    ms(ours),
    `\`node -e 0\` ${ms(bare)}: ${(ours / bare).toFixed(1)}×`,
    'at most 4×',
    ours <= 4 * bare,
  );
}

export function* groups() {
  const analyze = () => {
    const { status } = spawnSync(process.execPath, [BIN, 'analyze', join(ROOT, 'examples/ages.yaml')]);
    if (status !== 0) throw new Error('The model with age groups could not be analysed');
  };
  const time = median(Array.from({ length: 5 }, () => timed(analyze)));
  yield row('`analyze` of 16 age groups of 8 states', ms(time), '', '1 s', time < 1000);
}

/** In the page: from each input event on a slider to the new R0 in the document. */
async function moveSlider() {
  const [slider, status] = ['[data-input]:nth-of-type(4) [type=range]', '[data-live] [data-status]'].map((selector) =>
    document.querySelector(selector),
  );
  const [start, times] = [Number(slider.value), []];
  for (let move = 1; move <= 60; move++) {
    await new Promise(requestAnimationFrame);
    const shown = new Promise((resolve) => new MutationObserver(resolve).observe(status, { childList: true }));
    const before = performance.now();
    slider.value = start + move * Number(slider.step);
    slider.dispatchEvent(new Event('input', { bubbles: true }));
    await shown;
    times.push(performance.now() - before);
  }
  return times;
}

export async function* sliders() {
  const out = join(folderWith(), 'site');
  await succeed(process.execPath, [BIN, 'build', ROOT, '--out', out]);
  const [server, browser] = [await serve({ '/': out }), await launch()];
  for (const id of readdirSync(join(out, 'cases'))) {
    const page = await browser.newPage();
    await page.goto(`${server.origin}/cases/${id}/`);
    await page.getByRole('button', { name: 'run the model' }).click();
    await page.locator('.live-claims').waitFor();
    // While an input is missing there may be no R0 to compute, and so nothing to time.
    for (const row of await page.locator('[data-input]:visible').all()) {
      const [slider, field] = [row.getByRole('slider'), row.getByRole('spinbutton')];
      if ((await field.inputValue()) === '') await field.fill(await slider.inputValue());
    }
    await page.locator('[data-live] [data-status]', { hasText: 'R₀ =' }).waitFor();
    await page.locator('[data-verdicts][aria-busy=false]').waitFor();
    const time = median(await page.evaluate(moveSlider));
    yield row(`A slider move, ${id}`, ms(time), '', '16 ms', time < 16);
    await page.close();
  }
  await browser.close();
  server.close();
}

/** The time and the peak memory of a build. Its threads share one process, whose own high-water mark is read. */
async function build(folder) {
  const report = 'data:text/javascript,process.on("exit",()=>console.log(process.resourceUsage().maxRSS))';
  const start = performance.now();
  const child = spawn(process.execPath, ['--import', report, BIN, 'build', folder]);
  const output = { stdout: '', stderr: '' };
  for (const stream of ['stdout', 'stderr']) {
    child[stream].on('data', (text) => {
      output[stream] += text;
    });
  }
  if ((await new Promise((resolve) => child.on('close', resolve))) !== 0) throw new Error(output.stderr);
  return {
    time: performance.now() - start,
    gigabytes: Math.max(...output.stdout.match(/^\d+$/gm)) / 2 ** 20,
    audited: Number(/(\d+) audited/.exec(output.stderr)[1]),
  };
}

export async function* catalogue() {
  const [few, many] = [100, 1000].map((count) =>
    folderWith(Object.fromEntries(Array.from({ length: count }, (_, i) => [`content/case-${i}.md`, generatedCase(i)]))),
  );
  const [small, large] = [await build(few), await build(many)];
  const ratio = large.time / small.time;
  yield row(
    'Build of 1,000 cases',
    `${ms(large.time)}, ${large.gigabytes.toFixed(2)} GB`,
    `100 cases ${ms(small.time)}: ${ratio.toFixed(1)}×`,
    'at most 11×, 2 GB',
    ratio <= 11 && large.gigabytes < 2,
  );
  appendFileSync(join(many, 'content/case-500.md'), 'One more sentence.\n');
  const again = await build(many);
  if (!readFileSync(join(many, 'dist/cases/case-500/index.html'), 'utf8').includes('One more sentence'))
    throw new Error('The edit was not published');
  yield row(
    'Rebuild after one edit',
    `${ms(again.time)}, ${again.audited} audit`,
    `${(again.time / large.time).toFixed(2)} of the cold build`,
    '1 audit, under 0.2',
    again.audited === 1 && again.time < large.time / 5,
  );
}
