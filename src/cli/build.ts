import { cpSync, renameSync } from 'node:fs';
import { join, resolve } from 'node:path';
import { counted } from '../model/numbers.ts';
import { CatalogueError, loadCatalogue } from '../project/catalogue.ts';
import { Destination } from '../project/publish.ts';
import { readSettings } from '../project/settings.ts';
import { sizeWarning } from '../project/site-size.ts';
import { type ProjectOptions, temporaryProject } from '../site/astro-project.ts';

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

async function build(folder: string, options: BuildOptions): Promise<void> {
  const out = resolve(options.out ?? join(folder, 'dist'));
  const settings = readSettings(folder);
  const destination = new Destination(out);
  const catalogue = await loadCatalogue(folder, options.cache);
  const project = temporaryProject(folder, { ...options, site: options.site ?? settings.site }, catalogue);
  process.stderr.write(
    `${counted(catalogue.summaries.length, 'case')}: ${catalogue.audited} audited, ${catalogue.summaries.length - catalogue.audited} from the cache. Writing the site.\n`,
  );
  const astro = await import('astro');
  const home = process.cwd();
  try {
    // Astro keeps its working files under the current folder.
    process.chdir(project.root);
    await astro.build({ ...project, logLevel: 'error' });
    process.chdir(home);
    move(join(project.root, 'dist'), destination.draft);
    await destination.commit();
  } finally {
    destination.discard();
  }
  process.stderr.write(`Wrote ${out}\n`);
  const warning = sizeWarning(out);
  if (warning)
    process.stderr.write(`${process.env.GITHUB_ACTIONS ? '::warning title=Large site::' : 'Warning: '}${warning}\n`);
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
