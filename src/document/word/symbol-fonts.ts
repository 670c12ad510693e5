import { SYMBOL } from '../pdf/glyphs/labels/encodings.ts';

/** Stands where something could not be identified, so that what is on either side does not close up. */
export const UNKNOWN = '\ufffc';

/** The pieces that tall brackets and roots are built from mean nothing alone. */
const PIECE = /[\u239b-\u23d0⌠⌡‾]/;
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
    const shown = isSymbol ? SYMBOL[position] : font === 'Wingdings' ? WINGDINGS[position] : undefined;
    return position === 32 ? ' ' : shown && !PIECE.test(shown) ? shown : UNKNOWN;
  });
}
