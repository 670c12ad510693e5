import catalogues from 'virtual:epiaudit';
import { useLanguage } from '../../language/language.ts';
import type { Html } from '../../report/html.ts';
import type { Site } from '../../report/site/site.ts';
import type { SiteData } from '../site-data.ts';
import { choicesOf, MARKS } from '../templates.ts';

const base = import.meta.env.BASE_URL.replace(/\/?$/, '/');

const mounted = catalogues
  .map((data) => {
    const { settings, prefix } = data;
    const site: Site = { settings, base, root: base + prefix, origin: import.meta.env.SITE ?? settings.site };
    const byId = new Map(data.cases.map((entry) => [entry.card.id, entry]));
    return { ...data, site, byId, cards: data.cases.map(({ card }) => card) };
  })
  .sort((one, other) => other.prefix.length - one.prefix.length);

/**
 * The catalogue that a route belongs to. The thread takes its language, and another page may change that at any
 * `await`, so a route makes its words at once.
 */
export function catalogueAt({ routePattern }: { routePattern: string }): (typeof mounted)[number] {
  const found = mounted.find(({ prefix }) => `${routePattern}/`.startsWith(`/${prefix}`)) ?? mounted[0];
  useLanguage(found.language);
  return found;
}

/** The cases as the options of a list. */
export const caseChoices = ({ isShell, cases }: SiteData): Html =>
  isShell ? MARKS.choices : choicesOf(cases.map(({ card }) => card));

const TYPES: Record<string, string> = {
  json: 'application/json',
  xml: 'application/xml',
  svg: 'image/svg+xml',
  csv: 'text/csv',
  html: 'text/html',
};

export function fileResponse(name: string, text: string): Response {
  return new Response(text, {
    headers: { 'content-type': `${TYPES[name.replace(/^.*\./, '')] ?? 'text/plain'}; charset=utf-8` },
  });
}
