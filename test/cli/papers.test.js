import { existsSync, readdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { gzipSync } from 'node:zlib';
import { afterAll, expect, test } from 'vitest';
import { exampleCase } from '../../src/audit/explanation.ts';
import { epiaudit, launched, ROOT, scratchFolders } from '../support/command.js';
import { sir } from '../support/engine.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

const JATS = readFileSync(join(ROOT, 'test/fixtures/article.xml'), 'utf8');
const SBML = readFileSync(join(ROOT, 'test/fixtures/features.xml'), 'utf8');
const SYSTEM = String.raw`The model is
\begin{align}
\frac{dS}{dt} &= \Lambda - \beta S I - \mu S \\
\frac{dI}{dt} &= \beta S I - (\gamma + \mu) I
\end{align}
`;
const VALUES = String.raw`We take $\Lambda = 2$, $\beta = 0.003$, $\gamma = 0.14$ and $\mu = 0.01$. This gives $R_0 = 4.00$.`;
const TEXT = `${SYSTEM}\n${VALUES}\n`;
const tex = (body) => `\\documentclass{article}\n\\begin{document}\n${body}\n\\end{document}\n`;
const PAPERS = {
  'a.xml': JATS,
  'b.nxml': JATS,
  'c.xml.gz': gzipSync(JATS),
  'd.tex': tex(TEXT),
  'e.txt': TEXT,
  'f.md': `---\ntitle: A paper\nabstract: |\n  Our\n  model: an SI one.\n---\n${TEXT}`,
};
const CASE = exampleCase({ says: ['R0 = 2.92'] });

async function check(folder, ...args) {
  const { status, stdout, stderr } = await epiaudit(['check', '--json', ...args], folder);
  const { cases, errors } = JSON.parse(stdout);
  return { status, stderr, cases, errors, ids: cases.map(({ id }) => id).join('') };
}

test('check takes each kind of paper beside a case, and writes nothing', async () => {
  const folder = folderWith({ ...PAPERS, 'g.md': CASE });
  const { status, cases, ids } = await check(folder, 'g.md', ...Object.keys(PAPERS));
  expect([status, ids, cases[0].notice]).toEqual([0, 'gabcdef', undefined]);
  for (const { unreviewed, notice, claims } of cases.slice(1)) {
    expect([unreviewed, notice]).toEqual([true, expect.stringContaining('reading is automatic')]);
    expect(claims).toMatchObject([{ verdict: 'reproduced', line: 1 }]);
  }
  expect(readdirSync(folder)).toHaveLength(7);
});

test('the terminal, the annotations and the report say that the reading is automatic', async () => {
  const folder = folderWith(PAPERS);
  const { stdout } = await epiaudit(['check', 'c.xml.gz', 'd.tex', '--annotations'], folder);
  expect(stdout).toMatch(/^2 read automatically: 2 results found, 2 decided/m);
  expect(stdout).toMatch(/^::notice file=c\.xml\.gz,line=1,title=c%3A unreviewed draft::This reading is automatic/m);
  for (const format of ['markdown', 'html'])
    expect((await epiaudit(['report', 'c.xml.gz', '--format', format], folder)).stdout).toMatch(
      /reading is automatic.*result found, 1 decided/s,
    );
});

test('a folder means its cases, or its papers if it has none', async () => {
  const parts = { 'g/g.tex': tex(`${SYSTEM}\\input{values}`), 'g/values.tex': VALUES };
  const others = { 'model.xml': SBML, 'README.txt': 'Papers', 'sir.yaml': sir() };
  expect(await check(folderWith({ ...PAPERS, ...parts, ...others }), '.')).toMatchObject({ status: 0, ids: 'abcdefg' });
  expect(await check(folderWith({ 'a.xml': JATS, 'z.md': CASE }), '.')).toMatchObject({ status: 0, ids: 'z' });
  expect((await epiaudit(['check', '.'], folderWith(others))).stderr).toContain('no case here, and no paper');
});

test.each([
  ['content/x.md', TEXT, /has no front matter/],
  ['x.md', '---\ntitle: X\nclaims: [R0 = 1]\n---\n', /"model"/],
  ['x.md', '---\ntitle: X\n', /never closed/],
  ['x.md', 'title: X\nmodel: sir\n', /has no front matter/],
  ['x.md', '', /case is empty/],
  ['x.yaml', sir(), /This is a model, not a case or a paper/],
  ['x.xml', SBML, /This is a model, not a case or a paper/],
  ['x.txt', 'Nothing but words.', /^x\.txt:1/],
  ['x.xml.gz', gzipSync('<article><p></article>'), /^x\.xml\.gz:1/],
  ['x.xml.gz', gzipSync(JATS).subarray(0, 200), /damaged or cut short/],
  ['x.xml.gz', gzipSync(' '.repeat(50e6)), /larger than the limit/],
])('%s is refused, and hides no other file (%#)', async (name, content, message) => {
  const { status, stderr, errors, ids } = await check(folderWith({ [name]: content, 'a.xml': JATS }), name, 'a.xml');
  expect([status, stderr, errors[0].file, ids]).toEqual([2, expect.stringMatching(message), name, 'a']);
});

test('the cache keeps the audit of a paper until a file that it includes changes', async () => {
  const folder = folderWith({ 'a.tex': tex(`${SYSTEM}\\input{values}`), 'values.tex': VALUES, 'b.md': CASE });
  const run = () => check(folder, 'a.tex', 'b.md', '--cache', 'kept');
  const first = await run();
  expect([first.ids, await run()]).toEqual(['ab', first]);
  const entry = readdirSync(join(folder, 'kept')).find((name) => name.endsWith('.paper'));
  writeFileSync(join(folder, 'kept', entry), 'damaged');
  expect(await run()).toEqual(first);
  writeFileSync(join(folder, 'values.tex'), VALUES.replace('= 2', '= 1').replace('4.00', '2.00'));
  expect((await run()).cases[0].claims[0].computed).toBeCloseTo(2);
});

test('import says what it found, and writes all its files or none', async () => {
  const folder = folderWith({ ...PAPERS, 'blocked/content': 'A file where a folder must go' });
  expect((await epiaudit(['import', 'c.xml.gz'], folder)).stdout).toMatch(/c\.md\.\n {2}1 result found.*automatic/s);
  expect(existsSync(join(folder, 'models/c.yaml'))).toBe(true);
  expect((await epiaudit(['import', 'a.xml', '--out', 'blocked'], folder)).status).toBe(2);
  expect(readdirSync(join(folder, 'blocked/models'))).toEqual([]);
});

test('the bundle that checks typed cases holds no reader of papers', () => {
  const [quick, papers] = ['quick', 'papers'].map((name) => readFileSync(join(ROOT, `lib/cli/${name}.cjs`), 'utf8'));
  expect([quick, papers].map((bundle) => bundle.includes('function importFile('))).toEqual([false, true]);
});

test('a PDF is checked whatever its name, and a failed download is named as one', async () => {
  const folder = folderWith({ 'page.pdf': '<html>Forbidden</html>' });
  writeFileSync(join(folder, 'download'), readFileSync(join(ROOT, 'test/fixtures/pdf-layouts/columns.pdf')));
  const { stdout, stderr, status } = await launched(['check', 'download', 'page.pdf', '--json'], folder);
  const { cases, errors } = JSON.parse(stdout);
  expect(cases[0].coverage).toMatchObject({ found: 4, decided: 4 });
  expect(errors).toEqual([
    expect.objectContaining({ file: 'page.pdf', message: expect.stringMatching(/^This is no \.pdf file/) }),
  ]);
  expect([status, stderr.split('\n').length]).toEqual([2, 3]);
});
