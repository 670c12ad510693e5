import { gzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { CASES, PAGES, shows, unfold, useBrowser, violationsOn } from '../support/pages.js';

const open = useBrowser();

function wordsBrokenInTables() {
  const broken = [];
  for (const table of document.querySelectorAll('tbody')) {
    const texts = document.createTreeWalker(table, NodeFilter.SHOW_TEXT);
    for (let node = texts.nextNode(); node; node = texts.nextNode()) {
      if (node.parentElement.closest('.katex, .unseen')) continue;
      for (const { 0: word, index } of node.data.matchAll(/\p{L}{2,}/gu)) {
        const range = new Range();
        range.setStart(node, index);
        range.setEnd(node, index + word.length);
        if (range.getClientRects().length > 1) broken.push(word);
      }
    }
  }
  return broken;
}

describe.each([...PAGES, 'cases/purworejo/report.html', '/markup/cases/bare/'])('the page %j', (path) => {
  test('is whole, light in script, and fits a phone', async () => {
    const page = await open(path, { viewport: { width: 390, height: 800 } });
    expect(await page.locator('h1').count()).toBe(1);
    expect(await page.locator('.katex-error').count()).toBe(0);
    await unfold(page);
    expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    expect(await page.evaluate(wordsBrokenInTables)).toEqual([]);
    const scripts = await Promise.all(
      page.requests
        .filter((request) => request.resourceType() === 'script')
        .map(async (request) => (await request.response()).body()),
    );
    expect(gzipSync(Buffer.concat(scripts)).length).toBeLessThan(30_000);

    const links = await page.evaluate(() =>
      [...document.links].filter(({ origin }) => origin === location.origin).map(({ href }) => href),
    );
    for (const link of new Set(links.map((href) => href.replace(/#.*/, ''))))
      expect((await fetch(link)).status, link).toBe(200);
    expect(
      await page.evaluate(() =>
        [...document.querySelectorAll('a[href^="#"]')]
          .map(({ hash }) => hash)
          .filter((hash) => !document.getElementById(hash.slice(1))),
      ),
    ).toEqual([]);
  });

  test.each(['light', 'dark'])('has no accessibility violation in the %s theme', async (colorScheme) => {
    const page = await open(path, { colorScheme });
    await unfold(page);
    expect(await violationsOn(page)).toEqual([]);
  });
});

test.each(['light', 'dark'])(
  'nor has the live model or the workbench at work, in the %s theme',
  async (colorScheme) => {
    const live = await open('/markup/cases/markup/?set.g=0.2', { colorScheme });
    await live.locator('[data-verdicts][aria-busy=false]').waitFor();
    expect(await violationsOn(live)).toEqual([]);
    const bench = await open('workbench/?case=/example', { colorScheme });
    await shows(bench.locator('[data-status]'), 'Up to date');
    expect(await violationsOn(bench)).toEqual([]);
  },
);

test('without JavaScript a case still has its verdict, equations and charts', async () => {
  const page = await open('cases/purworejo/', { javaScriptEnabled: false });
  expect(await page.locator('.summary').innerText()).toMatch(/does not follow[\s\S]*3\.44[\s\S]*0\.12245/);
  expect(await page.locator('.equations math').count()).toBeGreaterThan(10);
  expect((await page.locator('.panel svg').first().boundingBox()).width).toBeGreaterThan(300);
  expect(await page.locator('button:visible, input:visible').count()).toBe(0);
});

test('a case with no prose is complete, and a draft says that it is one', async () => {
  const text = await (await open('/markup/cases/bare/')).locator('main').innerText();
  for (const part of [
    'Unreviewed draft',
    "The paper's system",
    'Deriving',
    'The model as printed, over',
    'The sensitivity of',
    'The bifurcation is backward',
    'Can it be repeated?',
    'Dispute a verdict',
  ])
    expect(text).toContain(part);
});

test('a case prints to A4 without its controls', async () => {
  const page = await open('cases/aedes-stages/', { viewport: { width: 658, height: 900 } });
  await page.emulateMedia({ media: 'print' });
  expect(await page.locator('button:visible, input:visible').count()).toBe(0);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(658);
  expect(await page.locator('main').innerText()).toContain('Parameters and initial values, as printed');
});

const REFERENCE_VALUES = {
  minahasa: [
    '6.496752',
    '3.713225',
    '2.59948',
    '269.308',
    '0.20871',
    '0.51996',
    '366.667',
    '39.563',
    '59.536',
    '507.306',
    '319.213',
    '194.299',
    '785.49',
    'Unit mismatch',
  ],
  purworejo: [
    '0.12245134',
    '3.4385205',
    '3.157053',
    '176951.568, 818.484699, 899.011717, 22159.83',
    '1158.2075',
    '546465',
    '30210.07',
    '60363.5',
    '39945.6',
    'Variants disagree',
    'cut off',
    'follows from the formula for',
  ],
  jambi: [
    '7.654708463 × 10',
    '24 minutes',
    '82.737',
    '134030.98',
    '2618.1',
    'the first to differ',
    'Missing input',
    'Unit mismatch',
  ],
  'aedes-stages': [
    '0.361',
    '0.62832',
    '0.168832',
    '0.482077',
    '0.187228',
    '0.0079016',
    '0.0062634',
    'lacks the factor',
    '4 minutes',
    '0.287',
    'Flow imbalance',
    'said to be constant',
    'Power of ten',
  ],
  'saturated-birth': [
    '0.46032',
    '1.84129',
    '833.63, 147.738, 69.7238, 117.727, 153.799',
    '0.43671',
    '−0.26371',
    '−0.173',
    '0.50325',
    '−1.00325',
    '11.15%',
    'Negative state',
    'reconstruction',
  ],
};

// These were computed apart from the engine, with SymPy and SciPy.
test.each(CASES)('the page of %s shows its reference values', async (id) => {
  const page = await open(`cases/${id}/`);
  await unfold(page);
  const text = (await page.locator('main').innerText()).replaceAll('\u202f', '').replace(/\s+/g, ' ');
  expect([...REFERENCE_VALUES[id], 'Model-transcribed'].filter((value) => !text.includes(value))).toEqual([]);
  const audit = await (await fetch(new URL('audit.json', page.url()))).json();
  expect(audit.claims.filter((claim) => claim.expect !== claim.verdict)).toEqual([]);
});
