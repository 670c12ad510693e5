// The parts of a case's page that depend on the site, and so are not kept with its audit.
import { say } from '../../language/say.ts';
import { bareDoi, bibtex } from '../citation.ts';
import type { Card } from '../home.ts';
import { type Html, html, told } from '../html.ts';
import { disputeSection } from './dispute.ts';
import { addressOf, casePath, type Site, type SitePage } from './site.ts';

function citationTags({ settings }: Site, { title, paper, unreviewed }: Card): Html {
  const reference = [
    paper.title && `citation_title=${paper.title}`,
    ...paper.authors.map((author) => `citation_author=${author}`),
    paper.year && `citation_publication_date=${paper.year}`,
    paper.journal && `citation_journal_title=${paper.journal}`,
    paper.doi && `citation_doi=${bareDoi(paper)}`,
  ].filter(Boolean);
  return html`<meta name="citation_title" content="${title}"><meta name="citation_publisher" content="${settings.title}">
    ${reference.length > 0 && html`<meta name="citation_reference" content="${reference.join('; ')}">`}
    ${unreviewed && html`<meta name="robots" content="noindex">`}`;
}

const MODEL_FILES = {
  'model.R': 'R (deSolve)',
  'model.py': 'Python (SciPy)',
  'model.tex': 'LaTeX',
  'model.xml': 'SBML',
};

function filesSection(site: Site, { id }: Card, files: string[]): Html {
  const [here, address] = [site.root + casePath(id), addressOf(site, casePath(id))];
  const models = Object.entries(MODEL_FILES)
    .filter(([file]) => files.includes(file))
    .map(
      ([file, name]) =>
        html`<a class="button" href="${here}${file}" download="${file.replace('model', () => id)}">${name}</a> `,
    );
  const comments = html`<a href="${here}report.html">${say`Comments for the authors`}</a>`;
  const json = html`<a href="${here}audit.json">${say`The audit as JSON`}</a>`;
  const bib = html`<a href="${here}citation.bib" download>BibTeX</a>`;
  return html`<section class="downloads" aria-labelledby="files"><h2 id="files">${say`Take the model away`}</h2>
    ${models.length > 0 && html`<p>${say`Each file holds the model as printed, with any slip that this page reports.`}</p><p class="buttons">${models}</p>`}<ul>
    <li>${told`${comments}, as a referee would send them`}</li>
    <li>${told`${json}, and ${bib}`}</li>
    <li><a href="${site.root}workbench/?case=${encodeURIComponent(id)}">${say`Open this case in the workbench`}</a></li>
    <li><img src="${here}badge.svg" alt="${say`The badge of this case`}" height="20"> <code>[![audit](${address}badge.svg)](${address})</code></li>
    </ul></section>`;
}

/** The page around the `body` that was made with the audit. `files` are the names of those beside it. */
export function caseSitePage(site: Site, card: Card, files: string[], body: Html): SitePage {
  const path = casePath(card.id);
  return {
    path,
    title: card.title,
    description: card.summary ?? card.headline.text,
    tags: citationTags(site, card),
    main: html`<article data-case="${site.root + path}">${body}${filesSection(site, card, files)}${disputeSection(site, card)}</article>`,
  };
}

export const caseCitation = (site: Site, card: Card): string =>
  bibtex(card, site.settings.title, site.origin && addressOf(site, casePath(card.id)));
