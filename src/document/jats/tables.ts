import { childOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../../formats/xml.ts';
import { say } from '../../language/say.ts';
import type { Block, Inline } from '../document.ts';
import { gridOf, type SpanningCell } from '../grid.ts';
import { inlinesOf } from './inlines.ts';

/** The "2" of "Table 2." or the "A1" of "(A1)". */
export const numberOf = (element: XmlElement): string | undefined =>
  /[A-Z]?\.?\d+(?:[.-]\d+)*[a-z]?|\b[IVX]+\b/
    .exec(textOf(childOf(element, 'label')).replace(/\b([A-Z])\s(?=\d)/, '$1'))?.[0]
    .replace(/^\./, '');

export const captionOf = (element: XmlElement): Inline[] => inlinesOf(childOf(element, 'caption')?.content);

/** A cell of the XHTML table model, or of the CALS one. */
function spanning({ content, place, attributes }: XmlElement): SpanningCell {
  const column = (key: string): number => Number(/\d+$/.exec(attributes[key] ?? '')?.[0]);
  return {
    cell: { content: inlinesOf(content), place },
    columns: Number(attributes.colspan) || column('nameend') - column('namest') + 1 || 1,
    rows: Number(attributes.rowspan) || Number(attributes.morerows) + 1 || 1,
  };
}

const rowsIn = (element: XmlElement | undefined): XmlElement[] => [
  ...descendantsOf(element, 'tr'),
  ...descendantsOf(element, 'row'),
];

/** Each grid of a `table-wrap` or an `array`. */
export function tablesOf(wrap: XmlElement): Block[] {
  const { place } = wrap;
  // Algorithms and boxes are set as tables, and counted apart.
  const number = /^\s*(algorithm|box|listing|scheme)/i.test(textOf(childOf(wrap, 'label')))
    ? undefined
    : numberOf(wrap);
  const grids = (wrap.name === 'table-wrap' ? descendantsOf(wrap, 'table') : [wrap]).filter(
    (grid) => rowsIn(grid).length > 0,
  );
  if (grids.length === 0)
    return [
      {
        kind: 'unreadable',
        what: 'table',
        message: number ? say`Table ${number} is only an image.` : say`A table is only an image.`,
        place,
      },
    ];
  return grids.map((grid) => ({
    kind: 'table',
    number,
    caption: captionOf(wrap),
    rows: gridOf(rowsIn(grid).map((row) => childrenOf(row).map(spanning))),
    headerRows: rowsIn(descendantsOf(grid, 'thead')[0]).length,
    notes: descendantsOf(childOf(wrap, 'table-wrap-foot'), 'p').flatMap((note) => inlinesOf([note])),
    place,
  }));
}
