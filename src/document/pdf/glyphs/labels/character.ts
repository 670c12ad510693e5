import type { Glyph } from '../../page.ts';

/** What a glyph is. A style that is left out is that of its font. */
export interface Character {
  text: string;
  italic?: boolean;
  bold?: boolean;
  alphabet?: Glyph['alphabet'];
}

type Style = Omit<Character, 'text'>;

const [UPRIGHT, BOLD, ITALIC, BOLD_ITALIC]: Style[] = [0, 1, 2, 3].map((n) => ({ bold: n % 2 === 1, italic: n > 1 }));
const [SCRIPT, FRAKTUR, BLACKBOARD] = (['calligraphic', 'fraktur', 'blackboard'] as const).map(
  (alphabet): Style => ({ ...UPRIGHT, alphabet }),
);

/** The alphabets of Unicode's block for maths, in their order. */
const LATIN_STYLES = [BOLD, ITALIC, BOLD_ITALIC, SCRIPT, { ...SCRIPT, bold: true }, FRAKTUR, BLACKBOARD].concat([
  { ...FRAKTUR, bold: true },
  UPRIGHT,
  BOLD,
  ITALIC,
  BOLD_ITALIC,
  UPRIGHT,
]);
const GREEK_STYLES = [BOLD, ITALIC, BOLD_ITALIC, BOLD, BOLD_ITALIC];
const DIGIT_STYLES = [BOLD, BLACKBOARD, UPRIGHT, BOLD, UPRIGHT];
const GREEK = 'ΑΒΓΔΕΖΗΘΙΚΛΜΝΞΟΠΡΘΣΤΥΦΧΨΩ∇αβγδεζηθικλμνξοπρςστυφχψω∂ϵϑϰϕϱϖ';

const LETTERLIKE: [string, Style][] = [
  ['ℬℰℱℋℐℒℳℛℯℊℴ', SCRIPT],
  ['ℭℌℑℜℨ', FRAKTUR],
  ['ℂℍℕℙℚℝℤ', BLACKBOARD],
  ['ℎⅆⅇⅈ', ITALIC],
];

/** Pairs of a character and the one that we use for it: Greek capitals that look Latin, signs, and accents. */
const PAIRS =
  'ΑA ΒB ΕE ΖZ ΗH ΙI ΚK ΜM ΝN ΟO ΡP ΤT ΧX οo ϒΥ \u00B5μ \u2126Ω ∆Δ ɛε ɑα ɸϕ Ʌ\u039B ∊∈ ⋅· ∙· ∣| ∥‖ ∕/ ∶: ‐- ‑- \u00AD- ‒– ' +
  '\u2329⟨ \u232A⟩ \u3008⟨ \u3009⟩ ʹ′ \u037E; ＝= ＋+ －− （( ）) ，, ＜< ＞> ' +
  'ˆ\u0302 ˜\u0303 ¯\u0304 ˉ\u0304 \u0305\u0304 ˘\u0306 ˙\u0307 ¨\u0308 ˚\u030A ˝\u030B ˇ\u030C ´\u0301 `\u0300 ¸\u0327 ˛\u0328';
const PLAIN = new Map(PAIRS.split(' ').map((pair) => [pair[0], pair[1]]));

/** Adobe's private codes for the pieces of Symbol, from U+F8E5 on. */
const PRIVATE_PIECES = '‾⏐⎯®©™⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪⎮⎞⎟⎠⎤⎥⎦⎫⎬⎭';

function styled(text: string): Character {
  const point = text.codePointAt(0) as number;
  const letter = text.normalize('NFKC');
  if (point >= 0x1d400 && point < 0x1d6a4) return { text: letter, ...LATIN_STYLES[Math.floor((point - 0x1d400) / 52)] };
  if (point === 0x1d6a4 || point === 0x1d6a5) return { text: letter, ...ITALIC };
  if (point >= 0x1d6a8 && point < 0x1d7ca)
    return { text: GREEK[(point - 0x1d6a8) % 58], ...GREEK_STYLES[Math.floor((point - 0x1d6a8) / 58)] };
  if (point >= 0x1d7ce && point <= 0x1d7ff)
    return { text: letter, ...DIGIT_STYLES[Math.floor((point - 0x1d7ce) / 10)] };
  const style = LETTERLIKE.find(([letters]) => letters.includes(text))?.[1];
  return style ? { text: letter, ...style } : { text };
}

/** The plain character behind a label. Undefined for one that says nothing, such as a private or a control code. */
export function characterOf(label: string | undefined): Character | undefined {
  if (!label) return undefined;
  if (/^[\s\u200B-\u200D\u2060-\u2064\uFEFF]+$/.test(label)) return { text: ' ' };
  // Word gives each letter of its equations twice.
  const once = label.replace(/[\uFE00-\uFE0F]/g, '').replace(/^([\u{1D400}-\u{1D7FF}ℎ])\1$/u, '$1');
  const text = PRIVATE_PIECES[once.charCodeAt(0) - 0xf8e5] ?? once;
  if (!text || /[\p{Co}\p{Cc}\p{Cs}\p{Cn}\uFFFD]/u.test(text)) return undefined;
  if (/[ﬀ-ﬆ]/.test(text) || [...text].length > 1) return { text: text.normalize('NFKC') };
  const character = styled(text);
  return { ...character, text: PLAIN.get(character.text) ?? character.text };
}

/** Windows gives the glyphs of a symbol font as private characters: U+F000 and the code. */
export function privateCode(label: string | undefined): number | undefined {
  return label && /^[\uF020-\uF0FF]$/.test(label) ? label.charCodeAt(0) - 0xf000 : undefined;
}
