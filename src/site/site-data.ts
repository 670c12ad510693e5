import type { Catalogue } from '../project/catalogue.ts';
import type { SiteSettings } from '../project/settings.ts';
import type { Card } from '../report/home.ts';
import { homeCsv } from '../report/home-chart.ts';

/** What the routes know, as the module `virtual:epiaudit`. The pages themselves stay in the cache until each is written. */
export interface SiteData {
  settings: SiteSettings;
  /** The path under the site's base at which the catalogue is mounted: empty, or ending in a slash. */
  prefix: string;
  cache: string;
  cases: { key: string; card: Card; files: string[]; isPublished?: boolean }[];
  /** Whether bodies go in once Astro has written the pages. Never in a host site, whose own plugins read them. */
  bodiesLater?: boolean;
  /** The values behind the home page's chart. */
  csv?: string;
}

export async function siteData(
  { cache, summaries, published }: Catalogue,
  settings: SiteSettings,
  prefix: string,
): Promise<SiteData> {
  const cases = summaries.map(({ key, card, files }) => ({ key, card, files, isPublished: published?.has(card.id) }));
  return { settings, prefix, cache, cases, csv: homeCsv(cases.map(({ card }) => card)) };
}
