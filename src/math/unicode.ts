import { GREEK_CHARACTERS } from './greek.ts';
import { INDICES, nameParts } from './names.ts';

const SUBSCRIPTS = new Map(
  [...'₀₁₂₃₄₅₆₇₈₉ₐₑₕᵢⱼₖₗₘₙₒₚᵣₛₜᵤᵥₓ'].map((character) => [character.normalize('NFKC'), character]),
);
const ACCENT_MARKS: Record<string, string> = { '': '', hat: '\u0302', bar: '\u0304', tilde: '\u0303' };

/** A name as near to its typeset form as plain characters come, for charts. */
export function nameToUnicode(name: string): string {
  if (name.endsWith('(0)')) return `${nameToUnicode(name.slice(0, -3))}(0)`;
  const parts = nameParts(name);
  if (!parts) return name;
  const { accent, base, subscript, label, primes } = parts;
  const letter = (word: string): string => GREEK_CHARACTERS.get(word) ?? word;
  const lowered = [...subscript].map((character) => SUBSCRIPTS.get(character) ?? (INDICES.test(subscript) && ','));
  const below = lowered.every(Boolean) ? lowered.join('') : `_${letter(subscript)}`;
  return `${letter(base)}${ACCENT_MARKS[accent]}${below}${/^\**$/.test(label) ? label : `^${label}`}${primes.replaceAll("'", '′')}`;
}
