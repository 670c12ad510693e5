import { childOf, childrenOf, descendantsOf, textOf, type XmlElement } from '../../formats/xml.ts';
import { memoized } from '../../math/collections.ts';
import type { Entry } from '../archive/entries.ts';
import { Fields } from './fields.ts';
import { attributeOf, settingOf } from './markup.ts';
import { mathTypeTex } from './mathtype/read-mathtype.ts';
import type { Numbering } from './numbering.ts';
import { OmmlReader } from './omml.ts';
import { pictureOf } from './pictures.ts';
import { type Item, joined, type Piece, typed, type WordParagraph } from './pieces.ts';
import { rowsOf } from './rows.ts';
import type { RunFormat, Styles } from './styles.ts';
import { shownIn, UNKNOWN } from './symbol-fonts.ts';
import { withTypedTex } from './typed-tex.ts';

export interface Surroundings {
  styles: Styles;
  numbering: Numbering;
  /** The parts that this story refers to, by id. */
  links: Map<string | undefined, Entry | undefined>;
  /** A footnote or an endnote: what stands in the text for it, and what it says. */
  noteAt(reference: XmlElement): { pieces: Piece[]; items: Item[] };
}

const CHARACTERS: Record<string, string | undefined> = { tab: '\t', ptab: '\t', noBreakHyphen: '-' };

const embeddedTex = memoized((entry: Entry): string | undefined => mathTypeTex(entry.unpack()));

/** A character that was picked from a font's table. */
function symbolOf(element: XmlElement): string {
  const code = Number(`0x${attributeOf(element, 'char')}`);
  return code >= 32 && code <= 0xffff ? shownIn(attributeOf(element, 'font'), String.fromCharCode(code)) : UNKNOWN;
}

/** Reads one run of paragraphs and tables: the body, a note, or a text box. */
export class Story {
  private readonly around: Surroundings;
  private readonly fields = new Fields();

  constructor(around: Surroundings) {
    this.around = around;
  }

  itemsIn(container: XmlElement | undefined): Item[] {
    return childrenOf(container).flatMap((element): Item[] => {
      if (element.name === 'p') return [this.paragraph(element)];
      if (element.name === 'tbl') return [rowsOf(element, (cell) => this.itemsIn(cell))];
      if (/^oMath/.test(element.name)) return [this.paragraph({ ...element, content: [element] })];
      return element.name === 'altChunk' ? [{ kind: 'inserted file' }] : [];
    });
  }

  private paragraph(element: XmlElement): WordParagraph {
    const format = this.around.styles.ofParagraph(element);
    const label = format.list && this.around.numbering.next(...format.list);
    const style = settingOf(element, 'pPr', 'pStyle');
    const asides: Item[] = [];
    const omml = new OmmlReader((run) => read(run));
    const read = (child: XmlElement): Piece[] => {
      if (child.name === 'r') return this.run(child, style, asides);
      if (child.name === 'fldSimple') return this.simpleField(child, read);
      if (child.name !== 'oMath' && child.name !== 'oMathPara') return [];
      const isDisplay = child.name === 'oMathPara';
      const rows = (isDisplay ? childrenOf(child, 'oMath') : [child]).map((row) =>
        omml.texOf(row).replace(/ \\\\ $/, ''),
      );
      return this.fields.pass({ kind: 'math', tex: rows.join(' \\\\ '), isDisplay });
    };
    const pieces = joined(childrenOf(element).flatMap(read)).flatMap((piece) =>
      piece.kind === 'text' ? withTypedTex(piece) : piece,
    );
    this.fields.endParagraph();
    return { kind: 'paragraph', ...format, label, pieces, asides };
  }

  private simpleField(field: XmlElement, read: (child: XmlElement) => Piece[]): Piece[] {
    this.fields.begin();
    this.fields.pass(typed(attributeOf(field, 'instr') ?? ''));
    this.fields.separate();
    return [...childrenOf(field).flatMap(read), ...this.fields.end()];
  }

  private run(run: XmlElement, paragraphStyle: string | undefined, asides: Item[]): Piece[] {
    const format = this.around.styles.ofRun(run, paragraphStyle);
    return childrenOf(run).flatMap((child) => {
      const step = child.name === 'fldChar' && attributeOf(child, 'fldCharType');
      if (step === 'begin' || step === 'separate') this.fields[step]();
      const pieces = step === 'end' ? this.fields.end() : [];
      if (format.isLeftOut) return [];
      return step
        ? pieces.map((piece) => ({ side: format.side, ...piece }))
        : this.content(child, format, asides).flatMap((piece) => this.fields.pass(piece));
    });
  }

  private content(element: XmlElement, { font, italic, bold, underlined, side }: RunFormat, asides: Item[]): Piece[] {
    const text = (characters: string | undefined): Piece[] =>
      characters ? [{ kind: 'text', text: characters, italic, bold, underlined, side }] : [];
    switch (element.name) {
      case 't':
      case 'instrText':
        return text(
          shownIn(
            font,
            textOf(element)
              .replace(/[\u00ad\u200b\ufeff]/g, '')
              .replace(/[\r\n]/g, ' '),
          ),
        );
      case 'sym':
        return text(symbolOf(element));
      case 'br':
      case 'cr':
        return [{ kind: 'break' }];
      case 'footnoteReference':
      case 'endnoteReference': {
        const { pieces, items } = this.around.noteAt(element);
        for (const item of items) asides.push(item);
        return pieces;
      }
      case 'ruby':
        return text(textOf(childOf(element, 'rubyBase')));
      case 'object':
      case 'pict':
      case 'drawing':
        return this.drawing(element, asides);
      default:
        return text(CHARACTERS[element.name]);
    }
  }

  private drawing(element: XmlElement, asides: Item[]): Piece[] {
    const boxes = descendantsOf(element, 'txbxContent');
    for (const item of boxes.flatMap((box) => new Story(this.around).itemsIn(box))) asides.push(item);
    const object = childOf(element, 'OLEObject') ?? childOf(element, 'objectEmbed');
    const entry = object && this.around.links.get(attributeOf(object, 'id'));
    const tex = entry && embeddedTex(entry);
    return tex === undefined ? pictureOf(element) : [{ kind: 'math', tex }];
  }
}
