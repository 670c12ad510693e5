const LOWER =
  'alpha beta gamma delta epsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho sigma sigma tau upsilon phi chi psi omega';
const UPPER = {
  Γ: 'Gamma',
  Δ: 'Delta',
  Θ: 'Theta',
  Λ: 'Lambda',
  Ξ: 'Xi',
  Π: 'Pi',
  Σ: 'Sigma',
  Υ: 'Upsilon',
  Φ: 'Phi',
  Ψ: 'Psi',
  Ω: 'Omega',
};

/** The name of each Greek letter, by its character. Variant shapes are the same letter. */
export const GREEK_BY_CHARACTER: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ µ: 'mu', ϵ: 'epsilon', ɛ: 'epsilon', ϑ: 'theta', ϕ: 'phi', ϱ: 'rho', ϰ: 'kappa', '∆': 'Delta' }),
  ...LOWER.split(' ').map((name, i): [string, string] => [String.fromCharCode(0x3b1 + i), name]),
  ...Object.entries(UPPER),
]);

export const GREEK_CHARACTERS: ReadonlyMap<string, string> = new Map(
  [...GREEK_BY_CHARACTER].map(([character, name]) => [name, character]),
);

/** The letter that a word such as `mu` or `varepsilon` names, if any. */
export function greekName(word: string): string | undefined {
  if (word === 'varpi') return word;
  const name = word.replace(/^(var|up(?!silon))/, '');
  return GREEK_CHARACTERS.has(name) ? name : undefined;
}
