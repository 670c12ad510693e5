import { excerpt } from '../../math/input-error.ts';
import { cue } from '../languages/cues.ts';
import type { Lexicon } from '../notation/lexicon.ts';
import type { Passage } from '../passages.ts';
import { subjectIn } from './equalities.ts';
import type { Entry } from './tables.ts';

const DESCRIBES = new RegExp(String.raw`^\s*${cue('denotes')}\s+([\p{L}\s'’/-]{6,})`, 'u');

/** What the text calls each name: "μ is the natural death rate", or "μ: death rate" in a list. */
export function descriptionsIn(passages: Passage[], lexicon: Lexicon): Entry[] {
  return passages.flatMap(({ phrases, plain }) =>
    phrases.flatMap(({ sides, end }) => {
      const words = DESCRIBES.exec(plain.slice(end))?.[1].split(/ (?:and|dan|while|which) /)[0];
      const subject = words && /^\p{L}{3}/u.test(words) && subjectIn(sides[0], lexicon);
      return subject && !subject.inverse ? [{ name: subject.name, description: excerpt(words.trim(), 118) }] : [];
    }),
  );
}
