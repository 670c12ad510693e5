import { eqFieldTex } from './eq-field.ts';
import { charactersOf, type Piece, sliced, typed } from './pieces.ts';
import { shownIn } from './symbol-fonts.ts';

const CITATION = /^(CITATION\b|ADDIN\b.{0,20}?(CITE|CITATION|ZOTERO_ITEM|Citavi)|HYPERLINK \\l "_ENREF)/i;
const LISTING = /^(TOC|INDEX|BIBLIOGRAPHY)\b|^ADDIN\b.{0,20}?(BIBL|REFLIST)/i;
const DEEPEST = 20;

interface Field {
  instruction: Piece[];
  /** Known once the instruction has ended. */
  shows?: 'result' | 'citation' | 'nothing';
  hasResult?: boolean;
}

/** Follows Word's fields, which nest and may run over paragraphs, and lets through only what the page shows. */
export class Fields {
  private readonly open: Field[] = [];
  private readonly sequences = new Map<string, number>();

  /** What of a piece is seen. An instruction takes it otherwise, or else the field's result is left out. */
  pass(piece: Piece): Piece[] {
    const fields = this.open.slice(-DEEPEST);
    for (const field of fields.toReversed()) {
      field.hasResult ||= !!field.shows;
      if (!field.shows) field.instruction.push(piece);
      if (!field.shows || field.shows === 'nothing') return [];
    }
    const isCitation = fields.some(({ shows }) => shows === 'citation');
    return [piece.kind === 'text' && isCitation ? { ...piece, isCitation } : piece];
  }

  begin(): void {
    this.open.push({ instruction: [] });
  }

  separate(): void {
    const field = this.open.at(-1);
    if (!field) return;
    const code = charactersOf(field.instruction).trim().slice(0, 100);
    field.shows = LISTING.test(code) ? 'nothing' : CITATION.test(code) ? 'citation' : 'result';
  }

  end(): Piece[] {
    const field = this.open.pop();
    const computed = field ? this.computed(field.instruction) : [];
    return field?.hasResult ? [] : computed.flatMap((piece) => this.pass(piece));
  }

  /** An instruction that was never closed must not swallow the rest of the paper. */
  endParagraph(): void {
    while (this.open.length > 0 && !this.open.at(-1)?.shows) this.open.pop();
  }

  /** What a field shows that keeps no result in the file. */
  private computed(instruction: Piece[]): Piece[] {
    const code = charactersOf(instruction);
    const [lead = '', name = '', argument = ''] = /^\s*(\w+)\s*([^\s\\]*)/.exec(code) ?? [];
    switch (name.toUpperCase()) {
      case 'EQ':
        return [{ kind: 'math', tex: eqFieldTex(sliced(instruction, code.indexOf(name) + name.length)) }];
      case 'SYMBOL':
        return [
          typed(shownIn(/\\f\s*"?([^"\\]+)/.exec(code)?.[1].trim(), String.fromCharCode(Number(argument) || 0xfffd))),
        ];
      // MathType numbers equations, and refers to them, by the text of a button.
      case 'MACROBUTTON':
      case 'GOTOBUTTON':
        return /^(MTPlaceRef|ZEqnNum)/.test(argument)
          ? [
              typed(
                code
                  .slice(lead.length)
                  .replace(/\\\*\s*MERGEFORMAT/g, '')
                  .trim(),
              ),
            ]
          : [];
      case 'SEQ':
      case 'AUTONUM': {
        const restart = /\\r\s*(\d+)/.exec(code)?.[1];
        const count = restart ? Number(restart) : (this.sequences.get(argument) ?? 0) + (/\\c\b/.test(code) ? 0 : 1);
        this.sequences.set(argument, count);
        return /\\h\b/.test(code) ? [] : [typed(String(count))];
      }
      default:
        return [];
    }
  }
}
