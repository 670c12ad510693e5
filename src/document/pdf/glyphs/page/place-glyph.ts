import { type Glyph, UNKNOWN } from '../../page.ts';
import { type Matrix, movedBox } from '../geometry.ts';
import type { Identity } from '../identify.ts';
import type { Impression } from '../paint/marks.ts';

/** A glyph with what is needed to join it to others. */
export interface Placed {
  glyph: Glyph;
  impression: Impression;
  matrix: Matrix;
}

const STRETCHY = /[()[\]{}|‖⟨⟩⌊⌋⌈⌉√∫\u239B-\u23B7⏐]/;

/** A glyph whose baseline is level, by a matrix that may be that of a turned page. */
export function placeGlyph(impression: Impression, identity: Identity, matrix: Matrix): Placed {
  const [a, , c, d, x, y] = matrix;
  const { ink, em, text, face, alphabet } = identity;
  const isMirrored = a < 0 || d < 0;
  const isSkewed = c / d < -0.1;
  // Equation editors make a tall bracket by stretching a small one, and a wide accent by widening one.
  const scale = STRETCHY.test(text) ? Math.min(Math.abs(a), Math.abs(d)) : Math.abs(d);
  const box =
    c === 0 && !isMirrored
      ? { left: x + a * ink.left, top: y + d * ink.top, right: x + a * ink.right, bottom: y + d * ink.bottom }
      : movedBox(ink, matrix);
  const glyph: Glyph = {
    text: isMirrored ? UNKNOWN : text,
    left: box.left,
    top: box.top,
    right: box.right,
    bottom: box.bottom,
    x,
    y,
    advance: Math.abs(a * impression.sort.advance),
    size: scale * em,
    face,
    italic: identity.italic || isSkewed,
    bold: identity.bold || impression.isThickened,
  };
  if (alphabet) glyph.alphabet = alphabet;
  return { glyph, impression, matrix };
}
