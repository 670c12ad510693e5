import { boundsOf, heightOf, type Outline, widthOf } from '../geometry.ts';
import { inkRuns } from './scan-line.ts';

const LINES = 200;

/** The strokes that a level line crosses, each from and to a share of the shape's width. */
type Strokes = [from: number, to: number][];

function profileOf(outline: Outline): Strokes[] {
  const ink = boundsOf(outline);
  const lines = inkRuns(outline, ink.top, heightOf(ink) / LINES, LINES).map((runs) => {
    const strokes: Strokes = [];
    for (let i = 0; i < runs.length; i += 2) {
      const [from, to] = [(runs[i] - ink.left) / widthOf(ink), (runs[i + 1] - ink.left) / widthOf(ink)];
      const last = strokes.at(-1);
      if (last && from - last[1] < 0.02) last[1] = to;
      else strokes.push([from, to]);
    }
    return strokes;
  });
  // Pieces do not always quite meet.
  const inked = lines.filter((strokes) => strokes.length > 0);
  return inked.length > 0.93 * LINES ? inked : [];
}

/** A bracket that opens to the right, from the middles and the widths of its one stroke. */
function openingOf(middles: number[], widths: number[]): string | undefined {
  const at = (share: number) => middles[Math.round(share * (middles.length - 1))];
  const stem = Math.round(0.12 * middles.length);
  const isStraight = middles
    .slice(stem, -stem)
    .every((middle, i) => Math.abs(middle - at(0.5)) < 0.04 && middle - widths[stem + i] / 2 < 0.06);
  const [hasTop, hasFoot] = [widths.slice(0, stem), widths.slice(-stem)].map(
    (end) => Math.max(...end) > widths[widths.length >> 1] + 0.2,
  );
  const hasCorners = Math.max(...widths) > 0.85;
  if (isStraight && hasCorners && at(0.5) < 0.36 && (hasTop || hasFoot))
    return hasTop && hasFoot ? '[' : hasTop ? '⌈' : '⌊';
  const tip = Math.min(...middles);
  const depth = Math.min(at(0), at(1)) - tip;
  const isSymmetric = [0.02, 0.1, 0.2, 0.3, 0.4].every((share) => Math.abs(at(share) - at(1 - share)) < 0.12);
  if (!isSymmetric || depth < 0.35 || at(0.5) > tip + 0.2) return undefined;
  const [outer, middle, inner] = [0.125, 0.25, 0.375].map((share) => (at(share) - tip) / depth);
  if (outer > middle - 0.02 && middle > inner - 0.02 && middle < 0.36 && inner < 0.12) return '(';
  if (Math.abs(outer - 0.75) < 0.07 && Math.abs(middle - 0.5) < 0.06 && Math.abs(inner - 0.25) < 0.06) return '⟨';
  return inner > 0.3 && outer < 0.72 && Math.abs(outer - inner) < 0.22 ? '{' : undefined;
}

/** A long stroke that rises from the lowest point to the right, and a short one that rises to the left. */
function isRoot(lines: Strokes[]): boolean {
  const rising = lines.map((strokes) => strokes[strokes.length - 1][0]);
  const foot = rising[rising.length - 1];
  const hook = lines.findIndex((strokes) => strokes[0][0] < 0.03);
  return (
    foot > 0.2 &&
    foot < 0.95 &&
    rising[0] > foot - 0.06 &&
    hook > 0.35 * lines.length &&
    lines.slice(0, Math.max(0.3 * lines.length, hook - 0.12 * lines.length)).every((strokes) => strokes.length === 1) &&
    lines[hook].length > 1 &&
    rising.slice(0, 0.75 * lines.length).every((x, i) => i === 0 || x < rising[i - 1] + 0.02)
  );
}

const CLOSING: Record<string, string> = { '(': ')', '[': ']', '{': '}', '⟨': '⟩', '⌈': '⌉', '⌊': '⌋' };

/** The bracket, bar or root sign that a shape is, however far it is stretched. */
export function delimiterOf(outline: Outline): string | undefined {
  const ink = boundsOf(outline);
  const lines = widthOf(ink) > 0 && heightOf(ink) > 0.8 * widthOf(ink) ? profileOf(outline) : [];
  if (lines.length === 0) return undefined;
  if (isRoot(lines)) return '√';
  if (heightOf(ink) < 2 * widthOf(ink)) return undefined;
  const body = lines.slice(6, -6);
  if (body.every((strokes) => strokes.length === 2 && strokes[0][0] < 0.05 && strokes[1][1] > 0.95)) return '‖';
  if (body.filter((strokes) => strokes.length > 1).length > 2) return undefined;
  const spans = lines.map((strokes) => [strokes[0][0], strokes[strokes.length - 1][1]]);
  const widths = spans.map(([from, to]) => to - from);
  if (widths.slice(6, -6).every((width) => width > 0.8)) return heightOf(ink) > 8 * widthOf(ink) ? '|' : undefined;
  const middles = spans.map(([from, to]) => (from + to) / 2);
  return (
    openingOf(middles, widths) ??
    CLOSING[
      openingOf(
        middles.map((middle) => 1 - middle),
        widths,
      ) ?? ''
    ]
  );
}
