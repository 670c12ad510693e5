const LETTERS = 'A-Za-zΓΔΘΛΞΠΣΥΦΨΩα-ξπ-ωϵϑϕϖϱ∂0-9';
const SIGNS =
  '!"#$%&\'()*+,-./:;<=>?@[\\]^_{|}~±×÷·°§¶†‡•…‰′″‘’“”–—−∓∗∘√∝∞∇∈∉∋∀∃∅∑∏∫∩∪∧∨∼≃≅≈≠≡≤≥⩽⩾≦≧≪≫≺≻≲≳≜≔⊂⊃⊆⊇⊕⊗⊤⊥⋆⋯⋮⋱' +
  '←→↑↓↔↦⇒⇐⇔⟨⟩⌊⌋⌈⌉‖ℓ□■⎛⎜⎝⎞⎟⎠⎡⎢⎣⎤⎥⎦⎧⎨⎩⎪⎫⎬⎭⎷⎾\u0300\u0301\u0302\u0303\u0304\u0306\u0307\u0308\u030C\u0338\u20D7';
/** Known mainly so that they are not taken for commoner signs. */
const RARE_SIGNS = '∖⊖⊘⊙◯≍⪯⪰↗↘↖↙⇑⇓↕⇕△▽▷◁ℵ℘ℏ⊎⊢⊣≀∐⊔⊓⊑⊒∮∬∴∵∠≐≢≮≯≰≱≁≉≊≋≶≷⋘⋙⊄⊈⊊∄∌∔∽⇌⇄⇀↛⇏⇚⇛∤∦⋄⋰♣♠✓';
const LIGATURES = ['ff', 'fi', 'fl', 'ffi', 'ffl'];
/** A font that lies calls its glyphs by the codes of Windows or the Mac, so we must know what those look like. */
const CODE_PAGES = /^[¡-ÿıŒœŠšŸŽžŁł€™‚„‹›⁄◊]$/;

/** The kind of shape that a glyph is an example of, as its text and a letter for its style, and how many to keep. */
export function kindOf({ text, italic, alphabet, form }) {
  if (form === 'small-capital') return /^[a-z]$/.test(text) ? { key: `s${text}`, keep: 2 } : undefined;
  if (alphabet)
    return /^[A-Z]$/.test(text) ? { key: `${alphabet[0]}${text}`, keep: alphabet[0] === 'c' ? 7 : 3 } : undefined;
  if (new RegExp(`^[${LETTERS}]$`).test(text)) return { key: `${italic ? 'i' : 'u'}${text}`, keep: 8 };
  if (LIGATURES.includes(text)) return { key: `u${text}`, keep: 5 };
  if (text.length === 1 && SIGNS.includes(text))
    return {
      key: `u${text}`,
      keep: '(){}[]√∫/\u0302\u0303'.includes(text) ? 16 : ',.:;=+−-<>×·′'.includes(text) ? 11 : 7,
    };
  if (text.length === 1 && RARE_SIGNS.includes(text)) return { key: `u${text}`, keep: 2 };
  return CODE_PAGES.test(text) && text !== 'ª' && text !== 'º' ? { key: `u${text}`, keep: 3 } : undefined;
}
