import { typedCaption } from '../captions.ts';
import type { Paragraph } from '../document.ts';
import type { Caption } from '../flow.ts';
import { WORDS } from '../markdown/words.ts';
import { charactersOf, type Piece, sliced, typed, type WordParagraph } from './pieces.ts';

const LABEL = /^\s*(\p{L}+)\.?\s*(?:[A-Z]\.?)?\d+(?:[.-]\d+)*[a-z]?(?=\s)/u;

/** A label that a style or bold type marks gets the stop that would mark it in plain text. */
export function withLabel({ pieces, label, role }: WordParagraph): Piece[] {
  const isCaptionWord = (text: string): boolean =>
    [WORDS.table, WORDS.figure].some((words) => words.test(/^\s*(\p{L}*)/u.exec(text)?.[1] ?? ''));
  if (label && isCaptionWord(label)) return [typed(`${label.replace(/[\s.:]*$/, '')}: `), ...pieces];
  const text = charactersOf(pieces);
  const [typedLabel = ''] = LABEL.exec(text) ?? [];
  if (!isCaptionWord(typedLabel) || /^\s*[-–—.:|]/.test(text.slice(typedLabel.length))) return pieces;
  const isBold = (part: Piece[]): boolean => part.every((piece) => piece.kind === 'text' && piece.bold);
  // A sentence too may open with a bold "Table 2", and then goes on in lower case.
  const isMarked = role === 'caption' || (isBold(pieces) && !/\. /.test(text));
  return isMarked ? [typed(`${typedLabel}:`), ...sliced(pieces, typedLabel.length)] : pieces;
}

/** The caption that a paragraph is by its label, or by its style alone where a table follows. */
export function captionOf(paragraph: Paragraph, isStyled: boolean, leadsTable: boolean): Caption | undefined {
  const { content, place } = paragraph;
  return (
    typedCaption(paragraph) ??
    (isStyled ? { kind: 'caption', of: leadsTable ? 'table' : 'figure', content, place } : undefined)
  );
}
