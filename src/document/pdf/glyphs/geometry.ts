import type { Box } from '../../transcript.ts';

/** As in PDF: a point goes to (a x + c y + e, b x + d y + f). */
export type Matrix = readonly [a: number, b: number, c: number, d: number, e: number, f: number];

/** The x and y of each corner in turn. */
export type Contour = number[];

/** Polygons, filled where their winding is not zero. Here y grows downwards, as on the page. */
export type Outline = Contour[];

export const IDENTITY: Matrix = [1, 0, 0, 1, 0, 0];

/** The matrix that applies `inner` first. */
export const compose = (outer: Matrix, inner: ArrayLike<number>): Matrix => [
  outer[0] * inner[0] + outer[2] * inner[1],
  outer[1] * inner[0] + outer[3] * inner[1],
  outer[0] * inner[2] + outer[2] * inner[3],
  outer[1] * inner[2] + outer[3] * inner[3],
  outer[0] * inner[4] + outer[2] * inner[5] + outer[4],
  outer[1] * inner[4] + outer[3] * inner[5] + outer[5],
];

export function transformed(outline: Outline, [a, b, c, d, e, f]: Matrix): Outline {
  return outline.map((contour) => {
    const moved: Contour = [];
    for (let i = 0; i < contour.length; i += 2)
      moved.push(a * contour[i] + c * contour[i + 1] + e, b * contour[i] + d * contour[i + 1] + f);
    return moved;
  });
}

export function boundsOf(outline: Outline): Box {
  const box = { left: Infinity, top: Infinity, right: -Infinity, bottom: -Infinity };
  for (const contour of outline)
    for (let i = 0; i < contour.length; i += 2) {
      box.left = Math.min(box.left, contour[i]);
      box.right = Math.max(box.right, contour[i]);
      box.top = Math.min(box.top, contour[i + 1]);
      box.bottom = Math.max(box.bottom, contour[i + 1]);
    }
  return box;
}

/** Positive or negative, by the way it winds. */
export function areaOf(contour: Contour): number {
  let area = 0;
  for (let i = 0, last = contour.length - 2; i < contour.length; last = i, i += 2)
    area += (contour[last] - contour[i]) * (contour[last + 1] + contour[i + 1]);
  return area / 2;
}

export const cornersOf = ({ left, top, right, bottom }: Box): Contour => [
  left,
  top,
  right,
  top,
  right,
  bottom,
  left,
  bottom,
];

export const movedBox = (box: Box, matrix: Matrix): Box => boundsOf(transformed([cornersOf(box)], matrix));

/** Where a rectangle as PDF gives it, by two corners, comes to lie. */
export const placedRectangle = (corners: ArrayLike<number>, matrix: Matrix): Box =>
  movedBox({ left: corners[0], top: corners[1], right: corners[2], bottom: corners[3] }, matrix);

export const widthOf = (box: Box): number => box.right - box.left;
export const heightOf = (box: Box): number => box.bottom - box.top;

export const overlaps = (one: Box, other: Box, margin = 0): boolean =>
  one.left <= other.right + margin &&
  other.left <= one.right + margin &&
  one.top <= other.bottom + margin &&
  other.top <= one.bottom + margin;

export const intersection = (one: Box, other: Box): Box => ({
  left: Math.max(one.left, other.left),
  top: Math.max(one.top, other.top),
  right: Math.min(one.right, other.right),
  bottom: Math.min(one.bottom, other.bottom),
});

const [MOVE, LINE, CUBIC, QUADRATIC] = [0, 1, 2, 3];
const CHORDS = 5;

/** The polygons of a path in pdf.js's form: a command, then its points. */
export function flatten(path: ArrayLike<number>): Outline {
  const outline: Outline = [];
  let contour: Contour = [];
  for (let at = 0; at < path.length; ) {
    const command = path[at++];
    if (command === MOVE) {
      contour = [path[at++], path[at++]];
      outline.push(contour);
    } else if (command === LINE) contour.push(path[at++], path[at++]);
    else if (command === CUBIC || command === QUADRATIC) {
      const from = contour.slice(-2);
      for (let chord = 1; chord <= CHORDS; chord++) {
        const t = chord / CHORDS;
        const s = 1 - t;
        for (let axis = 0; axis < 2; axis++) {
          const i = at + axis;
          contour.push(
            command === CUBIC
              ? s * s * s * from[axis] + 3 * s * t * (s * path[i] + t * path[i + 2]) + t * t * t * path[i + 4]
              : s * s * from[axis] + 2 * s * t * path[i] + t * t * path[i + 2],
          );
        }
      }
      at += command === CUBIC ? 6 : 4;
    } else if (contour.length > 2) contour.push(contour[0], contour[1]);
  }
  return outline.filter((points) => points.length > 2);
}
