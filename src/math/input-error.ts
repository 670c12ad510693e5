import { ENGLISH, inLanguage } from '../language/language.ts';
import { say } from '../language/say.ts';

export interface SourceFile {
  name: string;
  text: string;
  /** Set where the file is not text, and `text` is what was read from it. Each page is listed where its text starts. */
  transcript?: { pages: [offset: number, page: number][] };
}

export interface Place {
  file: SourceFile;
  start: number;
  end: number;
}

/** A piece of a user's file that can say where any part of it stood. */
export interface Snippet {
  text: string;
  place(start?: number, end?: number): Place;
}

/** A snippet that is a whole file, or text from outside any file, such as a command-line option. */
export function snippetOf(text: string, name = 'input'): Snippet {
  const file = { name, text };
  return { text, place: (start = 0, end = text.length) => ({ file, start, end }) };
}

export function slice(snippet: Snippet, from: number, to = snippet.text.length): Snippet {
  return {
    text: snippet.text.slice(from, to),
    place: (start = 0, end = to - from) => snippet.place(from + start, from + end),
  };
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = text.indexOf('\n'); at >= 0 && at < offset; at = text.indexOf('\n', at + 1)) line++;
  return line;
}

export const pageAt = ({ file, start }: Place): number | undefined =>
  file.transcript?.pages.findLast(([offset]) => offset <= start)?.[1];

export const onPage = (page: number | string): string => say`page ${page}`;
export const onLine = (line: number | string): string => say`line ${line}`;

/** A place as a reader of the paper would look for it. The lines of XML or of a transcript are not those of the paper. */
export function positionOf(place: Place): string | undefined {
  const { text, transcript } = place.file;
  const page = pageAt(place);
  if (page) return onPage(page);
  return transcript || /^\s*</.test(text.slice(0, 200)) ? undefined : onLine(lineAt(text, place.start));
}

/** The place of a fault in a file as a whole. */
export const wholeFile = (name: string): Place => ({
  file: { name, text: '', transcript: { pages: [] } },
  start: 0,
  end: 0,
});

/** Shortens users' text for a message, and disarms terminal control characters. */
export function excerpt(text: string, longest = 60): string {
  return (text.length > longest ? `${text.slice(0, longest)}…` : text).replace(/\p{Cc}/gu, ' ');
}

/** Bad input: a problem, its place and a remedy. Anything else that is thrown at a user is a bug. */
export class InputError extends Error {
  override name = 'InputError';
  readonly remedy: string;
  readonly place: Place | undefined;

  constructor(problem: string, remedy: string, place?: Place) {
    super(excerpt(problem, 500));
    this.remedy = excerpt(remedy, 600);
    this.place = place;
  }

  get line(): number | undefined {
    return this.place && (this.place.file.transcript ? 1 : lineAt(this.place.file.text, this.place.start));
  }

  /** The error as a terminal shows it, with its line quoted. */
  describe(): string {
    if (!this.place) return `${this.message}\n${this.remedy}`;
    const { file, start, end } = this.place;
    const position = (): string | undefined => positionOf({ file, start, end });
    if (file.transcript)
      return `${[file.name, inLanguage(ENGLISH, position)].filter(Boolean).join(', ')}: ${this.message}\n${this.remedy}`;
    const lineStart = start === 0 ? 0 : file.text.lastIndexOf('\n', start - 1) + 1;
    const from = Math.max(lineStart, start - 70);
    const shown = excerpt(file.text.slice(from, start + 200).split('\n')[0] ?? '', 140);
    const carets = '^'.repeat(Math.max(1, Math.min(end - start, shown.length - (start - from))));
    const gutter = `  ${this.line}`;
    return [
      `${file.name}:${this.line}:${start - lineStart + 1}: ${this.message}`,
      `${gutter} │ ${shown}`,
      `${' '.repeat(gutter.length)} │ ${' '.repeat(start - from)}${carets}`,
      this.remedy,
    ].join('\n');
  }
}
