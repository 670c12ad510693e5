import { spawn } from 'node:child_process';
import { cpSync, existsSync, readdirSync, readFileSync, renameSync, rmSync, statSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test, vi } from 'vitest';
import { nodeForAstro } from '../../bin/newer-node.cjs';
import { exampleCase } from '../../src/audit/explanation.ts';
import { digestOf } from '../../src/project/cache.ts';
import { MARKS } from '../../src/site/templates.ts';
import { BIN, cleanEnvironment, epiaudit, ROOT, scratchFolders, succeed, writeFiles } from '../support/command.js';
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
  writeFiles(folder, { 'epiaudit.yaml': 'title: Renamed' });
  expect(await rewritten()).toEqual(ids);
});

test('a rebuild needs no Astro, and gives the site of a cold build, byte for byte', async () => {
  // So many files that the replaced site is kept, and each rebuild starts from the one before the last.
  const many = Object.fromEntries(Array.from({ length: 2000 }, (_, i) => [`public/many/${i}.txt`, `${i}`]));
  const folder = folderWith({ ...FILES, ...many, 'public/old/note.txt': 'Old' });
  const digests = (part) =>
    readdirSync(join(folder, part), { recursive: true })
      .sort()
      .map((name) => [
        name,
        statSync(join(folder, part, name)).isFile() && digestOf(readFileSync(join(folder, part, name))),
      ]);
  // Astro's project needs a temporary folder.
  const withoutAstro = (...args) =>
    succeed(process.execPath, [BIN, 'build', ...args], folder, { ...cleanEnvironment(), TMPDIR: join(folder, 'none') });
  const remove = (...names) => names.map((name) => rmSync(join(folder, name), { recursive: true, force: true }));
  const write = (name, text) => writeFiles(folder, { [name]: text });
  const edits = {
    prose: () => write('content/two.md', `${FILES['content/two.md']}More.\n`),
    claim: () => write('content/one.md', exampleCase({ says: ['R0 = 7'] })),
    model: () => write('models/values.csv', FILES['models/values.csv'].replace('0.4', '0.6')),
    added: () => write('content/four.md', exampleCase({ says: ['R0 = 3'] })),
    removed: () => remove('content/three.md'),
    public: () => [remove('public/old'), write('public/many/7.txt', '8'), write('public/cases/one/badge.svg', 'Ours')],
    damage: () => [
      remove('public/cases', 'dist/many/1.txt', 'dist/catalogue/search.json', '.epiaudit/spare-site/sitemap.xml'),
      write('dist/cases/two/audit.json', 'Edited in place'),
      write('.epiaudit/spare-site/stray/file.txt', 'Stray'),
    ],
  };
  await build(folder);
  // For each step's peer, all but the shell is made afresh, from a cache of its own.
  await build(folder, '--out', 'peer', '--cache', 'peer-cache');
  for (const [step, edit] of Object.entries(edits)) {
    edit();
    await withoutAstro();
    const entries = readdirSync(join(folder, 'peer-cache')).filter((name) => name !== 'last-build');
    remove('peer/cases', 'peer/index.html', 'peer/many', ...entries.map((name) => `peer-cache/${name}`));
    await withoutAstro('--out', 'peer', '--cache', 'peer-cache');
    expect(digests('dist'), step).toEqual(digests('peer'));
  }
  await build(folder, '--out', 'cold', '--cache', 'cold-cache');
  expect(digests('dist')).toEqual(digests('cold'));
  expect(read(folder, 'dist/cases/two/index.html')).toContain('More.');

  write('content/one.md', '');
  expect((await build(folder)).status).toBe(2);
  expect(digests('dist')).toEqual(digests('cold'));
});

test('catalogues in two languages share an Astro site and a cache, and do not mix', async () => {
  const folder = folderWith({
    ...FILES,
    'build.mjs': `import { build } from 'astro';
      import epiaudit from './engine/lib/site/integration.js';
      const integrations = [epiaudit(), epiaudit({ prefix: '/id', lang: 'id' })];
      await build({ integrations, build: { concurrency: 16 }, cacheDir: 'cache', vite: { cacheDir: 'cache' }, logLevel: 'error' });`,
  });
  for (const name of ['bin', 'lib', 'package.json'])
    cpSync(join(ROOT, name), join(folder, 'engine', name), { recursive: true });
  symlinkSync(join(ROOT, 'node_modules'), join(folder, 'node_modules'));
  await succeed(nodeForAstro().path, ['build.mjs'], folder);
  const { phrases, notice } = JSON.parse(read(folder, 'dist/id/catalogue/language.json'));
  const pairs = Object.entries(phrases).filter(
    ([english, own]) => english !== own && /^[\w ,.]{25,}$/.test(english) && /^[\w ,.]{25,}$/.test(own),
  );
  for (const page of ['', 'cases/one/', 'methods/', 'reference/', 'workbench/']) {
    // The examples of the reference are input, which is English.
    const [english, indonesian] = ['', 'id/'].map((prefix) =>
      read(folder, `dist/${prefix}${page}index.html`).replace(/<pre>.*?<\/pre>/gs, ''),
    );
    expect(english).toMatch(/<html lang="en">.*data-root="\/"/s);
    expect(indonesian).toMatch(/<html lang="id" data-language="\/id\/catalogue\/language.json">.*data-root="\/id\/"/s);
    expect(indonesian).toContain(notice);
    expect(
      pairs.some(([, own]) => indonesian.includes(own)),
      page,
    ).toBe(true);
    expect(
      pairs.filter(([one, own]) => english.includes(own) || indonesian.includes(one)),
      page,
    ).toEqual([]);
  }
  expect(existsSync(join(folder, 'dist/catalogue/language.json'))).toBe(false);
  expect(readdirSync(join(folder, '.epiaudit')).filter((name) => name.endsWith('.body'))).toHaveLength(6);
});

test('a case gets its whole page whatever its name and title, unless public/ holds another', async () => {
  const folder = folderWith({
    ...FILES,
    'content/Pe\u0301rez (2).md': `---\ntitle: '${MARKS.main.markup} $&'\nmodel: plain\n---\nThe prose: β.\n`,
    'public/cases/one/index.html': 'Withdrawn',
  });
  expect((await build(folder)).status).toBe(0);
  const page = read(folder, 'dist/cases/P\u00e9rez (2)/index.html');
  expect(page).toMatch(/<article.*The prose: β\..*Dispute a verdict/s);
  expect(page).not.toContain(MARKS.main.markup);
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
