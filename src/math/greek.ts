const LOWER =
  'alpha beta gamma delta varepsilon zeta eta theta iota kappa lambda mu nu xi omicron pi rho varsigma sigma tau upsilon varphi chi psi omega';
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

/** In the order that ends each of Unicode's mathematical Greek alphabets. */
const SYMBOL_SHAPES = { ϵ: 'epsilon', ϑ: 'vartheta', ϰ: 'varkappa', ϕ: 'phi', ϱ: 'varrho', ϖ: 'varpi' };
const MATHEMATICAL = { first: 0x1d6a8, alphabets: 5, letters: 58, shapesFrom: 52 };

/** The name of each Greek letter by its character, as TeX names that shape. */
export const GREEK_BY_CHARACTER: ReadonlyMap<string, string> = new Map([
  ...Object.entries({ µ: 'mu', ɛ: 'varepsilon', '∆': 'Delta', ...SYMBOL_SHAPES }),
  ...LOWER.split(' ').map((name, i): [string, string] => [String.fromCharCode(0x3b1 + i), name]),
  ...Object.entries(UPPER),
]);

export const GREEK_CHARACTERS: ReadonlyMap<string, string> = new Map(
  [...GREEK_BY_CHARACTER].map(([character, name]) => [name, character]),
);

/** The letter that a character is, in any face and under any accent. */
export function greekLetter(written: string): string | undefined {
  // Normalising would turn ϑ into θ, so those shapes are looked for first.
  const { first, alphabets, letters, shapesFrom } = MATHEMATICAL;
  const offset = (written.codePointAt(0) ?? 0) - first;
  const isShape = offset >= 0 && offset < alphabets * letters && offset % letters >= shapesFrom;
  if (isShape) return Object.values(SYMBOL_SHAPES)[(offset % letters) - shapesFrom];
  return GREEK_BY_CHARACTER.get(written[0]) ?? GREEK_BY_CHARACTER.get(written.normalize('NFKD')[0]);
}

/** The letter that a word such as `mu`, `upmu` or `varepsilon` names, if any. */
export function greekName(word: string): string | undefined {
  const name = word.replace(/^up(?!silon)/, '');
  if (GREEK_CHARACTERS.has(name)) return name;
  const upright = name.replace(/^var/, '');
  return GREEK_CHARACTERS.has(upright) ? upright : undefined;
}

/** The key of a name with each letter in its first shape, so that `vartheta_1` and `theta_1` agree. */
export const shapeless = (key: string): string => key.replace(/var(?=epsilon|theta|phi|rho|kappa|sigma)/g, '');
