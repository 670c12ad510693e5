import type { Paper } from '../../model/case.ts';
import type { Flow } from '../flow.ts';
import { frontOf } from '../markdown/front-matter.ts';
import { WORDS } from '../markdown/words.ts';
import { plainText, textOf } from '../running-text.ts';
import { UNKNOWN } from './symbol-fonts.ts';

const FARTHEST = 40;
const SHORTEST_ABSTRACT = 400;

const wordsOf = (item: Flow): string =>
  (item.kind === 'heading' ? item.title : item.kind === 'paragraph' ? plainText(item.content) : '')
    .replaceAll(UNKNOWN, '')
    .trim();
const opensText = (item: Flow): boolean =>
  item.kind === 'heading' && [WORDS.abstract, WORDS.introduction].some((words) => words.test(item.title));

/** How many items stand above the paper's first section. A title or an author's name may look like a heading. */
function frontLength(flow: Flow[]): number {
  const known = flow.slice(0, FARTHEST).findIndex(opensText);
  const [first, ...others] = flow.filter((item) => item.kind === 'heading');
  if (known >= 0) return known;
  const isTitle =
    first !== undefined && first === flow[0] && others.length > 0 && others.every(({ level }) => level > first.level);
  return Math.max(0, flow.indexOf(isTitle ? others[0] : first));
}

/** What a paper says of itself, and its flow with no section for its title, and one for an abstract that has no heading. */
export function withFront(flow: Flow[], styledTitle: string | undefined): { paper: Paper; flow: Flow[] } {
  const length = frontLength(flow);
  const front = flow
    .slice(0, length)
    .map(
      (item): Flow =>
        item.kind === 'heading' ? { kind: 'paragraph', content: [textOf(item.title)], place: item.place } : item,
    );
  const lines = (length > 0 ? front : flow.slice(0, 1).filter(({ kind }) => kind === 'paragraph'))
    .slice(0, FARTHEST)
    .map(wordsOf)
    .filter(Boolean);
  // The kind of article, such as "Original research", may stand above the title.
  const titleAt = lines.findIndex((line) => (styledTitle ? line.startsWith(styledTitle) : line.split(' ').length > 3));
  const { paper } = frontOf(lines.slice(Math.max(0, titleAt)).join('\n\n'));
  const hasAbstract = flow.some((item) => item.kind === 'heading' && WORDS.abstract.test(item.title));
  const start = front.findIndex((item) => wordsOf(item).length >= SHORTEST_ABSTRACT);
  if (!hasAbstract && start >= 0 && length < FARTHEST && front.every(({ kind }) => kind !== 'formula'))
    front.splice(start, 0, { kind: 'heading', title: 'Abstract', level: 1, place: front[start].place });
  return { paper, flow: [...front, ...flow.slice(length)] };
}
