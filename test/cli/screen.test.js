import { existsSync, mkdirSync, readdirSync, readFileSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { progressOn } from '../../lib/cli/progress.js';
import { walk } from '../../lib/project/screening/walk.js';
import { epiaudit, ROOT, scratchFolders } from '../support/command.js';
import { inPapers, ONE_OF_EACH, outputsIn, paper, rowsOf, screen } from '../support/screening.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

test('every file has a row, the most pressing first, with the audits that check gives', async () => {
  const folder = folderWith(inPapers({ ...ONE_OF_EACH, 'data.csv': 'a,b' }));
  const { status, stdout, format, files, totals } = await screen(folder);
  const [page, csv] = outputsIn(join(folder, 'out'));
  const rows = rowsOf(csv);
  expect([status, format, csv[0]]).toEqual([1, 1, '\uFEFF']);
  expect(rows.map((row) => `${row.file} ${row.status}`)).toEqual([
    'g.tex contradicted-conclusion',
    'f.tex contradicted-value',
    'e.txt worth-a-look',
    'd.tex findings',
    'c.md not-read',
    'b.txt nothing-decided',
    'a.txt confirmed',
    'data.csv passed-over',
  ]);
  expect(rows[1]).toMatchObject({
    reading: 'automatic, unreviewed',
    contradicted: '1',
    reproduced: '2',
    mismatches: 'contradicted: R0 = 2.883, computed 1.80749 (Results, line 38)',
  });
  expect(rows[4]).toMatchObject({
    title: 'A review',
    contradicted: '',
    reason: 'refused',
    message: expect.stringContaining('No system'),
  });
  expect(totals).toEqual({ screened: 7, read: 6, withResult: 5, withConfirmed: 4, withContradicted: 2, passedOver: 1 });
  const checked = await epiaudit(['check', '--json', 'papers/f.tex', 'papers/e.txt'], folder);
  expect(files.slice(1, 3).flatMap(({ cases }) => cases)).toEqual(JSON.parse(checked.stdout).cases);

  expect([...page.matchAll(/<code>(\w\.\w+)<\/code>/g)].map(([, file]) => file)).toEqual(files.map(({ file }) => file));
  expect(page).toMatch(/line 38.*<mn>2\.883<\/mn>.*Computed<\/dt><dd>1\.80749/s);
  expect(page).toContain('Screened: 7; A model was read: 6; A result was found: 5; A result was confirmed: 4');
  expect(page).toContain('A confirmed result does not clear a paper');
  expect(stdout).toMatch(/^ +1 {2}A value or a formula is contradicted$/m);
  expect(readdirSync(join(folder, 'papers'))).toHaveLength(8);
});

test('what is not a paper is listed with the reason', () => {
  const folder = folderWith({
    ...inPapers({
      '2025/main.tex': '\\input{parts/one}\n% \\input{old}\n\\includegraphics[width=2cm]{plot}',
      '2025/parts/one.tex': '\\input{parts/two.tex}',
      '2025/parts/two.tex': '',
      '2025/old.tex': '\\input{old}',
      '2025/plot.pdf': '',
      '2025/plot.png': '',
      'content/empty.md': '',
      'content/case.md': '---\nmodel: sir\n---\n',
      'model.xml': readFileSync(join(ROOT, 'test/fixtures/features.xml')),
      'README.md': '',
      '.git/a.pdf': '',
      '~$draft.docx': '',
      'out/index.html': '',
      'out/screen-records/a.record': '',
      'out/stray.pdf': '',
      'older/screen-records/a.record': '',
    }),
    'elsewhere/linked.pdf': '',
  });
  const papers = join(folder, 'papers');
  const links = {
    '2025/loop': 'papers',
    1: 'papers/2025',
    up: '.',
    x: 'elsewhere',
    y: 'elsewhere',
    'x/again': 'elsewhere',
    'gone.pdf': 'gone',
  };
  for (const name of Object.keys(links).sort()) symlinkSync(join(folder, links[name]), join(papers, name), 'junction');
  const found = walk(papers, join(papers, 'out'));
  expect(found.papers).toEqual([
    '2025/main.tex',
    '2025/old.tex',
    'content/empty.md',
    'gone.pdf',
    'out/stray.pdf',
    'x/linked.pdf',
  ]);
  expect(Object.fromEntries(found.passedOver.map(({ file, reason }) => [file, reason]))).toEqual({
    '.git': 'hidden',
    '~$draft.docx': 'hidden',
    1: 'link',
    '2025/loop': 'link',
    up: 'link',
    'x/again': 'link',
    y: 'link',
    '2025/parts/one.tex': 'included',
    '2025/parts/two.tex': 'included',
    '2025/plot.pdf': 'included',
    '2025/plot.png': 'ending',
    'README.md': 'notice',
    'content/case.md': 'case',
    'model.xml': 'sbml',
    'older/screen-records': 'screening',
  });
});

test.each([
  [['nowhere'], 'there is no such folder'],
  [['papers/a.txt'], 'this is a file'],
  [['empty'], 'there is no paper here'],
  [['papers', '--out', 'papers/a.txt'], 'Give --out a folder'],
  [['papers', '--jobs', '1.5'], 'Give a whole number from 1'],
  [['papers', '--timeout', 'soon'], '--timeout cannot be "soon"'],
  [['papers', '--memory', '10'], 'from 250'],
  [['papers', '--shard', '3/2'], 'is not a shard'],
])('screen %j is refused, and writes nothing', async (args, message) => {
  const folder = folderWith({ 'papers/a.txt': paper() });
  mkdirSync(join(folder, 'empty'));
  const { status, stderr } = await epiaudit(['screen', '--out', 'out', ...args], folder);
  expect([status, stderr, existsSync(join(folder, 'out'))]).toEqual([2, expect.stringContaining(message), false]);
});

function progressOf(screenLike) {
  const written = [];
  let audited = 0;
  const watch = progressOn({ ...screenLike, write: (text) => written.push(text) }, () => 500 * audited);
  for (; audited <= 80; audited++) watch({ total: 100, kept: 20, audited });
  return written;
}

test('a log gets a line now and then, and a terminal a bar that fits', () => {
  expect(progressOf({})).toEqual([
    'Papers to audit: 80 (done already: 20)\n',
    '50 of 100, 120 a minute, 25 s left\n',
    '80 of 100, 120 a minute, 10 s left\n',
  ]);
  const frames = progressOf({ isTTY: true, columns: 46 }).slice(1);
  expect([frames[30], frames.at(-1)]).toEqual(['\r\x1b[K█████░░░░░ 50 of 100, 120 a minute, 25 s left', '\r\x1b[K']);
});
