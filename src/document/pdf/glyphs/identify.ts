import type { Box } from '../../transcript.ts';
import { type Face, type Glyph, UNKNOWN } from '../page.ts';
import type { Font, Sort } from './font.ts';
import type { Character } from './labels/character.ts';
import { familyOf, isNamedBold, isNamedItalic } from './labels/families.ts';
import { labelsOf } from './labels/label.ts';
import type { GlyphList } from './pdfjs/evaluate-page.ts';
import { usualInk } from './usual-ink.ts';

/** All that the uses of a glyph have in common. */
export interface Identity extends Pick<Glyph, 'text' | 'face' | 'italic' | 'bold' | 'alphabet'> {
  ink: Box;
  /** The true em, in those of the font. They differ in Type 3 fonts, which need not state it. */
  em: number;
}

/** What each glyph of a font is. Spaces are left out. */
export function identify(font: Font, glyphList: GlyphList): Map<Sort, Identity> {
  const family = familyOf(font.name);
  const face: Face = { name: font.name, math: family.math === true };
  const identities = new Map<Sort, Identity>();
  for (const sort of font.sorts.values()) {
    const labels = labelsOf(sort, family, glyphList);
    if (sort.outline ? sort.outline.length === 0 : labels[0]?.text === ' ') continue;
    const character: Character = labels.find(({ text }) => text !== ' ') ?? { text: UNKNOWN };
    const { text } = character;
    const isLetter = /^\p{L}/u.test(text);
    const inAlphabet = (family.capitalsOnly ? /^[A-Z]$/ : /^[A-Za-z]$/).test(text);
    const alphabet = character.alphabet ?? (inAlphabet ? family.alphabet : undefined);
    const italic =
      character.italic ??
      (!alphabet && (isLetter || !family.math) && (family.italic ?? (isNamedItalic(font.name) || font.saysItalic)));
    const bold = character.bold || isNamedBold(font.name);
    identities.set(sort, {
      text,
      face,
      italic,
      bold,
      alphabet,
      ink: sort.outline ? sort.ink : usualInk(text, sort.advance),
      em: 1,
    });
  }
  return identities;
}
