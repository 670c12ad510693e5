// A paper that has no pages, typeset from its tree with the marks of a reading.

import type { Block, Cell, Document, Figure, Formula, Inline, Table } from '../../document/document.ts';
import { say } from '../../language/say.ts';
import { groupBy } from '../../math/collections.ts';
import type { Place } from '../../math/input-error.ts';
import { itemKey } from '../../reading/draft/item.ts';
import type { Mark } from '../../reading/draft/marks.ts';
import { plainOf } from '../../reading/notation/prose-tex.ts';
import { type Content, type Html, html } from '../html.ts';
import { scrolling } from '../typeset.ts';
import { keysOver, marked, paperMath, runHtml, type Span } from './article-text.ts';
import { linesOf } from './formula-lines.ts';
import { stretchIn } from './stretch.ts';

type Leaf = Exclude<Block, { kind: 'section' }> | Cell;

const addressOf = ({ file, start, end }: Place): string => `${start} ${end} ${file.name}`;

const leavesOf = (blocks: Block[]): Leaf[] =>
  blocks.flatMap((block): Leaf[] =>
    block.kind === 'section'
      ? leavesOf(block.blocks)
      : [block, ...(block.kind === 'table' ? new Set(block.rows.flat()) : [])],
  );

const captionOf = (float: Table | Figure): Inline[] =>
  'notes' in float && float.notes.length > 0 ? [...float.caption, { kind: 'break' }, ...float.notes] : float.caption;

function textOf(leaf: Leaf): string {
  if ('content' in leaf) return plainOf(leaf.content);
  if ('caption' in leaf) return plainOf(captionOf(leaf));
  return leaf.kind === 'formula'
    ? leaf.rows
        .flatMap(linesOf)
        .map(({ tex }) => `${tex} `)
        .join('')
    : leaf.message;
}

/** Blocks may share a place, as the parts of a paragraph round a formula do. A mark goes to the one with its words. */
function spansOf(blocks: Block[], marks: Mark[]): Map<Leaf, Span[]> {
  const leaves = groupBy(leavesOf(blocks), ({ place }) => addressOf(place));
  const spans = new Map<Leaf, Span[]>();
  for (const mark of marks) {
    const [best] = (leaves.get(addressOf(mark.place)) ?? [])
      .map((leaf) => ({ leaf, ...stretchIn(textOf(leaf), mark) }))
      .sort((a, b) => a.cost - b.cost || 0);
    if (best) spans.set(best.leaf, [...(spans.get(best.leaf) ?? []), { ...best, keys: [itemKey(mark)] }]);
  }
  return spans;
}

function formulaHtml({ rows }: Formula, spans: Span[] = []): Html {
  let end = 0;
  const lines = rows.flatMap(linesOf).map(({ tex, number }) => {
    const start = end;
    end += tex.length + 1;
    return html`<div>${marked(keysOver(spans, start, end), paperMath(tex, true))}</div><div class="number">${number && `(${number})`}</div>`;
  });
  return scrolling(say`A formula`, html`<div class="lines">${lines}</div>`);
}

function captionHtml(float: Table | Figure, spans: Span[] | undefined): Content {
  const name =
    float.number &&
    html`<strong>${float.kind === 'table' ? say`Table ${float.number}` : say`Figure ${float.number}`}.</strong> `;
  return (name || textOf(float)) && html`<p class="caption">${name}${runHtml(captionOf(float), spans)}</p>`;
}

function tableHtml({ rows }: Table, spans: Map<Leaf, Span[]>): Html {
  const cellHtml = (cell: Cell, row: number, column: number): Content => {
    if (rows[row][column - 1] === cell || rows[row - 1]?.[column] === cell) return undefined;
    const across = rows[row].filter((other) => other === cell).length;
    const down = rows.filter((cells) => cells[column] === cell).length;
    return html`<td colspan="${across}" rowspan="${down}">${runHtml(cell.content, spans.get(cell))}</td>`;
  };
  const body = rows.map((cells, row) => html`<tr>${cells.map((cell, column) => cellHtml(cell, row, column))}</tr>`);
  return scrolling(say`A table`, html`<table>${body}</table>`);
}

function blockHtml(block: Block, spans: Map<Leaf, Span[]>, depth: number): Content {
  if (block.kind === 'section') {
    const level = Math.min(6, depth + 3);
    const inner = block.blocks.map((child) => blockHtml(child, spans, depth + (block.title ? 1 : 0)));
    return html`${block.title && html`<h${level}>${block.title}</h${level}>`}${inner}`;
  }
  const own = spans.get(block);
  if (block.kind === 'paragraph') return html`<p>${runHtml(block.content, own)}</p>`;
  if (block.kind === 'formula') return formulaHtml(block, own);
  if (block.kind === 'unreadable')
    return html`<p class="caption">${runHtml([{ kind: 'text', text: block.message }], own)}</p>`;
  return [captionHtml(block, own), block.kind === 'table' && tableHtml(block, spans)];
}

export function articleHtml({ paper, blocks }: Document, name: string, marks: Mark[]): Html {
  const spans = spansOf(blocks, marks);
  return html`<article class="typeset"><h2>${paper.title ?? name}</h2>
    ${paper.authors.length > 0 && html`<p class="paper">${paper.authors.join(', ')}</p>`}${blocks.map((block) => blockHtml(block, spans, 0))}</article>`;
}
