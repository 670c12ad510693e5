import type { Place } from '../math/input-error.ts';
import type { Paper } from '../model/case.ts';

export type Inline =
  | { kind: 'text'; text: string; italic?: boolean }
  /** LaTeX without its delimiters, and with the paper's macros written out. A name of several letters is `\mathit{…}`. */
  | { kind: 'math'; tex: string }
  /** Lowered or raised text outside maths. */
  | { kind: 'script'; side: 'sub' | 'sup'; content: Inline[] }
  | { kind: 'citation'; text: string }
  /** The mark that points to a note. It is no part of the number or the word that it touches. */
  | { kind: 'mark'; text: string }
  /** A new line inside a cell. */
  | { kind: 'break' };

export interface Section {
  kind: 'section';
  /** Without its number. The abstract is a section too. */
  title: string;
  blocks: Block[];
  place: Place;
}

/** Running text. A displayed formula ends one paragraph, and the rest of its sentence starts the next. */
export interface Paragraph {
  kind: 'paragraph';
  content: Inline[];
  place: Place;
}

export interface FormulaRow {
  /** It may hold further rows of its own, in `aligned`, `array` or `cases`. */
  tex: string;
  /** As printed, without brackets. */
  number?: string;
  /** Where a reader can tell it from the place of the whole formula. */
  place?: Place;
}

export interface Formula {
  kind: 'formula';
  rows: FormulaRow[];
  place: Place;
}

export interface Cell {
  content: Inline[];
  place: Place;
}

export interface Table {
  kind: 'table';
  /** As printed, such as "2" or "A1". */
  number?: string;
  caption: Inline[];
  /** A full grid. A cell that spans several places is the same object in each. */
  rows: Cell[][];
  /** How many of the rows the file marks as headers. Zero where it does not say. */
  headerRows: number;
  notes: Inline[];
  place: Place;
}

export interface Figure {
  kind: 'figure';
  number?: string;
  caption: Inline[];
  place: Place;
}

/** What a reader could not make out. */
export interface Unreadable {
  kind: 'unreadable';
  what: 'formula' | 'table' | 'text';
  /** A whole sentence, such as "A table is only an image." */
  message: string;
  place: Place;
}

export type Block = Section | Paragraph | Formula | Table | Figure | Unreadable;

/** A paper in any format: its own text alone, without its references or the letters of its reviewers. */
export interface Document {
  paper: Paper;
  blocks: Block[];
}
