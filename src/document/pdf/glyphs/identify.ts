import type { Box } from '../../transcript.ts';
import type { Face, Glyph } from '../page.ts';
import type { Font, Sort } from './font.ts';
import { heightOf } from './geometry.ts';
import { familyOf } from './labels/families.ts';
import { labelsOf, likeliest } from './labels/label.ts';
import type { GlyphList } from './pdfjs/evaluate-page.ts';
import { recognise, type Specimen } from './recognise.ts';
import { delimiterOf } from './shapes/delimiters.ts';
import { emOf } from './shapes/measures.ts';
import { styled, styleOf } from './style.ts';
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
  const specimens: Specimen[] = [];
  for (const sort of font.sorts.values()) {
    const labels = labelsOf(sort, family, glyphList);
    const label = likeliest(labels, family);
    // A blank that is labelled as a sign may be one that pdf.js failed to draw.
    const isBlank = sort.outline?.length === 0 && !/^[−+=]$/.test(label?.text ?? '');
    if (isBlank || (!sort.outline && label?.text === ' ')) continue;
    specimens.push({ sort, labels, character: sort.outline || sort.isMissing ? undefined : label });
  }
  const drawn = specimens.filter(({ sort }) => sort.outline?.length);
  const em = font.isType3 ? emOf(drawn.map(({ sort }) => sort)) : 1;
  if (family.ornaments) for (const specimen of drawn) specimen.character = specimen.labels.mapped;
  else recognise(drawn, font, family, em);
  for (const specimen of drawn) {
    const { outline = [], ink } = specimen.sort;
    const text = !specimen.character && heightOf(ink) > 0.85 * em && delimiterOf(outline);
    if (text) specimen.character = { text };
  }

  const style = styleOf(font, family, specimens, em);
  const face: Face = { name: font.name, math: style.math };
  return new Map(
    specimens.map((specimen) => {
      const { sort } = specimen;
      const character = styled(specimen, family, style);
      const ink = sort.outline ? sort.ink : usualInk(character.text, sort.advance);
      return [sort, { ...character, face, ink, em }];
    }),
  );
}
