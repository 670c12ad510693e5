import { join } from 'node:path';
import { entriesIn, Fields, snippetIn } from '../formats/tree.ts';
import { readYaml } from '../formats/yaml-tree.ts';
import { ENGLISH, inLanguage } from '../language/language.ts';
import { phrase, translated } from '../language/say.ts';
import { InputError, type Snippet, snippetOf } from '../math/input-error.ts';
import { SETTINGS } from '../model/schema.ts';
import { safeUrl } from '../report/html.ts';
import { kindOf, readSource } from './disk.ts';
import { languageNamed } from './languages.ts';
import { repositoryOf } from './repository.ts';

export interface SiteSettings {
  title: string;
  description: string;
  /** An image in `public/`. */
  logo?: string;
  /** Addresses for the header, by their text. */
  links: Record<string, string>;
  /** Where a verdict is disputed: a web or `mailto:` address. */
  dispute?: string;
  /** The public origin, such as `https://example.org`. */
  site?: string;
  /** The code of a language that there is, such as `id`. */
  lang: string;
  /** The web address of the catalogue's own repository, with no slash at its end. */
  repository?: string;
}

const DEFAULTS: SiteSettings = {
  title: 'epiaudit',
  description: phrase(
    'Papers on epidemics print equations, a table of parameters and results such as R0. We run the first two through one solver, and see whether the third comes out.',
  ),
  links: {},
  lang: ENGLISH.code,
};

function address(source: Snippet): string {
  const url = safeUrl(source.text.trim());
  if (url) return url;
  throw new InputError(
    'This is no address that a page may link to',
    'Start it with https:// or mailto:, or give a path in the site.',
    source.place(),
  );
}

export function checkedOrigin(source: Snippet): string {
  if (/^https?:\/\//.test(source.text) && URL.canParse(source.text)) return new URL(source.text).origin;
  throw new InputError(
    `"${source.text}" is not the address of a site`,
    'Write it as https://example.org.',
    source.place(),
  );
}

function repositoryAddress(source: Snippet): string {
  const text = source.text.trim();
  const url = /^https:\/\//.test(text) && URL.canParse(text) ? new URL(text) : undefined;
  if (url && url.pathname.length > 1) return url.origin + url.pathname.replace(/(\.git)?\/*$/, '');
  throw new InputError(
    `"${source.text}" is not the address of a repository`,
    'Write it as https://github.com/owner/name.',
    source.place(),
  );
}

/** The settings in a catalogue's `epiaudit.yaml`, over the defaults. */
export function readSettings(folder: string): SiteSettings {
  const path = join(folder, 'epiaudit.yaml');
  if (!kindOf(path)) return { ...DEFAULTS, repository: repositoryOf(folder) };
  const fields = new Fields(readYaml(snippetOf(readSource(path).text, path)), SETTINGS, 'The settings');
  const [logo, dispute, site, lang, repository] = ['logo', 'dispute', 'site', 'lang', 'repository'].map((key) =>
    fields.snippet(key),
  );
  const language = languageNamed(lang?.text, lang?.place());
  if (logo && kindOf(join(folder, 'public', logo.text)) !== 'file')
    throw new InputError(
      `There is no logo "${logo.text}"`,
      'Put the image in public/, and give its name there.',
      logo.place(),
    );
  return {
    title: fields.text('title') ?? DEFAULTS.title,
    description: fields.text('description') ?? inLanguage(language, () => translated(DEFAULTS.description)),
    logo: logo?.text,
    links: Object.fromEntries(
      entriesIn(fields.get('links'), '"links"').map(({ key, value }) => [
        key.text,
        address(snippetIn(value, 'A link')),
      ]),
    ),
    dispute: dispute && address(dispute),
    site: site && checkedOrigin(site),
    lang: language.code,
    repository: repository ? repositoryAddress(repository) : repositoryOf(folder),
  };
}
