import { type Language, useLanguage } from '../language/language.ts';
import { translated } from '../language/say.ts';
import { loadCatalogue } from '../project/catalogue.ts';
import { languageNamed } from '../project/languages.ts';
import { readSettings, type SiteSettings } from '../project/settings.ts';
import type { Card } from '../report/home.ts';

/** What the routes know of a catalogue, from the module `virtual:epiaudit`. Its pages stay in the cache until each is written. */
export interface SiteData {
  settings: SiteSettings;
  language: Language;
  /** The path under the site's base at which the catalogue is mounted: empty, or ending in a slash. */
  prefix: string;
  cache: string;
  cases: { key: string; card: Card; files: string[] }[];
  /** Whether there are no cases, and templates in the place of the pages that depend on them. */
  isShell?: boolean;
}

interface Mounted extends Pick<SiteData, 'prefix' | 'isShell'> {
  folder: string;
  cache?: string;
  overrides: Partial<SiteSettings>;
}

export async function siteData({ folder, cache, overrides, prefix, isShell }: Mounted): Promise<SiteData> {
  const own = readSettings(folder);
  const language = languageNamed(overrides.lang ?? own.lang);
  useLanguage(language);
  // The default description follows a language that is given as an option.
  const settings = { ...own, description: translated(own.description), ...overrides };
  if (isShell) return { settings, language, prefix, cache: '', cases: [], isShell };
  const catalogue = await loadCatalogue(folder, cache);
  const cases = catalogue.summaries.map(({ key, card, files }) => ({ key, card, files }));
  return { settings, language, prefix, cache: catalogue.cache, cases };
}
