import { compose, cornersOf, flatten, type Matrix, type Outline, transformed } from './geometry.ts';
import { spendOperator } from './pdfjs/budget.ts';
import { type Bitmap, type CoreFont, OPERATOR } from './pdfjs/core.ts';

/** A rectangle for each run of ink, in the unit square. */
function runsOf({ width, height, bits, inkBit }: Bitmap): Outline {
  const runs: Outline = [];
  const stride = Math.ceil(width / 8);
  for (let row = 0; row < height; row++)
    for (let column = 0, start = -1; column <= width; column++) {
      const isInk = column < width && ((bits[row * stride + (column >> 3)] >> (7 - (column & 7))) & 1) === inkBit;
      if (isInk && start < 0) start = column;
      if (isInk || start < 0) continue;
      const top = 1 - row / height;
      runs.push(cornersOf({ left: start / width, top, right: column / width, bottom: top - 1 / height }));
      spendOperator();
      start = -1;
    }
  return runs;
}

/** The outline of a glyph that is a small drawing or a bitmap. Undefined if it is made in some other way. */
export function type3Outline(font: CoreFont, name: string, yScale: number): Outline | undefined {
  const { fnArray, argsArray } = font.charProcOperatorList?.[name] ?? {};
  if (!fnArray || !argsArray) return undefined;
  const parts: Outline[] = [];
  const saved: Matrix[] = [];
  let matrix = compose([1, 0, 0, yScale, 0, 0], font.fontMatrix ?? [0.001, 0, 0, 0.001, 0, 0]);
  for (const [index, operator] of fnArray.entries()) {
    const args = argsArray[index];
    if (operator === OPERATOR.picture || operator === OPERATOR.showText) return undefined;
    if (operator === OPERATOR.save) saved.push(matrix);
    if (operator === OPERATOR.restore) matrix = saved.pop() ?? matrix;
    if (operator === OPERATOR.transform) matrix = compose(matrix, args as number[]);
    if (operator === OPERATOR.bitmap) parts.push(transformed(runsOf(args[0] as Bitmap), matrix));
    if (operator === OPERATOR.constructPath && args[0] !== OPERATOR.endPath) {
      if ((args[0] as number) < OPERATOR.fill) return undefined;
      parts.push(transformed(flatten((args[1] as (Float32Array | null)[])[0] ?? []), matrix));
    }
  }
  return parts.flat();
}
