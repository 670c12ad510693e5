import { UNKNOWN } from '../page.ts';
import { centreOf, middleOf, type Piece } from './piece.ts';
import type { Shelves } from './shelves.ts';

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
    const across = Math.abs(Math.min(centreOf(accent), accent.left + 0.35 * piece.size) - centreOf(piece)) / piece.size;
    const room = (isThrough ? Math.abs(middleOf(piece) - middleOf(accent)) : piece.top - accent.bottom) / piece.size;
    const fits = across < 0.5 && room < (isThrough ? 0.7 : 0.55) && (isThrough || middleOf(piece) > accent.bottom);
    return fits && piece !== accent && !isAccent(piece)
      ? across + Math.abs(room) / 2 + (piece.size < 0.85 * accent.size ? 0.3 : 0)
      : Infinity;
  };
  const [best] = near.filter((piece) => distance(piece) < Infinity).sort((a, b) => distance(a) - distance(b));
  return best;
}

/** The letter under a sign that stands alone, closer than the line above could be. */
function letterUnder(sign: Piece, near: Piece[]): Piece | undefined {
  const isBeside = (piece: Piece): boolean =>
    piece !== sign &&
    Math.abs(piece.y - sign.y) < 0.15 * sign.size &&
    Math.max(piece.x - sign.end, sign.x - piece.end) < 0.4 * sign.size;
  const base = near.some(isBeside) ? undefined : baseOf(sign, near);
  const isLetter = base && sign.left < centreOf(base) + 0.15 * base.size && centreOf(sign) < base.right + 0.1 * base.size && /^\p{L}$/u.test(base.text) && base.size > 0.95 * sign.size;
  return isLetter && base.top - sign.bottom < 0.4 * base.size && base.y - sign.y > 0.3 * base.size ? base : undefined;
}

/** Puts each accent on its letter, as a combining character. One that is on nothing cannot be read. */
export function placeAccents(shelves: Shelves): void {
  for (const piece of shelves.all()) {
    const accent = isAccent(piece) ? piece.text : MAKESHIFT.get(piece.text);
    if (!accent) continue;
    const reach = 1.2 * piece.size;
    const near = shelves.within({
      left: piece.left - reach,
      right: piece.right + reach,
      top: piece.top - reach,
      bottom: piece.bottom + reach,
    });
    const base = accent === piece.text ? baseOf(piece, near) : letterUnder(piece, near);
    if (base) {
      base.text = (base.text.replace('ı', 'i') + accent).normalize();
      base.top = Math.min(base.top, piece.top);
      shelves.remove([piece]);
    } else if (accent === piece.text) piece.text = accent === NEGATION ? '/' : accent === '\u0301' ? '′' : UNKNOWN;
  }
}
