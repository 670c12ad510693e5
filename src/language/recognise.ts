import { ENGLISH, inLanguage } from './language.ts';

/** Some words in the current language and in English, in which a draft may have been stored. */
export const wordingsOf = (wording: () => string): string[] => [wording(), inLanguage(ENGLISH, wording)];

/**
 * What went into a wording, if the text holds it. `wording` is the function that says it, and `slot` the pattern of
 * what may go in.
 */
export function slotsIn(text: string, wording: (...slots: string[]) => string, slot = '.+?'): string[] | undefined {
  const slots = Array.from({ length: wording.length }, (_, i) => `\0${i}\0`);
  for (const words of wordingsOf(() => wording(...slots))) {
    const pieces = words
      .split('\0')
      .map((piece, i) => (i % 2 === 0 ? piece.replace(/[\\^$.*+?()[\]{}|]/g, '\\$&') : `(?<slot${piece}>${slot})`));
    const found = new RegExp(`(?<!\\p{L})${pieces.join('')}`, 'u').exec(text);
    if (found) return slots.map((_, i) => found.groups?.[`slot${i}`] ?? '');
  }
  return undefined;
}
