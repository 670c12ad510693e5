import { memoized } from '../../../math/collections.ts';
import { anyWord } from '../../markdown/words.ts';
import { cutAtGaps, lettersOf, type Run, type Term } from '../maths/piece.ts';

/** In ems. The tightest space of justified text is a little wider. */
export const SPACE = 0.135;

const SMALL_WORD = new RegExp(
  `^(?:${anyWord('prose')}|to|be|if|as|at|by|we|it|an|on|so|let|has|all|not|can|any)$`,
  'i',
);
const FUNCTION = /^(exp|log|ln|lim|max|min|sup|inf|sin|cos|tan|tanh|det|diag|tr|dt)$/;

/** Remembers by a run's terms, which it shares with the line that it becomes. */
function remembered<Value>(compute: (run: Pick<Run, 'terms'>) => Value): (run: Pick<Run, 'terms'>) => Value {
  const byTerms = memoized((terms: Term[]) => compute({ terms }));
  return ({ terms }) => byTerms(terms);
}

export const wordsOf = remembered((run): Term[][] => cutAtGaps(run.terms, SPACE));

export const textOf = remembered((run): string => wordsOf(run).map(lettersOf).join(' '));

export const isTextLetter = ({ piece }: Term): boolean => piece.isTextLetter;

/** Whether letters spell a word, and not a product of symbols. Slanted ones need to be more plainly so. */
export function spellsWord(letters: string, italic: boolean): boolean {
  if (SMALL_WORD.test(letters) && /\p{Ll}$/u.test(letters)) return true;
  if (FUNCTION.test(letters) || !/[aeiouyà-ÿ]/i.test(letters)) return false;
  return italic ? /^\p{L}\p{Ll}{3,}$|^\p{Lu}{6,}$/u.test(letters) : /\p{Ll}{2}|^\p{Lu}{5,}$/u.test(letters);
}

function isProseWord(word: Term[]): boolean {
  const letters = word.filter(isTextLetter);
  if (letters.length < Math.max(2, word.length / 2) || word.some(({ sub, piece }) => sub || piece.text === '='))
    return false;
  return spellsWord(lettersOf(letters), !!letters[0].piece.glyph?.italic);
}

export const proseWordsOf = remembered((run): Term[][] => wordsOf(run).filter(isProseWord));

/** How many words of prose a run has. */
export const proseIn = (run: Run): number => proseWordsOf(run).length;

export const isBold = (terms: Term[]): boolean =>
  terms.some(isTextLetter) && terms.every((term) => !isTextLetter(term) || term.piece.glyph?.bold);

const LABEL = new RegExp(
  String.raw`^(?:Supplementary|Appendix)?(?:(${anyWord('table')})|${anyWord('figure')})\.?(?:(?:[A-Z]\.?)?\d|[IVX]+(?![a-z]))`,
  'i',
);

/** What a run would be the caption of, if it started a paragraph. */
export const labelOf = remembered((run): 'table' | 'figure' | undefined => {
  const [label, table] = LABEL.exec(lettersOf(run.terms.slice(0, 26))) ?? [];
  const goesOn = /^\S+\s?\S*\d[a-z,]*\)? (?:\(\w\) )?[a-z&]{2}|^\S+ \d+[a-zA-Z]?[,;)]/.test(textOf(run));
  return label && /^\p{Lu}/u.test(label) && !goesOn ? (table ? 'table' : 'figure') : undefined;
});
