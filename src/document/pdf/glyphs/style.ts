import { type Glyph, UNKNOWN } from '../page.ts';
import type { Font } from './font.ts';
import { type Family, isNamedBold, isNamedItalic, isNamedRegular } from './labels/families.ts';
import type { Specimen } from './recognise.ts';
import { median, stemOf } from './shapes/measures.ts';

/** Of small letters, in ems. Capitals have thicker stems. */
const BOLD_STEM = 0.107;
const CAPITAL_STEM = 1.17;

/** Where only a shape speaks, it is the commoner of two characters that look the same. */
const COMMONER: Record<string, string> = { '‚': ',', '⁄': '/', Υ: 'Y' };

const textOf = ({ character }: Specimen): string => character?.text ?? UNKNOWN;
const isLetter = (specimen: Specimen): boolean => /^\p{L}/u.test(textOf(specimen));
const matchOf = (specimen: Specimen) => specimen.matches?.get(textOf(specimen));

function looksBold(letters: Specimen[], em: number): boolean {
  const stems = letters.slice(0, 24).map((one) => stemOf(one.sort) / (/\p{Ll}/u.test(textOf(one)) ? 1 : CAPITAL_STEM));
  return (median(stems) ?? 0) / em > BOLD_STEM;
}

/** The style of a font as a whole. Where its name says nothing, its shapes do. */
export function styleOf(font: Font, family: Family, specimens: Specimen[], em: number) {
  const letters = specimens.filter((one) => one.sort.outline && /^[A-Za-zΑ-ω\d]$/.test(textOf(one)));
  const votes = letters.flatMap((one) => matchOf(one)?.italic ?? []);
  const looksItalic = votes.length > 0 ? votes.filter(Boolean).length > votes.length / 2 : font.saysItalic;
  const isSilent = !isNamedRegular(font.name) && !family.encoding && !family.math;
  const symbols = specimens.filter(
    (one) => !/^[\p{Script=Latin}\p{Script=Cyrillic}\d.,:;*@&©'’“”†‡§•–—\uFFFD-]/u.test(textOf(one)),
  );
  return {
    italic: isNamedItalic(font.name) || looksItalic,
    bold: isNamedBold(font.name) || (isSilent && (font.saysBold || looksBold(letters, em))),
    /** Whether it is an ordinary text font, whose capitals are not script however they curl. */
    isPlain: !family.math && (!isSilent || letters.some((one) => /[a-z]/.test(textOf(one)))),
    math: family.math === true || (isSilent && symbols.length > 0.6 * specimens.length),
  };
}

/** The character of one glyph, and its style. A maths font may hold several alphabets under the same labels. */
export function styled(
  specimen: Specimen,
  family: Family,
  style: ReturnType<typeof styleOf>,
): Pick<Glyph, 'text' | 'italic' | 'bold' | 'alphabet'> {
  const { character } = specimen;
  const seen = matchOf(specimen);
  const isByShape = character !== undefined && character === seen;
  const text = (isByShape && (style.math && seen.text === '–' ? '−' : COMMONER[seen.text])) || textOf(specimen);
  const inAlphabet = (family.capitalsOnly ? /^[A-Z]$/ : /^[A-Za-z]$/).test(text);
  const alphabet =
    character?.alphabet ?? (inAlphabet ? family.alphabet : undefined) ?? (style.isPlain ? undefined : seen?.alphabet);
  const leans = character?.italic ?? family.italic ?? (family.encoding ? undefined : seen?.italic) ?? style.italic;
  const italic = style.math ? isLetter(specimen) && !alphabet && leans : style.italic;
  return { text, italic, bold: character?.bold || style.bold, alphabet };
}
