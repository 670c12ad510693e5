import { phrase, translated } from '../language/say.ts';
import { MODEL_TIME_UNITS } from '../model/units.ts';

const KNOWN = new Set([...MODEL_TIME_UNITS.flatMap((unit) => [unit, `${unit}s`]), phrase('person')]);

/** A unit with its words for time and for people in the language. Any other noun is the editor's own. */
export const shownUnit = (unit = ''): string =>
  unit.replace(/\p{L}+/gu, (word) => (KNOWN.has(word) ? translated(word) : word));
