import { UNKNOWN } from '../page.ts';
import { centreOf, middleOf, type Piece } from './piece.ts';
import type { Shelves } from './shelves.ts';

/** Dots that lie in heaps are the points of a plot, and too slow to try as accents. */
const [HEAP, MOST_HEAPS] = [300, 20];
const NEGATION = '\u0338';
/** Signs that are set over a letter to serve as its accent. */
const MAKESHIFT = new Map(
  Object.entries({
    '\u0307': '.·⋅∙•˙',
    '\u0308': '¨',
    '\u0302': '^ˆ∧',
    '\u0303': '~∼˜',
    '\u0304': '¯‾−–-_',
    '\u20d7': '→',
  }).flatMap(([accent, signs]) => [...signs].map((sign) => [sign, accent])),
);

const isAccent = ({ text }: Piece): boolean => text >= '\u0300' && /^\p{M}+$/u.test(text);

function baseOf(accent: Piece, near: Piece[]): Piece | undefined {
  const isThrough = accent.text === NEGATION || /[\u0327\u0328]/.test(accent.text);
  const distance = (piece: Piece): number => {
    // An accent leans with a slanted letter, and a wide one starts where its first letter does.
    const across = (Math.min(centreOf(accent), accent.left + 0.35 * piece.size) - centreOf(piece)) / piece.size;
    const room = (isThrough ? Math.abs(middleOf(piece) - middleOf(accent)) : piece.top - accent.bottom) / piece.size;
    // It stands further right where it is centred on a letter and its subscript.
    const fits =
      across > -0.5 &&
      across < 0.85 &&
      room < (isThrough ? 0.7 : 1) &&
      (isThrough || middleOf(piece) > middleOf(accent));
    const unlikely = (piece.size < 0.85 * accent.size ? 0.8 : 0) + (isThrough || /^\p{L}/u.test(piece.text) ? 0 : 0.5);
    return fits && piece !== accent && !isAccent(piece)
      ? Math.abs(across) + Math.max(0, room) / 2 + unlikely
      : Infinity;
  };
  const [best] = near.filter((piece) => distance(piece) < Infinity).sort((a, b) => distance(a) - distance(b));
  return best;
}

/** The first letter of a name such as `ICU`, if a dot is centred on all of it. */
function startOfName(dot: Piece, letter: Piece, near: Piece[]): Piece {
  const level = near
    .filter(({ text, y }) => /^[A-Za-z]$/.test(text) && Math.abs(y - letter.y) < 0.1)
    .sort((a, b) => a.x - b.x);
  const touches = (i: number): boolean =>
    i > 0 && i < level.length && level[i].x - level[i - 1].end < 0.22 * letter.size;
  let [first, last] = [level.indexOf(letter), level.indexOf(letter)];
  if (first < 0) return letter;
  while (touches(first)) first--;
  while (touches(last + 1)) last++;
  const off = (centre: number): number => Math.abs(centreOf(dot) - 0.08 * letter.size - centre);
  return off((level[first].left + level[last].right) / 2) < off(centreOf(letter)) + 0.1 * letter.size
    ? level[first]
    : letter;
}

/** The letter under a sign that stands alone, closer than the line above could be. */
function letterUnder(sign: Piece, near: Piece[]): Piece | undefined {
  const isBeside = (piece: Piece): boolean =>
    piece !== sign &&
    Math.abs(piece.y - sign.y) < 0.15 * sign.size &&
    Math.max(piece.x - sign.end, sign.x - piece.end) < 0.4 * sign.size;
  const base = near.some(isBeside) ? undefined : baseOf(sign, near);
  const isLetter =
    base &&
    sign.left < centreOf(base) + 0.15 * base.size &&
    centreOf(sign) < base.right + 0.1 * base.size &&
    /^\p{L}$/u.test(base.text) &&
    base.size > 0.95 * sign.size;
  return isLetter &&
    base.top - sign.bottom < (sign.size < 0.85 * base.size ? 0.65 : 0.4) * base.size &&
    base.y - sign.y > 0.3 * base.size
    ? base
    : undefined;
}

/** Puts each accent on its letter, as a combining character. One that is on nothing cannot be read. */
export function placeAccents(shelves: Shelves): void {
  let heaps = 0;
  for (const piece of shelves.all()) {
    if (piece.isTextLetter) continue;
    const accent = isAccent(piece) ? piece.text : MAKESHIFT.get(piece.text);
    if (!accent || (accent !== piece.text && heaps > MOST_HEAPS)) continue;
    const reach = 2.5 * piece.size;
    const near = shelves.within({
      left: piece.left - reach,
      right: piece.right + reach,
      top: piece.top - reach,
      bottom: piece.bottom + reach,
    });
    if (near.length > HEAP) heaps++;
    const under = accent === piece.text ? baseOf(piece, near) : letterUnder(piece, near);
    const base = under && accent === '\u0307' ? startOfName(piece, under, near) : under;
    if (base) {
      base.text = (base.text.replace('ı', 'i') + accent).normalize();
      base.top = Math.min(base.top, piece.top);
      shelves.remove([piece]);
    } else if (accent === piece.text) piece.text = accent === NEGATION ? '/' : accent === '\u0301' ? '′' : UNKNOWN;
  }
}
