import { say } from '../language/say.ts';
import type { Paper } from '../model/case.ts';
import { listed } from '../model/numbers.ts';
import { type Content, html, safeUrl } from './html.ts';

export const bareDoi = ({ doi }: Paper): string | undefined =>
  doi?.replace(/^(https?:\/\/(dx\.)?doi\.org\/|doi:\s*)/i, '');

function paperUrl(paper: Paper): string | undefined {
  const doi = bareDoi(paper);
  return doi
    ? `https://doi.org/${doi.split('/').map(encodeURIComponent).join('/')}`
    : /^https?:/i.test(paper.url ?? '')
      ? safeUrl(paper.url)
      : undefined;
}

export function byline({ authors, year }: Paper): string {
  return [authors.length > 3 ? say`${authors[0]} and others` : listed(authors), year && `(${year})`]
    .filter(Boolean)
    .join(' ');
}

function venue({ journal, volume, issue, pages }: Paper): string {
  return [[journal, volume && `${volume}${issue ? `(${issue})` : ''}`].filter(Boolean).join(' '), pages]
    .filter(Boolean)
    .join(', ');
}

const credit = ({ authors, year }: Paper): string => [listed(authors), year && `(${year})`].filter(Boolean).join(' ');

export const citationText = (paper: Paper): string =>
  [credit(paper), paper.title, venue(paper), paperUrl(paper)].filter(Boolean).join('. ');

/** Said plainly, so that nobody takes a short citation for a whole one. */
function gapIn({ journal, year }: Paper): string | undefined {
  if (journal) return year ? undefined : say`We have no year for it`;
  return year ? say`We have no journal for it` : say`We have no journal or year for it`;
}

export function citationHtml(paper: Paper): Content {
  const url = paperUrl(paper);
  const parts = [
    credit(paper),
    paper.title && html`<cite>${paper.title.replace(/\.$/, '')}</cite>`,
    venue(paper),
    url && html`<a href="${url}">${bareDoi(paper) ? `doi:${bareDoi(paper)}` : say`Read the paper`}</a>`,
    paper.licence && say`Published under ${paper.licence}`,
    gapIn(paper),
  ];
  return parts.filter(Boolean).map((part) => [part, '. ']);
}

const TEX_ESCAPES: Record<string, string> = {
  '\\': '\\textbackslash{}',
  '~': '\\textasciitilde{}',
  '^': '\\textasciicircum{}',
  '{': '\\textbraceleft{}',
  '}': '\\textbraceright{}',
};

function entry(kind: string, key: string, fields: Record<string, string | undefined>): string {
  const escaped = (name: string, text: string): string =>
    /^(url|doi)$/.test(name)
      ? text.replace(/[\\{}\s]/g, encodeURIComponent)
      : text.replace(/[\\~^{}%&#$_]/g, (mark) => TEX_ESCAPES[mark] ?? `\\${mark}`).replace(/\s+/g, ' ');
  const lines = Object.entries(fields).flatMap(([name, text]) =>
    text ? [`  ${name} = {${escaped(name, text)}}`] : [],
  );
  return `@${kind}{${key.replace(/[^\w-]/g, '-')},\n${lines.join(',\n')}\n}\n`;
}

/** Entries for the audit and, where it is known, for the paper. */
export function bibtex(audit: { id: string; title: string; paper: Paper }, site: string, url?: string): string {
  const { authors, title, journal, year, volume, issue, pages } = audit.paper;
  const own = entry('misc', `audit-${audit.id}`, { title: audit.title, howpublished: site, url });
  const fields = {
    author: authors.join(' and '),
    title,
    journal,
    year,
    volume,
    number: issue,
    pages,
    doi: bareDoi(audit.paper),
  };
  return title || authors.length > 0 ? `${own}\n${entry(journal ? 'article' : 'misc', audit.id, fields)}` : own;
}
