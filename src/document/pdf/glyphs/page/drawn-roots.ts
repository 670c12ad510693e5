import type { Box } from '../../../transcript.ts';
import { boundsOf, heightOf, type Outline, widthOf } from '../geometry.ts';

export interface DrawnRoot {
  sign: Box;
  bar: Box;
}

/** A root sign that is drawn as lines or polygons. Its bar is part of it, or else one of the rules. */
export function drawnRoot(outline: Outline, rules: Box[]): DrawnRoot | undefined {
  const box = boundsOf(outline);
  const height = heightOf(box);
  if (height < 5 || height > 120) return undefined;
  const points = outline.flatMap((contour) => contour.flatMap((x, i) => (i % 2 ? [] : [{ x, y: contour[i + 1] }])));
  const foot = points.reduce((lowest, point) => (point.y > lowest.y ? point : lowest));
  const atTop = points.filter(({ y }) => y < box.top + 1.2);
  const knee = Math.min(...atTop.map(({ x }) => x));
  const [hook, rise] = [foot.x - box.left, knee - foot.x];
  const isShaped =
    hook > 1 &&
    hook < 12 &&
    rise > 0.5 &&
    rise < Math.min(15, 0.7 * height) &&
    points.every(({ x, y }) => (x < foot.x - 0.5 ? y > box.top + 0.3 * height : x < knee + 1.5 || y < box.top + 1.2));
  if (!isShaped) return undefined;
  const bar =
    box.right > knee + 3
      ? { left: knee, top: box.top, right: box.right, bottom: Math.max(box.top + 0.4, ...atTop.map(({ y }) => y)) }
      : rules.find(
          (rule) => widthOf(rule) > 3 && Math.abs(rule.left - knee) < 1.5 && Math.abs(rule.top - box.top) < 1.2,
        );
  return bar && { sign: { ...box, right: Math.min(box.right, knee + 0.3) }, bar };
}
