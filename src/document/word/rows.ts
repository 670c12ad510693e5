import { childOf, childrenOf, type XmlElement } from '../../formats/xml.ts';
import { below, isOn, settingOf } from './markup.ts';
import type { Item, WordCell, WordTable } from './pieces.ts';

/** A merge starts in the cell that says so, and goes on in those that only name it. */
const goesOn = (cell: XmlElement, merge: string): boolean =>
  !!below(cell, 'tcPr', merge) && settingOf(cell, 'tcPr', merge) !== 'restart';

function cellsOf(row: XmlElement, itemsIn: (cell: XmlElement) => Item[]): WordCell[] {
  const skipped = Number(settingOf(row, 'trPr', 'gridBefore'));
  const cells: WordCell[] = skipped > 0 ? [{ items: [], columns: skipped, continues: false }] : [];
  for (const cell of childrenOf(row, 'tc')) {
    const columns = Math.max(1, Number(settingOf(cell, 'tcPr', 'gridSpan')) || 1);
    const [items, last] = [itemsIn(cell), cells.at(-1)];
    if (last && goesOn(cell, 'hMerge')) last.columns += columns;
    else cells.push({ items, columns, continues: goesOn(cell, 'vMerge') });
  }
  return cells;
}

/** A table's cells row by row, as the file has them. */
export function rowsOf(table: XmlElement, itemsIn: (cell: XmlElement) => Item[]): WordTable {
  const rows = childrenOf(table, 'tr').filter((row) => childOf(row, 'tc'));
  const firstOfBody = rows.findIndex((row) => !isOn(row, 'trPr', 'tblHeader'));
  return { kind: 'table', rows: rows.map((row) => cellsOf(row, itemsIn)), headerRows: Math.max(0, firstOfBody) };
}
