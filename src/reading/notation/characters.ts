import { GREEK_BY_CHARACTER, greekName } from '../../math/greek.ts';
import { SIGNS } from '../../math/latex-commands.ts';

const table = (entries: Record<string, string>): ReadonlyMap<string, string> =>
  new Map(
    Object.entries(entries).flatMap(([meaning, spellings]) =>
      spellings.split(' ').map((spelling): [string, string] => [spelling, meaning]),
    ),
  );

/** Second shapes, which one paper may use as further letters, and signs that typists take for letters. */
const SHAPES = table({
  varepsilon: 'ε ɛ 𝜀 \\varepsilon',
  epsilon: 'ϵ 𝜖 є',
  varphi: 'φ 𝜑 \\varphi',
  phi: 'ϕ 𝜙 ∅ ø Ø \\emptyset \\varnothing',
  vartheta: 'ϑ 𝜗 \\vartheta',
  varrho: 'ϱ 𝜚 \\varrho',
  varsigma: 'ς \\varsigma',
  varpi: 'ϖ',
  varkappa: 'ϰ \\varkappa',
  Lambda: '∧ ⋀ Ʌ \\wedge \\land \\bigwedge',
  Delta: '△ ▵ \\triangle \\bigtriangleup',
  Upsilon: 'ϒ',
  beta: 'ß ꞵ',
  kappa: 'ᴋ',
  l: '\\ell',
  R: '\\Re',
  '∂': '\\partial',
  d: '\\dd',
});

const LATIN_TWINS = new Map([...'ΑΒΕΖΗΙΚΜΝΟΡΤΧᴍ'].map((twin, i) => [twin, 'ABEZHIKMNOPTXM'[i]]));

/** The letter that a character or a command stands for: itself if Latin, and its name if Greek. */
export function letterOf(written: string): string | undefined {
  const plain = written.normalize('NFKC');
  const known = SHAPES.get(written) ?? LATIN_TWINS.get(plain) ?? GREEK_BY_CHARACTER.get(plain);
  if (known || written.startsWith('\\')) return known ?? greekName(written.slice(1));
  return /^[\p{L}∂]$/u.test(plain) ? plain : undefined;
}

/** One name for both shapes of a letter. */
export const foldShapes = (name: string): string => name.replace(/var(?=epsilon|phi|theta|rho|sigma|kappa)/g, '');

const MORE_SIGNS = table({
  '{': '\\{ \\lbrace',
  '}': '\\} \\rbrace',
  '[': '\\lbrack',
  ']': '\\rbrack',
  '⟨': '\\langle 〈 〈',
  '⟩': '\\rangle 〉 〉',
  '=': '≜ ≝ \\triangleq \\doteq =: == ＝',
  '-': '‒ ― ﹣',
  '*': '⋆ \\bullet \\cdotp ✕',
  '~': '~ ∼ \\sim',
  '|': '∣ \\mid',
  ';': '\u037e',
  '%': '\\%',
  '±': '\\pm',
  '∈': '\\in',
  '∑': '\\sum',
  '∫': '\\int',
  '∀': '\\forall',
  '∞': '\\infty',
  '→': '\\to \\rightarrow \\longrightarrow ⟶',
  '⇒': '\\Rightarrow \\implies \\Longrightarrow \\iff \\Leftrightarrow \\therefore ⟹ ⇔ ⟺ ∴',
  '…': '\\ldots \\cdots \\dots \\dotsc ⋯',
  '<': '\\ll ≪',
  '>': '\\gg ≫',
  '⌊': '\\lfloor',
  '⌋': '\\rfloor',
  '⌈': '\\lceil',
  '⌉': '\\rceil',
  '°': '\\circ ∘',
});

export const signOf = (written: string): string => MORE_SIGNS.get(written) ?? SIGNS.get(written) ?? written;

export const ACCENT_COMMANDS = table({
  dot: 'dot Dot \u0307',
  ddot: 'ddot \u0308',
  hat: 'hat widehat \u0302',
  bar: 'bar overline \u0304 \u0305',
  tilde: 'tilde widetilde \u0303',
  vec: 'vec overrightarrow',
  under: 'underline',
});

/** Accents as converters from MathML write them, in `\overset`. */
export const ACCENT_MARKS = table({
  dot: '˙ \u0307',
  ddot: '¨ .. \u0308',
  hat: 'ˆ \\hat \\wedge \\land ⌢ \\frown \u0302',
  bar: '¯ ‾ ― - − \\_ \u0304 \u0305',
  tilde: '˜ ~ ∼ \\sim \u0303',
});

export const FUNCTION_WORD = /^(exp|ln|log|sqrt|(arc)?(sin|cos|tan)h?|floor|ceil|mod|min|max)$/;

/** What readers leave in the text for a picture, and for a sign that they could not identify. */
export const UNREAD_MARK = /[\ufffc\ufffd]/;

const LOOK_ALIKE = [
  ['k', 'kappa'],
  ['v', 'nu', 'upsilon'],
  ['w', 'omega'],
  ['pi', 'Pi'],
];

/** The same name in the letters that print much like its own, and that typists mix up. */
export function twinsOf(name: string): string[] {
  const letter = name.replace(/[_^].*/, '');
  const twins = LOOK_ALIKE.find((letters) => letters.includes(letter)) ?? [];
  return twins.filter((twin) => twin !== letter).map((twin) => twin + name.slice(letter.length));
}
