/** A place in a panel, from 0 to 1 each way. */
type Position = [number, number];

/** Where a name goes: by which point of its line, to the right or left, and above or below. */
export interface Spot {
  point: number;
  side: number;
  lift: number;
}

const LEAST_ROOM = 0.045;
const PLENTY = 0.25;
const TRIED_POINTS = 30;
const CORNERS = [
  [1, 1],
  [1, -1],
  [-1, 1],
  [-1, -1],
];

/** The vertical gap between a name and the nearest of some points that lie across it. */
function gapTo(points: Position[], x: number, y: number, reach: number): number {
  let least = PLENTY;
  for (const point of points) if (Math.abs(point[0] - x) < reach) least = Math.min(least, Math.abs(point[1] - y));
  return least;
}

/** Puts each name where its line is furthest from all else. Undefined when one would be too close to tell whose it is. */
export function placeNames(
  lines: Position[][],
  names: { line: number; width: number }[],
  levels: number[],
): Spot[] | undefined {
  const taken = levels.flatMap((level) => [0.7, 0.9].map((x): Position => [x, level + 0.04]));
  const spots: Spot[] = [];
  for (const { line, width } of names) {
    const [own, others] = [lines[line], lines.filter((_, i) => i !== line).flat()];
    let best: (Spot & { room: number; at: Position }) | undefined;
    for (let point = 0; point < own.length; point += Math.ceil(own.length / TRIED_POINTS)) {
      const [anchorX, anchorY] = own[point];
      const alone = Math.sqrt(
        others.reduce((least, [x, y]) => Math.min(least, (x - anchorX) ** 2 + (y - anchorY) ** 2), PLENTY),
      );
      for (const [side, lift] of CORNERS) {
        const [x, y] = [anchorX + (side * width) / 2, anchorY + 0.06 * lift];
        if (x < width / 2 || x > 1 - width / 2 || y < 0.04 || y > 0.99 || gapTo(own, x, y, width / 2) < 0.04) continue;
        const room = Math.min(gapTo(others, x, y, width / 2 + 0.02), gapTo(taken, x, y, width / 2 + 0.2), 1.5 * alone);
        if (room > (best?.room ?? LEAST_ROOM)) best = { point, side, lift, room, at: [x, y] };
      }
    }
    if (!best) return undefined;
    taken.push(best.at);
    spots.push(best);
  }
  return spots;
}
