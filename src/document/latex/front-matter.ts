import type { Paper } from '../../model/case.ts';
import { doiIn, plainText } from '../running-text.ts';
import type { Context } from './context.ts';
import { inlinesOf } from './inlines.ts';
import { commandsIn, lastArgument, literal, type Node, splitAt } from './nodes.ts';

const isNamed = (names: RegExp) => (node: Node) => node.kind === 'command' && names.test(node.name);

export function paperOf(nodes: Node[], context: Context): Paper {
  const all = (...names: string[]): Node[][] => commandsIn(nodes, ...names).map(lastArgument);
  const plain = (words: Node[] = []): string => plainText(inlinesOf(words, context));
  const authors = all('author', 'Author')
    .flatMap((list) => splitAt(list, isNamed(/^and$/i)))
    // An address follows a name on the next line.
    .flatMap((entry) => plain(splitAt(entry, isNamed(/^\\$/))[0]).split(/,|\sand\s/))
    .map((name) => name.replace(/[*⁰¹²³⁴-⁹]/g, '').trim())
    .filter(Boolean);
  return {
    title: plain(all('title', 'Title')[0]) || undefined,
    authors,
    year: /\b(19|20)\d\d\b/.exec(plain(all('date')[0]))?.[0],
    journal: plain(all('journal')[0]) || undefined,
    doi: doiIn(literal(all('doi')[0] ?? []).replaceAll('\\_', '_')),
  };
}
