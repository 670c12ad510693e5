import type { Sort } from '../font.ts';
import type { GlyphList } from '../pdfjs/evaluate-page.ts';
import { type Character, characterOf, privateCode } from './character.ts';
import { type Encoding, lowCode, OML, OMS, OMX, OT1, SYMBOL } from './encodings.ts';
import type { Family } from './families.ts';
import { codeInName, textOfName } from './glyph-names.ts';

const SEVEN_BIT = [OT1, OML, OMS, OMX];

/** Printed from Windows, these have the numbers of their glyphs for characters. */
const CALIBRI_LIGATURES = new Map(Object.entries({ Ɵ: 'ti', Ʃ: 'tt', ƫ: 'tti', ƞ: 'tf', Ō: 'ft' }));

/** What a glyph would be in some encoding. A subset may have new codes, and keep the old ones in names or labels. */
export function inEncoding(sort: Sort, encoding: Encoding): Character | undefined {
  const code =
    privateCode(sort.unicode) ??
    codeInName(sort.name) ??
    (sort.font.isComposite ? sort.unicode?.charCodeAt(0) : sort.code);
  return code === undefined ? undefined : characterOf(encoding[SEVEN_BIT.includes(encoding) ? lowCode(code) : code]);
}

/** What the file says that a glyph is. */
export interface Labels {
  /** By its name in the font. */
  named?: Character;
  /** By the font's ToUnicode map. */
  mapped?: Character;
  /** By its code, in the encoding that the font's name stands for. */
  encoded?: Character;
}

export function labelsOf(sort: Sort, family: Family, glyphList: GlyphList): Labels {
  const named = characterOf(sort.name && textOfName(sort.name, glyphList));
  const ligature = /calibri/i.test(sort.font.name) ? CALIBRI_LIGATURES.get(sort.unicode ?? '') : undefined;
  const mapped = characterOf(ligature ?? sort.unicode);
  if (family.ornaments) return mapped && (mapped.text > '\u2000' || mapped.text === ' ') ? { mapped } : {};
  const encoded = family.encoding && inEncoding(sort, family.encoding);
  // A copy of Symbol in TrueType has Latin names for its Greek letters.
  const isLatinised = family.encoding === SYMBOL && encoded && /^[A-Za-z]$/.test((named ?? mapped)?.text ?? '');
  return isLatinised ? { encoded } : { named, mapped, encoded };
}

/** The maps of maths fonts are made by programs that do not know their names, and that fall back on codes. */
export const likeliest = ({ named, mapped, encoded }: Labels, family: Family): Character | undefined =>
  (family.math ? (named ?? mapped) : (mapped ?? named)) ?? encoded;
