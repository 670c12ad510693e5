import { readdirSync, readFileSync, truncateSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { parse } from 'yaml';
import { exampleCase } from '../../src/audit/explanation.ts';
import { stepSummary } from '../../src/cli/step-summary.ts';
import { fileIn } from '../../src/project/draft-folder.ts';
import { Destination } from '../../src/project/publish.ts';
import { sizeWarning } from '../../src/project/site-size.ts';
import { cleanEnvironment, epiaudit, ROOT, scratchFolders } from '../support/command.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

async function annotate(folder, ...args) {
  const summary = join(folderWith(), 'summary.md');
  const env = { ...cleanEnvironment(), GITHUB_STEP_SUMMARY: summary };
  const { stdout } = await epiaudit(['check', ...args, '--annotations'], folder, env);
  const heads = [...stdout.matchAll(/^::(\w+) file=(.*?),line=(\d+),title=(.*?)::/gm)];
  return { stdout, heads: heads.map((head) => head.slice(1).join(' ')), summary: readFileSync(summary, 'utf8') };
}

const LEAKY = `states:
  S: 990
  I: {}
parameters: values.csv
equations: |
  S' = mu N - beta S I/N - mu S
  I' = 2 beta S I/N - (gamma + mu) I
variants:
  later:
    equations: |
      S' = mu N - beta S I/N - 3 mu S
`;
const CATALOGUE = {
  'models/leaky.yaml': LEAKY,
  'models/values.csv': 'symbol,value,role\nN,1000,\nbeta,0.4,\ngamma,0.1,\nmu,0.00004,human-death\nspare,1,\n',
  'content/a.md': '---\ntitle: A\nmodel: leaky\nscenarios:\n  brief:\n    set: { mu: 61 }\n---\n',
  'content/b.md': '---\ntitle: B\nmodel: leaky\n---\n',
  'content/y.md': exampleCase({ says: ['R0 = 0.29197'] }),
  'content/z.md': exampleCase({ says: ['R0 = gama'] }),
};

test('the gravest annotations come first, each once and at its own line, with or without the cache', async () => {
  const folder = folderWith(CATALOGUE);
  for (const options of [[], ['--cache'], ['--cache']]) {
    const { heads, summary } = await annotate(folder, 'content', ...options);
    expect(heads).toEqual([
      'error content/z.md 12 Bad input',
      'error content/y.md 12 claim-1%3A contradicted',
      'warning content/a.md 6 implausible-rate',
      'warning models/leaky.yaml 6 flow-imbalance',
      'warning models/leaky.yaml 11 variants-disagree',
      'warning models/leaky.yaml 3 missing-input',
      'warning models/values.csv 6 unused-parameter',
    ]);
    expect(summary).toContain('2 errors, 5 warnings, 0 notices');
    expect(summary.match(/<tr><td>/g)).toHaveLength(heads.length);
  }
});

test('a claim of a paper is annotated at its line', async () => {
  const { heads } = await annotate(ROOT, 'examples/manuscript.tex');
  expect(heads[0]).toBe('error examples/manuscript.tex 38 r0%3A contradicted');
});

test("a user's text is neither a command in the log nor markup in the summary", async () => {
  const claim = 'R0 = 0.5\n    id: "</code><b>x\\n\\n# [y](z)"';
  const text = exampleCase({ says: [claim] }).replace(/^title:.*/m, 'title: "::error::a ##[error]b"');
  const { stdout, summary } = await annotate(folderWith({ '::error::.md': text }), '.');
  expect(stdout.match(/^\s*::|##\[/gm)).toEqual(['::']);
  expect(summary).toContain('<code>&lt;/code&gt;&lt;b&gt;x  # [y](z): contradicted</code>');
});

test('a summary that would pass its limit keeps the first rows, and counts the rest', () => {
  const remark = { level: 'warning', file: 'a.md', line: 1, title: 'rule', message: 'β'.repeat(500) };
  const summary = stepSummary(Array(2000).fill(remark));
  expect(Buffer.byteLength(summary)).toBeLessThan(2 ** 20);
  expect(summary).toContain(`has ${2000 - summary.match(/<tr><td>/g).length} more.`);
});

test.each([
  [700e6, undefined],
  [850e6, '850 MB, which is near'],
  [1200e6, '1200 MB, which is over'],
])('a site of %d bytes', (bytes, words) => {
  const destination = new Destination(join(folderWith(), 'site'));
  const folder = folderWith({ 'media/talk.mp4': '' });
  truncateSync(join(folder, 'media/talk.mp4'), bytes);
  destination.draft.adopt(folder, fileIn(folder, 'media/talk.mp4'));
  expect(sizeWarning([...destination.draft.files.values(), ...destination.commit()])).toEqual(
    words && expect.stringContaining(words),
  );
});

test('the workflows agree on the version of each action, and publish dot files', () => {
  const steps = ['template', '.github/workflows']
    .flatMap((folder) => readdirSync(folder).map((name) => join(folder, name)))
    .filter((path) => path.endsWith('.yml'))
    .flatMap((path) => Object.values(parse(readFileSync(path, 'utf8')).jobs))
    .flatMap((job) => job.steps.filter(({ uses }) => uses));
  const actions = [...new Set(steps.map(({ uses }) => uses))].map((uses) => uses.split('@')[0]);
  expect(actions).toEqual([...new Set(actions)]);
  const uploads = steps.filter(({ uses }) => uses.includes('upload-pages-artifact'));
  expect(uploads.map((step) => step.with['include-hidden-files'])).toEqual([true, true]);
});
