import { spanOf } from '../flow.ts';
import { type Display, displayOf, ENDS_IN_SIGN, linesOf, OPENS_WITH_SIGN } from './displays.ts';
import { loneNumber, numberedRows, withoutNumber } from './equation-numbers.ts';
import type { Displayed, Draft } from './gaps.ts';
import { charactersOf, isBlank, type Piece, typed } from './pieces.ts';
import type { Scribe } from './scribe.ts';

const endsInSign = (formula: Displayed | undefined): boolean =>
  ENDS_IN_SIGN.test(formula?.rows.findLast(({ tex }) => tex)?.tex.slice(-40) ?? '');

/** A line that opens with a sign and has sides of its own is an equation, or an item of a list. */
const continues = (tex: string): boolean => {
  const opening = OPENS_WITH_SIGN.exec(tex)?.[0];
  return opening !== undefined && (opening.endsWith('=') || !tex.includes('='));
};

/** A number at the margin would multiply the formula that ends a line of words. */
function proseOf(line: Piece[]): Piece[] {
  const { pieces, isSetApart } = withoutNumber(line);
  return isSetApart && /[$=]/.test(charactersOf(pieces)) && /\)\s*$/.test(charactersOf(line)) ? pieces : line;
}

/** Gives a formula the number, or the stop, that stands on the line below it. */
function closes(formula: Displayed, line: Piece[]): boolean {
  const [first] = formula.rows;
  const lone = loneNumber(line);
  if (lone && !lone.isBracketed && endsInSign(formula)) return false;
  if (lone && !first.number) first.number = lone.number;
  else if (lone?.isBracketed) formula.rows.push({ tex: '', number: lone.number });
  else return /^[\s.,;:]*$/.test(charactersOf(line));
  return true;
}

/** Cuts paragraphs into prose and formulas, line by line. */
export class Lines {
  private readonly drafts: Draft[];
  private readonly scribe: Scribe;
  private prose: Piece[] = [];
  private ended: Draft | undefined;

  constructor(drafts: Draft[], scribe: Scribe) {
    this.drafts = drafts;
    this.scribe = scribe;
  }

  /** `label` is the number that Word gives the paragraph. */
  add(pieces: Piece[], label?: string): void {
    const automatic = label ? loneNumber([typed(label)]) : undefined;
    let number = automatic?.isBracketed ? automatic.number : undefined;
    for (const line of linesOf(pieces)) {
      const last = this.drafts.at(-1);
      const above = this.prose.length === 0 && last?.kind === 'formula' ? last : undefined;
      if (above && closes(above, line)) continue;
      const display = displayOf(line, { follows: !!above, goesOn: endsInSign(above) }, !!number);
      this.addProse(display?.lead ?? proseOf(line));
      if (!display) continue;
      this.endProse();
      this.addFormula({ ...display, number: display.number ?? number }, line);
      this.addProse(display.tail);
      number = undefined;
    }
    this.endProse();
  }

  /** What comes next is from elsewhere on the page, as the labels of a diagram are, and continues no formula. */
  interrupt(): void {
    this.ended = this.drafts.at(-1);
  }

  private addProse(pieces: Piece[]): void {
    if (!pieces.every(isBlank)) for (const piece of [...pieces, typed(' ')]) this.prose.push(piece);
  }

  private endProse(): void {
    if (this.prose.length > 0) this.drafts.push({ kind: 'paragraph', ...this.scribe.text(this.prose) });
    this.prose = [];
  }

  private addFormula({ tex, number }: Display, line: Piece[]): void {
    const rows = numberedRows(tex, number);
    const place = this.scribe.write(rows.map((row) => `${row.tex}${row.number ? ` (${row.number})` : ''}`).join('\n'));
    const picture = tex.includes('=') ? undefined : line.find((piece) => piece.kind === 'picture');
    const last = this.drafts.at(-1);
    // An equation that is broken over paragraphs would lose its last terms.
    if (last?.kind === 'formula' && last !== this.ended && (endsInSign(last) || continues(tex))) {
      for (const row of rows) last.rows.push(row);
      last.place = spanOf(last.place, place);
    } else this.drafts.push({ kind: 'formula', rows, place, ...(picture && { height: picture.height }) });
  }
}
