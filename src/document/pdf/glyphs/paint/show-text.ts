import { compose, type Matrix } from '../geometry.ts';
import { spendGlyphs } from '../pdfjs/budget.ts';
import type { CoreGlyph } from '../pdfjs/core.ts';
import { type GraphicsState, onPaper } from './graphics-state.ts';
import type { Impression } from './marks.ts';

const [STROKE, FILL_AND_STROKE, INVISIBLE] = [1, 2, 3];

/** Moves the pen through a string, in which a number is a step back in thousandths of an em. */
export function showText(state: GraphicsState, items: (CoreGlyph | number)[], impressions: Impression[]): void {
  const { font, fontSize, stretch, clip } = state;
  if (!font) return;
  spendGlyphs(items.length);
  const [a, b, c, d, e, f] = compose(state.matrix, state.lineMatrix);
  font.isFlipped ??= font.isType3 && a * d - b * c > 0;
  const [wide, tall] = [fontSize * stretch, font.isFlipped ? fontSize : -fontSize];
  const mode = state.textMode & 3;
  const lightness =
    mode === STROKE ? onPaper(state.strokeLightness, state.strokeAlpha) : onPaper(state.fillLightness, state.fillAlpha);
  const isInvisible = mode === INVISIBLE || (mode !== STROKE && state.fillAlpha === 0);
  for (const item of items) {
    if (typeof item === 'number') {
      state.pen -= (item / 1000) * wide;
      continue;
    }
    const sort = font.sortOf(item);
    const x = a * state.pen + c * state.rise + e;
    const y = b * state.pen + d * state.rise + f;
    const matrix: Matrix = [a * wide, b * wide, c * tall, d * tall, x, y];
    const across = (sort.ink.left + sort.ink.right) / 2;
    const down = (sort.ink.top + sort.ink.bottom) / 2;
    const middleX = x + matrix[0] * across + matrix[2] * down;
    const middleY = y + matrix[1] * across + matrix[3] * down;
    // A clip that only trims a glyph, as at the edge of a table's cell, leaves it readable.
    if (middleX > clip.left - 1 && middleX < clip.right + 1 && middleY > clip.top - 1 && middleY < clip.bottom + 1)
      impressions.push({ sort, matrix, lightness, isInvisible, isThickened: mode === FILL_AND_STROKE });
    state.pen += sort.advance * wide + (state.charSpacing + (item.isSpace ? state.wordSpacing : 0)) * stretch;
  }
}
