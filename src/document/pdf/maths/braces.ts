import { groupBy } from '../../../math/collections.ts';
import { type Box, boxAround } from '../../transcript.ts';
import { widthOf } from '../glyphs/geometry.ts';
import { middleOf, overlapOf, type Piece, piecesIn } from './piece.ts';
import { runsOf, SCRIPT_SIZE } from './runs.ts';
import type { Shelves } from './shelves.ts';

/** The braces that lie over or under a term. TeX builds each from four tips and two rules. */
function bracesAmong(tips: Piece[]): Piece[][] {
  return [...groupBy(tips, (tip) => Math.round(tip.y)).values()].flatMap((level) => {
    const sorted = level.sort((a, b) => a.x - b.x);
    const count = sorted.length % 4 === 0 && widthOf(sorted[0]) < 0.7 * sorted[0].size ? 4 : 1;
    return [...groupBy(sorted, (tip) => Math.floor(sorted.indexOf(tip) / count)).values()];
  });
}

/** Leaves out such braces with their labels, which explain a formula and are no part of it. Gives the other rules. */
export function dropLyingBraces(shelves: Shelves, rules: Box[]): Box[] {
  const braces = bracesAmong(shelves.all().filter(({ text }) => /^[⏟⏞︷︸]$/.test(text))).map((tips) => {
    const [box, { size }] = [boxAround(tips), tips[0]];
    shelves.remove(tips);
    const near = runsOf(
      shelves.within({
        left: box.left - 6 * size,
        right: box.right + 6 * size,
        top: box.top - 1.2 * size,
        bottom: box.bottom + 1.2 * size,
      }),
    );
    const offCentre = ({ left, right }: Box): number => Math.abs(left + right - box.left - box.right) / 2;
    // The nearer half of a fraction is small too in a line of text, but it has a bar beyond it.
    const hasBar = (run: Box): boolean =>
      rules.some(
        (rule) =>
          overlapOf(rule, run) > 0.9 * widthOf(run) &&
          Math.abs(middleOf(rule) - middleOf(run)) < 0.6 * size &&
          Math.abs(middleOf(rule) - middleOf(box)) > 0.5 * size,
      );
    const label = near.find((run) => run.size < SCRIPT_SIZE * size && offCentre(run) < 0.25 * size && !hasBar(run));
    shelves.remove(piecesIn(label?.terms));
    return box;
  });
  return rules.filter(
    (rule) => !braces.some((box) => overlapOf(box, rule) > 0 && rule.top > box.top - 1 && rule.bottom < box.bottom + 1),
  );
}
