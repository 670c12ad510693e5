import { refuseLarge } from '../../formats/decode.ts';
import type { SourceFile } from '../../math/input-error.ts';
import { placeCaptions } from '../captions.ts';
import type { Document } from '../document.ts';
import { type Flow, nestSections } from '../flow.ts';
import { textOf } from '../running-text.ts';
import { flowOf } from './blocks.ts';
import { frontOf } from './front-matter.ts';
import { islandsOf } from './islands.ts';
import { linesOf } from './lines.ts';
import { WORDS } from './words.ts';

/** Spaces take the place of comments, so that every offset stays true. */
const withoutComments = (text: string): string =>
  text.replace(/<!--(?:(?!<!--)[\s\S]){0,5000}?-->/g, (comment) => ' '.repeat(comment.length));

/** The paper's title is no section, or every other section would seem to be about its words. */
function withoutTitleSection(flow: Flow[], title: string | undefined): Flow[] {
  const [first, ...rest] = flow;
  if (first?.kind !== 'heading' || first.title !== title) return flow;
  const others = rest.filter((item) => item.kind === 'heading');
  const isTitle =
    others.some((other) => WORDS.abstract.test(other.title)) || others.every(({ level }) => level !== first.level);
  return isTitle && others.length > 0
    ? [{ kind: 'paragraph', content: [textOf(title)], place: first.place }, ...rest]
    : flow;
}

/** Markdown, and plain text: the habits of the two are mixed in whatever was pasted or converted. */
export function readMarkdown(file: SourceFile): Document {
  refuseLarge(file.name, file.text.length);
  const text = withoutComments(file.text);
  const { paper, start } = frontOf(text);
  const parts: Flow[][] = [];
  let from = start;
  for (const island of islandsOf(file, text, start)) {
    parts.push(flowOf(linesOf(file, text, from, island.start)), island.blocks);
    from = island.end;
  }
  parts.push(flowOf(linesOf(file, text, from, text.length)));
  return { paper, blocks: nestSections(placeCaptions(withoutTitleSection(parts.flat(), paper.title))) };
}
