// The files of the site that are neither pages nor kept with an audit.
import type { Card } from '../report/home.ts';
import { homeCsv } from '../report/home-chart.ts';
import { html } from '../report/html.ts';
import { addressOf, casePath, type Site } from '../report/site/site.ts';

export const CITATION = 'citation.bib';

/** Those in catalogue/, by name. */
export function listings(cards: Card[]): Record<string, string> {
  const searchable = cards.map(({ id, title, summary, paper, disease, structure, text }) => ({
    id,
    title,
    text: [summary, paper.title, ...paper.authors, paper.journal, paper.year, paper.doi, disease, ...structure, text]
      .filter(Boolean)
      .join(' '),
  }));
  const csv = homeCsv(cards);
  return { 'search.json': JSON.stringify(searchable), ...(csv && { 'r0.csv': csv }) };
}

export function sitemap(site: Site, cards: Card[]): string {
  // A draft names real people, and is not offered to search engines until an editor has checked it.
  const cases = cards.filter(({ unreviewed }) => !unreviewed).map(({ id }) => casePath(id));
  const urls = ['', 'methods/', 'reference/', 'workbench/', ...cases].map(
    (path) => html`<url><loc>${addressOf(site, path)}</loc></url>\n`,
  );
  return html`<?xml version="1.0" encoding="UTF-8"?>\n<urlset xmlns="http://www.sitemaps.org/schemas/sitemap/0.9">\n${urls}</urlset>\n`
    .markup;
}
