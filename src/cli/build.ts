import { join, resolve } from 'node:path';
import { ENGLISH, inLanguage, useLanguage } from '../language/language.ts';
import { counted } from '../model/numbers.ts';
import { digestOf } from '../project/cache.ts';
import { type Catalogue, CatalogueError, cacheOf, contentFolder, loadCatalogue } from '../project/catalogue.ts';
import { dependencyVersions } from '../project/installation.ts';
import { languageNamed } from '../project/languages.ts';
import { LastBuild } from '../project/last-build.ts';
import { engineDigest } from '../project/package.ts';
import { publicParts } from '../project/public-files.ts';
import { Destination } from '../project/publish.ts';
import { readSettings, type SiteSettings } from '../project/settings.ts';
import { sizeWarning } from '../project/site-size.ts';
import { partsOf } from '../site/parts.ts';
import { checkedOptions, type ProjectOptions } from '../site/project-options.ts';
import { keptShell, SHELL, ShellWriter } from '../site/shell.ts';
import type { Templates } from '../site/templates.ts';

export interface BuildOptions extends ProjectOptions {
  out?: string;
  serve?: boolean;
}

function announce({ summaries: { length }, audited }: Catalogue): void {
  const cases = inLanguage(ENGLISH, () => counted(length, 'case'));
  process.stderr.write(`${cases}: ${audited} audited, ${length - audited} from the cache. Writing the site.\n`);
}

async function build(folder: string, out: string, settings: SiteSettings, options: ProjectOptions): Promise<void> {
  const { base, site: origin, cache = cacheOf(folder) } = options;
  const destination = new Destination(out, join(cache, 'spare-site'));
  const common = digestOf(JSON.stringify([engineDigest(), dependencyVersions(), settings, base, origin]));
  const overlay = publicParts(folder);
  contentFolder(folder);
  // Other threads audit while this one prepares the draft, and while Astro writes the shell if there is none to keep.
  const loading = loadCatalogue(folder, cache);
  // Its failure is met below, unless another comes first.
  loading.catch(() => {});
  let writer: ShellWriter | undefined;
  try {
    const last = new LastBuild<Templates>(cache, common, destination, overlay);
    const kept = last.has(SHELL) ? last.notes : undefined;
    if (!kept) writer = new ShellWriter(folder, options);
    const catalogue = await loading;
    announce(catalogue);
    const { part, templates } = writer ? await writer.written() : keptShell(kept as Templates);
    last.update([part, ...partsOf({ settings, base, root: base, origin }, catalogue, templates)]);
    const added = destination.commit();
    last.save(templates);
    process.stderr.write(`Wrote ${out}\n`);
    const warning = sizeWarning([...destination.draft.files.values(), ...added]);
    if (warning)
      process.stderr.write(`${process.env.GITHUB_ACTIONS ? '::warning title=Large site::' : 'Warning: '}${warning}\n`);
  } finally {
    await writer?.discard();
    destination.discard();
  }
}

async function serve(folder: string, out: string, options: ProjectOptions): Promise<void> {
  const [astro, { temporaryProject }] = await Promise.all([import('astro'), import('../site/astro-project.ts')]);
  await astro.preview({ ...temporaryProject(folder, options), outDir: out });
}

export async function buildCommand(folder: string, given: BuildOptions): Promise<void> {
  const [out, settings] = [resolve(given.out ?? join(folder, 'dist')), readSettings(folder)];
  const options = checkedOptions({ ...given, site: given.site ?? settings.site });
  useLanguage(languageNamed(settings.lang));
  try {
    await build(folder, out, settings, options);
    if (given.serve) await serve(folder, out, options);
  } catch (error) {
    if (!(error instanceof CatalogueError)) throw error;
    process.stderr.write(`${error.message}\nNothing was published.\n`);
    process.exitCode = error.status;
  }
}
