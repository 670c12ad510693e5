import { say } from '../../language/say.ts';
import type { Place, SourceFile } from '../../math/input-error.ts';
import type { Block, FormulaRow } from '../document.ts';
import { displayOf, isDisplay } from '../latex/display-rows.ts';
import { htmlTableOf } from './html-tables.ts';
import { INLINE_MATH } from './inlines.ts';

/** Something with marks at both ends, which may start in the middle of a line and run over many. */
export interface Island {
  blocks: Block[];
  start: number;
  end: number;
}

const OPENING = [
  String.raw`(?<display>\$\$|\\\[|^\x60{3} ?math$)`,
  String.raw`\\begin\{(?<environment>[a-zA-Z]+\*?)\}`,
  String.raw`(?<table><table\b|<tr\b)`,
  String.raw`(?<gap>\[[^\][\n]{0,30}(?:missing|illegible|omitted)[^\][\n]{0,30}\](?!\())`,
  // These are matched only to be passed over.
  INLINE_MATH,
  String.raw`\\[^]`,
].join('|');
const NUMBER_AFTER = /[ \t.…]*\(((?:[A-Z]\.?)?\d+(?:\.\d+)*[a-z]?)\)[ \t]*(?=\n|$)/y;
const LONGEST_FORMULA = 20_000;

function formulaOf(environment: string, tex: string, number: string | undefined, place: Place): Block[] {
  // Converters put dollars round environments that need none.
  const [, inner, body] = /^\s*\\begin\{([a-zA-Z]+\*?)\}((?:(?!\\end\{\1\})[\s\S])*)\\end\{\1\}\s*$/.exec(tex) ?? [];
  const unwraps = environment === 'displaymath' && inner && isDisplay(inner);
  const { rows: typed, left } = unwraps ? displayOf(inner, body) : displayOf(environment, tex);
  const rows = typed.filter((row) => row.tex).map((row): FormulaRow => ({ tex: row.tex, number: row.tag }));
  if (rows.length === 0) return [];
  if (left) rows[0].tex = `${left} ${rows[0].tex}`;
  rows[rows.length - 1].number ??= number;
  return [{ kind: 'formula', rows, place }];
}

/** Where the mark that closes an environment stands, past any of the same name inside it. */
function environmentEnd(text: string, name: string): number {
  let depth = 0;
  for (const { 1: edge, 2: found, index } of text.matchAll(/\\(begin|end)\{([a-zA-Z*]+)\}/g)) {
    if (found === name) depth += edge === 'begin' ? 1 : -1;
    if (depth < 0) return index;
  }
  return -1;
}

function displayAt(file: SourceFile, text: string, start: number, opening: string, name?: string): Island | undefined {
  const from = start + opening.length;
  const closing = name ? `\\end{${name}}` : opening === '$$' ? '$$' : opening === '\\[' ? '\\]' : '```';
  const ahead = text.slice(from, from + LONGEST_FORMULA);
  const found = ahead.indexOf(closing);
  const length = name && found >= 0 ? environmentEnd(ahead, name) : found;
  const tex = ahead.slice(0, length);
  // Pandoc escapes the brackets of a citation such as \[3\].
  if (length < 0 || (opening === '\\[' && !/[=\\^_<>+]/.test(tex))) return undefined;
  const closed = from + length + closing.length;
  NUMBER_AFTER.lastIndex = closed;
  const [after = '', number] = NUMBER_AFTER.exec(text) ?? [];
  const end = closed + after.length;
  const before =
    text
      .slice(Math.max(0, start - 500), start)
      .split('\n')
      .at(-1) ?? '';
  const isInCell = /^\s*\||\S\t/.test(before) || /^\t+\S/.test(text.slice(end, end + 9));
  if (isInCell) return { blocks: [], start: end, end };
  return { blocks: formulaOf(name ?? 'displaymath', tex, number, { file, start, end }), start, end };
}

function tableAt(file: SourceFile, text: string, start: number, opening: string): Island {
  const closing = opening === '<tr' ? /<\/tr>(?!\s*<tr)|\n\n/g : /<\/table>|<table\b/g;
  closing.lastIndex = start + opening.length;
  const found = closing.exec(text);
  const end = found ? found.index + (found[0].startsWith('</') ? found[0].length : 0) : text.length;
  return { blocks: htmlTableOf({ text: text.slice(start, end), place: { file, start, end } }), start, end };
}

/** Displays, HTML tables, and the marks that a converter leaves where it lost some text. */
export function* islandsOf(file: SourceFile, text: string, from: number): Generator<Island> {
  const openings = new RegExp(OPENING, 'gmu');
  openings.lastIndex = from;
  for (let match = openings.exec(text); match; match = openings.exec(text)) {
    const { 0: all, index: start, groups: { display, environment, table, gap } = {} } = match;
    const end = start + all.length;
    let island: Island | undefined;
    if (display || (environment && isDisplay(environment))) island = displayAt(file, text, start, all, environment);
    else if (table) island = tableAt(file, text, start, table);
    else if (gap) {
      const message = say`Text is marked as missing.`;
      island = { blocks: [{ kind: 'unreadable', what: 'text', message, place: { file, start, end } }], start, end };
    }
    if (!island) continue;
    openings.lastIndex = island.end;
    if (island.start < island.end) yield island;
  }
}
