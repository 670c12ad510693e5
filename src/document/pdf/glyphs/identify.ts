import type { Box } from '../../transcript.ts';
import { type Face, type Glyph, UNKNOWN } from '../page.ts';
import type { Font, Sort } from './font.ts';
import { heightOf } from './geometry.ts';
import { type Family, familyOf, isNamedBold, isNamedItalic, isNamedRegular } from './labels/families.ts';
import { labelsOf, likeliest } from './labels/label.ts';
import type { GlyphList } from './pdfjs/evaluate-page.ts';
import { recognise, type Specimen } from './recognise.ts';
import { delimiterOf } from './shapes/delimiters.ts';
import { emOf, stemOf } from './shapes/measures.ts';
import { usualInk } from './usual-ink.ts';

/** All that the uses of a glyph have in common. */
export interface Identity extends Pick<Glyph, 'text' | 'face' | 'italic' | 'bold' | 'alphabet'> {
  ink: Box;
  /** The true em, in those of the font. They differ in Type 3 fonts, which need not state it. */
  em: number;
}

const BOLD_STEM = 0.118;

const textOf = ({ character }: Specimen): string => character?.text ?? UNKNOWN;
const isLetter = (specimen: Specimen): boolean => /^\p{L}/u.test(textOf(specimen));
const matchOf = (specimen: Specimen) => specimen.matches?.get(textOf(specimen));

/** The style of a font as a whole. Where its name says nothing, its shapes do. */
function styleOf(font: Font, family: Family, specimens: Specimen[], em: number) {
  const letters = specimens.filter((one) => one.sort.outline && /^[A-Za-zΑ-ω\d]$/.test(textOf(one)));
  const votes = letters.flatMap((one) => matchOf(one)?.italic ?? []);
  const looksItalic = votes.length > 0 ? votes.filter(Boolean).length > votes.length / 2 : font.saysItalic;
  const isSilent = !isNamedRegular(font.name) && !family.encoding && !family.math;
  const symbols = specimens.filter(
    (one) => !/^[\p{Script=Latin}\p{Script=Cyrillic}\d.,:;*@&©'’“”†‡§•–—\uFFFD-]/u.test(textOf(one)),
  );
  return {
    italic: isNamedItalic(font.name) || looksItalic,
    bold:
      isNamedBold(font.name) ||
      (isSilent && (font.saysBold || stemOf(letters.map(({ sort }) => sort)) / em > BOLD_STEM)),
    isPlain: !family.math && (!isSilent || letters.some((one) => /[a-z]/.test(textOf(one)))),
    math: family.math === true || (isSilent && symbols.length > 0.6 * specimens.length),
  };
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
      const { sort, character } = specimen;
      const text = style.math && character === matchOf(specimen) && character?.text === '–' ? '−' : textOf(specimen);
      // A maths font may hold several alphabets under the same labels.
      const seen = style.math && !family.encoding ? matchOf(specimen) : undefined;
      const inAlphabet = (family.capitalsOnly ? /^[A-Z]$/ : /^[A-Za-z]$/).test(text);
      const alphabet =
        character?.alphabet ??
        (inAlphabet ? family.alphabet : undefined) ??
        (style.isPlain ? undefined : matchOf(specimen)?.alphabet);
      const italic = style.math
        ? isLetter(specimen) && !alphabet && (character?.italic ?? family.italic ?? seen?.italic ?? style.italic)
        : style.italic;
      const ink = sort.outline ? sort.ink : usualInk(text, sort.advance);
      return [sort, { text, face, italic, bold: character?.bold || style.bold, alphabet, ink, em }];
    }),
  );
}
