import data from 'virtual:epiaudit';

/** The path of the whole site, and that of the catalogue in it. Both end in a slash. */
export const BASE = import.meta.env.BASE_URL.replace(/\/?$/, '/');
export const ROOT = BASE + data.prefix;

export const casePath = (id: string): string => `cases/${encodeURIComponent(id)}/`;

const origin = import.meta.env.SITE ?? data.settings.site;

/** The address of a page in the catalogue: in full where the site's origin is known. */
export const addressOf = (path: string): string => (origin ? new URL(ROOT + path, origin).href : ROOT + path);

export const isPublic = origin !== undefined;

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
