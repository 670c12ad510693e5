import { typedCaption } from '../captions.ts';
import type { Inline, Table } from '../document.ts';
import { gridOf, type SpanningCell } from '../grid.ts';
import { unbroken } from '../running-text.ts';
import { inlinesOf } from './inlines.ts';
import { type Line, partOf } from './lines.ts';

const TAG = /<(\/?)(table|caption|thead|tbody|tfoot|tr|th|td)\b([^<>]*)>/gi;

const spanIn = (attributes: string, name: string): number =>
  Number(new RegExp(String.raw`${name}\s*=\s*["']?(\d+)`, 'i').exec(attributes)?.[1] ?? 1);

/** A cell ends at the next tag of the table, since HTML lets its own closing tag be left out. */
export function htmlTableOf(source: Line): Table[] {
  const tags = [...source.text.matchAll(TAG)];
  const rows: { cells: SpanningCell[]; isHeader: boolean }[] = [];
  let caption: Inline[] = [];
  let inHead = false;
  for (const [i, { 0: all, 1: closes, 2: typed, 3: attributes, index }] of tags.entries()) {
    const name = typed.toLowerCase();
    if (/^t(head|body|foot)$/.test(name)) inHead = name === 'thead' && !closes;
    if (closes) continue;
    const { text, place } = partOf(source, index + all.length, tags[i + 1]?.index);
    const isCell = name === 'td' || name === 'th';
    if (name === 'caption') caption = unbroken(inlinesOf(text));
    if (name === 'tr' || (isCell && rows.length === 0)) rows.push({ cells: [], isHeader: true });
    if (!isCell) continue;
    const row = rows[rows.length - 1];
    const cell = { content: inlinesOf(text), place };
    row.cells.push({
      cell,
      columns: spanIn(attributes, 'colspan'),
      rows: Math.min(spanIn(attributes, 'rowspan'), 1000),
    });
    row.isHeader &&= inHead || name === 'th';
  }
  const { place } = source;
  const grid = gridOf(rows.map(({ cells }) => cells));
  const headerRows = Math.max(
    0,
    rows.findIndex(({ isHeader }) => !isHeader),
  );
  const { number, content } = typedCaption({ kind: 'paragraph', content: caption, place }) ?? { content: caption };
  return grid.length > 0 ? [{ kind: 'table', number, caption: content, rows: grid, headerRows, notes: [], place }] : [];
}
