// A referee's report before it takes a format.
import type { Notation } from '../data/notation.ts';
import type { Piece } from '../quote.ts';

/** Our sentence, with maths between backticks; or the paper's words and maths. */
export type Line = string | Piece[];

/** A paragraph (`verbatim` if its numbers must stay as they are), a formula on a line of its own, a quotation, a list, or a printed value beside ours. */
export type Block =
  | string
  | { verbatim: Piece[] }
  | { tex: string }
  | { quote: Piece[] }
  | { items: Line[]; foldedAs?: string }
  | { printed: string; computed: string };

export interface Comment {
  title: string;
  blocks: Block[];
}

/** What is said of one model. */
export interface Part {
  /** Absent where the paper has one model. */
  title?: string;
  opening: Block[];
  comments: Comment[];
  closing: Comment[];
  notation: Notation;
}

export interface Outline {
  title: string;
  opening: Block[];
  parts: Part[];
}
