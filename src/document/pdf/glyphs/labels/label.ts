import type { Sort } from '../font.ts';
import type { GlyphList } from '../pdfjs/evaluate-page.ts';
import { type Character, characterOf, privateCode } from './character.ts';
import { type Encoding, lowCode, OML, OMS, OMX, OT1, SYMBOL } from './encodings.ts';
import type { Family } from './families.ts';
import { codeInName, textOfName } from './glyph-names.ts';

const SEVEN_BIT = [OT1, OML, OMS, OMX];

/** What a glyph would be in some encoding. A subset may have new codes, and keep the old ones in names or labels. */
export function inEncoding(sort: Sort, encoding: Encoding): Character | undefined {
  const code = privateCode(sort.unicode) ?? codeInName(sort.name) ?? (sort.font.isComposite ? undefined : sort.code);
  return code === undefined ? undefined : characterOf(encoding[SEVEN_BIT.includes(encoding) ? lowCode(code) : code]);
}

/** What the file says that a glyph is, the likeliest first. */
export function labelsOf(sort: Sort, family: Family, glyphList: GlyphList): Character[] {
  const named = characterOf(sort.name && textOfName(sort.name, glyphList));
  const mapped = characterOf(sort.unicode);
  // A font need not hold a glyph for its space.
  if (sort.isMissing) return (mapped ?? named)?.text === ' ' ? [{ text: ' ' }] : [];
  if (family.ornaments) return [mapped, named].filter((label) => label && label.text > '\u2000') as Character[];
  const encoded = family.encoding && inEncoding(sort, family.encoding);
  // A copy of Symbol in TrueType has Latin names for its Greek letters.
  const isLatinised =
    family.encoding === SYMBOL && !/^[^\0-\u00FF]/.test((mapped ?? named)?.text ?? '') && !sort.outline;
  // The maps of maths fonts are made by programs that do not know their names, and fall back on codes.
  const labels = isLatinised
    ? [encoded, named, mapped]
    : family.math
      ? [named, mapped, encoded]
      : [mapped, named, encoded];
  return labels.filter((label) => label !== undefined);
}
