import type { SourceFile } from '../../math/input-error.ts';
import type { Paper } from '../../model/case.ts';
import { DOI, type Line, linesOf, type Manuscript, replaceAcross, withoutMarkup } from './manuscript.ts';

const AFFILIATION =
  /universit|institut|depart|facult|fakultas|jurusan|prodi|program|college|school|centre|center|e-?mail|correspond|\d|\[/i;
const isPersonName = (text: string): boolean =>
  /^(\p{Lu}[\p{Ll}.'’-]*\s+|(van|von|de|da|bin|al)\s+){1,4}\p{Lu}[\p{L}'’-]*\p{Ll}$/u.test(text) &&
  !AFFILIATION.test(text);

/** The title and the authors, from the paragraphs above the abstract. */
function frontOf(lines: Line[]): Paper {
  const head = lines
    .slice(0, 40)
    .map(({ text }) => text)
    .join('\n')
    .split(/^\W*(?:abstra[ck]t?|introduction|pendahuluan)\b/im)[0];
  const [first = '', ...rest] = head
    .replace(/^---\n(title:\s*["']?(.*?)["']?\n)?/, '$2\n\n')
    .split(/\n\s*\n/)
    .filter((part) => /\p{L}/u.test(part));
  const title = withoutMarkup(first.replace(/^(#.*)\n[\s\S]*/, '$1'));
  const names = rest
    .flatMap((part) => part.split('\n'))
    .map((line) => withoutMarkup(line).split(/\s*(?:[,;&]|\band\b|\bdan\b)\s*/));
  const year = /(?:publi\w+|dipublikasi|terbit)\W+[\d\w -]*?\b((?:19|20)\d\d)\b/i.exec(
    lines
      .slice(0, 60)
      .map(({ text }) => text)
      .join(' '),
  )?.[1];
  return {
    title: title && title.length < 300 && !/[=\t]|^\[/.test(first) ? title : undefined,
    authors: names.filter(([name]) => isPersonName(name)).flatMap((parts) => parts.filter(isPersonName)),
    year,
    doi: DOI.exec(head)?.[0],
  };
}

/** A row of a Markdown table, or of a table pasted with commas or semicolons, with tabs between its cells. */
function tabbed(text: string): string {
  if (/^\s*\|?\s*:?-{2,}:?\s*\|[-:|\s]*$/.test(text)) return '';
  if (/^\s*\|.*\|\s*$/.test(text) || /\S \| \S.* \| /.test(text))
    return text
      .trim()
      .replace(/^\||\|$/g, '')
      .split(/(?<!\\)\|/)
      .map((cell) => cell.trim())
      .join('\t');
  return /^[^\s=;,]{1,30}[;,] ?[\d.,]*\d[^=]*$|^\w+[;,] ?(value|nilai)\b/i.test(text) && text.length < 200
    ? text.replace(text.includes(';') ? /;/g : /,/g, '\t')
    : text;
}

/** Each row of an HTML table on a line of its own, with tabs between its cells. */
function htmlRows(lines: Line[]): Line[] {
  const joined = replaceAcross(lines, /<tr\b[^>]*>([\s\S]{0,5000}?)<\/tr>/g, (_, row) => {
    const cells = [...row.matchAll(/<t[dh]\b[^>]*>([\s\S]*?)<\/t[dh]>/g)];
    return `<tr>${cells.map(([, cell]) => cell.trim()).join('\t')}<tr>`;
  });
  const inTable = /<\/?t(?:able|head|body|r)\b[^>]*>/;
  let inside = false;
  return joined.flatMap(({ text, place }) => {
    const isRow = inside || inTable.test(text);
    inside = isRow && !text.includes('</table>');
    return isRow ? text.split(inTable).flatMap((row) => (row.trim() ? [{ text: row, place }] : [])) : [{ text, place }];
  });
}

export function fromText(file: SourceFile): Manuscript {
  const lines = htmlRows(replaceAcross(linesOf(file), /<!--[\s\S]{0,5000}?-->/g, () => ''));
  const scripts = (text: string): string =>
    text
      .replace(/<\/?(i|b|em|strong)>/g, '')
      .replace(/(?<![\w*])(\*{1,2})(R[^*]{0,40})\1(?![\w*])/g, '$2')
      .replace(/\bR~0~/g, 'R_0')
      .replace(/<sub>([^<]*)<\/sub>/g, '_{$1}')
      .replace(/<sup>([^<]*)<\/sup>/g, '^{$1}');
  return {
    paper: frontOf(lines),
    unread: [],
    lines: lines.map(({ text, place }) => ({ text: scripts(tabbed(text)), place })),
  };
}
