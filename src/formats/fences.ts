// Text that is copied from a chat or a README often keeps its Markdown fence. Blanks take its place, so no offset moves.
import { InputError, type Snippet } from '../math/input-error.ts';

const FENCE = /^(?:`{3,}|~{3,})[^`\n]*$/gm;
const TOP_LEVEL_KEY = /^[a-z][\w-]*:/m;

const blank = (text: string): string => text.replace(/[^\n]/g, ' ');
const endOf = (match: RegExpExecArray): number => match.index + match[0].length;

/** A case without the fence that stands round all of it, or round its front matter. */
export function unfencedCase(text: string): string {
  if (!/^\s*(```|~~~).*\n\s*---/.test(text.slice(0, 1000))) return text;
  const [opening, ...others] = text.matchAll(FENCE);
  const [next, last] = [others[0], others.at(-1)];
  if (!next || !last) return text;
  const endsFrontMatter = /^[`~]+\s*$/.test(next[0]) && text.slice(0, next.index).trimEnd().endsWith('\n---');
  const closing = endsFrontMatter ? next : last;
  if (!endsFrontMatter && text.slice(endOf(last)).trim() !== '') return text;
  return (
    blank(text.slice(0, endOf(opening))) +
    text.slice(endOf(opening), closing.index) +
    blank(closing[0]) +
    text.slice(endOf(closing))
  );
}

/** The YAML inside a fence. Prose may stand round it, but no keys, which would be lost. */
export function unfencedYaml(source: Snippet): string {
  const { text } = source;
  const [opening, closing, another] = text.matchAll(FENCE);
  if (!opening) return text;
  const end = closing?.index ?? text.length;
  const [before, after] = [text.slice(0, endOf(opening)), text.slice(end)];
  if (another || TOP_LEVEL_KEY.test(before) || TOP_LEVEL_KEY.test(after)) {
    const fence = another ?? opening;
    throw new InputError(
      'A Markdown fence stands in the middle of this YAML',
      'Remove the lines of backticks or tildes, and any prose between the parts.',
      source.place(fence.index, endOf(fence)),
    );
  }
  return blank(before) + text.slice(before.length, end) + blank(after);
}
