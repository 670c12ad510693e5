import { isMathWord } from '../markdown/plain-tex.ts';
import { anyWord } from '../markdown/words.ts';

// Where the words of a sentence stand in a line that may be a formula.

const SMALL_WORD = new RegExp(`^(?:${anyWord('prose')}|if|as|at|to|so|we|be|by|on)$`);
const LETTERS = /\p{Script=Latin}{2,}/gu;
const [SIGN_BEFORE, SIGN_AFTER] = [/[-+−–=×⋅·*/]\s*$/, /^\s*[-+−–=×⋅·*/_]/];

/** "Is" and "As" are names of states, except where they open a sentence. */
const isSmall = (word: string, before: string, after: string): boolean =>
  SMALL_WORD.test(before.trim() || SIGN_AFTER.test(after) ? word : word.toLowerCase());

const isWord = (word: string): boolean => /^\p{L}\p{Ll}{2,}$/u.test(word) && !isMathWord(word);

function firstOf(text: string, isProse: (word: string, before: string, after: string) => boolean): number | undefined {
  return [...text.matchAll(LETTERS)].find(({ 0: word, index }) =>
    isProse(word, text.slice(0, index), text.slice(index + word.length)),
  )?.index;
}

export const firstWordIn = (text: string): number | undefined =>
  firstOf(
    text,
    (word, before, after) =>
      isSmall(word, before, after) || isWord(word) || (/\p{Ll}{4}/u.test(word) && !isMathWord(word)),
  );

/** To cut an equation at a name would drop its last terms, so only a phrase or a label in brackets ends it. */
export const firstWordAfterEquation = (text: string): number | undefined =>
  firstOf(text, (word, before, after) => {
    if (SIGN_BEFORE.test(before) || SIGN_AFTER.test(after)) return false;
    const next = /^ (\p{Ll}+)\b/u.exec(after)?.[1] ?? '';
    const isLabel = /\s\($/.test(before) && /^\)\s*$/.test(after);
    return isSmall(word, before, after) || (isWord(word) && (isLabel || isWord(next) || SMALL_WORD.test(next)));
  });
