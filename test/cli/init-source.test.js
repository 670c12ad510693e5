import { cpSync, existsSync, readFileSync, realpathSync, symlinkSync } from 'node:fs';
import { join } from 'node:path';
import { afterAll, expect, test } from 'vitest';
import { ROOT, scratchFolders, succeed, writeFiles } from '../support/command.js';

const { folderWith, removeAll } = scratchFolders();
afterAll(removeAll);

// The package as pnpm lays it out: in a store, with a link to it.
const host = realpathSync(folderWith());
const stored = join(host, 'node_modules/.pnpm/epiaudit@0.1.0/node_modules/epiaudit');
for (const name of ['bin', 'lib', 'template', 'package.json'])
  cpSync(join(ROOT, name), join(stored, name), { recursive: true });
symlinkSync(join(ROOT, 'node_modules'), join(stored, 'node_modules'), 'junction');
symlinkSync(stored, join(host, 'node_modules/epiaudit'), 'junction');

function init(source, folder) {
  writeFiles(host, { 'package.json': JSON.stringify({ dependencies: { epiaudit: source } }) });
  return succeed(process.execPath, [join(stored, 'bin/epiaudit.cjs'), 'init', folder], host);
}

test.each([
  ['file:vendor/epiaudit.tgz', undefined, `file:${join(host, 'vendor/epiaudit.tgz')}`],
  ['git+https://example.org/epiaudit.git', 'allow-git=root'],
  ['github:example/epiaudit#main', 'allow-git=root'],
  ['https://example.org/epiaudit.tgz', 'allow-remote=root'],
])('init records %s, and what npm 12 needs to install it', async (source, permission, recorded = source) => {
  const folder = folderWith();
  await init(source, folder);
  expect(JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')).dependencies.epiaudit).toBe(recorded);
  const npmrc = join(folder, '.npmrc');
  expect(existsSync(npmrc) ? readFileSync(npmrc, 'utf8').split('\n')[1] : undefined).toBe(permission);
});

test('init leaves an .npmrc alone, and says what to add', async () => {
  const folder = folderWith({ '.npmrc': 'fund=false\n' });
  expect(await init('github:example/epiaudit', folder)).toContain('Add the line "allow-git=root"');
  expect(readFileSync(join(folder, '.npmrc'), 'utf8')).toBe('fund=false\n');
});
