import type { Place } from '../../math/input-error.ts';
import type { Cell, Table } from '../document.ts';
import type { Flow } from '../flow.ts';
import { gridOf, type SpanningCell } from '../grid.ts';
import { tidy } from '../running-text.ts';
import type { Context } from './context.ts';
import { captionOf } from './floats.ts';
import { inlinesOf } from './inlines.ts';
import { type Command, commandsIn, type Environment, isBlank, literal, type Node, placeOf, splitAt } from './nodes.ts';

export const TABULAR = /^(tabular[xy]?|longtable|(super|x|xl)tabular|(long)?tblr|NiceTabular|tabu)\*?$/;
const RULE = /^(hline|hhline|cline|(top|mid|bottom|cmid|special)rule|addlinespace|noalign|rowcolor)$/;
const PART_END = /^end(firsthead|head|foot|lastfoot)$/;

const named = (node: Node, names: RegExp): node is Command => node.kind === 'command' && names.test(node.name);

/** A long table gives its head and foot twice: once for its ends, and once for the pages between. */
function partsOf(nodes: Node[]): { head: Node[]; body: Node[]; foot: Node[] } {
  const names = nodes.filter((node) => named(node, PART_END)).map(({ name }) => name);
  const parts = splitAt(nodes, (node) => named(node, PART_END));
  const part = (name: string): Node[] | undefined => parts[names.indexOf(name)];
  return {
    head: part('endfirsthead') ?? part('endhead') ?? [],
    body: parts[names.length],
    foot: part('endlastfoot') ?? [],
  };
}

function rowsOf(nodes: Node[]): Node[][] {
  return splitAt(nodes, (node) => named(node, /^(\\|tabularnewline|cr)$/))
    .map((row) => row.filter((node) => !named(node, RULE)))
    .filter((row) => !row.every(isBlank));
}

function cellsOf(row: Node[], context: Context, table: Place): SpanningCell[] {
  const tabs = row.filter(({ kind }) => kind === 'tab');
  return splitAt(row, ({ kind }) => kind === 'tab').map((nodes, at) => {
    const span = (name: string, argument: number): number =>
      Number.parseInt(literal(commandsIn(nodes, name)[0]?.args[argument] ?? []), 10) || 1;
    const place = placeOf(nodes) ?? (tabs[at] ?? tabs[at - 1])?.place ?? table;
    const cell = { content: tidy(inlinesOf(nodes, context)), place };
    return { cell, columns: span('multicolumn', 0), rows: span('multirow', 1) };
  });
}

/** Unlike HTML, LaTeX leaves an empty cell in each place that a `\multirow` covers. It may reach upwards. */
function gridWithSpans(rows: SpanningCell[][]): Cell[][] {
  const grid = gridOf(rows.map((row) => row.map((cell) => ({ ...cell, rows: 1 }))));
  for (const [y, row] of rows.entries())
    for (const { cell, rows: height } of row.filter((spanning) => spanning.rows !== 1))
      for (const x of [...grid[y].keys()].filter((at) => grid[y][at] === cell))
        for (let step = 1; step < Math.abs(height); step++) {
          const covered = grid[y + step * Math.sign(height)];
          if (!covered || covered[x].content.length > 0) break;
          covered[x] = cell;
        }
  return grid;
}

export function tabularOf({ nodes, place }: Environment, context: Context): Flow[] {
  const { head, body, foot } = partsOf(nodes);
  const [captionCommand] = [...head, ...body].filter((node) => named(node, /^caption$/));
  const [caption] = captionCommand ? captionOf(captionCommand, { ...context, float: 'table' }) : [];
  const read = (part: Node[]): SpanningCell[][] =>
    rowsOf(part)
      .map((row) => cellsOf(row, context, place))
      .filter((cells) => cells.some(({ cell }) => cell.content.length > 0) || cells.length > 1);
  const firstRule = head.length > 0 ? -1 : body.findIndex((node) => named(node, /^midrule$/));
  const header = read(firstRule < 0 ? head : body.slice(0, firstRule));
  const rows = gridWithSpans([...header, ...read(body.slice(firstRule + 1)), ...read(foot)]);
  const table: Table = { kind: 'table', caption: [], rows, headerRows: header.length, notes: [], place };
  if (rows.length === 0) return caption ? [caption] : [];
  return [caption?.kind === 'caption' ? { ...table, number: caption.number, caption: caption.content } : table];
}
