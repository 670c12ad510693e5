import type { Box } from '../../transcript.ts';
import { heightOf, widthOf } from '../glyphs/geometry.ts';
import { UNKNOWN } from '../page.ts';
import { AXIS, built, centreOf, cutAtGaps, middleOf, type Piece, piecesIn, type Run } from './piece.ts';
import { rowsOf } from './rows.ts';
import { runsOf } from './runs.ts';
import type { Shelves } from './shelves.ts';
import { texOf } from './tex.ts';

/** More lines than this on a page are a drawing. */
const MOST_BARS = 1500;

interface Surroundings {
  shelves: Shelves;
  bars: Box[];
  uprights: Box[];
  em: number;
}

export const isLevel = (rule: Box): boolean => widthOf(rule) > heightOf(rule);

/** Joins the lines that a table draws cell by cell. */
function joined(bars: Box[]): Box[] {
  const whole: Box[] = [];
  for (const bar of bars.toSorted(
    (a, b) => Math.round(middleOf(a) * 2) - Math.round(middleOf(b) * 2) || a.left - b.left,
  )) {
    const last = whole.at(-1);
    if (last && Math.abs(middleOf(last) - middleOf(bar)) < 0.5 && bar.left - last.right < 0.7 && bar.right > last.left)
      last.right = Math.max(last.right, bar.right);
    else whole.push({ ...bar });
  }
  return whole;
}

/** The row that is nearest to a bar on one side, of all that lies within the bar's width. */
function rowBeside(bar: Box, side: 1 | -1, { shelves, em }: Surroundings): Run | undefined {
  const [y, reach] = [middleOf(bar), 3.5 * em];
  const room = (box: Box): number => (side > 0 ? box.top - y : y - box.bottom);
  const pieces = shelves
    .within({
      left: bar.left - 0.5,
      right: bar.right + 0.5,
      top: side > 0 ? y : y - reach,
      bottom: side > 0 ? y + reach : y,
    })
    .filter((piece) => room(piece) > -0.25 * piece.size);
  if (!pieces.some((piece) => room(piece) < piece.size)) return undefined;
  const [nearest] = rowsOf(runsOf(pieces)).sort((a, b) => room(a) - room(b));
  return nearest;
}

/** Whether a row goes on past the ends of a bar, other than into a neighbouring fraction. */
function goesOn(row: Run, bar: Box, { shelves, bars }: Surroundings): boolean {
  const reach = 0.9 * row.size;
  return shelves
    .within({ left: row.left - reach, right: row.right + reach, top: row.y - row.size, bottom: row.y + 0.3 * row.size })
    .some(
      (piece) =>
        (centreOf(piece) < bar.left - 0.5 || centreOf(piece) > bar.right + 0.5) &&
        !piece.floats &&
        Math.abs(piece.y - row.y) < 0.03 * row.size &&
        Math.abs(piece.size - row.size) < 0.05 * row.size &&
        (Math.max(piece.x - row.end, row.x - piece.end) < 0.1 * row.size ||
          !bars.some(
            (other) =>
              Math.abs(other.top - bar.top) < 1 && other.left < centreOf(piece) && other.right > centreOf(piece),
          )),
    );
}

function fractionAt(bar: Box, over: Run, under: Run, around: Surroundings): Piece | undefined {
  const size = Math.max(over.size, under.size);
  const slack = widthOf(bar) - Math.max(over.end - over.x, under.end - under.x);
  const fits = (row: Run): boolean =>
    Math.abs((row.x + row.end) / 2 - centreOf(bar)) < 0.45 * size && cutAtGaps(row.terms, 1.15).length === 1;
  const isFramed = around.uprights.some(
    (line) => Math.abs(line.left - bar.left) < 1.5 && line.top < bar.bottom + 1 && line.bottom > bar.top - 1,
  );
  if (Math.abs(slack) > size || !fits(over) || !fits(under) || isFramed || goesOn(under, bar, around)) return undefined;
  const tex = `\\frac{${texOf(over.terms)}}{${texOf(under.terms)}}`;
  return built(tex, [bar, over, under], { y: middleOf(bar) + AXIS * size, size, floats: true });
}

function rootAt(bar: Box, { shelves, em }: Surroundings): [Piece, Piece[]] | undefined {
  const sign = shelves
    .within({ left: bar.left - 1.5 * em, right: bar.left + 1, top: bar.top, bottom: bar.top + 5 * em })
    .find(
      ({ text, top, right, size }) =>
        text === '√' && Math.abs(top - bar.top) < 0.3 * size && Math.abs(right - bar.left) < 0.35 * size,
    );
  if (!sign) return undefined;
  const inside = shelves.within({ ...bar, bottom: sign.bottom }).filter((piece) => piece !== sign);
  const [row, other] = rowsOf(runsOf(inside));
  // Left as it is, the sign would pass for the root of whatever comes next.
  if (!row || other)
    return [built(UNKNOWN, [sign], { ...sign, y: middleOf(sign) + AXIS * sign.size, floats: true }), [sign]];
  const degree = shelves
    .within({ ...sign, right: centreOf(sign) + 1, bottom: middleOf(sign) + 1 })
    .filter(
      (piece) =>
        piece !== sign && piece.size < 0.8 * Math.max(row.size, Math.min(sign.size, em)) && /^\w$/.test(piece.text),
    );
  const tex = `\\sqrt${degree.length > 0 ? `[${degree.map(({ text }) => text).join('')}]` : ''}{${texOf(row.terms)}}`;
  return [built(tex, [sign, bar, row], row), [sign, ...inside, ...degree]];
}

/** What a bar makes of the pieces near it, and which they are. */
function structureAt(bar: Box, around: Surroundings): [Piece, Piece[]] | undefined {
  const root = rootAt(bar, around);
  if (root) return root;
  const [over, under] = [rowBeside(bar, -1, around), rowBeside(bar, 1, around)];
  const fraction = over && under && fractionAt(bar, over, under, around);
  if (fraction) return [fraction, piecesIn([...over.terms, ...under.terms])];
  const hugs = (row: Run, room: number): boolean =>
    room < 0.3 * row.size && Math.abs(widthOf(bar) - widthOf(row)) < 0.5 * row.size;
  const lined = (command: string, row: Run): [Piece, Piece[]] => [
    { ...built(`\\${command}{${texOf(row.terms)}}`, [bar, row], row), x: row.x, end: row.end },
    piecesIn(row.terms),
  ];
  if (under && under.terms.length < 5 && hugs(under, under.top - bar.bottom)) return lined('overline', under);
  const isLetter = over?.terms.length === 1 && /^\p{L}$/u.test(over.terms[0].piece.text);
  return over && isLetter && hugs(over, bar.top - over.bottom) ? lined('underline', over) : undefined;
}

/** Builds the fractions, roots and overlines of a page, the innermost first. Gives the rules that are none of these. */
export function buildOnBars(shelves: Shelves, rules: Box[], em: number): Box[] {
  const [bars, uprights] = [joined(rules.filter(isLevel)), rules.filter((rule) => !isLevel(rule))];
  if (bars.length > MOST_BARS) return [...bars, ...uprights];
  const around = { shelves, bars, uprights, em };
  const left = bars
    .toSorted((a, b) => widthOf(a) - widthOf(b))
    .filter((bar) => {
      const [piece, parts] = structureAt(bar, around) ?? [];
      if (!piece || !parts) return true;
      shelves.remove(parts);
      shelves.add(piece);
      return false;
    });
  return [...left, ...uprights];
}
