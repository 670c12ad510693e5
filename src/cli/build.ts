import { cpSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { counted } from '../model/numbers.ts';
import { CatalogueError, loadCatalogue } from '../project/catalogue.ts';
import { LastBuild, type Scripts } from '../project/last-build.ts';
import { Destination } from '../project/publish.ts';
import { readSettings } from '../project/settings.ts';
import { sizeWarning } from '../project/site-size.ts';
import type { ProjectOptions, temporaryProject } from '../site/astro-project.ts';
import { notingScripts, skippingScripts } from '../site/page-scripts.ts';

export interface BuildOptions extends ProjectOptions {
  out?: string;
  serve?: boolean;
}

function move(from: string, to: string): void {
  try {
    renameSync(from, to);
  } catch {
    // The temporary folder may be on another disk.
    cpSync(from, to, { recursive: true });
  }
}

type Project = ReturnType<typeof temporaryProject>;

/** Has Astro write the site, without the scripts that are `known` already, and returns the files of all of them. */
async function writeSite(project: Project, to: string, known?: Scripts): Promise<Scripts> {
  const astro = await import('astro');
  const scripts: Scripts = {};
  const plugins = [...(project.vite?.plugins ?? []), notingScripts(scripts), known && skippingScripts(known)];
  const home = process.cwd();
  // Astro keeps its working files under the current folder.
  process.chdir(project.root);
  await astro.build({ ...project, vite: { ...project.vite, plugins }, logLevel: 'error' });
  process.chdir(home);
  move(join(project.root, 'dist'), to);
  return scripts;
}

async function build(folder: string, options: BuildOptions): Promise<void> {
  const out = resolve(options.out ?? join(folder, 'dist'));
  const settings = readSettings(folder);
  const site = options.site ?? settings.site;
  const destination = new Destination(out);
  // The site's code loads while other threads audit.
  const [catalogue, astro, { temporaryProject }] = await Promise.all([
    loadCatalogue(folder, options.cache),
    import('astro'),
    import('../site/astro-project.ts'),
  ]);
  const last = new LastBuild(catalogue, [settings, options.base, site], join(folder, 'public'), destination);
  const projectWithout = (published: Iterable<string>): Project =>
    temporaryProject(folder, { ...options, site }, { ...catalogue, published: new Set(published) });
  const project = projectWithout(last.unchanged.keys());
  process.stderr.write(
    `${counted(catalogue.summaries.length, 'case')}: ${catalogue.audited} audited, ${catalogue.summaries.length - catalogue.audited} from the cache. Writing the site.\n`,
  );
  try {
    let scripts = await writeSite(project, destination.draft, last.scripts);
    if (!last.complete()) {
      destination.discard();
      scripts = await writeSite(projectWithout([]), destination.draft);
    }
    const { written, added } = destination.commit();
    last.replaceWith(written, scripts);
    process.stderr.write(`Wrote ${out}\n`);
    const warning = sizeWarning([...written, ...added]);
    if (warning)
      process.stderr.write(`${process.env.GITHUB_ACTIONS ? '::warning title=Large site::' : 'Warning: '}${warning}\n`);
  } finally {
    destination.discard();
  }
  if (options.serve) await astro.preview({ ...project, outDir: out });
}

export async function buildCommand(folder: string, options: BuildOptions): Promise<void> {
  try {
    await build(folder, options);
  } catch (error) {
    if (!(error instanceof CatalogueError)) throw error;
    process.stderr.write(`${error.message}\nNothing was published.\n`);
    process.exitCode = error.status;
  }
}
