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
    return page;
  };
}

export const shows = (locator, text) => locator.filter({ hasText: text }).first().waitFor();
