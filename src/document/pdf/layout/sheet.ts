import { groupBy } from '../../../math/collections.ts';
import type { Box } from '../../transcript.ts';
import { placeAccents } from '../maths/accents.ts';
import { buildOnBars } from '../maths/bars.ts';
import { dropLyingBraces } from '../maths/braces.ts';
import { noteHosts } from '../maths/hosts.ts';
import { PLACEHOLDER } from '../maths/office-marks.ts';
import { pieceOf, type Run } from '../maths/piece.ts';
import { runsOf } from '../maths/runs.ts';
import { Shelves } from '../maths/shelves.ts';
import type { Glyph, Page } from '../page.ts';

/** A page whose glyphs have been gathered into runs. Its rules are those that are no part of a formula. */
export interface Sheet extends Omit<Page, 'glyphs' | 'sideways'> {
  runs: Run[];
  /** Whether it has too many loose glyphs to sort, as a plot whose points are characters does. Only its words are kept. */
  isCrowded: boolean;
  /** Where a box lies on the page, if the sheet is the page turned to read sideways text. */
  unturned?: (box: Box) => Box;
}

const [MOST_GLYPHS, MOST_RUNS] = [40_000, 3000];

/** The value that most items have, to within a step. */
export function commonest(values: number[], step: number): number | undefined {
  const groups = [...groupBy(values, (value) => Math.round(value / step)).values()];
  return groups.length > 0 ? groups.reduce((best, group) => (group.length > best.length ? group : best))[0] : undefined;
}

export const bodySizeOf = (pages: Page[]): number =>
  commonest(
    pages.flatMap(({ glyphs, sideways }) =>
      (glyphs.length > 0 ? glyphs : (sideways?.glyphs ?? []))
        .filter(({ size }, i) => i % 7 === 0 && size > 4)
        .map(({ size }) => size),
    ),
    0.1,
  ) ?? 10;

/** A glyph as it is to be read: a drop capital as a plain one, and nothing for a letter of a watermark. */
function asMeant(glyph: Glyph, before: Glyph | undefined, after: Glyph | undefined, em: number): Glyph | [] {
  if (glyph.text === PLACEHOLDER) return { ...glyph, text: '' };
  if (glyph.size < 1.9 * em || !/[\p{L}\d]/u.test(glyph.text)) return glyph;
  const isInitial =
    after &&
    after.size < 1.3 * em &&
    (before?.size ?? 0) < glyph.size &&
    Math.abs(after.x - glyph.x - glyph.advance) < em;
  if (isInitial)
    return { ...glyph, size: after.size, y: after.y, top: after.top, bottom: after.y, advance: after.x - glyph.x };
  return glyph.size > 3.6 * em ? [] : glyph;
}

function sheetOf({ glyphs, sideways: _, ...page }: Page, em: number): Sheet {
  const pieces = glyphs
    .flatMap((glyph, i) => asMeant(glyph, glyphs[i - 1], glyphs[i + 1], em))
    .map((glyph) => pieceOf(glyph, em));
  noteHosts(pieces, em);
  const shelves = new Shelves(pieces);
  placeAccents(shelves);
  const rules = buildOnBars(shelves, dropLyingBraces(shelves, page.rules), em);
  const runs = runsOf(shelves.all());
  const isCrowded = runs.length > MOST_RUNS;
  return {
    ...page,
    rules,
    isCrowded,
    runs: isCrowded ? runs.filter(({ terms }) => terms.length > 8).slice(0, MOST_RUNS) : runs,
  };
}

/** Fewer glyphs than this on their side are the label of an axis, or a publisher's stamp. */
const LEAST_SIDEWAYS = 60;

/** A sheet for a page, and another for a table that is set sideways on it. */
export function sheetsOf(page: Page, em: number): Sheet[] {
  if (page.isScan) return [sheetOf({ ...page, glyphs: [] }, em)];
  const { sideways, width, height } = page;
  if (page.glyphs.length + (sideways?.glyphs.length ?? 0) > MOST_GLYPHS)
    return [{ ...sheetOf({ ...page, glyphs: [] }, em), isCrowded: true }];
  if (
    !sideways ||
    sideways.glyphs.length < LEAST_SIDEWAYS ||
    (sideways.rules.length === 0 && sideways.glyphs.length < 8 * LEAST_SIDEWAYS)
  )
    return [sheetOf(page, em)];
  const unturned = ({ left, top, right, bottom }: Box): Box =>
    sideways.turn === 90
      ? { left: top, right: bottom, top: height - right, bottom: height - left }
      : { left: width - bottom, right: width - top, top: left, bottom: right };
  const turned = { ...page, ...sideways, width: height, height: width, drawings: [], pictures: [] };
  return [...(page.glyphs.length > 0 ? [sheetOf(page, em)] : []), { ...sheetOf(turned, em), unturned }];
}
