import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroInlineConfig } from 'astro';
import { InputError, snippetOf } from '../math/input-error.ts';
import type { Catalogue } from '../project/catalogue.ts';
import { dependencyFolders } from '../project/installation.ts';
import { packageRoot } from '../project/package.ts';
import { checkedOrigin } from '../project/settings.ts';
import { integrationFor } from './integration.ts';

export interface ProjectOptions {
  base: string;
  port: string;
  cache?: string;
  site?: string;
}

function basePath(base: string): string {
  if (!/^[\w.~/-]*$/.test(base) || base.split('/').includes('..'))
    throw new InputError(`"${base}" is not a base path`, 'Write it as /name/.');
  return `/${base
    .split('/')
    .filter(Boolean)
    .map((part) => `${part}/`)
    .join('')}`;
}

/**
 * Lets a project import our packages, and through the folder above it those that Astro's generated code names.
 * Each of ours gets its own link, since pnpm does not keep them in one folder with Astro's.
 */
function linkPackages(root: string): void {
  for (const [name, folder] of dependencyFolders()) {
    const link = join(root, 'node_modules', name);
    mkdirSync(dirname(link), { recursive: true });
    symlinkSync(folder, link, 'junction');
    if (name === 'astro') symlinkSync(dirname(folder), join(root, '..', 'node_modules'), 'junction');
  }
}

/** An Astro project in a temporary folder, so that a catalogue needs no configuration and gains no stray files. */
export function temporaryProject(
  folder: string,
  options: ProjectOptions,
  loaded?: Catalogue,
): AstroInlineConfig & { root: string } {
  const port = Number(options.port);
  if (!Number.isInteger(port) || port < 0 || port > 65535)
    throw new InputError(`"${options.port}" is not a port`, 'Give a number up to 65535.');
  const [base, site] = [basePath(options.base), options.site && checkedOrigin(snippetOf(options.site, '--site'))];
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  const scratch = realpathSync(mkdtempSync(join(tmpdir(), 'epiaudit-site-')));
  const root = join(scratch, 'site');
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));
  mkdirSync(join(root, 'src', 'pages'), { recursive: true });
  linkPackages(root);
  // Astro cannot compile pages that share no ancestor folder with the project, so it gets a copy.
  const copy = join(root, 'engine');
  cpSync(join(packageRoot(), 'lib'), copy, {
    recursive: true,
    filter: (path) => !/\.d\.ts$|[\\/]lib[\\/]cli$/.test(path),
  });
  const integration = integrationFor(
    { dir: resolve(folder), cache: options.cache },
    { loaded, code: pathToFileURL(join(copy, 'site', '/')) },
  );
  return {
    root,
    base,
    site: site || undefined,
    configFile: false,
    publicDir: resolve(folder, 'public'),
    cacheDir: join(root, 'cache'),
    integrations: [integration],
    // Pages are rendered while others wait for the disk.
    build: { concurrency: 16 },
    devToolbar: { enabled: false },
    server: { port },
    vite: { cacheDir: join(root, 'cache', 'vite') },
  };
}
