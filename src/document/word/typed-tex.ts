import { INLINE_MATH } from '../markdown/inlines.ts';
import type { Piece, TextPiece } from './pieces.ts';

const TEX = new RegExp(
  String.raw`\$\$(?<doubled>[^$]{1,9000})\$\$|\\\[(?<bracketed>(?:(?!\\\[)[^]){1,9000}?)\\\]|${INLINE_MATH}`,
  'gu',
);

/** LaTeX that stands in the text with its delimiters, as converters and MathType's "Toggle TeX" leave it. */
export function withTypedTex(piece: TextPiece): Piece[] {
  const pieces: Piece[] = [];
  let from = 0;
  for (const { 0: all, index, groups = {} } of piece.text.matchAll(TEX)) {
    const display = groups.doubled ?? groups.bracketed;
    const tex = (display ?? groups.dollars ?? groups.parentheses).trim();
    if (!/[\\_^=]|^\p{L}$/u.test(tex)) continue;
    pieces.push(
      { ...piece, text: piece.text.slice(from, index) },
      { kind: 'math', tex, isDisplay: display !== undefined },
    );
    from = index + all.length;
  }
  return [...pieces, { ...piece, text: piece.text.slice(from) }].filter((one) => one.kind !== 'text' || one.text);
}
