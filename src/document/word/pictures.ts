import { childrenOf, descendantsOf, type XmlElement } from '../../formats/xml.ts';
import { attributeOf } from './markup.ts';
import type { Piece } from './pieces.ts';

const EMU_PER_POINT = 12_700;
const POINTS: Record<string, number | undefined> = { pt: 1, in: 72, cm: 28.35, mm: 2.835, px: 0.75 };

/** The pictures of a drawing, not counting those in its text boxes. Lines, arrows and boxes are none. */
const holdsPicture = (element: XmlElement): boolean =>
  /^(blip|imagedata|contentPart|OLEObject|objectEmbed)$/.test(element.name) ||
  (element.name !== 'txbxContent' && childrenOf(element).some(holdsPicture));

/** The picture that a drawing or an embedded object shows, if any. */
export function pictureOf(element: XmlElement): Piece[] {
  if (!holdsPicture(element)) return [];
  const style = attributeOf(descendantsOf(element, 'shape')[0], 'style') ?? '';
  const [, amount, unit = 'px'] = /(?:^|;)\s*height:\s*([\d.]+)([a-z]{2})?/.exec(style) ?? [];
  const extent = attributeOf(descendantsOf(element, 'extent')[0], 'cy');
  const height = extent ? Number(extent) / EMU_PER_POINT : Number(amount) * (POINTS[unit] ?? 1);
  return [
    {
      kind: 'picture',
      height: height || 0,
      floats: childrenOf(element, 'anchor').length > 0 || /position:\s*absolute/.test(style),
    },
  ];
}
