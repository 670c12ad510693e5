import data from 'virtual:epiaudit';
import type { Site } from '../../report/site/site.ts';

const base = import.meta.env.BASE_URL.replace(/\/?$/, '/');

/** The path of the catalogue, which ends in a slash. */
export const ROOT = base + data.prefix;

export const SITE: Site = {
  settings: data.settings,
  base,
  root: ROOT,
  origin: import.meta.env.SITE ?? data.settings.site,
};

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
