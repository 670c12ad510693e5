import type { Inline } from '../document.ts';
import { mathOf, textOf, tidy } from '../running-text.ts';
import { charactersOf, joined, type Piece, type TextPiece } from './pieces.ts';
import { UNKNOWN } from './symbol-fonts.ts';
import { isEmpty } from './tex.ts';

const NUMBERS = /^\s*[[(]?[1-9]\d{0,2}(?:\s*[,–-]\s*\d{1,3})*[\])]?[,.]?\s*$/;
const NOTE_MARK = /^\s*(?:[a-h](?:,\s*[a-h])*|[*†‡§¶#]+)\s*$/;
const AFTER_WORD = /(?:\p{L}\p{Ll}{3}|\bal|[\p{L})][.,;:]|\d[.,;%])\s*$/u;
/** A number that is no base of a power of ten. */
const AFTER_NUMBER = /\d\)?\s*$(?<!(?<![\d.])10\s*)/;
/** Longer text is shifted to fit a line, and is no script. */
const LONGEST_SCRIPT = 40;

/** Whether a piece is, or holds, something that was not identified. */
export const isUnknown = (piece: Piece): boolean =>
  piece.kind === 'picture' || (piece.kind === 'math' ? piece.tex : 'text' in piece ? piece.text : '').includes(UNKNOWN);

/** A script's letters may be italic and its digits upright, in runs of their own. */
export const withWholeScripts = (pieces: Piece[]): Piece[] =>
  joined(
    pieces.map((piece): Piece => {
      if (piece.kind !== 'text' || !piece.side) return piece;
      const { text, side, isCitation } = piece;
      return { kind: 'text', text, isCitation, side: text.length > LONGEST_SCRIPT ? undefined : side };
    }),
  );

/** Turns pieces into running text, and tells raised citations and marks from powers. */
export class InlineReader {
  private raisedCitations = 0;

  inlinesOf(pieces: Piece[], isCell = false): Inline[] {
    const whole = joined(
      withWholeScripts(pieces).map((piece) =>
        piece.kind === 'text' && piece.isCitation ? { kind: 'text', text: piece.text, isCitation: true } : piece,
      ),
    );
    return tidy(
      whole.flatMap((piece, i): Inline[] => {
        if (piece.kind === 'text') return this.text(piece, whole.slice(Math.max(0, i - 3), i), isCell);
        if (piece.kind === 'mark' || piece.kind === 'break') return [piece];
        if (piece.kind === 'picture' || isUnknown(piece)) return [textOf(UNKNOWN)];
        return [isEmpty(piece.tex) ? textOf(' ') : mathOf(piece.tex.replace(/(\\ |\\quad )$/, '$1{}'))];
      }),
    );
  }

  private text({ text, side, italic, isCitation }: TextPiece, before: Piece[], isCell: boolean): Inline[] {
    const words = text.trim();
    if (!words || (!side && !isCitation)) return [textOf(text, italic)];
    const last = before.at(-1);
    const lead = last?.kind === 'text' && last.side ? '$' : charactersOf(before).slice(-20);
    const spaced = (inline: Inline): Inline[] => [inline, textOf(text.slice(text.trimEnd().length))];
    if (isCitation || !side || (side === 'sup' && this.cites(words, lead)))
      return spaced({ kind: 'citation', text: words });
    // The raised letter that opens a note is no power either.
    const isMark = side === 'sup' && NOTE_MARK.test(words) && (!lead.trim() || (isCell && AFTER_WORD.test(lead)));
    return spaced(isMark ? { kind: 'mark', text: words } : { kind: 'script', side, content: [textOf(words)] });
  }

  /** After a number, raised digits cite only in a paper that cites so after words too. */
  private cites(raised: string, lead: string): boolean {
    if (!NUMBERS.test(raised)) return false;
    if (AFTER_WORD.test(lead)) {
      this.raisedCitations++;
      return true;
    }
    // A formula is more often squared or cubed than cited.
    if (lead.endsWith('$')) return this.raisedCitations > 1 && !/^[23]$/.test(raised);
    return /[,[]./.test(raised) || (this.raisedCitations > 1 && (AFTER_NUMBER.test(lead) || !lead.trim()));
  }
}
