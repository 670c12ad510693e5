import { opensCaption } from '../captions.ts';
import { WORDS } from '../markdown/words.ts';
import { loneNumber, withoutNumber } from './equation-numbers.ts';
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

/** Whether a paragraph is a caption, by its label or by its style. Equation numbers are given that style too. */
export const isCaption = (pieces: Piece[], role: WordParagraph['role']): boolean =>
  opensCaption(charactersOf(pieces).trim()) ||
  (role === 'caption' && /\p{L}{3}/u.test(charactersOf(withoutNumber(pieces).pieces)) && !loneNumber(pieces));
