import type { Box } from '../../../transcript.ts';
import {
  areaOf,
  boundsOf,
  type Contour,
  heightOf,
  intersection,
  type Outline,
  overlaps,
  widthOf,
} from '../geometry.ts';
import type { Marks } from './marks.ts';

const THICKEST_RULE = 3;
const MOST_FIGURE_POINTS = 400;

export function isRule(box: Box): boolean {
  const [thickness, length] = [Math.min(widthOf(box), heightOf(box)), Math.max(widthOf(box), heightOf(box))];
  return thickness <= THICKEST_RULE && length >= Math.max(1, 2.5 * thickness);
}

function isRectilinear(contour: Contour): boolean {
  for (let i = 2; i < contour.length; i += 2) {
    const [dx, dy] = [Math.abs(contour[i] - contour[i - 2]), Math.abs(contour[i + 1] - contour[i - 1])];
    if (Math.min(dx, dy) > 0.02 + 0.005 * Math.max(dx, dy)) return false;
  }
  return true;
}

function keep(boxes: Box[], box: Box, clip: Box): Box | undefined {
  if (!overlaps(box, clip)) return undefined;
  boxes.push(intersection(box, clip));
  return boxes.at(-1);
}

function addDrawing(marks: Marks, outline: Outline, clip: Box, pen?: number): void {
  if (outline.length === 0) return;
  const box = keep(marks.drawings, boundsOf(outline), clip);
  if (!box || outline.length > 4 || outline.some((contour) => contour.length > 2 * MOST_FIGURE_POINTS)) return;
  marks.figures.push({ box, outline, pen });
}

/** A bar with slanted or round ends is as good as a rectangle, but a thin bracket is not. */
const fillsItsBox = (contour: Contour, box: Box): boolean =>
  Math.abs(areaOf(contour)) >= 0.75 * widthOf(box) * heightOf(box) - 1e-6;

export function addFill(marks: Marks, outline: Outline, clip: Box, lightness: number): void {
  const others = outline.filter((contour) => {
    const box = boundsOf([contour]);
    if (!fillsItsBox(contour, box)) return true;
    if (isRule(box)) keep(marks.rules, box, clip);
    // Word fills the crossings of a table's rules with little squares.
    return !isRule(box) && !(Math.max(widthOf(box), heightOf(box)) < 1.6 && isRectilinear(contour));
  });
  if (others.length > 0 && lightness < 0.85) keep(marks.grounds, boundsOf(others), clip);
  addDrawing(marks, others, clip);
}

export function addStroke(marks: Marks, outline: Outline, clip: Box, pen: number): void {
  const others = outline.filter((contour) => {
    if (pen > THICKEST_RULE || contour.length > 12 || !isRectilinear(contour)) return true;
    for (let i = 2; i < contour.length; i += 2) {
      const box = boundsOf([contour.slice(i - 2, i + 2)]);
      if (Math.max(widthOf(box), heightOf(box)) < 0.5) continue;
      const widened =
        widthOf(box) > heightOf(box)
          ? { ...box, top: box.top - pen / 2, bottom: box.bottom + pen / 2 }
          : { ...box, left: box.left - pen / 2, right: box.right + pen / 2 };
      keep(marks.rules, widened, clip);
    }
    return false;
  });
  if (pen > THICKEST_RULE && others.length > 0) {
    const { left, top, right, bottom } = boundsOf(others);
    keep(marks.grounds, { left, top: top - pen / 2, right, bottom: bottom + pen / 2 }, clip);
  }
  addDrawing(marks, others, clip, pen);
}
