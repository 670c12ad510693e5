// The parts of a case's page that depend on the site, and so are not kept with its audit.
import { say } from '../../language/say.ts';
import { bareDoi, bibtex } from '../citation.ts';
import type { Card } from '../home.ts';
import { type Html, html, safeUrl, told } from '../html.ts';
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

function disputeSection({ settings }: Site): Html {
  const address = safeUrl(settings.dispute);
  const write = address
    ? html`<a href="${address}">${say`write to the editors`}</a>`
    : say`write to the editors of this catalogue`;
  return html`<h2 id="dispute">${say`Dispute a verdict`}</h2>
    <p>${told`We may have misread the paper. If you are an author, or see a mistake, ${write} with the link to the claim and the
      equation or value that you would change. The authors' reply is published beside the verdicts.`}</p>`;
}

function filesSection(site: Site, { id }: Card, files: string[]): Html {
  const [here, address] = [site.root + casePath(id), addressOf(site, casePath(id))];
  const comments = html`<a href="${here}report.html">${say`Comments for the authors`}</a>`;
  const json = html`<a href="${here}audit.json">${say`The audit as JSON`}</a>`;
  const sbml = html`<a href="${here}model.xml" download="${id}.xml">${say`the model as SBML`}</a>`;
  const bib = html`<a href="${here}citation.bib" download>BibTeX</a>`;
  return html`<section class="downloads" aria-labelledby="files"><h2 id="files">${say`Files and citation`}</h2><ul>
    <li>${told`${comments}, as a referee would send them`}</li>
    <li>${files.includes('model.xml') ? told`${json}, ${sbml}, and ${bib}` : told`${json}, and ${bib}`}</li>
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
    main: html`<article data-case="${site.root + path}">${body}${disputeSection(site)}${filesSection(site, card, files)}</article>`,
  };
}

export const caseCitation = (site: Site, card: Card): string =>
  bibtex(card, site.settings.title, site.origin && addressOf(site, casePath(card.id)));
