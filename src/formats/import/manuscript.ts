import type { Place, SourceFile } from '../../math/input-error.ts';
import type { Paper } from '../../model/case.ts';

export interface Line {
  text: string;
  /** Where it came from. */
  place: Place;
}

/** Something that the import could not use, for the editor to see to. */
export interface Unread {
  message: string;
  place?: Place;
}

/** Any kind of manuscript in one form: Markdown with LaTeX maths, and with the cells of a table apart by tabs. */
export interface Manuscript {
  lines: Line[];
  paper: Paper;
  unread: Unread[];
}

export function linesOf(file: SourceFile): Line[] {
  let start = 0;
  return file.text.split('\n').map((text) => {
    const place = { file, start, end: start + text.length };
    start = place.end + 1;
    return { text, place };
  });
}

/** Rewrites across lines. A replacement keeps its number of line breaks, so each line still knows its place. */
export function replaceAcross(lines: Line[], pattern: RegExp, replace: (...groups: string[]) => string): Line[] {
  const breaks = (text: string): number => text.split('\n').length - 1;
  const texts = lines
    .map(({ text }) => text)
    .join('\n')
    .replace(pattern, (...groups: string[]) => {
      const result = replace(...groups).replaceAll('\n', ' ');
      return result + '\n'.repeat(breaks(groups[0]));
    })
    .split('\n');
  return lines.map(({ place }, i) => ({ text: texts[i], place }));
}

export const withoutMarkup = (text: string): string =>
  text
    .replace(
      /<sup>.*?<\/sup>|\$\^\{[^}]*\}\$|\^\{[^}]*\}|\\(thanks|footnote|inst|corref|fnref|label|orcid\w*)\{[^}]*\}/g,
      '',
    )
    .replace(/<\/?\w+>|\\\\|\\[a-zA-Z]+\*?|\\?[*{}#$]|[⁰¹²³⁴-⁹]/g, '')
    .replace(/[\s~]+/g, ' ')
    .trim();

export const DOI = /\b10\.\d{4,9}\/[^\s"<>}\])]+[^\s"<>}\]).,;]/;
