import { writeFileSync } from 'node:fs';
import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { InputError } from '../math/input-error.ts';
import { packageRoot } from '../project/package.ts';
import { filesOf } from '../project/page-store.ts';
import type { SiteSettings } from '../project/settings.ts';
import { copyPdfFiles, leaveOutPdfFiles, servePdfFiles } from './pdf-assets.ts';
import { folderPath } from './project-options.ts';
import { type SiteData, siteData } from './site-data.ts';

export interface EpiauditOptions extends Partial<SiteSettings> {
  /** The folder that holds `content/` and `models/`. By default, the root of the Astro project. */
  dir?: string;
  /** The path at which to mount the catalogue, such as `/audits`. By default, the top of the site. */
  prefix?: string;
  /** Where audits are kept. By default, `.epiaudit` in `dir`. */
  cache?: string;
}

const MODULE = 'virtual:epiaudit';
const ROUTES = {
  '': './routes/home.astro',
  'cases/[id]': './routes/case.astro',
  methods: './routes/methods.astro',
  reference: './routes/reference.astro',
  workbench: './routes/workbench.astro',
  'cases/[id]/[file]': './routes/case-files.ts',
  'catalogue/[file]': './routes/catalogue-files.ts',
  'sitemap.xml': './routes/sitemap.ts',
};

/** What the command line does its own way. */
export interface Prepared {
  /** Whether to write only the shell, which holds nothing of the cases. */
  isShell?: boolean;
  /** The folder of a copy of the site's code, to take the routes from. */
  code?: URL;
}

type Load = () => Promise<SiteData>;

/** Gives the routes every catalogue of the site. Each has such a plugin, and the first speaks for all. */
function dataPlugin(load: Load) {
  let all: Load[] = [];
  return {
    name: 'epiaudit',
    api: load,
    configResolved({ plugins }: { plugins: readonly { name: string; api?: Load }[] }) {
      all = plugins.flatMap(({ name, api }) => (name === 'epiaudit' && api) || []);
    },
    resolveId: (id: string) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id: string) {
      if (id !== `\0${MODULE}`) return undefined;
      const catalogues: SiteData[] = [];
      // In turn, since each sets the thread's language.
      for (const next of all) catalogues.push(await next());
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(catalogues))});`;
    },
  };
}

export function integrationFor(
  { dir = '.', prefix = '', cache, ...overrides }: EpiauditOptions,
  { isShell, code }: Prepared = {},
): AstroIntegration {
  const mount = folderPath(prefix);
  let folder = dir;
  let loading: Promise<SiteData> | undefined;

  function load(): Promise<SiteData> {
    loading ??= siteData({ folder, cache, overrides, prefix: mount, isShell }).catch((error) => {
      throw error instanceof InputError ? new Error(error.describe()) : error;
    });
    return loading;
  }

  return {
    name: 'epiaudit',
    hooks: {
      'astro:config:setup': ({ config, injectRoute, updateConfig }) => {
        folder = resolve(fileURLToPath(config.root), dir);
        for (const [pattern, file] of Object.entries(ROUTES))
          injectRoute({
            pattern: `/${mount}${pattern}`,
            entrypoint: new URL(file, code ?? import.meta.url),
            prerender: true,
          });
        const modules = join(fileURLToPath(import.meta.resolve('katex')), '../../..');
        updateConfig({
          vite: {
            plugins: [dataPlugin(load)],
            worker: { format: 'es', plugins: () => [leaveOutPdfFiles(`${config.base.replace(/\/?$/, '/')}${mount}`)] },
            resolve: { alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' }, noExternal: ['epiaudit'] },
            server: { fs: { allow: [fileURLToPath(config.root), packageRoot(), modules] } },
            // Vega is large, and loads only when a reader asks for it.
            build: { chunkSizeWarningLimit: 2000 },
          },
        });
      },
      'astro:build:done': async ({ dir: out }) => {
        const [data, top] = [await load(), join(fileURLToPath(out), mount)];
        copyPdfFiles(top);
        for (const { key, card } of data.cases)
          for (const [name, text] of Object.entries(filesOf(data.cache, key)))
            writeFileSync(join(top, 'cases', card.id, name), text);
      },
      'astro:server:setup': ({ server }) => {
        server.middlewares.use(servePdfFiles);
        const watched = ['content', 'models', 'epiaudit.yaml'];
        server.watcher.add(watched.map((name) => join(folder, name)));
        server.watcher.on('all', (_event, path) => {
          if (!watched.includes(relative(folder, path).split(sep)[0])) return;
          loading = undefined;
          for (const { moduleGraph, hot } of Object.values(server.environments)) {
            const stale = moduleGraph.getModuleById(`\0${MODULE}`);
            if (stale) moduleGraph.invalidateModule(stale);
            hot.send({ type: 'full-reload' });
          }
          // Astro keeps each route's list of pages until its content changes.
          for (const { hot } of Object.values(server.environments)) hot.send('astro:content-changed', {});
        });
      },
    },
  };
}

/** Mounts a catalogue of audits in an Astro site. */
export default function epiaudit(options: EpiauditOptions = {}): AstroIntegration {
  return integrationFor(options);
}
