import { spawn } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { exampleCase } from '../../src/audit/explanation.ts';
import { readRecord, storeRecord } from '../../src/project/cache.ts';
import { BODY_MARK } from '../../src/project/page-store.ts';
import { BIN, cleanEnvironment, epiaudit, scratchFolders, writeFiles } from '../support/command.js';
import { SIR, sir, yaml } from '../support/engine.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

const FILES = {
  'content/one.md': exampleCase({ says: ['R0 = 0.5'] }),
  'content/two.md': '---\ntitle: Two\nmodel: tabled\n---\nR0 is :value[R0]{digits=3}.\n',
  'content/three.md': '---\ntitle: Three\nmodel: plain\n---\n',
  'models/plain.yaml': sir(),
  'models/tabled.yaml': yaml('S: 990, I: 10, R: 0', '', SIR).replace(/parameters.*/, 'parameters: values.csv'),
  'models/values.csv': 'symbol,value\nN,1000\nbeta,0.4\ngamma,0.1\nmu,0.1\n',
};
const build = (folder, ...args) => epiaudit(['build', ...args], folder);
const read = (folder, name) => readFileSync(join(folder, name), 'utf8');
const filesIn = (folder, part) =>
  Object.fromEntries(
    readdirSync(join(folder, part), { recursive: true })
      .filter((name) => name.includes('.'))
      .map((name) => [name, read(folder, `${part}/${name}`)]),
  );
const casesIn = (folder) => filesIn(folder, 'dist/cases');

test('shards fill a cache from which the site is the same, byte for byte, as from one run', async () => {
  const [single, joined] = [folderWith(FILES), folderWith(FILES)];
  expect((await build(single)).stderr).toContain('3 audited, 0 from the cache');
  const audits = [];
  for (const shard of ['1/2', '2/2']) {
    const machine = folderWith(FILES);
    audits.push(
      ...JSON.parse((await epiaudit(['check', 'content', '--shard', shard, '--json'], machine)).stdout).cases,
    );
    cpSync(join(machine, '.epiaudit'), join(joined, '.epiaudit'), { recursive: true });
  }
  expect((await build(joined)).stderr).toContain('0 audited, 3 from the cache');
  expect(casesIn(joined)).toEqual(casesIn(single));
  const byId = (a, b) => a.id.localeCompare(b.id);
  expect(audits.sort(byId)).toEqual(
    JSON.parse((await epiaudit(['check', 'content', '--json'], single)).stdout).cases.sort(byId),
  );
  expect(existsSync(join(single, 'dist/.nojekyll'))).toBe(true);
  const tables = readdirSync(join(single, 'dist'), { recursive: true }).filter((name) => name.endsWith('.csv'));
  expect(tables).toContain(join('catalogue', 'r0.csv'));
  for (const name of tables) expect(read(single, `dist/${name}`)).toMatch(/^\uFEFF[^\uFEFF]+$/);
});

test('a rebuild audits only what changed or was damaged, and nothing good is ever lost', async () => {
  const folder = folderWith(FILES);
  await build(folder);
  writeFiles(folder, {
    'models/values.csv': FILES['models/values.csv'].replace('0.4', '0.6'),
    'dist/CNAME': 'example.org',
  });
  expect((await build(folder)).stderr).toContain('1 audited, 2 from the cache');
  expect([
    read(folder, 'dist/cases/two/index.html').includes('R0 is <span class="computed">3</span>'),
    read(folder, 'dist/CNAME'),
  ]).toEqual([true, 'example.org']);
  const good = casesIn(folder);

  const entry = `.epiaudit/${readdirSync(join(folder, '.epiaudit')).find((name) => name.endsWith('.body'))}`;
  writeFiles(folder, { [entry]: read(folder, entry).replace('h1', 'h2') });
  expect((await build(folder)).stderr).toContain('1 audited, 2 from the cache');
  expect(casesIn(folder)).toEqual(good);

  writeFiles(folder, { 'content/one.md': exampleCase({ says: ['R0 = 0.5\n    expect: reproduced'] }) });
  expect(await build(folder)).toMatchObject({
    status: 1,
    stderr: expect.stringMatching(/one\.md:12: .*"expect" says reproduced/),
  });
  writeFiles(folder, { 'content/one.md': `${exampleCase({})}\n::chrat[r0]\n` });
  expect(await build(folder)).toMatchObject({
    status: 2,
    stderr: expect.stringMatching(/one\.md:13:1: [\s\S]*Did you mean "chart"/),
  });
  expect(casesIn(folder)).toEqual(good);

  writeFiles(folder, { 'content/one.md': exampleCase({}) });
  const child = spawn(process.execPath, [BIN, 'build'], {
    cwd: folder,
    env: { ...cleanEnvironment(), TMPDIR: folderWith() },
    detached: true,
  });
  child.stderr.on('data', (text) => String(text).includes('Writing the site') && process.kill(-child.pid, 'SIGKILL'));
  expect(await new Promise((resolve) => child.on('exit', (_status, signal) => resolve(signal)))).toBe('SIGKILL');
  expect(casesIn(folder)).toEqual(good);

  // As if killed between the two renames, and then given bad input.
  renameSync(join(folder, 'dist'), join(folder, '.dist-epiaudit-previous'));
  writeFiles(folder, { 'content/one.md': '' });
  expect((await build(folder)).status).toBe(2);
  expect(casesIn(folder)).toEqual(good);
});

