/** Characters by code. In the tables, a space stands for a code with nothing that we know. */
export type Encoding = (string | undefined)[];

function table(rows: Record<number, string>): Encoding {
  const encoding: Encoding = [];
  for (const [start, row] of Object.entries(rows))
    for (const [offset, text] of [...row].entries()) encoding[Number(start) + offset] = text === ' ' ? undefined : text;
  return encoding;
}

const run = (first: string, count: number): string =>
  String.fromCodePoint(...Array.from({ length: count }, (_, index) => (first.codePointAt(0) as number) + index));

const GREEK_CAPITALS = 'ΓΔΘΛΞΠΣΥΦΨΩ';
const ASCII = run('!', 94);

/** TeX's roman text. */
export const OT1 = table({
  0: `${GREEK_CAPITALS}ﬀﬁﬂﬃﬄıȷ\`´ˇ˘¯˚¸ßæœøÆŒØ `,
  33: `!”#$%&’()*+,-./0123456789:;¡=¿?@${run('A', 26)}[“]ˆ˙‘${run('a', 26)}–—˝˜¨`,
});

/** TeX's eight-bit text. */
export const T1 = table({
  0: '`´ˆ˜¨˝˚ˇ˘¯˙¸˛‚‹›“”„«»–—  ıȷﬀﬁﬂﬃﬄ',
  33: `${ASCII.replace("'", '’').replace('`', '‘')}-`,
  128: 'ĂĄĆČĎĚĘĞĹĽŁŃŇŊŐŔŘŚŠŞŤŢŰŮŸŹŽŻĲİđ§ăąćčďěęğĺľłńňŋőŕřśšşťţűůÿźžżĳ¡¿£',
  192: `${run('À', 23)}Œ${run('Ø', 7)} ${run('à', 23)}œ${run('ø', 7)}ß`,
});

/** TeX's text symbols. */
export const TS1 = table({
  24: '←→',
  36: "$  '  ∗ , .⁄0123456789  ⟨−⟩",
  87: 'Ω',
  132: '†‡‖‰•℃',
  162: '¢£¤¥¦§¨©ª ¬ ®¯°±²³´µ¶· ¹º√¼½¾€',
  214: '×',
  246: '÷',
});

/** TeX's maths italic. */
export const OML = table({
  0: `${GREEK_CAPITALS}αβγδϵζηθικλμνξπρστυϕχψωεϑϖϱςφ↼↽⇀⇁  ▷◁0123456789.,</>⋆∂`,
  65: `${run('A', 26)}♭♮♯⌣⌢ℓ${run('a', 26)}ıȷ℘\u20D7`,
});

/** MathTime's maths italic, which has upright Greek capitals in the place of old-style digits. */
export const MATHTIME_ITALIC = Object.assign([...OML], table({ 46: '()ΓΔΘΛΞΠΣΥΦΨ', 127: 'Ω' }));

/** TeX's maths symbols. */
export const OMS = table({
  0: '−·×∗÷⋄±∓⊕⊖⊗⊘⊙◯∘•≍≡⊆⊇≤≥⪯⪰∼≈⊂⊃≪≫≺≻←→↑↓↔↗↘≃⇐⇒⇑⇓⇔↖↙∝′∞∈∋△▽\u0338↦∀∃¬∅ℜℑ⊤⊥ℵ',
  65: '𝒜ℬ𝒞𝒟ℰℱ𝒢ℋℐ𝒥𝒦ℒℳ𝒩𝒪𝒫𝒬ℛ𝒮𝒯𝒰𝒱𝒲𝒳𝒴𝒵',
  91: '∪∩⊎∧∨⊢⊣⌊⌋⌈⌉{}⟨⟩|‖↕⇕\\≀√∐∇∫⊔⊓⊑⊒§†‡¶♣♢♡♠',
});

/** TeX's large symbols, and the pieces of tall ones. */
export const OMX = table({
  0: '()[]⌊⌋⌈⌉{}⟨⟩|‖/\\()()[]⌊⌋⌈⌉{}⟨⟩/\\()[]⌊⌋⌈⌉{}⟨⟩/\\/\\',
  48: '⎛⎞⎡⎤⎣⎦⎢⎥⎧⎫⎩⎭⎨⎬⎪⏐⎝⎠⎜⎟⟨⟩⨆⨆∮∮⨀⨀⨁⨁⨂⨂∑∏∫⋃⋂⨄⋀⋁∑∏∫⋃⋂⨄⋀⋁∐∐',
  98: 'ˆˆˆ˜˜˜[]⌊⌋⌈⌉{}√√√√⎷⏐⎾‖↑↓⏟⏟⏟⏟⇑⇓',
});

/** Adobe's Symbol, and its copies in Word and MathType. */
export const SYMBOL = table({
  33: '!∀#∃%&∋()∗+,−./0123456789:;<=>?≅ABXΔEΦΓHIϑKΛMNOΠΘPΣTYςΩΞΨZ[∴]⊥_‾αβχδεϕγηιφκλμνoπθρστυϖωξψζ{|}∼',
  160: '€Υ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…⏐⎯↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√·¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑⎛⎜⎝⎡⎢⎣⎧⎨⎩⎪ ⟩∫⌠⎮⌡⎞⎟⎠⎤⎥⎦⎫⎬⎭',
});

/** MathType's MT Extra: dots over letters, rows of dots, and a few signs. */
export const MT_EXTRA = table({
  36: 'ˆ˜˙',
  58: '∼≃◁≪▷≫≜≐',
  73: '∩ …⋯⋮⋰⋱ ∵   ∪',
  97: '↦↕⇕  ≻ ℏ   ℓ∓ ∘≺ \u20D7',
});

/** Typesetters' Greek fonts that put the alphabet in its own order at the Latin letters. */
export const GREEK_IN_ORDER = table({ 65: 'ABΓΔEZHΘIKΛMNΞOΠPΣTΥΦXΨΩ', 97: 'αβγδεζηθικλμνξoπρστυφχψω' });

/** The first of Linotype's Mathematical Pi fonts, whose signs are at the digits. */
export const MATHEMATICAL_PI = table({
  35: '≤≥',
  44: '< >',
  49: '+−×÷=±∓ ′',
  68: 'Δ ΦΓ    Λ   Π  Σ  Ω',
  96: '∞αβψδϵϕγηιξκλμνoπ ρστθωφχυζ',
});

/** The commonest of the AMS's symbols. */
export const MSAM = table({ 3: '□■', 38: '≳', 41: '∴∵ ≜ ≲', 53: '≦⩽≶', 61: '≧⩾≷', 70: '★', 88: '✓' });

/** Fonts of TeX's descent repeat their first 33 codes from 161 on, for programs that cannot print control codes. */
export function lowCode(code: number): number {
  if (code >= 161 && code <= 170) return code - 161;
  if (code >= 173 && code <= 195) return code - 163;
  return code === 196 ? 127 : code;
}
