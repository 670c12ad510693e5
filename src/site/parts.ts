// What `epiaudit build` makes from the cases.
import { digestOf, type Summary } from '../project/cache.ts';
import type { Catalogue } from '../project/catalogue.ts';
import type { Part } from '../project/last-build.ts';
import { bodyOf, filesOf } from '../project/page-store.ts';
import { Html } from '../report/html.ts';
import { caseCitation, caseSitePage } from '../report/site/case-foot.ts';
import { homePage } from '../report/site/home-page.ts';
import type { Site } from '../report/site/site.ts';
import { CITATION, listings, sitemap } from './listings.ts';
import { choicesOf, filled, pageFrom, TEMPLATE_FILES, type Templates } from './templates.ts';

export function partsOf(site: Site, { cache, summaries }: Catalogue, templates: Templates): Part[] {
  const cards = summaries.map(({ card }) => card);
  const look = digestOf(JSON.stringify(templates));
  const casePart = ({ key, dependencies, card, files }: Summary): Part => ({
    name: `cases/${card.id}`,
    digest: digestOf(JSON.stringify([look, key, dependencies])),
    make({ write }) {
      const page = caseSitePage(site, card, files, new Html(bodyOf(cache, key)));
      const own = { 'index.html': pageFrom(templates.case, site, page), [CITATION]: caseCitation(site, card) };
      for (const [name, text] of Object.entries({ ...filesOf(cache, key), ...own }))
        write(`cases/${card.id}/${name}`, text);
    },
  });
  const lists: Part = {
    name: 'lists',
    digest: digestOf(JSON.stringify([look, cards])),
    make({ write }) {
      write(TEMPLATE_FILES.home, pageFrom(templates.home, site, homePage(site, cards)));
      write(TEMPLATE_FILES.workbench, filled(templates.workbench, { choices: choicesOf(cards) }));
      write('sitemap.xml', sitemap(site, cards));
      for (const [name, text] of Object.entries(listings(cards))) write(`catalogue/${name}`, text);
    },
  };
  return [lists, ...summaries.map(casePart)];
}
