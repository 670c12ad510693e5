import { excerpt } from '../../math/input-error.ts';
import { CUES, cue } from '../languages/cues.ts';
import type { Lexicon } from '../notation/lexicon.ts';
import type { Phrase } from '../notation/phrases.ts';
import type { Passage } from '../passages.ts';
import { subjectIn } from './equalities.ts';
import type { Entry } from './tables.ts';

const DESCRIBES = new RegExp(String.raw`^\s*${cue('denotes')}\s+([\p{L}\s'’/-]{6,})`, 'u');

const PRECEDES = new RegExp(String.raw`\b[Tt]he ((?:[a-z-]+ ){1,3}${cue('quantity')}),? \(?$`);

/** "The rate at which" goes on, and "the rate, which" does not. */
const END = / (?:and|dan|while|(?<!\b(?:at|by|in|with|for|of|to) )which) /;

/** What the text calls each name: "μ is the natural death rate", "μ: death rate" in a list, or else "the death rate μ". */
export function descriptionsIn(passages: Passage[], lexicon: Lexicon): Entry[] {
  const described = (wordsFor: (plain: string, phrase: Phrase) => string | undefined): Entry[] =>
    passages.flatMap(({ phrases, plain }) =>
      phrases.flatMap((phrase) => {
        const words = wordsFor(plain, phrase);
        const subject = words && /^\p{L}{3}/u.test(words) && subjectIn(phrase.sides[0], lexicon);
        return subject && !subject.inverse ? [{ name: subject.name, description: excerpt(words.trim(), 118) }] : [];
      }),
    );
  return [
    ...described((plain, { sides, end }) =>
      // After a value, "as the" gives a reason.
      sides.length > 1 && /^\s*as\b/.test(plain.slice(end))
        ? undefined
        : DESCRIBES.exec(plain.slice(end))?.[1].split(END)[0],
    ),
    ...described((plain, { start, sides: [[first]] }) => {
      // A capital after such words is rather a state that the rate acts on.
      if (/^[A-Z]$/.test(first?.text)) return undefined;
      const words = PRECEDES.exec(plain.slice(Math.max(0, start - 70), start))?.[1];
      return words?.split(' ').some((word) => word === 'same' || CUES.connective.test(word)) ? undefined : words;
    }),
  ];
}
