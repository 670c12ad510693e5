import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';
import { basename } from 'node:path';
import { afterAll, afterEach, beforeAll, expect, inject } from 'vitest';
import { launch } from './chromium.js';

export const CASES = ['aedes-stages', 'jambi', 'minahasa', 'purworejo', 'saturated-birth'];
export const PAGES = ['', 'methods/', 'reference/', 'workbench/', ...CASES.map((id) => `cases/${id}/`)];

/** Gives a test file a way to open pages. Any console error, failed request or outside request fails the test. */
export function useBrowser() {
  let browser;
  let [faults, contexts] = [[], []];
  beforeAll(async () => {
    browser = await launch();
  });
  afterEach(async () => {
    const found = [...faults];
    await Promise.all(contexts.map((context) => context.close()));
    [faults, contexts] = [[], []];
    expect(found).toEqual([]);
  });
  afterAll(() => browser.close());

  return async function open(path, options = {}) {
    const context = await browser.newContext({ viewport: { width: 1280, height: 900 }, ...options });
    contexts.push(context);
    context.setDefaultTimeout(Number(process.env.BROWSER_TIMEOUT ?? 90_000));
    const page = await context.newPage();
    const origin = inject('origin');
    page.requests = [];
    page.on('console', (message) => message.type() === 'error' && faults.push(message.text()));
    page.on('pageerror', (error) => faults.push(error.message));
    context.on(
      'response',
      (response) => response.status() >= 400 && faults.push(`${response.status()} ${response.url()}`),
    );
    context.on(
      'requestfailed',
      (request) => !/ABORTED/.test(request.failure().errorText) && faults.push(`failed ${request.url()}`),
    );
    context.on('request', (request) => {
      page.requests.push(request);
      if (
        !request
          .url()
          .replace(/^blob:/, '')
          .startsWith(origin)
      )
        faults.push(`outside ${request.url()}`);
    });
    await page.goto(`${origin}${path.startsWith('/') ? '' : '/audits/'}${path}`, { waitUntil: 'networkidle' });
    // On a busy machine the network can fall idle before a long page is parsed.
    await page.waitForLoadState('load');
    return page;
  };
}

export const shows = (locator, text) => locator.filter({ hasText: text }).first().waitFor();

/** Opens what a page folds away, so that it is tested too. */
export const unfold = (page) =>
  page.evaluate(() => {
    for (const part of document.querySelectorAll('article details')) part.open = true;
  });

const AXE = createRequire(import.meta.url).resolve('axe-core/axe.min.js');

export async function violationsOn(page) {
  await page.addScriptTag({ path: AXE });
  const { violations } = await page.evaluate(() => window.axe.run({ resultTypes: ['violations'] }));
  return violations.map(({ id, nodes }) => `${id}: ${nodes[0].html.slice(0, 200)}`);
}

/** Drops a file on the page, from disk unless its contents are given. */
export const drop = (page, path, content = readFileSync(path)) =>
  page.evaluate(
    ([name, encoded]) => {
      const dataTransfer = new DataTransfer();
      dataTransfer.items.add(new File([Uint8Array.from(atob(encoded), (byte) => byte.charCodeAt(0))], name));
      document.body.dispatchEvent(new DragEvent('drop', { dataTransfer, bubbles: true, cancelable: true }));
    },
    [basename(path), Buffer.from(content).toString('base64')],
  );

/** The bytes of one of the workbench's downloads. */
export async function downloaded(page, name) {
  const saved = page.waitForEvent('download');
  await page.locator('[data-menu] summary').click();
  await page.getByRole('button', { name, exact: true }).click();
  return readFileSync(await (await saved).path());
}
