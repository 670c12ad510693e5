import type { Box } from '../../../transcript.ts';
import type { Font } from '../font.ts';
import { IDENTITY, type Matrix } from '../geometry.ts';

export const initialState = (matrix: Matrix, clip: Box) => ({
  matrix,
  /** Only the box around the clipping path. */
  clip,
  lineWidth: 1,
  fillLightness: 0,
  strokeLightness: 0,
  fillAlpha: 1,
  strokeAlpha: 1,
  font: undefined as Font | undefined,
  fontSize: 0,
  charSpacing: 0,
  wordSpacing: 0,
  stretch: 1,
  leading: 0,
  rise: 0,
  textMode: 0,
  /** Where the line of text starts, and how far along it the pen is. */
  lineMatrix: IDENTITY,
  pen: 0,
});

export type GraphicsState = ReturnType<typeof initialState>;

/** Lighter than this, ink does not show on white paper. */
export const WHITE = 0.96;

export function lightnessOf(hex: string): number {
  const colour = Number.parseInt(hex.slice(1), 16);
  return (0.3 * (colour >> 16) + 0.59 * ((colour >> 8) & 255) + 0.11 * (colour & 255)) / 255;
}

export const onPaper = (lightness: number, alpha: number): number => 1 - alpha * (1 - lightness);
