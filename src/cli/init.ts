import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf, writeNew } from '../project/disk.ts';
import { installedFrom, npmPermissionFor } from '../project/installation.ts';
import { packageRoot } from '../project/package.ts';

/** Where each file of `template/` goes. npm would drop or rename some of them under their own names. */
const FILES = {
  'example.md': 'content/example.md',
  'example.yaml': 'models/example.yaml',
  'settings.yaml': 'epiaudit.yaml',
  'pages.yml': '.github/workflows/pages.yml',
  'check.yml': '.github/workflows/check.yml',
  'ignore.txt': '.gitignore',
};

export function initCommand(folder: string, { force = false }: { force?: boolean }): void {
  const files = new Map(
    Object.entries(FILES).map(([name, path]) => [
      join(folder, path),
      readFileSync(join(packageRoot(), 'template', name), 'utf8'),
    ]),
  );
  const source = installedFrom();
  const manifest = {
    private: true,
    scripts: { build: 'epiaudit build', check: 'epiaudit check content', dev: 'epiaudit dev' },
    dependencies: { epiaudit: source },
  };
  // A folder in which epiaudit was just installed has a package.json that names it already.
  if (!kindOf(join(folder, 'package.json')))
    files.set(join(folder, 'package.json'), `${JSON.stringify(manifest, null, 2)}\n`);
  const [permission, npmrc] = [npmPermissionFor(source), join(folder, '.npmrc')];
  const hasNpmrc = kindOf(npmrc) === 'file';
  if (permission && !hasNpmrc)
    files.set(npmrc, `# npm 12 needs this to install epiaudit from its URL.\n${permission}\n`);
  writeNew(files, force);
  const lines = [
    `Wrote ${[...files.keys()].join(', ')}.`,
    `Next: npx epiaudit dev ${folder}`,
    ...(permission && hasNpmrc && !readFileSync(npmrc, 'utf8').includes(permission.split('=')[0])
      ? [`Add the line "${permission}" to ${npmrc}, which npm 12 needs to install epiaudit.`]
      : []),
    ...(source.startsWith('file:')
      ? ['Before you push it, point "epiaudit" in package.json at a git URL or a tarball that GitHub can reach.']
      : []),
  ];
  process.stdout.write(`${lines.join('\n')}\n`);
}
