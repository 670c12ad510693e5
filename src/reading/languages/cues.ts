import { ENGLISH, type Language } from './english.ts';
import { INDONESIAN } from './indonesian.ts';

// Papers mix languages, as an English abstract does above an Indonesian text, so all are tried at once.
const LANGUAGES = [ENGLISH, INDONESIAN];

type Cue = keyof Language;

/** The alternatives of a cue in every language, for use in a longer pattern. */
export const cue = (name: Cue): string => `(?:${LANGUAGES.map((language) => language[name]).join('|')})`;

function patternOf(name: Cue): RegExp {
  if (name === 'citation') return new RegExp(cue(name));
  if (name === 'connective' || name === 'unit') return new RegExp(`^${cue(name)}$`, name === 'unit' ? 'i' : '');
  if (/^(multiplier|theorem|provenance|explains|notValueColumn)$/.test(name))
    return new RegExp(`^\\s*${cue(name)}`, 'i');
  if (/^(abbreviation|copula|preposition|roughly|bound)$/.test(name))
    return new RegExp(`(?:\\b|(?=:))${cue(name)}\\s*$`, 'i');
  return new RegExp(`\\b${cue(name)}\\b`, 'i');
}

export const CUES = Object.fromEntries(
  (Object.keys(ENGLISH) as Cue[]).map((name) => [name, patternOf(name)]),
) as Record<Cue, RegExp>;
