// Where a package manager has put this package and those that it needs.
import { existsSync, readFileSync, realpathSync } from 'node:fs';
import { basename, dirname, join, resolve } from 'node:path';
import { packageRoot } from './package.ts';

type Manifest = Partial<Record<'dependencies' | 'devDependencies', Record<string, string | undefined>>> & {
  version?: string;
};

function manifestIn(folder: string): Manifest {
  try {
    return JSON.parse(readFileSync(join(folder, 'package.json'), 'utf8')) ?? {};
  } catch {
    // A folder with none, or with a broken one, did not install us.
    return {};
  }
}

const foldersUpFrom = (folder: string): string[] =>
  folder === dirname(folder) ? [folder] : [folder, ...foldersUpFrom(dirname(folder))];

/** The real folder of the package that code in some folder gets under a name. */
function folderOf(name: string, from: string): string | undefined {
  const found = foldersUpFrom(from)
    .filter((folder) => basename(folder) !== 'node_modules')
    .map((folder) => join(folder, 'node_modules', name))
    .find((folder) => existsSync(join(folder, 'package.json')));
  return found && realpathSync(found);
}

/** The folder of each package that this one depends on. */
export function dependencyFolders(): [name: string, folder: string][] {
  return Object.keys(manifestIn(packageRoot()).dependencies ?? {}).flatMap((name): [string, string][] => {
    const folder = folderOf(name, packageRoot());
    return folder ? [[name, folder]] : [];
  });
}

export const dependencyVersions = (): (string | undefined)[] =>
  dependencyFolders().map(([, folder]) => manifestIn(folder).version);

/** How to depend on this very package: as the project that installed it does, or else by its folder. */
export function installedFrom(): string {
  const root = realpathSync(packageRoot());
  // pnpm keeps the package in a store, which is far below that project or outside it.
  for (const host of [...foldersUpFrom(process.cwd()), ...foldersUpFrom(root)]) {
    const { dependencies, devDependencies } = manifestIn(host);
    const source = dependencies?.epiaudit ?? devDependencies?.epiaudit;
    if (!source || /^(workspace|catalog):/.test(source) || folderOf('epiaudit', host) !== root) continue;
    return /^(file|link):/.test(source) ? `file:${resolve(host, source.slice(5))}` : source;
  }
  return `file:${root}`;
}

/** The setting without which npm 12 refuses a dependency on a git repository or on a tarball's URL. */
export function npmPermissionFor(source: string): string | undefined {
  if (/^(git(\+\w+)?|github|gitlab|bitbucket):|^git@|^[\w.-]+\/[\w.-]+(#|$)|^https?:.*\.git(#|$)/.test(source))
    return 'allow-git=root';
  return /^https?:/.test(source) ? 'allow-remote=root' : undefined;
}
