import { CLOSER, type Piece } from './piece.ts';
import { SCRIPT_SIZE, sideOf, takesScripts } from './runs.ts';

const DEEPEST = 5;
const depthOf = ({ host }: Piece): number => (host ? 1 + depthOf(host) : 0);

/** TeX has three sizes, so the script of the smallest is no smaller. */
function isScriptOfSmallest(piece: Piece, base: Piece, em: number): boolean {
  const shift = Math.abs(piece.y - base.y) / base.size;
  const returns = (outer: Piece | undefined): boolean =>
    !!outer && (Math.abs(outer.y - piece.y) < 0.2 || returns(outer.host));
  return (
    base.size < 0.65 * em &&
    Math.abs(piece.size - base.size) < 0.05 &&
    shift > 0.22 &&
    shift < 0.6 &&
    depthOf(base) < DEEPEST &&
    !returns(base.host)
  );
}

/** The power of a bracket that holds something tall is raised above all of it. */
const isHighPower = (piece: Piece, base: Piece): boolean =>
  (CLOSER.test(base.text) || base.text === 'e') &&
  piece.size < SCRIPT_SIZE * base.size &&
  piece.y < base.y - 0.5 * base.size &&
  piece.y > base.y - 1.5 * base.size;

/** Where rows are tight, a script may fit a letter of the next row too. The order of the file tells which is its own. */
export function noteHosts(pieces: Piece[], em: number): void {
  for (let i = 1; i < pieces.length; i++) {
    const [piece, before] = [pieces[i], pieces[i - 1]];
    if (piece.y === before.y) continue;
    const touches =
      Math.abs(piece.x - before.end) < 0.1 * before.size &&
      !before.isTall &&
      takesScripts(before) &&
      !/\p{M}/u.test(piece.text + before.text);
    const base = pieces
      .slice(Math.max(0, i - 6), i)
      .findLast(({ size, text }) => piece.size < SCRIPT_SIZE * size && !/\p{M}/u.test(text));
    if (
      touches &&
      (isHighPower(piece, before) || (!piece.floats && !before.floats && isScriptOfSmallest(piece, before, em)))
    )
      piece.host = before;
    else if (
      base &&
      !base.floats &&
      takesScripts(base) &&
      Math.abs(piece.x - base.end) < 0.25 * base.size &&
      sideOf(piece, base)
    )
      piece.host = base;
  }
}
