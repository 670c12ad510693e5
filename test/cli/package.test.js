import { cpSync, existsSync, readdirSync, readFileSync } from 'node:fs';
import { delimiter, join } from 'node:path';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { cleanEnvironment, ROOT, scratchFolders, succeed, writeFiles } from '../support/command.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

// Without the checkout's own programs, `node` is the one that the machine has.
const env = {
  ...cleanEnvironment(),
  PATH: process.env.PATH.split(delimiter)
    .filter((folder) => !folder.includes('node_modules'))
    .join(delimiter),
};
const QUIET = ['--prefer-offline', '--no-audit', '--no-fund'];
const sources = {};

beforeAll(async () => {
  // Packing compiles, so it is done in a copy: other tests are reading the checkout's lib/.
  const copy = folderWith();
  for (const name of [
    'bin',
    'src',
    'scripts',
    'template',
    'content',
    'models',
    'package.json',
    'package-lock.json',
    'tsconfig.json',
    '.gitignore',
    '.npmrc',
  ]) {
    cpSync(join(ROOT, name), join(copy, name), { recursive: true });
  }
  for (const args of [
    ['init', '-q'],
    ['add', '.'],
    [
      '-c',
      'user.name=test',
      '-c',
      'user.email=test@example.org',
      '-c',
      'commit.gpgsign=false',
      'commit',
      '-qm',
      'Test',
    ],
  ])
    await succeed('git', args, copy);
  await succeed('npm', ['ci', ...QUIET], copy, env);
  await succeed('npm', ['pack'], copy, env);
  Object.assign(sources, {
    tarball: join(
      copy,
      readdirSync(copy).find((name) => name.endsWith('.tgz')),
    ),
    git: `git+file://${copy}`,
  });
});

async function installed(source) {
  const folder = folderWith({ 'package.json': '{ "private": true, "type": "module" }' });
  await succeed('npm', ['install', ...QUIET, sources[source]], folder, env);
  await succeed('npx', ['--no-install', 'epiaudit', 'init', 'demo'], folder, env);
  await succeed('npx', ['--no-install', 'epiaudit', 'build', 'demo'], folder, env);
  expect(readFileSync(join(folder, 'demo/dist/cases/example/index.html'), 'utf8')).toContain('Power of ten');
  expect(
    readdirSync(join(folder, 'node_modules/epiaudit')).filter((name) => /^(content|models|src)$/.test(name)),
  ).toEqual([]);
  expect(existsSync(join(folder, 'demo/.github/workflows/check.yml'))).toBe(true);
  return folder;
}

test('a git URL installs, and builds a site', { timeout: 900_000 }, () => installed('git'));

test('pnpm 10, which keeps each package apart, installs the tarball and builds', { timeout: 900_000 }, async () => {
  const folder = folderWith({ 'package.json': '{ "private": true }' });
  const pnpm = (...args) => succeed('npx', ['--yes', '--prefer-offline', 'pnpm@10', ...args], folder, env);
  await pnpm('add', '--allow-build=node', sources.tarball);
  await pnpm('exec', 'epiaudit', 'init', 'demo');
  await pnpm('exec', 'epiaudit', 'build', 'demo');
  const read = (name) => readFileSync(join(folder, 'demo', name), 'utf8');
  expect(read('dist/cases/example/index.html')).toContain('Power of ten');
  expect(read('dist/workbench/pdf/viewer.js')).toContain('getDocument');
  expect(JSON.parse(read('package.json')).dependencies.epiaudit).toMatch(/^file:(?!.*node_modules).*\.tgz$/);
});

test('the tarball does too, exports a typed engine, and mounts in an Astro site', { timeout: 900_000 }, async () => {
  const folder = await installed('tarball');
  writeFiles(folder, {
    'use.ts':
      "import { type Analysis, analyze, readModel, Setting } from 'epiaudit';\nconst found: Analysis = analyze(new Setting(readModel({ name: 'm', text: \"states: { x: 0.1 }\\nequations: x' = 3 x (1 - x) - x\" })));\nconsole.log(found.r0);",
    'src/pages/index.astro': '<h1>A journal</h1>',
    'astro.config.mjs':
      "import epiaudit from 'epiaudit/astro';\nexport default { integrations: [epiaudit({ dir: 'demo', prefix: '/audits', title: 'Our checks', links: { Journal: '/' } })] };",
  });
  await succeed(
    process.execPath,
    [join(ROOT, 'node_modules/typescript/lib/tsc.js'), '--strict', '--module', 'nodenext', 'use.ts'],
    folder,
  );
  expect(await succeed('node', ['use.js'], folder, env)).toBe('3\n');
  await succeed('npx', ['--no-install', 'astro', 'build'], folder, env);
  expect(readFileSync(join(folder, 'dist/index.html'), 'utf8')).toContain('A journal');
  expect(readFileSync(join(folder, 'dist/audits/index.html'), 'utf8')).toMatch(
    /Our checks[\s\S]*href="\/audits\/cases\/example\/"/,
  );
});
