import { distance } from 'fastest-levenshtein';

const sorted = (word: string): string => [...word].sort().join('');

/** `Did you mean "gamma"? ` when a known word is close to the one written, else nothing. */
export function didYouMean(written: string, known: Iterable<string>): string {
  const wanted = written.slice(0, 100).toLowerCase();
  let best = '';
  let least = Math.max(1, Math.min(3, Math.floor(wanted.length / 3))) + 1;
  for (const word of known) {
    // Letters that changed places are one slip, not two.
    const apart = Math.min(
      distance(wanted, word.toLowerCase()),
      sorted(wanted) === sorted(word.toLowerCase()) ? 1 : least,
    );
    if (apart < least && apart < Math.max(word.length, wanted.length)) [best, least] = [word, apart];
  }
  return best && `Did you mean "${best}"? `;
}
