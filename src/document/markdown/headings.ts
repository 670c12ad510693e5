import { typedCaption } from '../captions.ts';
import type { Flow, Heading } from '../flow.ts';
import { plainText } from '../running-text.ts';
import { inlinesOf } from './inlines.ts';
import { isBlank, LIST_MARK, type Line, type Match } from './lines.ts';
import { WORDS } from './words.ts';

const NUMBER = /^(\d{1,2}(?:\.\d+)*)\.?\s+(?=\p{L})|^(?:[IVX]+|[A-Za-z])\.\s+/u;
const LONGEST = 120;
/** Typed headings rank below those with `#`, and bold ones below all. */
const LEVELS = { capitals: 7, numbered: 7, bold: 20 };

const isKnown = (title: string): boolean =>
  [WORDS.abstract, WORDS.introduction, WORDS.references].some((words) => words.test(title));

/** The level of a line that only looks like a heading: in capitals, numbered, or bold. */
function typedLevel(
  line: string,
  plain: string,
  title: string,
  next: Line | undefined,
  startsBlock: boolean,
): number | undefined {
  const depth = NUMBER.exec(plain)?.[1]?.split('.').length;
  if (isKnown(title)) return startsBlock || /^\p{Lu}/u.test(title) ? LEVELS.capitals : undefined;
  if (/[=<>≈\t]|[.:,;]$|\. /.test(title) || !/^\p{Lu}/u.test(title) || !/\p{L}{4}/u.test(title)) return undefined;
  if (/^[\p{Lu} &-]{6,60}$/u.test(title) && (startsBlock || depth)) return LEVELS.capitals + (depth ?? 1) - 1;
  const goesOn = next !== undefined && (LIST_MARK.test(next.text) || /^\s*\p{Ll}/u.test(next.text));
  if (!startsBlock || goesOn) return undefined;
  if (depth && (depth > 1 || !/[$:]/.test(line)) && title.length <= 90) return LEVELS.numbered + depth;
  return /^(\*\*|__|<b>).*(\*\*|__|<\/b>)$/.test(line) && isBlank(next) ? LEVELS.bold : undefined;
}

export function headingAt(lines: Line[], at: number, startsBlock: boolean): Match<Flow> | undefined {
  const { place } = lines[at];
  const line = lines[at].text.trim();
  const hashes = /^#{1,6}(?=\s)/.exec(line)?.[0].length;
  if (!hashes && line.length > LONGEST) return undefined;
  const content = inlinesOf(hashes ? line.slice(hashes).replace(/ #+$/, '') : line);
  const caption = typedCaption({ kind: 'paragraph', content, place });
  if (caption) return hashes ? { items: [caption], taken: 1 } : undefined;
  const plain = plainText(content);
  const title = plain.replace(NUMBER, '');
  const underline = startsBlock && !hashes ? /^(?:(=)={2,}|-{3,})\s*$/.exec(lines[at + 1]?.text ?? '') : null;
  const underlined = underline && !line.includes('=') ? (underline[1] ? 1 : 2) : undefined;
  const level = hashes ?? underlined ?? typedLevel(line, plain, title, lines[at + 1], startsBlock);
  if (!level) return undefined;
  const heading: Heading = { kind: 'heading', title, level, place };
  return { items: [heading], taken: underlined ? 2 : 1 };
}

/** The length of an "Abstract:" that leads its own paragraph. */
export function runInAbstract({ text }: Line): number | undefined {
  const [all, word] = /^[\s*_]{0,9}(\p{L}+)[*_]* ?[:.—–][*_]*(?=\s*\S)/u.exec(text) ?? [];
  return all && WORDS.abstract.test(word) ? all.length : undefined;
}
