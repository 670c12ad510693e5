import type { Box } from '../../../transcript.ts';
import type { Sort } from '../font.ts';
import type { Matrix, Outline } from '../geometry.ts';

/** One use of a glyph, before we know what it is. */
export interface Impression {
  sort: Sort;
  /** From the glyph's em, with y downwards, to the page. */
  matrix: Matrix;
  /** From 0 for black to 1 for white, on white paper. */
  lightness: number;
  isInvisible: boolean;
  /** Whether its edge is stroked too, which fakes bold. */
  isThickened: boolean;
}

/** A small drawn shape, which may be a bracket or a part of a root sign. */
export interface Figure {
  /** The very object that is among the drawings. */
  box: Box;
  outline: Outline;
  /** The width of the pen, if it is stroked and not filled. */
  pen?: number;
}

/** All that is painted on a page. */
export interface Marks {
  width: number;
  height: number;
  impressions: Impression[];
  rules: Box[];
  drawings: Box[];
  figures: Figure[];
  pictures: Box[];
  /** Areas on which white text shows. */
  grounds: Box[];
  /** How many of the impressions lie under a picture of the whole page, if there is one. */
  underPagePicture?: number;
}
