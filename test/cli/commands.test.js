import { existsSync, readFileSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, describe, expect, test } from 'vitest';
import { exampleCase } from '../../src/audit/explanation.ts';
import { epiaudit, launched, ROOT, scratchFolders } from '../support/command.js';
import { expectNear, sir, yaml } from '../support/engine.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

const folder = folderWith({
  'right.md': exampleCase({ says: ['R0 = 2.92'] }),
  'wrong.md': exampleCase({ says: ['R0 = 0.29197'] }),
  'expected.md': exampleCase({ says: ['R0 = 0.5\n    expect: contradicted'] }),
  'unmet.md': exampleCase({ says: ['R0 = 2.92\n    expect: contradicted'] }),
  'broken.md': exampleCase({ says: ['R0 = gama'] }),
  'sir.yaml': sir(),
  'decay.yaml': yaml('x: {}', 'k: 0.5', "x' = -k x; half = x/2"),
});
const here = (...args) => epiaudit(args, folder);

describe('check', () => {
  test.each([
    ['right.md', 0],
    ['expected.md', 0],
    ['wrong.md', 1],
    ['unmet.md', 1],
    ['broken.md', 2],
    ['absent.md', 2],
  ])('%s ends with %i', async (file, status) => {
    expect((await launched(['check', file], folder)).status).toBe(status);
  });

  test('one bad file hides no other, and JSON stands alone on standard output', async () => {
    const { status, stdout, stderr } = await here('check', '.', '--json');
    const { format, cases } = JSON.parse(stdout);
    expect([status, format, cases.map(({ id }) => id)]).toEqual([2, 1, ['expected', 'right', 'unmet', 'wrong']]);
    expect(cases[3].claims[0]).toMatchObject({
      verdict: 'contradicted',
      impact: 'conclusion',
      notes: [],
      causes: [{ id: 'power-of-ten' }, { id: 'misprinted-input' }],
    });
    expect(stderr).toMatch(/^broken\.md:12:16: "gama" is not declared/);
  });

  test('annotations point at the line of a claim', async () => {
    expect((await here('check', 'wrong.md', '--annotations')).stdout).toMatch(
      /^::error file=wrong\.md,line=12,title=claim-1%3A contradicted::We could not/m,
    );
  });

  test('it loads neither Astro nor Vega', () => {
    const bundle = readFileSync(join(ROOT, 'lib/cli/quick.cjs'), 'utf8');
    expect(
      [...bundle.matchAll(/require\("([^"]+)"\)/g)]
        .map(([, name]) => name)
        .filter((name) => !/^(node:|process$|buffer$|stream$)/.test(name)),
    ).toEqual([]);
    expect(bundle).not.toMatch(/vega-lite|astro:config/);
  });
});

test('analyze takes other values and other infected states', async () => {
  const { r0, r0Formula } = JSON.parse(
    (await here('analyze', 'sir.yaml', '--json', '--set', 'β=0.2', '--set', 'mu=1/40', '--infected', 'I')).stdout,
  );
  expectNear(r0, 0.2 / 0.15);
  expect(r0Formula).toBe('beta/(gamma + mu)');
});

test('simulate prints states, definitions and parameters to ten digits, and invents no input', async () => {
  const { stdout } = await here(
    'simulate',
    'decay.yaml',
    '--until',
    '4',
    '--points',
    '3',
    '--show',
    'x,half,k',
    '--set',
    'x=8',
  );
  const [header, ...rows] = stdout
    .trim()
    .split('\n')
    .map((line) => line.split(','));
  expect([header, rows.map(([time]) => time)]).toEqual([
    ['time', 'x', 'half', 'k'],
    ['0', '2', '4'],
  ]);
  for (const [i, wanted] of [8 / Math.E, 4 / Math.E, 0.5].entries()) expectNear(Number(rows[1][i + 1]), wanted, 1e-10);
  expect(await here('simulate', 'decay.yaml', '--until', '4')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringMatching(/no value for x\(0\)/),
  });
});

test.each([
  [['simulate', 'sir.yaml', '--until', '-1'], /above zero/],
  [['simulate', 'sir.yaml', '--until', '1', '--points', '1e9'], /from 2 to/],
  [['analyze', 'sir.yaml', '--set', 'gama=1'], /Did you mean "gamma"/],
  [['export', 'sir.yaml', '--to', 'pdf'], /sbml/],
  [['explain', 'sing'], /Did you mean "sign"/],
  [['check', 'right.md', '--shard', '3/2'], /not a shard/],
  [['frobnicate'], /unknown command/],
])('%j is refused', async (args, message) => {
  expect(await here(...args)).toMatchObject({ status: 2, stdout: '', stderr: expect.stringMatching(message) });
});

test('import and init overwrite nothing without --force', async () => {
  const out = folderWith({ 'content/article.md': 'Mine', 'epiaudit.yaml': 'title: Mine' });
  const paper = join(ROOT, 'test/fixtures/article.xml');
  expect([(await here('import', paper, '--out', out)).status, (await here('init', out)).status]).toEqual([2, 2]);
  expect([readFileSync(join(out, 'content/article.md'), 'utf8'), existsSync(join(out, 'models'))]).toEqual([
    'Mine',
    false,
  ]);
  expect((await here('import', paper, '--out', out, '--force')).status).toBe(0);
  expect((await here('check', out)).stdout).toContain('1 reproduced');
});

test('a report numbers its comments, the most serious first, and its HTML needs no other file', async () => {
  const study = folderWith({
    'case.md': exampleCase({
      states: 'S: 990, I: {}, R: 0',
      says: ['peak(I) > 350', 'endemic(S) = 3425', 'stable(dfe)', 'R0 = 2.92'],
    }),
  });
  const { stdout } = await epiaudit(['report', 'case.md'], study);
  expect(stdout.match(/^\d\. \*\*.*|^## .*/gm)).toEqual([
    '## Comments',
    '1. **The disease-free equilibrium is stable.**',
    '2. **The endemic equilibrium.**',
    '3. **Some values are not given.**',
    '4. **The height of a peak.**',
    '## What we confirm',
    '## For reference',
  ]);
  await epiaudit(['report', 'case.md', '--out', 'report.html'], study);
  const page = readFileSync(join(study, 'report.html'), 'utf8');
  expect(page).toContain('<math');
  expect(page).not.toMatch(/<script|src=|href="(?!data:)/);
});
