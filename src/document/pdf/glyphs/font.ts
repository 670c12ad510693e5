import type { Box } from '../../transcript.ts';
import { areaOf, boundsOf, type Contour, flatten, type Outline, transformed } from './geometry.ts';
import { spendOperator } from './pdfjs/budget.ts';
import type { CoreFont, CoreGlyph, FontProperties } from './pdfjs/core.ts';
import { propertiesOf } from './pdfjs/evaluate-page.ts';
import { type3Outline } from './type3.ts';

/** One glyph of a font, with all that the file says about it. Lengths are in ems, and y grows downwards. */
export interface Sort {
  font: Font;
  code: number;
  name?: string;
  /** What the font's ToUnicode map gives. */
  unicode?: string;
  advance: number;
  /** Missing where the font is not in the file, or is broken. Empty for a space. */
  outline?: Outline;
  ink: Box;
  /** Whether the font lacks it, so that a viewer shows a blank or a box. */
  isMissing: boolean;
}

/** To recognise a glyph takes as long as this many operators. */
const OPERATORS_A_SORT = 200;

const FLAG = { symbolic: 1 << 2, italic: 1 << 6, forceBold: 1 << 18 };

/** A Type 1 glyph starts with a lone point on the baseline. */
const enclosesInk = (contour: Contour): boolean => Math.abs(areaOf(contour)) > 0;

/** A font of the file, and those of its glyphs that have been used. */
export class Font {
  readonly name: string;
  readonly sorts = new Map<number, Sort>();
  readonly isType3: boolean;
  /** Whether its codes are numbers of glyphs, which follow no encoding. */
  readonly isComposite: boolean;
  readonly saysItalic: boolean;
  readonly saysBold: boolean;
  /** dvips draws its bitmaps upside down, and turns them over on the page. Set when the font is first used. */
  isFlipped: boolean | undefined;
  private readonly core: CoreFont;
  private readonly properties: FontProperties | undefined;

  constructor(core: CoreFont) {
    this.core = core;
    // pdf.js puts Helvetica in the place of a font that is not there, which would be a guess.
    this.properties = core.type === 'FallbackType' ? undefined : propertiesOf.get(core);
    this.name = (core.name ?? '').replace(/^([A-Z]{6}\+)+|-Identity-[HV]$/g, '');
    this.isType3 = core.isType3Font === true;
    const { flags = 0, italicAngle = 0, composite = false } = this.properties ?? {};
    this.isComposite = composite;
    this.saysItalic = (flags & FLAG.italic) !== 0 || Math.abs(italicAngle) > 4;
    this.saysBold = (flags & FLAG.forceBold) !== 0;
  }

  sortOf(glyph: CoreGlyph): Sort {
    const code = glyph.originalCharCode;
    const known = this.sorts.get(code);
    if (known) return known;
    spendOperator(OPERATORS_A_SORT);
    const advance = glyph.width * (this.core.fontMatrix?.[0] ?? 0.001);
    const isNotdef = this.isComposite && code === 0 && !/[\p{L}\p{N}\p{P}\p{Sm}]/u.test(this.unicodeAt(glyph) ?? '');
    const isMissing = !this.properties || isNotdef || !(glyph.isInFont || this.core.missingFile);
    const outline = isMissing ? undefined : this.outlineOf(glyph);
    const ink = outline?.length ? boundsOf(outline) : { left: 0, top: -0.7, right: advance, bottom: 0 };
    const sort = {
      font: this,
      code,
      name: this.nameAt(code),
      unicode: this.unicodeAt(glyph),
      advance,
      outline,
      ink,
      isMissing,
    };
    this.sorts.set(code, sort);
    return sort;
  }

  private nameAt(code: number): string | undefined {
    if (!this.properties || this.isComposite) return undefined;
    const { differences, baseEncodingName, builtInEncoding, defaultEncoding, flags } = this.properties;
    const isOwnEncoding = !baseEncodingName && !this.core.missingFile && (flags & FLAG.symbolic || this.isType3);
    const name = differences[code] ?? (isOwnEncoding ? builtInEncoding : defaultEncoding)?.[code];
    return name && name !== '.notdef' ? name : undefined;
  }

  private unicodeAt({ originalCharCode, unicode }: CoreGlyph): string | undefined {
    const { hasIncludedToUnicodeMap, toUnicode } = this.properties ?? {};
    // pdf.js fills the gaps with the codes themselves.
    return hasIncludedToUnicodeMap && toUnicode?.get(originalCharCode) ? unicode : undefined;
  }

  private outlineOf({ fontChar, accent, operatorListId = '' }: CoreGlyph): Outline | undefined {
    const { core } = this;
    if (this.isType3) return type3Outline(core, operatorListId, this.isFlipped ? 1 : -1);
    if (core.missingFile) return undefined;
    const at = (character: string, x: number, y: number) =>
      transformed(flatten(core.renderer.getPathJs(character)).filter(enclosesInk), [1, 0, 0, -1, x, -y]);
    try {
      return [...at(fontChar, 0, 0), ...(accent ? at(accent.fontChar, accent.offset.x, accent.offset.y) : [])];
    } catch {
      return undefined;
    }
  }
}
