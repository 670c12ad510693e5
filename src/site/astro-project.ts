import { cpSync, mkdirSync, mkdtempSync, realpathSync, rmSync, symlinkSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { dirname, join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import type { AstroInlineConfig } from 'astro';
import { dependencyFolders } from '../project/installation.ts';
import { packageRoot } from '../project/package.ts';
import { integrationFor } from './integration.ts';
import type { ProjectOptions } from './project-options.ts';

type Project = AstroInlineConfig & { root: string };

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

/** An Astro project in an empty folder, so that a catalogue needs no configuration and gains no stray files. */
export function projectIn(scratch: string, folder: string, options: ProjectOptions, isShell = false): Project {
  process.env.ASTRO_TELEMETRY_DISABLED = '1';
  const root = join(realpathSync(scratch), 'site');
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
    { isShell, code: pathToFileURL(join(copy, 'site', '/')) },
  );
  return {
    root,
    base: options.base,
    site: options.site,
    configFile: false,
    ...(!isShell && { publicDir: resolve(folder, 'public') }),
    cacheDir: join(root, 'cache'),
    integrations: [integration],
    devToolbar: { enabled: false },
    server: { port: Number(options.port) },
    vite: { cacheDir: join(root, 'cache', 'vite') },
  };
}

/** A project that lasts as long as this process. */
export function temporaryProject(folder: string, options: ProjectOptions): Project {
  const scratch = mkdtempSync(join(tmpdir(), 'epiaudit-site-'));
  process.on('exit', () => rmSync(scratch, { recursive: true, force: true }));
  for (const signal of ['SIGINT', 'SIGTERM']) process.once(signal, () => process.exit(130));
  return projectIn(scratch, folder, options);
}
