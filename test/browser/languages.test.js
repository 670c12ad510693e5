import { describe, expect, test } from 'vitest';
import { downloaded, drop, shows, unfold, useBrowser, violationsOn } from '../support/pages.js';

const open = useBrowser();
const SITE = '/indonesian/';
const PHONE = { viewport: { width: 390, height: 800 } };

/** Words that no English sentence goes without. The examples of the reference are files, and stay as they are. */
const englishOn = (page) =>
  page.evaluate(() => {
    const body = document.body.cloneNode(true);
    for (const own of body.querySelectorAll('pre, code, script, annotation, [data-paper], [data-editor]')) own.remove();
    const labels = [...body.querySelectorAll('[aria-label]')].map(({ ariaLabel }) => ariaLabel);
    return [document.title, body.textContent, ...labels].join(' ').match(/.{0,20}\b(the|of|and|is|we|not) .{0,20}/gi);
  });

describe.each(['', 'cases/flu/', 'cases/flu/report.html', 'methods/', 'reference/', 'workbench/'])(
  'the page %j in Indonesian',
  (path) => {
    test('names its language and its translator, has no English, and fits a phone', async () => {
      const page = await open(SITE + path, PHONE);
      await unfold(page);
      expect(await page.getAttribute('html', 'lang')).toBe('id');
      expect(await page.innerText('body')).toContain('model-translated');
      expect(await englishOn(page)).toBeNull();
      expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
    });

    test.each(['light', 'dark'])('has no accessibility violation in the %s theme', async (colorScheme) => {
      const page = await open(SITE + path, { colorScheme });
      await unfold(page);
      expect(await violationsOn(page)).toEqual([]);
    });
  },
);

test('a case has decimal commas, and its data have points', async () => {
  const page = await open(`${SITE}cases/flu/`);
  await unfold(page);
  const text = await page.innerText('article');
  expect(text).toContain('Bilangan reproduksi dasarnya 2,92,');
  expect(text).toMatch(/\(342,5; 57,59\d+\)/);
  expect(text.match(/\d\.\d.{0,20}/g)?.filter((found) => !found.includes('/')) ?? []).toEqual([]);
  const file = async (name) => (await fetch(page.url() + name)).text();
  expect(JSON.parse(await file('audit.json')).claims[0].computed).toBeCloseTo(2.9197, 4);
  expect(await file('figure-2.csv')).toMatch(/,\d+\.\d+\n/);
});

test('a slider changes the verdict, in Indonesian', async () => {
  const page = await open(`${SITE}cases/flu/`);
  const control = page.locator('[data-input=gamma]');
  await control.locator('[type=number]').fill('0.45');
  await shows(page.locator('[data-live] [data-status]'), 'dengan nilai Anda sendiri: R₀ = 0,865801');
  await shows(page.locator('[data-claim=bebas]'), 'Tereproduksi');
  await control.locator('[type=range]').fill('0.1');
  await shows(page.locator('[data-live] [data-status]'), 'R₀ = 3,57143');
  await shows(page.locator('[data-claim=bebas]'), 'Tidak sesuai');
  expect([await control.locator('[type=number]').inputValue(), new URL(page.url()).search]).toEqual([
    '0.1',
    '?set.gamma=0.1',
  ]);
  expect(await englishOn(page)).toBeNull();
  expect(await violationsOn(page)).toEqual([]);
});

test('the search counts in Indonesian, and the filters keep their English values', async () => {
  const page = await open(SITE);
  await page.getByLabel('Struktur').selectOption({ label: 'Penularan langsung' });
  await shows(page.locator('[data-count]'), '1 dari 1 kasus');
  expect(new URL(page.url()).search).toBe('?structure=direct+transmission');
  await page.getByLabel('Cari').fill('kolera');
  await shows(page.locator('[data-count]'), 'Tidak ada kasus yang cocok.');
});

test.each(['light', 'dark'])('the workbench audits, corrects and reports in the %s theme', async (colorScheme) => {
  const page = await open(`${SITE}workbench/?case=/example`, { colorScheme });
  const [status, result] = [page.locator('[data-status]'), page.locator('[data-result]')];
  await shows(status, 'Sudah diperbarui');
  await shows(result, '2,91971');
  expect(await englishOn(page)).toBeNull();
  expect(await violationsOn(page)).toEqual([]);
  await page.getByRole('button', { name: 'Koreksi: Nilai γ' }).click();
  await page.locator('form.correction [name=text]').fill('0.113');
  await page.getByRole('button', { name: 'Terapkan' }).click();
  await shows(result.locator('.claim'), 'Tereproduksi');
  expect(`${await downloaded(page, 'Laporan (Markdown)')}`).toMatch(
    /^# Komentar atas model.*model-translated.*3\{,\}2/s,
  );
});

test.each([SITE, '/audits/'])("no link of the workbench's bars is cut off on a phone, under %s", async (site) => {
  const page = await open(`${site}workbench/`, PHONE);
  await drop(page, 'test/fixtures/two-pages.pdf');
  await page.locator('[data-contents] .verdict').nth(2).waitFor();
  const edges = await page.evaluate(() =>
    [...document.querySelectorAll('.side-bar :is(a:not(.skip), button, .sample), .bench-tools > *')].map(
      (part) => part.getBoundingClientRect().right,
    ),
  );
  expect(edges.length).toBeGreaterThan(10);
  expect(Math.max(...edges)).toBeLessThanOrEqual(390);
  expect(await page.evaluate(() => document.documentElement.scrollWidth)).toBe(390);
});
