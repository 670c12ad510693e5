import { groupBy, indices, unique } from '../../../math/collections.ts';
import type { Font, Sort } from './font.ts';
import { heightOf } from './geometry.ts';
import type { Character } from './labels/character.ts';
import {
  type Encoding,
  GREEK_IN_ORDER,
  MATHEMATICAL_PI,
  MT_EXTRA,
  OML,
  OMS,
  OMX,
  OT1,
  SYMBOL,
  T1,
  TS1,
} from './labels/encodings.ts';
import type { Family } from './labels/families.ts';
import { inEncoding, type Labels, likeliest } from './labels/label.ts';
import { type Matches, matchShape } from './shapes/match.ts';
import { check, isCheckable, type Witness, weigh } from './weigh.ts';

/** The credit of what the file says, and of an encoding that is only tried. */
const CREDIT = { label: 22, guess: 6 };
const SAMPLED_LETTERS = 8;

/** A glyph that has an outline. */
export interface Specimen {
  sort: Sort;
  labels: Labels;
  character?: Character;
  /** Missing where its labels were trusted without a look. */
  matches?: Matches;
}

const GUESSES = [OMS, OML, OMX, SYMBOL, OT1, MT_EXTRA, GREEK_IN_ORDER, MATHEMATICAL_PI];
const BITMAP_GUESSES = [...GUESSES, T1, TS1];

/** Where the name of a glyph and that of its font say the same, as in TeX's own fonts, there is nothing to check. */
const isConfirmed = ({ named, encoded }: Labels, family: Family): boolean =>
  family.math === true &&
  named !== undefined &&
  (named.text === encoded?.text || (!!family.alphabet && !family.capitalsOnly && /^[A-Za-z]$/.test(named.text)));

/** An encoding is only a surmise, so its word is taken where the shape bears it out or nothing else is known. */
function mayStand({ labels, matches }: Specimen, claim: Character | undefined, isOfFamily: boolean): boolean {
  if (!claim || check(claim, matches as Matches) < 0) return false;
  const isOnlyClaim = isOfFamily && !labels.named && !labels.mapped;
  return isOnlyClaim || isCheckable(claim);
}

function witnessesTo(specimens: Specimen[], font: Font, family: Family): Witness[] {
  const labelled = (source: keyof Labels): Witness => ({
    claims: specimens.map(({ labels }) => labels[source]),
    credit: CREDIT.label,
  });
  const encoded = (encoding: Encoding): Witness => {
    const claims = specimens.map(({ sort }) => inEncoding(sort, encoding));
    const isOfFamily = encoding === family.encoding;
    return {
      claims,
      isHeard: specimens.map((specimen, index) => mayStand(specimen, claims[index], isOfFamily)),
      credit: isOfFamily ? CREDIT.label : CREDIT.guess,
    };
  };
  const checks = specimens.map(({ labels, matches }) => check(likeliest(labels, family), matches as Matches));
  const isHonest = !checks.includes(-1) && checks.filter((one) => one === 1).length >= SAMPLED_LETTERS;
  const guesses = isHonest ? [] : font.isType3 ? BITMAP_GUESSES : GUESSES;
  return [
    ...(family.math ? (['named', 'mapped'] as const) : (['mapped', 'named'] as const)).map(labelled),
    ...unique([...(family.encoding ? [family.encoding] : []), ...guesses]).map(encoded),
  ];
}

/** Glyphs labelled as Latin letters, but for any that shares its label or is too flat for a letter. */
function plainLetters(specimens: Specimen[], family: Family, em: number): Specimen[] {
  return [...groupBy(specimens, ({ labels }) => likeliest(labels, family)?.text ?? '')]
    .filter(([text, all]) => /^[A-Za-z]$/.test(text) && all.length === 1 && heightOf(all[0].sort.ink) > 0.33 * em)
    .map(([, [letter]]) => letter);
}

/** Gives each specimen its character, if labels and shape make it clear. */
export function recognise(specimens: Specimen[], font: Font, family: Family, em: number): void {
  const labelOf = ({ labels }: Specimen) => likeliest(labels, family);
  const look = (specimen: Specimen): Matches => {
    // MathType places its accents by moving the pen, so their height in the font says nothing.
    specimen.matches ??= matchShape(
      specimen.sort.outline ?? [],
      specimen.sort.ink,
      family.encoding === MT_EXTRA ? undefined : em,
      labelOf(specimen)?.text,
    );
    // A slash that negates is printed over the next sign, so it takes no room.
    const negates = specimen.sort.advance < 0.05 * em || labelOf(specimen)?.text === '\u0338';
    specimen.matches.delete(negates ? '/' : '\u0338');
    return specimen.matches;
  };
  // A text font whose letters are true in a sample is spared the time for the rest of them.
  const letters = family.math ? [] : plainLetters(specimens, family, em);
  const sample = indices(SAMPLED_LETTERS).map((i) => letters[Math.floor((i * letters.length) / SAMPLED_LETTERS)]);
  const checks = letters.length > 2 * SAMPLED_LETTERS ? sample.map((one) => check(labelOf(one), look(one))) : [-1];
  const hasTrueLetters = !checks.includes(-1) && checks.filter((one) => one === 1).length >= SAMPLED_LETTERS - 2;
  const trusted = new Set(hasTrueLetters ? letters : specimens.filter(({ labels }) => isConfirmed(labels, family)));
  const weighed =
    trusted.size === specimens.length
      ? []
      : specimens.filter((one) => !hasTrueLetters || one.matches || !trusted.has(one));
  const shapes = weighed.map(look);
  for (const [index, character] of weigh(shapes, witnessesTo(weighed, font, family)).entries())
    weighed[index].character = character;
  for (const specimen of trusted) specimen.character = labelOf(specimen);
}
