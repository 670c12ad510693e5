import type { Look, ParagraphFormat } from './styles.ts';

export interface TextPiece extends Look {
  kind: 'text';
  /** A tab is kept as one. */
  text: string;
  isCitation?: boolean;
}

/** What a paragraph is made of, once fields, fonts and equations are resolved. */
export type Piece =
  | TextPiece
  | { kind: 'math'; tex: string; isDisplay?: boolean }
  /** Its height is in points. */
  | { kind: 'picture'; height: number; floats: boolean }
  | { kind: 'mark'; text: string }
  | { kind: 'break' };

export interface WordParagraph extends ParagraphFormat {
  kind: 'paragraph';
  pieces: Piece[];
  /** The number that Word puts before it. */
  label?: string;
  /** Its footnotes, and the text boxes that hang from it. */
  asides: Item[];
}

export interface WordCell {
  items: Item[];
  columns: number;
  /** Whether it is merged into the cell above. */
  continues: boolean;
}

export interface WordTable {
  kind: 'table';
  rows: WordCell[][];
  headerRows: number;
}

export type Item = WordParagraph | WordTable | { kind: 'inserted file' };

export const typed = (text: string): TextPiece => ({ kind: 'text', text });

export const isBlank = (piece: Piece): boolean =>
  piece.kind === 'break' || (piece.kind === 'text' && !piece.text.trim());

/** The typed characters, with a `$` for each equation or picture, and for nothing else. */
export const charactersOf = (pieces: Piece[]): string =>
  pieces
    .map((piece) =>
      piece.kind === 'text'
        ? piece.text.replaceAll('$', '¤')
        : piece.kind === 'break'
          ? '\n'
          : piece.kind === 'mark'
            ? ''
            : '$',
    )
    .join('');

/** The pieces between two offsets in their characters. */
export function sliced(pieces: Piece[], from: number, to = Infinity): Piece[] {
  let end = 0;
  return pieces.flatMap((piece): Piece[] => {
    const start = end;
    end += charactersOf([piece]).length;
    if (piece.kind !== 'text') return start >= from && start < to ? [piece] : [];
    const text = piece.text.slice(Math.max(0, from - start), Math.max(0, to - start));
    return text ? [{ ...piece, text }] : [];
  });
}

/** Word cuts a run wherever it was edited or its spelling checked. */
export function joined(pieces: Piece[]): Piece[] {
  const result: Piece[] = [];
  const looks = ['italic', 'bold', 'underlined', 'isCitation'] as const;
  for (const piece of pieces) {
    const last = result.at(-1);
    if (
      piece.kind === 'text' &&
      last?.kind === 'text' &&
      last.side === piece.side &&
      looks.every((look) => !last[look] === !piece[look])
    )
      last.text += piece.text;
    else result.push({ ...piece });
  }
  return result;
}
