import { WORDS } from '../markdown/words.ts';
import { charactersOf, type Item, type WordParagraph } from './pieces.ts';

const NUMBER = /^(\d{1,2}(?:\.\d+)*)\.?\s*(?=\p{Lu}\p{L})|^(\d{1,2}(?:\.\d+)*)\.?\s+|^([IVX]+)\.\s+|^[A-Z]\.\s+/u;
const [LONGEST_TYPED, LONGEST_STYLED] = [120, 250];
/** Below every level that a style or a number gives. */
const UNRANKED = 20;

const isKnown = (title: string): boolean =>
  [WORDS.abstract, WORDS.introduction, WORDS.references].some((words) => words.test(title));

/** A heading's words without their number, and how deep that number goes. */
export function titleOf(text: string, label?: string): { title: string; depth?: number } {
  const [all, tight, spaced, roman] = NUMBER.exec(`${label ?? ''} ${text}`.trim()) ?? [];
  const depth = all ? (roman ? 1 : ((tight ?? spaced)?.split('.').length ?? 2)) : undefined;
  return { title: text.replace(NUMBER, ''), depth };
}

/** The level of a paragraph that only looks like a heading: bold, in capitals, or numbered. */
function typedLevel({ pieces }: WordParagraph, title: string, depth: number | undefined): number | undefined {
  const words = title.replace(/[.:]$/, '');
  if (title.length > LONGEST_TYPED || /[=<>≈\t\n]|[,;]$|\. /.test(words) || !/^\p{Lu}.*\p{L}{3}/u.test(words))
    return undefined;
  const lettered = pieces.filter((piece) => piece.kind === 'text').filter(({ text }) => /\p{L}/u.test(text));
  const isBold = lettered.every(({ bold }) => bold);
  const isMarked = isBold || /^[\p{Lu} &-]{6,60}$/u.test(words);
  if (depth && (isMarked || (depth > 1 && words === title))) return depth;
  return isMarked && words === title ? UNRANKED : undefined;
}

function levelOf(paragraph: WordParagraph): number | undefined {
  const { pieces, label, level, role } = paragraph;
  const text = charactersOf(pieces).trim();
  if (text.length > LONGEST_STYLED || !/\p{L}{2}/u.test(text) || role === 'title' || role === 'caption')
    return undefined;
  const { title, depth } = titleOf(text, label);
  // Authors who want a paragraph's spacing give it a heading's style. Those who use one style for all still number by depth.
  if (level) return /=|\d\.\d/.test(title) && /[.\d)]$/.test(title) ? undefined : level + ((depth ?? 1) - 1) / 10;
  return isKnown(title) ? 1 : typedLevel(paragraph, title, depth);
}

/** The headings among the paragraphs of a body, with their levels. */
export function headingsIn(items: Item[]): Map<Item, number> {
  const found = items.flatMap((item) => {
    const level = item.kind === 'paragraph' && levelOf(item);
    return level ? [{ item, level }] : [];
  });
  // Where nothing ranks the headings, each ends the section before it, as the introduction must be ended.
  const ranked = found.filter(
    ({ item, level }) =>
      level !== UNRANKED && !isKnown(titleOf(charactersOf((item as WordParagraph).pieces).trim()).title),
  );
  return new Map(found.map(({ item, level }) => [item, level === UNRANKED && ranked.length < 3 ? 1 : level]));
}
