import { join } from 'node:path';
import { pathToFileURL } from 'node:url';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { launch } from '../support/chromium.js';
import { scratchFolders } from '../support/command.js';
import { violationsOn } from '../support/pages.js';
import { inPapers, ONE_OF_EACH, paper, screen } from '../support/screening.js';

const { folderWith, removeAll } = scratchFolders();
let [browser, address] = [];
beforeAll(async () => {
  const folder = folderWith(inPapers({ ...ONE_OF_EACH, [`${'long'.repeat(40)}.txt`]: paper(), 'data.csv': '' }));
  await screen(folder);
  [browser, address] = [await launch(), pathToFileURL(join(folder, 'out/index.html')).href];
});
afterAll(() => browser?.close().then(removeAll));

test.each([
  [1280, 'light'],
  [390, 'dark'],
])('the overview fits %i px, fetches nothing and passes axe in the %s theme', async (width, colorScheme) => {
  // The page forbids all scripts, and axe is one.
  const page = await browser.newPage({ viewport: { width, height: 900 }, colorScheme, bypassCSP: true });
  const requests = [];
  page.on('request', (request) => requests.push(request.url()));
  await page.goto(address);
  expect([await page.locator('script').count(), await page.locator('figure svg').count()]).toEqual([0, 2]);
  await page.locator('details').evaluateAll((all) => all.map((fold) => fold.setAttribute('open', '')));
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(width);
  expect([await violationsOn(page), requests]).toEqual([[], [address]]);
});
