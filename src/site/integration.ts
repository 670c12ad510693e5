import { join, relative, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import type { AstroIntegration } from 'astro';
import { InputError } from '../math/input-error.ts';
import { type Catalogue, loadCatalogue } from '../project/catalogue.ts';
import { packageRoot } from '../project/package.ts';
import { fillBody, writeFiles } from '../project/page-store.ts';
import { readSettings, type SiteSettings } from '../project/settings.ts';
import { copyPdfFiles, leaveOutPdfFiles, servePdfFiles } from './pdf-assets.ts';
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
  /** The catalogue of a build, loaded already. */
  loaded?: Catalogue;
  /** The folder of a copy of the site's code, to take the routes from. */
  code?: URL;
}

export function integrationFor(
  { dir = '.', prefix = '', cache, ...overrides }: EpiauditOptions,
  { loaded, code }: Prepared = {},
): AstroIntegration {
  const mount = prefix
    .split('/')
    .filter(Boolean)
    .map((part) => `${part}/`)
    .join('');
  let folder = dir;
  let loading: Promise<SiteData> | undefined;

  async function load(): Promise<SiteData> {
    try {
      const catalogue = loaded ?? (await loadCatalogue(folder, cache));
      const data = await siteData(catalogue, { ...readSettings(folder), ...overrides }, mount);
      return { ...data, bodiesLater: loaded !== undefined };
    } catch (error) {
      throw error instanceof InputError ? new Error(error.describe()) : error;
    }
  }

  const plugin = {
    name: 'epiaudit',
    resolveId: (id: string) => (id === MODULE ? `\0${MODULE}` : undefined),
    async load(id: string) {
      if (id !== `\0${MODULE}`) return undefined;
      loading ??= load();
      return `export default JSON.parse(${JSON.stringify(JSON.stringify(await loading))});`;
    },
  };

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
            plugins: [plugin],
            worker: { format: 'es', plugins: () => [leaveOutPdfFiles(`${config.base.replace(/\/?$/, '/')}${mount}`)] },
            resolve: { alias: { 'csv-parse/sync': 'csv-parse/browser/esm/sync' }, noExternal: ['epiaudit'] },
            server: { fs: { allow: [fileURLToPath(config.root), packageRoot(), modules] } },
            // Vega is large, and loads only when a reader asks for it.
            build: { chunkSizeWarningLimit: 2000 },
          },
        });
      },
      'astro:build:done': async ({ dir: out }) => {
        const data = await (loading ?? load());
        copyPdfFiles(join(fileURLToPath(out), mount));
        for (const { key, card } of data.cases.filter(({ isPublished }) => !isPublished)) {
          const beside = join(fileURLToPath(out), mount, 'cases', card.id);
          writeFiles(data.cache, key, beside);
          if (data.bodiesLater) fillBody(data.cache, key, join(beside, 'index.html'));
        }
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
