import { parseDocument } from 'yaml';
import type { Paper } from '../../model/case.ts';
import { doiIn, plainText } from '../running-text.ts';
import { inlinesOf } from './inlines.ts';
import { anyWord } from './words.ts';

const FRONT_MATTER = /^---\n(?=[\w-]+:)([\s\S]{0,10000}?)\n(?:---|\.\.\.)(?:\n|$)/;
const BODY = new RegExp(String.raw`^[^\p{L}\n]*(?:${anyWord('abstract')}|${anyWord('introduction')})\b`, 'imu');
const AFFILIATION = new RegExp(String.raw`${anyWord('affiliation')}|\d|\[`, 'i');
const BETWEEN_NAMES = new RegExp(String.raw`[,;&]|\b(?:${anyWord('and')})\b`);
const PUBLISHED = new RegExp(String.raw`(?:${anyWord('published')})\W{1,9}[\w ,/-]{0,40}?\b((?:19|20)\d\d)\b`, 'i');

const plain = (text: string): string =>
  plainText(inlinesOf(text.replace(/^\s*#+|\^\{[^{}]*\}(?!\$)/g, '')))
    .replace(/[*⁰¹²³⁴-⁹]/g, '')
    .trim();

const isPersonName = (text: string): boolean =>
  /^(\p{Lu}[\p{Ll}.'’-]*\s+|(van|von|de|da|bin|al)\s+){1,4}\p{Lu}[\p{L}'’-]*\p{Ll}$/u.test(text) &&
  !AFFILIATION.test(text);

/** The title and the authors, from the paragraphs above the abstract. */
function typedPaper(text: string, hasTitle: boolean): Paper {
  const lines = text.slice(0, 50_000).split('\n', 60);
  const head = lines.slice(0, 40).join('\n').split(BODY)[0];
  const paragraphs = head
    .replace(/^#.*/m, '$&\n')
    .split(/\n\s*\n/)
    .filter((part) => /\p{L}/u.test(part));
  const first = hasTitle ? '' : (paragraphs.shift() ?? '');
  const title = plain(first);
  const lists = paragraphs
    .flatMap((part) => part.split('\n'))
    .filter((line) => !line.startsWith('#'))
    .map((line) =>
      plain(line)
        .split(BETWEEN_NAMES)
        .map((name) => name.trim()),
    );
  return {
    title: title && title.length < 300 && !/[=\t]|^\s*[[|<]/.test(first) ? title : undefined,
    authors: lists.filter(([name]) => isPersonName(name)).flatMap((names) => names.filter(isPersonName)),
    year: PUBLISHED.exec(lines.join(' '))?.[1],
    doi: doiIn(head),
  };
}

function fieldsOf(yaml: string): Record<string, unknown> {
  try {
    return { ...parseDocument(yaml, { schema: 'failsafe', logLevel: 'silent' }).toJS() };
  } catch {
    // Front matter that is not YAML says nothing, and the text is still worth reading.
    return {};
  }
}

const wordsOf = (value: unknown): string | undefined => (typeof value === 'string' && plain(value)) || undefined;

/** What a text says of itself, and where its body starts. */
export function frontOf(text: string): { paper: Paper; start: number } {
  const [all = '', yaml] = FRONT_MATTER.exec(text) ?? [];
  const { title, author, authors = author, date, year = date, journal } = yaml ? fieldsOf(yaml) : {};
  const typed = typedPaper(text.slice(all.length), wordsOf(title) !== undefined);
  const names = [authors]
    .flat()
    .flatMap((entry) => wordsOf(entry instanceof Object && 'name' in entry ? entry.name : entry) ?? []);
  const paper = {
    title: wordsOf(title) ?? typed.title,
    authors: names.length > 0 ? names : typed.authors,
    year: /\b(19|20)\d\d\b/.exec(wordsOf(year) ?? '')?.[0] ?? typed.year,
    journal: wordsOf(journal),
    doi: doiIn(all) ?? typed.doi,
  };
  return { paper, start: all.length };
}
