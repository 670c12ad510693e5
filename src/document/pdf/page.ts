import type { Box } from '../transcript.ts';

/** The text of a glyph that could not be identified. */
export const UNKNOWN = '\uFFFD';

export interface Face {
  /** Without the prefix of a subset. */
  name: string;
  /** Whether the font is made for maths: a symbol font, TeX's maths italic, or an OpenType maths font. */
  math: boolean;
}

/** One printed character. Its box is that of its ink, and a bracket built from pieces is one glyph. */
export interface Glyph extends Box {
  /** What is printed, in plain Unicode: `S` for `𝑆`, `fi` for its ligature, `−` for a minus, `√` for a root sign. */
  text: string;
  /** The pen's position on the baseline, and how far the pen then moves. */
  x: number;
  y: number;
  advance: number;
  /** The height of the em, in points. */
  size: number;
  face: Face;
  italic: boolean;
  bold: boolean;
  alphabet?: 'calligraphic' | 'blackboard' | 'fraktur';
}

/** What is printed on a page, with no structure. Glyphs are in the order of the file, and none is a space. */
export interface Page {
  /** The first page is 1. */
  number: number;
  width: number;
  height: number;
  glyphs: Glyph[];
  /** Text that runs up or down the page, as in a table set sideways, on the page as turned clockwise to read it. */
  sideways?: { turn: 90 | 270; glyphs: Glyph[]; rules: Box[] };
  /** Thin horizontal and vertical lines: fraction bars, the bars of roots, the rules of tables. */
  rules: Box[];
  /** Other drawn shapes: curves, arrows, shaded areas. */
  drawings: Box[];
  pictures: Box[];
  /** Whether its text is invisible, as that which a program has guessed from a scan. */
  isScan: boolean;
}

export interface PdfContents {
  pages: Page[];
  /** As the file's own properties give them, which may be wrong or missing. */
  title?: string;
  author?: string;
}
