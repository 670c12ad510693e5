import type { Glyph } from '../../page.ts';

const ACCENTS = new Map([
  ['^', '\u0302'],
  ['~', '\u0303'],
  ['∼', '\u0303'],
]);

function sitsOn(sign: Glyph, letter: Glyph): boolean {
  const middle = (sign.left + sign.right) / 2;
  const gap = (letter.top - sign.bottom) / letter.size;
  return (
    gap > -0.1 &&
    gap < 0.2 &&
    middle > letter.left &&
    middle < letter.right + 0.1 * letter.size &&
    /\p{L}/u.test(letter.text)
  );
}

/** Office programs make a hat or a tilde by raising the ordinary sign over a letter. */
export function markRaisedAccents(glyphs: Glyph[]): void {
  for (const [index, sign] of glyphs.entries()) {
    const accent = ACCENTS.get(sign.text);
    if (accent && glyphs.slice(Math.max(0, index - 60), index + 60).some((letter) => sitsOn(sign, letter)))
      sign.text = accent;
  }
}
