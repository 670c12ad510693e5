import data from 'virtual:epiaudit';
import type { APIRoute } from 'astro';
import { html } from '../../report/html.ts';
import { addressOf, casePath } from '../../report/site/site.ts';
import { fileResponse, SITE } from './addresses.ts';

export const GET: APIRoute = () => {
  // A draft names real people, and is not offered to search engines until an editor has checked it.
  const paths = [
    '',
    'methods/',
    'reference/',
    'workbench/',
    ...data.cases.filter(({ card }) => !card.unreviewed).map(({ card }) => casePath(card.id)),
  ];
  const urls = paths.map((path) => html`<url><loc>${addressOf(SITE, path)}</loc></url>\n`);
  return fileResponse(
    'sitemap.xml',
    html`<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls}</urlset>\n`
      .markup,
  );
};