test('a rebuild writes only the cases that would differ', async () => {
  const folder = folderWith({
    ...FILES,
    'content/four.md': FILES['content/three.md'],
    'public/cases/four/index.html': 'Withdrawn',
  });
  const ids = ['one', 'two', 'three', 'four'];
  const times = () => ids.map((id) => statSync(join(folder, `dist/cases/${id}/audit.json`)).mtimeMs);
  async function rewritten(...args) {
    const before = times();
    expect((await build(folder, ...args)).status).toBe(0);
    const after = times();
    return ids.filter((_, i) => after[i] !== before[i]);
  }
  await build(folder);
  writeFiles(folder, {
    'models/values.csv': FILES['models/values.csv'].replace('0.4', '0.6'),
    'dist/cases/three/badge.svg': 'Edited in place',
  });
  rmSync(join(folder, 'public'), { recursive: true });
  expect(await rewritten()).toEqual(['two', 'three', 'four']);
  const inParts = filesIn(folder, 'dist');

  // As if an updated package had changed the styles.
  const cache = join(folder, '.epiaudit');
  storeRecord(cache, 'last-build', { ...readRecord(cache, 'last-build'), assets: [] });
  expect(await rewritten()).toEqual(ids);
  expect(filesIn(folder, 'dist')).toEqual(inParts);

  writeFiles(folder, { 'epiaudit.yaml': 'title: Renamed' });
  expect(await rewritten()).toEqual(ids);
});

test('a case gets its whole page whatever its name and title, unless public/ holds another', async () => {
  const folder = folderWith({
    ...FILES,
    'content/Pe\u0301rez (2).md': `---\ntitle: '${BODY_MARK}'\nmodel: plain\n---\nThe prose: β.\n`,
    'public/cases/one/index.html': 'Withdrawn',
  });
  expect((await build(folder)).status).toBe(0);
  const page = read(folder, 'dist/cases/P\u00e9rez (2)/index.html');
  expect(page).toMatch(/<article.*The prose: β\..*Dispute a verdict/s);
  expect(page).not.toContain(BODY_MARK);
  expect(read(folder, 'dist/cases/one/index.html')).toBe('Withdrawn');
});

test('a folder that a build did not write is left alone', async () => {
  const folder = folderWith({ ...FILES, 'thesis/chapter.tex': 'Mine' });
  for (const out of ['thesis', '.', 'thesis/chapter.tex'])
    expect(await build(folder, '--out', out)).toMatchObject({ status: 2, stderr: expect.stringMatching(/left alone/) });
  expect(read(folder, 'thesis/chapter.tex')).toBe('Mine');
});

test('dev audits again on save, and serves a new case', async () => {
  const folder = folderWith(FILES);
  const child = spawn(process.execPath, [BIN, 'dev', '--port', '0'], {
    cwd: folder,
    env: { ...cleanEnvironment(), NO_COLOR: '1' },
  });
  try {
    const address = await new Promise((resolve, reject) => {
      child.stdout.on(
        'data',
        (text) => /http:\/\/localhost:\d+\//.test(text) && resolve(/http:\/\/localhost:\d+\//.exec(text)[0]),
      );
      child.on('exit', () => reject(new Error('dev ended')));
    });
    const serves = (path, text) =>
      vi.waitFor(async () => expect(await (await fetch(address + path)).text()).toContain(text), {
        timeout: 120_000,
        interval: 500,
      });
    await serves('cases/two/', 'computed">2<');
    writeFiles(folder, {
      'models/values.csv': FILES['models/values.csv'].replace('0.4', '0.8'),
      'content/four.md': '---\ntitle: The fourth\nmodel: plain\n---\n',
    });
    await serves('cases/two/', 'computed">4<');
    await serves('cases/four/', 'The fourth');
  } finally {
    child.kill();
  }
});
