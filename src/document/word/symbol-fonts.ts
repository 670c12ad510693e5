/** Stands where something could not be identified, so that what is on either side does not close up. */
export const UNKNOWN = '\ufffc';

/** Adobe's Symbol encoding, from the space on. The pieces of tall brackets mean nothing alone. */
const SYMBOL = [
  ' !∀#∃%&∋()∗+,−./0123456789:;<=>?≅ΑΒΧΔΕΦΓΗΙϑΚΛΜΝΟΠΘΡΣΤΥςΩΞΨΖ[∴]⊥_',
  `${UNKNOWN}αβχδεϕγηιφκλμνοπθρστυϖωξψζ{|}∼${UNKNOWN.repeat(33)}`,
  `€ϒ′≤⁄∞ƒ♣♦♥♠↔←↑→↓°±″≥×∝∂•÷≠≡≈…${UNKNOWN.repeat(2)}↵ℵℑℜ℘⊗⊕∅∩∪⊃⊇⊄⊂⊆∈∉∠∇®©™∏√⋅¬∧∨⇔⇐⇑⇒⇓◊⟨®©™∑`,
  `${UNKNOWN.repeat(11)}⟩∫`,
].join('');
const SYMBOL_FONT = /^(euclid |standard )?symbol ?(mt|s l|s ps)?$/i;
/** Fonts that draw something else than the letter that was typed. */
const PICTURE_FONT =
  /dings|dingbats|extra\b(?! ?(bold|light))|^euclid math|^mathematica|^mathematical ?pi|^wp |marlett|^cm(mi|sy|ex)\d/i;
/** What Word's AutoCorrect makes of typed arrows. */
const WINGDINGS: Record<number, string | undefined> = { 223: '←', 224: '→', 231: '⇐', 232: '⇒', 243: '⇔' };

/** Text as its font shows it. Word keeps the characters of a symbol font in the private area, or as Latin letters. */
export function shownIn(font: string | undefined, text: string): string {
  const isSymbol = SYMBOL_FONT.test(font ?? '');
  if (!isSymbol && !PICTURE_FONT.test(font ?? '')) return text.replace(/[\p{Co}\ufffd]/gu, UNKNOWN);
  return text.replace(/[!-~¡-ÿ\p{Co}\ufffd]/gu, (character) => {
    const code = character.charCodeAt(0);
    const position = code >> 8 === 0xf0 ? code & 0xff : code;
    return (isSymbol ? SYMBOL[position - 32] : font === 'Wingdings' ? WINGDINGS[position] : undefined) ?? UNKNOWN;
  });
}
