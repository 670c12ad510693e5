import { type Box, boxAround } from '../../../transcript.ts';
import type { Glyph, Page } from '../../page.ts';
import type { Sort } from '../font.ts';
import { compose, type Matrix, movedBox, overlaps } from '../geometry.ts';
import type { Identity } from '../identify.ts';
import { WHITE } from '../paint/graphics-state.ts';
import type { Impression, Marks } from '../paint/marks.ts';
import { withDrawnSigns } from './drawn-signs.ts';
import { joinOverlaps } from './overlaps.ts';
import { withoutOverprints } from './overprints.ts';
import { type Placed, placeGlyph } from './place-glyph.ts';
import { markRaisedAccents } from './raised-accents.ts';
import { joinStacks } from './stacks.ts';

/** The sine of the steepest baseline that counts as level. The text guessed from a scan follows its tilt. */
const LEVEL = 0.04;
const SMALLEST_SIZE = 1.5;

function hasHiddenText({ impressions, underPagePicture }: Marks): boolean {
  if (underPagePicture === undefined) return false;
  const unseen = impressions.filter(({ isInvisible }, index) => isInvisible || index < underPagePicture);
  return unseen.length > impressions.length / 2;
}

function shows({ glyph, impression: { lightness, isInvisible } }: Placed, grounds: Box[]): boolean {
  if (isInvisible || !(glyph.size >= SMALLEST_SIZE)) return false;
  if (lightness >= WHITE) return grounds.some((ground) => overlaps(ground, glyph));
  const isWatermark = glyph.size > 28 && lightness > 0.55;
  return !isWatermark;
}

/** Some fonts have a glyph for a stretch of line, such as the bar of a root. */
const isLine = ({ text }: Glyph): boolean => text === '‾' || text === '⎯';

function finish(placed: Placed[], rules: Box[]): { glyphs: Glyph[]; rules: Box[] } {
  const glyphs = joinOverlaps(joinStacks(withoutOverprints(placed)));
  markRaisedAccents(glyphs);
  return {
    glyphs: glyphs.filter((glyph) => !isLine(glyph)),
    rules: [...rules, ...glyphs.filter(isLine).map((line) => boxAround([line]))],
  };
}

export function assemblePage(number: number, marks: Marks, identityOf: (sort: Sort) => Identity | undefined): Page {
  const { width, height, drawings, pictures } = marks;
  const isScan = hasHiddenText(marks);
  const turnings: Record<90 | 270, Matrix> = { 90: [0, 1, -1, 0, height, 0], 270: [0, -1, 1, 0, 0, width] };
  const runs: Record<0 | 90 | 270, Impression[]> = { 0: [], 90: [], 270: [] };
  for (const impression of marks.impressions) {
    const [across, down] = impression.matrix;
    if (Math.abs(down) <= LEVEL * Math.abs(across)) runs[0].push(impression);
    else if (Math.abs(across) <= LEVEL * Math.abs(down)) runs[down < 0 ? 90 : 270].push(impression);
  }
  const read = (impressions: Impression[], turning?: Matrix) => {
    const turned = (boxes: Box[]) => (turning ? boxes.map((box) => movedBox(box, turning)) : boxes);
    const grounds = turned(marks.grounds.slice(0, 2000));
    const placed: Placed[] = [];
    for (const impression of impressions) {
      const identity = identityOf(impression.sort);
      if (!identity) continue;
      const one = placeGlyph(impression, identity, turning ? compose(turning, impression.matrix) : impression.matrix);
      if (isScan || shows(one, grounds)) placed.push(one);
    }
    const printed = finish(placed, turned(marks.rules));
    return turning ? printed : withDrawnSigns({ ...printed, drawings: marks.drawings }, marks.figures);
  };
  const page: Page = { number, width, height, drawings, ...read(runs[0]), pictures, isScan };
  const turn = runs[90].length >= runs[270].length ? 90 : 270;
  const sideways = runs[turn].length > 0 ? read(runs[turn], turnings[turn]) : undefined;
  if (sideways?.glyphs.length) page.sideways = { turn, ...sideways };
  return page;
}
