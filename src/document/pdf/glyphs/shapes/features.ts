import type { Box } from '../../../transcript.ts';
import { heightOf, type Outline, widthOf } from '../geometry.ts';
import { inkRuns } from './scan-line.ts';

const SIDE = 24;
const PADDED = SIDE + 4;
const LINES_A_ROW = 3;
const ZONES = 5;
const DIRECTIONS = 8;
const PLANES = DIRECTIONS + 1;

export const FEATURE_COUNT = ZONES * ZONES * PLANES;

/** A grey picture in which the ink's longer side fills the square, and its shorter side is widened part of the way. */
function raster(outline: Outline, ink: Box): Float32Array {
  const [width, height] = [widthOf(ink), heightOf(ink)];
  const ratio = (Math.min(width, height) / Math.max(width, height)) ** 0.4;
  const [frameWidth, frameHeight] = width > height ? [width, height / ratio] : [width / ratio, height];
  const [left, top] = [ink.left - (frameWidth - width) / 2, ink.top - (frameHeight - height) / 2];
  const pixels = new Float32Array(PADDED * PADDED);
  const lines = inkRuns(outline, top, frameHeight / (SIDE * LINES_A_ROW), SIDE * LINES_A_ROW);
  for (let line = 0; line < lines.length; line++) {
    const runs = lines[line];
    const row = (Math.floor(line / LINES_A_ROW) + 2) * PADDED + 2;
    for (let i = 0; i < runs.length; i += 2) {
      const from = ((runs[i] - left) / frameWidth) * SIDE;
      const to = ((runs[i + 1] - left) / frameWidth) * SIDE;
      for (let column = Math.floor(from); column < to; column++)
        pixels[row + column] += (Math.min(to, column + 1) - Math.max(from, column)) / LINES_A_ROW;
    }
  }
  return pixels;
}

/** Shares an amount among the four zones around a pixel. */
function spread(features: Float32Array, plane: number, x: number, y: number, amount: number): void {
  const across = ((x - 1) / (PADDED - 2.99)) * (ZONES - 1);
  const down = ((y - 1) / (PADDED - 2.99)) * (ZONES - 1);
  const at = (plane * ZONES + Math.floor(down)) * ZONES + Math.floor(across);
  const right = across % 1;
  const lower = down % 1;
  features[at] += amount * (1 - right) * (1 - lower);
  features[at + 1] += amount * right * (1 - lower);
  features[at + ZONES] += amount * (1 - right) * lower;
  features[at + ZONES + 1] += amount * right * lower;
}

/** How much edge faces each way, and how much ink there is, in each zone of a shape: the usual features of OCR. */
export function featuresOf(outline: Outline, ink: Box): Float32Array {
  const pixels = raster(outline, ink);
  const features = new Float32Array(FEATURE_COUNT);
  for (let y = 1; y < PADDED - 1; y++)
    for (let x = 1; x < PADDED - 1; x++) {
      const at = y * PADDED + x;
      if (pixels[at] > 0) spread(features, DIRECTIONS, x, y, pixels[at]);
      const falling = pixels[at + PADDED + 1] - pixels[at - PADDED - 1];
      const rising = pixels[at - PADDED + 1] - pixels[at + PADDED - 1];
      const dx = 2 * (pixels[at + 1] - pixels[at - 1]) + falling + rising;
      const dy = 2 * (pixels[at + PADDED] - pixels[at - PADDED]) + falling - rising;
      if (dx === 0 && dy === 0) continue;
      // The gradient is split into a straight and a diagonal part.
      const straight = Math.abs(dx) > Math.abs(dy) ? (dx > 0 ? 0 : 1) : dy > 0 ? 2 : 3;
      spread(features, straight, x, y, Math.abs(Math.abs(dx) - Math.abs(dy)));
      spread(
        features,
        4 + (dx > 0 ? 0 : 1) + (dy > 0 ? 0 : 2),
        x,
        y,
        Math.SQRT2 * Math.min(Math.abs(dx), Math.abs(dy)),
      );
    }
  let sum = 0;
  for (const value of features) sum += value;
  return features.map((value) => Math.sqrt(value / (sum || 1)));
}

/** Where the ink lies and how large it is, which tells a comma from an apostrophe and c from C. */
export type Stance = [top: number, bottom: number, logWidth: number, logHeight: number];

export function stanceOf(ink: Box, em: number): Stance {
  // The thickness of a thin stroke says little about the character.
  const logOf = (length: number) => Math.log(length / em + 0.1);
  return [ink.top / em, ink.bottom / em, logOf(widthOf(ink)), logOf(heightOf(ink))];
}
