// Nothing that is printed in a line may vanish from it: what stands round the gap would close up, and read as other maths.
import type { Box } from '../../transcript.ts';
import { heightOf, widthOf } from '../glyphs/geometry.ts';
import { EQUATION_NUMBER } from '../maths/fences.ts';
import {
  axisOf,
  built,
  cutAtGaps,
  lettersOf,
  middleOf,
  overlapOf,
  type Piece,
  piecesIn,
  type Run,
  runOf,
} from '../maths/piece.ts';
import { SCRIPT_SIZE, termOf } from '../maths/runs.ts';
import { UNKNOWN } from '../page.ts';
import { proseIn } from './words.ts';

/** TeX draws an underscore as a rule on the baseline. */
function signAt(box: Box, row: Run): Piece {
  const { glyph } = row.terms[0].piece;
  const isUnderscore =
    glyph &&
    heightOf(box) < 0.1 * row.size &&
    widthOf(box) < 0.7 * row.size &&
    Math.abs(box.bottom - row.y) < 0.1 * row.size;
  const sign = built(isUnderscore ? '_' : UNKNOWN, [{ ...box, top: row.top, bottom: row.bottom }], row);
  return isUnderscore ? { ...sign, glyph: { ...glyph, alphabet: undefined } } : sign;
}

function withUnknowns(row: Run, boxes: Box[]): Run {
  const terms = boxes.map((box) => termOf(signAt(box, row)));
  return boxes.length > 0 ? runOf([...row.terms, ...terms].sort((a, b) => a.piece.x - b.piece.x)) : row;
}

/** A row with an unknown sign for each that is a drawing or a picture. Those are taken out of `shapes`. */
export function withShapesMarked(row: Run, shapes: Set<Box>): Run {
  const signs = [...shapes].filter(
    (shape) =>
      Math.abs(middleOf(shape) - axisOf(row)) < 0.38 * row.size &&
      heightOf(shape) < 4 * row.size &&
      widthOf(shape) > 0.15 * row.size &&
      overlapOf(shape, row) > -1.2 * row.size &&
      !piecesIn(row.terms).some((piece) => overlapOf(piece, shape) > 0.6 * widthOf(piece)),
  );
  for (const sign of signs) shapes.delete(sign);
  return withUnknowns(row, signs);
}

/** Small maths that touches a row, and found no place in it, becomes an unknown sign of that row. */
export function withStraysMarked(rows: Run[]): Run[] {
  const strays = new Map<Run, Box[]>();
  const kept = rows.flatMap((row, i): Run[] => {
    if (row.terms.length > 36 || proseIn(row) > 0) return [row];
    const [numbers, parts] = [true, false].map((isNumber) =>
      cutAtGaps(row.terms, 1.5).filter((terms) => EQUATION_NUMBER.test(lettersOf(terms)) === isNumber),
    );
    if (parts.length === 0) return [row];
    const own = runOf(parts.flat());
    const room = (other: Run): number => Math.max(other.top - own.bottom, own.top - other.bottom) / other.size;
    const hosts = rows
      .slice(Math.max(0, i - 2), i + 3)
      .filter(
        (other) =>
          other !== row &&
          !other.floats &&
          own.size < SCRIPT_SIZE * other.size &&
          room(other) < 0.3 &&
          overlapOf(own, other) > -other.size,
      )
      .filter((other) => Math.abs(other.y - own.y) < 1.5 * other.size);
    for (const host of hosts) strays.set(host, [...(strays.get(host) ?? []), ...parts.map(runOf)]);
    return hosts.length > 0 ? numbers.map(runOf) : [row];
  });
  return kept.map((row) => withUnknowns(row, strays.get(row) ?? []));
}

/** A row that runs out of its column to the edge of the page may have been cut off there. */
export function withLostEnd(row: Run, margin: number, pageWidth: number): Run {
  const isCut = row.right > margin + 2 * row.size && row.right > pageWidth - 3 * row.size && proseIn(row) < 3;
  if (!isCut || EQUATION_NUMBER.test(lettersOf(cutAtGaps(row.terms, 0.7).at(-1) ?? []))) return row;
  return withUnknowns(row, [{ ...row, left: row.end, right: row.end + row.size }]);
}
