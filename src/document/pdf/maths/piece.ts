import { type Box, boxAround } from '../../transcript.ts';
import type { Glyph } from '../page.ts';

/** Something set along a baseline. The box is that of its ink, and the pen moves from `x` to `end`. */
export interface Extent extends Box {
  x: number;
  end: number;
  y: number;
  size: number;
  /** Whether it is centred on the axis of the maths, so that its baseline and size are only estimates. */
  floats: boolean;
}

/** A glyph with its accents, or what has been built from several, such as a fraction. */
export interface Piece extends Extent {
  /** The characters of a glyph, or the LaTeX of what was built. */
  text: string;
  glyph?: Glyph;
  /** Whether it is a bracket high enough to hold several rows. */
  isTall: boolean;
  /** Whether it is a Latin letter in a font for text. */
  isTextLetter: boolean;
  /** What the file prints just before it, if it is placed to be a script of that. */
  host: Piece | undefined;
}

/** A piece with its scripts. */
export interface Term {
  piece: Piece;
  sub?: Run;
  sup?: Run;
}

/** Terms on one baseline, from left to right. */
export interface Run extends Extent {
  terms: Term[];
}

/** The height of the middle of a minus sign, in ems. */
export const AXIS = 0.26;
const LATIN = /^[A-Za-zÀ-ÖØ-öø-ž]+$/;
export const OPENER = /^[([{⟨|‖⌊⌈]$/;
export const CLOSER = /^[)\]}⟩|‖⌋⌉]$/;
export const LARGE_OPERATOR = /^[∑∏∫∬∮⋃⋂]$/;
export const OPERATOR = /^[-−–+±∓×·⋅∗/÷]$/;
export const RELATION = /^[=≈≃≅∼≡≔≜<>≤≥⩽⩾≪≫≠∈→⇒⇔⟹⟺]$/;

export const middleOf = ({ top, bottom }: Box): number => (top + bottom) / 2;
export const centreOf = ({ left, right }: Box): number => (left + right) / 2;
export const axisOf = ({ y, size }: Extent): number => y - AXIS * size;
/** Whether a term is a sign that joins two others. */
export const isLink = (term: Term | undefined): boolean =>
  !!term && (OPERATOR.test(term.piece.text) || RELATION.test(term.piece.text));
/** How much two boxes share of the width of the page. Negative where there is room between them. */
export const overlapOf = (a: Box, b: Box): number => Math.min(a.right, b.right) - Math.max(a.left, b.left);

export function pieceOf(glyph: Glyph, bodySize: number): Piece {
  const { left, top, right, bottom, x, text, face, italic } = glyph;
  const isLatin = LATIN.test(text);
  const isBracket = !isLatin && (OPENER.test(text) || CLOSER.test(text));
  const isGrown = bottom - top > 1.15 * Math.min(glyph.size, 1.3 * bodySize);
  const floats =
    (!isLatin && (isBracket || LARGE_OPERATOR.test(text)) && (face.math || isGrown)) || (text === '/' && isGrown);
  // Office suites stretch an ordinary bracket, whose size then says nothing. It still sits on its baseline as before.
  const isStretched =
    floats && isGrown && (glyph.size > 1.3 * bodySize || Math.abs((bottom - glyph.y) / (bottom - top) - 0.18) < 0.08);
  const size = isStretched ? Math.min(1.2 * bodySize, (bottom - top) / 1.1) : glyph.size;
  const y = floats ? (top + bottom) / 2 + AXIS * size : glyph.y;
  // TeX leaves room after a slanted letter, which is no space.
  const end = face.math && (italic || glyph.alphabet) ? Math.max(x + glyph.advance, right) : x + glyph.advance;
  return {
    left,
    top,
    right,
    bottom,
    x,
    end,
    y,
    size,
    floats,
    text,
    glyph,
    isTall: isBracket && bottom - top > 1.65 * size,
    isTextLetter: isLatin && !face.math && !glyph.alphabet,
    host: undefined,
  };
}

/** A piece for what has been built from some parts. */
export function built(text: string, parts: Box[], { y, size, floats }: Pick<Extent, 'y' | 'size' | 'floats'>): Piece {
  const { left, top, right, bottom } = boxAround(parts);
  return {
    left,
    top,
    right,
    bottom,
    x: left,
    end: right,
    y,
    size,
    floats,
    text,
    glyph: undefined,
    isTall: false,
    isTextLetter: false,
    host: undefined,
  };
}

export const endOf = ({ piece, sub, sup }: Term): number => Math.max(piece.end, sub?.end ?? -1e9, sup?.end ?? -1e9);

export function piecesIn(terms: Term[] = [], found: Piece[] = []): Piece[] {
  for (const { piece, sub, sup } of terms) {
    found.push(piece);
    if (sub) piecesIn(sub.terms, found);
    if (sup) piecesIn(sup.terms, found);
  }
  return found;
}

/** The characters on the main line, without spaces. */
export function lettersOf(terms: Term[]): string {
  let letters = '';
  for (const { piece } of terms) letters += piece.text;
  return letters;
}

/** Cuts terms wherever the room between two is wider than some ems. */
export function cutAtGaps(terms: Term[], ems: number): Term[][] {
  const groups: Term[][] = [];
  for (let [start, i] = [0, 1]; i <= terms.length; i++)
    if (i === terms.length || gapBetween(terms[i - 1], terms[i]) > ems) {
      groups.push(terms.slice(start, i));
      start = i;
    }
  return groups;
}

/** In ems. */
export const gapBetween = (first: Term, second: Term): number =>
  (second.piece.x - endOf(first)) / Math.max(first.piece.size, second.piece.size);

/** The baseline and the size that most terms have. */
export function levelOf(terms: Term[]): Pick<Extent, 'y' | 'size' | 'floats'> {
  const firm = terms.filter(({ piece }) => !piece.floats);
  const bySize = (firm.length > 0 ? firm : [...terms]).sort((a, b) => a.piece.size - b.piece.size);
  const { y, size, floats } = bySize[bySize.length >> 1].piece;
  return { y, size, floats };
}

export function runOf(terms: Term[]): Run {
  const { left, top, right, bottom } = boxAround(piecesIn(terms));
  const { y, size, floats } = levelOf(terms);
  return { left, top, right, bottom, x: terms[0].piece.x, end: endOf(terms[terms.length - 1]), y, size, floats, terms };
}
