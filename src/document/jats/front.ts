import { childOf, descendantsOf, textOf, type XmlElement } from '../../formats/xml.ts';
import type { Paper } from '../../model/case.ts';
import { licenceIn } from '../citation.ts';
import { tidy } from './inlines.ts';

/** The words of an element, without its notes and without a formula's second spelling. */
function wordsOf(element: XmlElement | undefined): string {
  return (element?.content ?? [])
    .map((part) => (typeof part === 'string' ? part : /^(tex-math|xref|fn)$/.test(part.name) ? '' : wordsOf(part)))
    .join('');
}

/** A licence is named by a link, or in words. */
const linksAndWords = (element: XmlElement): string =>
  [
    ...Object.values(element.attributes),
    ...element.content.map((part) => (typeof part === 'string' ? part : linksAndWords(part))),
  ].join(' ');

/** A paper is cited by the year of its volume, though it may have been online in the year before. */
const isOfIssue = ({ attributes }: XmlElement): boolean =>
  /^(ppub|collection)$/.test(attributes['pub-type'] ?? attributes['date-type'] ?? '');

export function paperOf(article: XmlElement): Paper {
  const front = childOf(article, 'front');
  const meta = descendantsOf(front, 'article-meta')[0];
  const first = (name: string, within = meta): string | undefined =>
    tidy(wordsOf(descendantsOf(within, name)[0])) || undefined;
  const authors = descendantsOf(meta, 'contrib').filter(
    ({ attributes }) => (attributes['contrib-type'] ?? 'author') === 'author',
  );
  const doi = descendantsOf(meta, 'article-id').find(({ attributes }) => attributes['pub-id-type'] === 'doi');
  // An abstract or a related article may cite other work with the same elements.
  const own = (name: string): string | undefined => tidy(wordsOf(childOf(meta, name))) || undefined;
  const dates = descendantsOf(meta, 'pub-date');
  const [licence] = descendantsOf(childOf(meta, 'permissions'), 'license');
  return {
    title: first('article-title'),
    authors: authors
      .map((author) =>
        [first('given-names', author), first('surname', author) ?? first('collab', author)].filter(Boolean).join(' '),
      )
      .filter(Boolean),
    year: first('year', dates.find(isOfIssue) ?? dates[0]),
    journal: first('journal-title', front),
    volume: first('volume'),
    issue: first('issue'),
    pages: [...new Set([own('fpage'), own('lpage')])].filter(Boolean).join('–') || own('elocation-id'),
    doi: tidy(textOf(doi)) || undefined,
    licence: licence && licenceIn(linksAndWords(licence)),
  };
}
