import { distance } from 'fastest-levenshtein';

/** `Did you mean "gamma"? ` when a known word is close to the one written, else nothing. */
export function didYouMean(written: string, known: Iterable<string>): string {
  const wanted = written.slice(0, 100).toLowerCase();
  let best = '';
  let least = Math.max(1, Math.min(3, Math.floor(wanted.length / 3))) + 1;
  for (const word of known) {
    const apart = distance(wanted, word.toLowerCase());
    if (apart < least && apart < Math.max(word.length, wanted.length)) [best, least] = [word, apart];
  }
  return best && `Did you mean "${best}"? `;
}
