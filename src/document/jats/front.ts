import { childOf, descendantsOf, textOf, type XmlElement } from '../../formats/xml.ts';
import type { Paper } from '../../model/case.ts';
import { tidy } from './inlines.ts';

/** The words of an element, without its notes and without a formula's second spelling. */
function wordsOf(element: XmlElement | undefined): string {
  return (element?.content ?? [])
    .map((part) => (typeof part === 'string' ? part : /^(tex-math|xref|fn)$/.test(part.name) ? '' : wordsOf(part)))
    .join('');
}

export function paperOf(article: XmlElement): Paper {
  const front = childOf(article, 'front');
  const meta = descendantsOf(front, 'article-meta')[0];
  const first = (name: string, within = meta): string | undefined =>
    tidy(wordsOf(descendantsOf(within, name)[0])) || undefined;
  const authors = descendantsOf(meta, 'contrib').filter(
    ({ attributes }) => (attributes['contrib-type'] ?? 'author') === 'author',
  );
  const doi = descendantsOf(meta, 'article-id').find(({ attributes }) => attributes['pub-id-type'] === 'doi');
  return {
    title: first('article-title'),
    authors: authors
      .map((author) =>
        [first('given-names', author), first('surname', author) ?? first('collab', author)].filter(Boolean).join(' '),
      )
      .filter(Boolean),
    year: first('year', descendantsOf(meta, 'pub-date')[0]),
    journal: first('journal-title', front),
    volume: first('volume'),
    issue: first('issue'),
    doi: tidy(textOf(doi)) || undefined,
  };
}
