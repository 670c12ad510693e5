import { boxAround } from '../../../transcript.ts';
import type { Glyph } from '../../page.ts';

/** Signs that TeX makes by printing two glyphs into each other. */
const COMPOUNDS = new Map(
  Object.entries({ '−→': '→', '←−': '←', '←→': '↔', '=⇒': '⇒', '⇐=': '⇐', '⇐⇒': '⇔', '↦→': '↦', '↦−': '↦' }),
);

/** MathType makes a double dot of two single ones. */
const isSecondDot = (first: Glyph, second: Glyph): boolean =>
  first.text === '\u0307' &&
  second.text === '\u0307' &&
  Math.hypot(second.x - first.x, second.y - first.y) < 0.24 * first.size;

/** The shaft of a long arrow is made of minus signs, which must not be read as such. */
export function joinOverlaps(glyphs: Glyph[]): Glyph[] {
  const joined: Glyph[] = [];
  for (const glyph of glyphs) {
    const last = joined.at(-1);
    if (last && isSecondDot(last, glyph)) {
      Object.assign(last, boxAround([last, glyph]), { text: '\u0308' });
      continue;
    }
    joined.push(glyph);
    while (joined.length > 1) {
      const first = joined[joined.length - 2];
      const second = joined[joined.length - 1];
      if (second.left > first.right || second.x < first.x || Math.abs(first.y - second.y) > 0.05 * first.size) break;
      const text = COMPOUNDS.get(first.text + second.text);
      if (!text) break;
      Object.assign(first, boxAround([first, second]), { text, advance: second.x + second.advance - first.x });
      joined.pop();
    }
  }
  return joined;
}
