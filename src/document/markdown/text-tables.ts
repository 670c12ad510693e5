import type { Table } from '../document.ts';
import { spanOf } from '../flow.ts';
import { gridOf } from '../grid.ts';
import { inlinesOf } from './inlines.ts';
import { isBlank, type Line, type Match, partOf } from './lines.ts';

type Separator = '|' | '\t' | ';' | ',';

const isDelimiterRow = (line: Line | undefined): boolean =>
  line !== undefined && /^[-:|+=\s]*$/.test(line.text) && /[|+]/.test(line.text) && /[-=]/.test(line.text);

/** A separator does not count after a backslash, nor a bar in maths, nor a comma in quotes or brackets. */
const BOUNDARIES: Record<Separator, RegExp> = {
  '|': /\\.|\$(?=\S)(?:[^$|]|(?<! )\||\|(?! )){1,300}(?<=[^\s|]|\S\|)\$(?!\d)|(\|)/g,
  '\t': /(\t)/g,
  ';': /"[^"]*"|&\w+;|(;)/g,
  ',': /"[^"]*"|\([^()]*\)|(,)/g,
};

function cellsOf(line: Line, separator: Separator): Line[] {
  const ends = [...line.text.matchAll(BOUNDARIES[separator])].filter((match) => match[1]).map(({ index }) => index);
  const cells = [...ends, line.text.length].map((end, i) => partOf(line, i === 0 ? 0 : ends[i - 1] + 1, end));
  if (separator === '|') return cells.filter(({ text }, i) => text || (i > 0 && i < cells.length - 1));
  return separator === '\t' ? cells : cells.map((cell) => ({ ...cell, text: cell.text.replace(/^"(.*)"$/, '$1') }));
}

/** A name and then a number, as in a spreadsheet's export. */
function isPastedValue(line: Line, separator: Separator): boolean {
  if (line.text.length >= 200 || line.text.includes('=')) return false;
  const [name, value] = cellsOf(line, separator);
  return (
    /^(?=.*\p{L})(?!.*(<sup>|\^\{)\d+$)\S{1,30}$/u.test(name.text) &&
    /^[-−]?[\d.,]*\d\S*( \S+){0,2}$/.test(value?.text ?? '') &&
    !line.text.endsWith('.')
  );
}

function pastedSeparator(lines: Line[], at: number): Separator | undefined {
  const { text } = lines[at];
  const separator = text.includes(';') ? ';' : ',';
  if (text.length >= 200 || !text.includes(separator) || /[.=]$/.test(text)) return undefined;
  const width = cellsOf(lines[at], separator).length;
  // A header, or a row without a number, is known by a value just below it.
  for (const line of lines.slice(at, at + 4)) {
    if (isPastedValue(line, separator)) return separator;
    if (cellsOf(line, separator).length !== width || /[.=]$|(\S+ ){5}/.test(line.text.split(separator)[0])) break;
  }
  return undefined;
}

const isPipeRow = (text: string): boolean =>
  (text.trimStart().startsWith('|') && text.trimEnd().endsWith('|')) ||
  text.replace(/\$[^$]*\$/g, 'x').split(' | ').length > 2;

// A tab also follows the mark of a list's item.
const isTabRow = (text: string): boolean =>
  text.trimStart().includes('\t') && !/^\s*([-*•]|\d+[.)])\t[^\t]*$/.test(text);

function separatorAt(lines: Line[], at: number): Separator | undefined {
  const { text } = lines[at];
  if (isPipeRow(text) || (text.includes('|') && isDelimiterRow(lines[at + 1]))) return '|';
  if (isTabRow(text.trimEnd()) || (text[0] === '\t' && isTabRow(text))) return '\t';
  return pastedSeparator(lines, at);
}

/** Rows of cells apart by bars, tabs, semicolons or commas. */
export function textTableAt(lines: Line[], start: number): Match<Table> | undefined {
  const separator = isDelimiterRow(lines[start]) ? undefined : separatorAt(lines, start);
  if (!separator) return undefined;
  const rows = [cellsOf(lines[start], separator)];
  let [headerRows, last] = [0, start];
  for (let at = start + 1; at < lines.length; at++) {
    if (isBlank(lines[at])) continue;
    const gap = at - last - 1;
    if (separator === '|' && gap === 0 && isDelimiterRow(lines[at])) {
      [headerRows, last] = [headerRows || rows.length, at];
      continue;
    }
    const cells = cellsOf(lines[at], separator);
    const fits = cells.length === rows[0].length;
    if (cells.length < 2) break;
    if (
      /[,;]/.test(separator) &&
      !isPastedValue(lines[at], separator) &&
      (!fits || gap > 0 || /\.$|=/.test(lines[at].text))
    )
      break;
    // A page break leaves blank lines inside a table, and may repeat its header.
    const repeatsHeader = fits && gap > 0 && cells.every(({ text }, i) => text === rows[0][i].text);
    const goesOn = (fits || (gap === 1 && cells.length < rows[0].length)) && !isDelimiterRow(lines[at + 1]);
    if (gap > 0 && !(goesOn && (separator !== '|' || isPipeRow(lines[at].text)))) break;
    if (!repeatsHeader) rows.push(cells);
    last = at;
  }
  const grid = gridOf(
    rows.map((row) =>
      row.map(({ text, place }) => ({ cell: { content: inlinesOf(text), place }, columns: 1, rows: 1 })),
    ),
  );
  const place = spanOf(lines[start].place, lines[last].place);
  const items: Table[] =
    grid.length > 0 ? [{ kind: 'table', caption: [], rows: grid, headerRows, notes: [], place }] : [];
  return { items, taken: last - start + 1 };
}
