import type { Place, SourceFile } from '../../math/input-error.ts';

export interface Line {
  text: string;
  place: Place;
}

/** What a rule made of some lines, and how many it took. */
export interface Match<Item> {
  items: Item[];
  taken: number;
}

export const LIST_MARK = /^\s*(?:[-+*•]|\d{1,2}[.)]|\(?(?:[a-z]|[ivx]{2,4})\)|[a-z]\.)\s+(?=\S)/;

export const isBlank = (line: Line | undefined): boolean => !line?.text.trim();

export function linesOf(file: SourceFile, text: string, from: number, to: number): Line[] {
  let start = from;
  return text
    .slice(from, to)
    .split('\n')
    .map((line) => {
      const place = { file, start, end: start + line.length };
      start = place.end + 1;
      return { text: line, place };
    });
}

/** A part of a line, without the space round it. */
export function partOf({ text, place }: Line, from = 0, to = text.length): Line {
  const part = text.slice(from, to).trimStart();
  const start = place.start + to - part.length;
  return { text: part.trimEnd(), place: { file: place.file, start, end: start + part.trimEnd().length } };
}
