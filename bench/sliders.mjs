// A slider's move in a browser, through to the redrawn chart and verdicts.
import { readdirSync } from 'node:fs';
import { join } from 'node:path';
import { launch, serve } from '../test/support/chromium.js';
import { BIN, ROOT, scratchFolders, succeed } from '../test/support/command.js';
import { median, ms, row } from './timing.mjs';

const FIRST_CASES = ['aedes-stages', 'jambi', 'minahasa', 'purworejo', 'saturated-birth'];

/**
 * In the page. Each of the first sliders is dragged five steps and back, a step a frame. A move is timed from its input
 * event until R0, the chart and the verdicts, which one task writes, are in the document and laid out.
 */
async function moveSliders() {
  const panel = document.querySelector('[data-live]');
  const [status, chart] = ['[data-status]', '[data-chart]'].map((selector) => panel.querySelector(selector));
  const [times, charts] = [[], new Set()];
  for (const slider of [...panel.querySelectorAll('form > :not([hidden]) > [type=range]')].slice(0, 12)) {
    const start = Number(slider.value);
    const step = Math.sign((Number(slider.min) + Number(slider.max)) / 2 - start || 1) * Number(slider.step);
    for (const steps of [1, 2, 3, 4, 5, 4, 3, 2, 1, 0]) {
      // After the frame has been painted, so that no move is timed with the work of the one before.
      await new Promise((resolve) => requestAnimationFrame(() => setTimeout(resolve)));
      const shown = Promise.withResolvers();
      const observer = new MutationObserver(shown.resolve);
      observer.observe(status, { childList: true });
      const before = performance.now();
      slider.value = start + steps * step;
      slider.dispatchEvent(new Event('input', { bubbles: true }));
      await shown.promise;
      chart.getBoundingClientRect();
      times.push(performance.now() - before);
      observer.disconnect();
      charts.add(chart.innerHTML);
    }
  }
  return { times, isRedrawn: charts.size > 1 };
}

export async function movesOn(browser, address) {
  const page = await browser.newPage({ viewport: { width: 1280, height: 900 } });
  const settled = () =>
    page.locator('[data-verdicts][aria-busy=false]').waitFor({ state: 'attached', timeout: 120_000 });
  await page.goto(address);
  await page.locator('.live-body').hover();
  await settled();
  // While an input is missing there may be no R0 or curve to compute, and so nothing to time.
  await page.evaluate(() => {
    for (const control of document.querySelectorAll('[data-input]:not([hidden])')) {
      const [slider, field] = control.querySelectorAll('input');
      if (field.value !== '') continue;
      field.value = Number(slider.defaultValue) || Number(slider.max) / 10;
      field.dispatchEvent(new Event('input', { bubbles: true }));
    }
  });
  await settled();
  const { times, isRedrawn } = await page.evaluate(moveSliders);
  await page.close();
  return { time: median(times), slow: times.sort((a, b) => a - b)[Math.floor(0.9 * times.length)], isRedrawn };
}

export async function* sliders() {
  const { folderWith, removeAll } = scratchFolders();
  process.on('exit', removeAll);
  const out = join(folderWith(), 'site');
  await succeed(process.execPath, [BIN, 'build', ROOT, '--out', out]);
  const [server, browser] = [await serve({ '/': out }), await launch()];
  const others = [];
  for (const id of readdirSync(join(out, 'cases'))) {
    const { time, slow, isRedrawn } = await movesOn(browser, `${server.origin}/cases/${id}/`);
    if (FIRST_CASES.includes(id))
      yield row(`A slider move, ${id}`, ms(time), `nine in ten within ${ms(slow)}`, '16 ms', isRedrawn && time < 16);
    else if (isRedrawn) others.push({ id, time });
  }
  await browser.close();
  server.close();
  if (others.length === 0) return;
  const worst = others.reduce((slowest, next) => (next.time > slowest.time ? next : slowest));
  yield row(
    `A slider move, the ${others.length} other cases with a chart`,
    `median ${ms(median(others.map(({ time }) => time)))}, worst ${ms(worst.time)} (${worst.id})`,
    `${others.filter(({ time }) => time < 16).length} under 16 ms`,
    '16 ms',
    worst.time < 16,
  );
}
