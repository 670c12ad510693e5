import { type Box, boxAround } from '../../../transcript.ts';
import type { Face, Glyph, Page } from '../../page.ts';
import { heightOf, type Outline, overlaps, widthOf } from '../geometry.ts';
import type { Figure } from '../paint/marks.ts';
import { delimiterOf } from '../shapes/delimiters.ts';
import { drawnRoot } from './drawn-roots.ts';

type Printed = Pick<Page, 'glyphs' | 'rules' | 'drawings'>;

const DRAWN: Face = { name: '', math: true };
/** More shapes than this are a chart, and to search among them all would be slow. */
const MOST_SHAPES = 400;
const MOST_STROKES_OF_ROOT = 4;

function inkOf({ outline, pen }: Figure): Outline {
  if (!pen) return outline;
  return outline.flatMap((line) =>
    line.flatMap((x, i) => {
      if (i % 2 || i === 0) return [];
      const [y, fromX, fromY] = [line[i + 1], line[i - 2], line[i - 1]];
      const scale = pen / 2 / (Math.hypot(x - fromX, y - fromY) || 1);
      const [dx, dy] = [(y - fromY) * scale, (fromX - x) * scale];
      return [[fromX + dx, fromY + dy, x + dx, y + dy, x - dx, y - dy, fromX - dx, fromY - dy]];
    }),
  );
}

/** Puts a sign among the glyphs, next to one that it belongs with. */
function insert(glyphs: Glyph[], text: string, box: Box, beside: Glyph): void {
  const { size } = beside;
  const y = (box.top + box.bottom) / 2 + size / 4;
  const sign = {
    ...boxAround([box]),
    text,
    x: box.left,
    y,
    advance: widthOf(box),
    size,
    face: DRAWN,
    italic: false,
    bold: false,
  };
  glyphs.splice(glyphs.indexOf(beside) + Number(beside.left < box.left), 0, sign);
}

const largest = (glyphs: Glyph[]): Glyph | undefined => glyphs.toSorted((a, b) => b.size - a.size)[0];

function takeRoots({ glyphs, rules }: Printed, figures: Figure[], taken: Set<Box>): void {
  for (const [index, figure] of figures.entries()) {
    if (taken.has(figure.box)) continue;
    const strokes = [figure];
    for (const next of figures.slice(index + 1, index + MOST_STROKES_OF_ROOT))
      if (strokes.some(({ box }) => overlaps(box, next.box, 0.5))) strokes.push(next);
    for (; strokes.length > 0; strokes.pop()) {
      const root = drawnRoot(
        strokes.flatMap(({ outline }) => outline),
        rules,
      );
      const under =
        root && largest(glyphs.filter((glyph) => overlaps(glyph, { ...root.bar, bottom: root.sign.bottom }, -0.5)));
      if (!root || !under) continue;
      insert(glyphs, '√', root.sign, under);
      if (!rules.includes(root.bar)) rules.push(root.bar);
      for (const { box } of strokes) taken.add(box);
      break;
    }
  }
}

function takeBrackets({ glyphs }: Printed, figures: Figure[], taken: Set<Box>): void {
  for (const figure of figures) {
    const { box } = figure;
    if (taken.has(box) || heightOf(box) < 7 || widthOf(box) > 20) continue;
    const text = delimiterOf(inkOf(figure));
    // An arrowhead looks like an angle bracket.
    if (!text || !'()[]{}'.includes(text)) continue;
    const inside = '([{'.includes(text) ? { ...box, right: box.right + 20 } : { ...box, left: box.left - 20 };
    const beside = largest(glyphs.filter((glyph) => glyph.face !== DRAWN && overlaps(glyph, inside)));
    if (!beside) continue;
    insert(glyphs, text, box, beside);
    taken.add(box);
  }
}

/** A short rule on the axis of the glyph after it, which has room of its own and is no fraction's bar. */
function takeMinuses({ glyphs, rules }: Printed, taken: Set<Box>): void {
  const short = rules.filter((rule) => widthOf(rule) > 2.5 && widthOf(rule) < 11 && heightOf(rule) < 1);
  for (const rule of short.length > MOST_SHAPES ? [] : short) {
    const [width, middle] = [widthOf(rule), (rule.top + rule.bottom) / 2];
    const near = glyphs.filter((glyph) => overlaps(glyph, rule, 8));
    const next = near.find(
      ({ left, y, size }) =>
        left > rule.right &&
        left < rule.right + 0.5 * size &&
        Math.abs((y - middle) / size - 0.27) < 0.06 &&
        Math.abs(width / size - 0.58) < 0.18,
    );
    if (!next || rules.some((other) => other !== rule && overlaps(other, rule, 0.5))) continue;
    const inColumn = near.filter(({ left, right }) => left < rule.right && right > rule.left);
    const over =
      Math.min(...inColumn.filter(({ top }) => top < middle).map(({ bottom }) => middle - bottom)) / next.size;
    const below = Math.min(...inColumn.filter(({ top }) => top >= middle).map(({ top }) => top - middle)) / next.size;
    if (Math.min(over, below) < 0.3 || Math.max(over, below) < 0.7) continue;
    insert(glyphs, '−', rule, next);
    taken.add(rule);
  }
}

/** Turns the root signs, brackets and minus signs that are drawn, and not set in type, into glyphs. */
export function withDrawnSigns(printed: Printed, allFigures: Figure[]): Printed {
  const figures = allFigures.length > MOST_SHAPES ? [] : allFigures;
  const taken = new Set<Box>();
  takeRoots(printed, figures, taken);
  takeBrackets(printed, figures, taken);
  takeMinuses(printed, taken);
  const left = (boxes: Box[]) => boxes.filter((box) => !taken.has(box));
  return { glyphs: printed.glyphs, rules: left(printed.rules), drawings: left(printed.drawings) };
}
