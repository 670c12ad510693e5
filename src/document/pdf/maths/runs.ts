import {
  axisOf,
  CLOSER,
  type Extent,
  levelOf,
  OPENER,
  OPERATOR,
  type Piece,
  RELATION,
  type Run,
  type Term,
} from './piece.ts';

/** In ems: a run ends at a wider gap, as between two columns. */
const WIDEST_GAP = 0.72;
const WIDEST_GAP_IN_SCRIPT = 0.55;
/** A script is smaller than this share of its base. */
export const SCRIPT_SIZE = 0.9;

/** One way to add a piece to a run: to the last of these, each of which is a script of the one before. */
interface Choice {
  cost: number;
  chain: Run[];
  side?: 'sub' | 'sup';
}

/** How far two things are from standing on one line, where 1 is too far. */
export function misalignment(a: Extent, b: Extent, isSpaced = false): number {
  if (a.floats || b.floats) {
    const size = a.floats && b.floats ? Math.max(a.size, b.size) : a.floats ? b.size : a.size;
    return Math.abs(axisOf(a) - axisOf(b)) / (0.24 * size);
  }
  const [small, large] = a.size < b.size ? [a.size, b.size] : [b.size, a.size];
  return Math.abs(a.y - b.y) / ((small < (isSpaced ? 0.8 : SCRIPT_SIZE) * large ? 0.07 : 0.2) * large);
}

/** Which script of a base some small text is placed to be. */
export function sideOf(small: Extent, base: Extent): 'sub' | 'sup' | undefined {
  if (small.size > SCRIPT_SIZE * base.size) return undefined;
  const drop = (small.y - base.y) / base.size;
  if (drop > 0.04 && drop < 0.5) return 'sub';
  return drop < -0.14 && drop > -0.72 ? 'sup' : undefined;
}

export const takesScripts = ({ text }: Piece): boolean =>
  !(
    text.startsWith('\\frac') ||
    RELATION.test(text) ||
    OPERATOR.test(text) ||
    (OPENER.test(text) && !CLOSER.test(text))
  );

function scriptSide(piece: Piece, term: Term, run: Run): 'sub' | 'sup' | undefined {
  const base = term.piece;
  const { text, glyph } = base;
  if (!takesScripts(base)) return undefined;
  if (piece.host && glyph) return piece.host === base ? (piece.y > base.y ? 'sub' : 'sup') : undefined;
  const size = base.floats && !run.floats ? run.size : base.size;
  // A power may follow a subscript, and not stand over it.
  const gap = Math.min(piece.x - base.end, term.sub ? Math.abs(piece.x - term.sub.end) + 0.15 * size : Infinity) / size;
  if (gap > 0.3 || piece.x < (text === '∫' ? base.x : (base.x + base.end) / 2 - 0.1 * size)) return undefined;
  const side = sideOf(piece, size === base.size ? base : { ...base, y: run.y, size });
  if (side || piece.size > SCRIPT_SIZE * size || base.bottom - base.top < 1.1 * size || (piece.floats && text === '|'))
    return side;
  if (piece.y < base.y - 0.5 * size && piece.y > base.top - 0.3 * size) return 'sup';
  return piece.y > base.y + 0.3 * size && piece.y < base.bottom + 0.5 * size ? 'sub' : undefined;
}

function bestIn(run: Run, piece: Piece, above: Run[], best: Choice | undefined): Choice | undefined {
  const last = run.terms[run.terms.length - 1];
  const size = above[0]?.size ?? Math.max(run.size, piece.size);
  const gap = (piece.x - run.end) / size;
  const fits =
    above.length > 0
      ? gap < WIDEST_GAP_IN_SCRIPT && piece.size < 1.15 * run.size + (run.floats ? 2 : 0)
      : gap < WIDEST_GAP && !piece.isTall && !last.piece.isTall;
  const off = fits && gap > -0.7 ? misalignment(run, piece, above.length === 0 && gap > 0.18) : 1;
  let found = best;
  if (off < 1 && Math.max(gap, 0) + 0.5 * off < (found?.cost ?? Infinity))
    found = { cost: Math.max(gap, 0) + 0.5 * off, chain: [...above, run] };
  if (!piece.host && piece.size > SCRIPT_SIZE * Math.max(run.size, last.piece.size)) return found;
  const side = scriptSide(piece, last, run);
  const cost = 0.08 + Math.min(0.3, Math.max(0, piece.x - last.piece.end) / size);
  if (side && !last[side] && cost < (found?.cost ?? Infinity)) found = { cost, chain: [...above, run], side };
  for (const script of [last.sub, last.sup]) if (script) found = bestIn(script, piece, [...above, run], found);
  return found;
}

function runFrom(piece: Piece): Run {
  const { left, top, right, bottom, x, end, y, size, floats } = piece;
  return { left, top, right, bottom, x, end, y, size, floats, terms: [termOf(piece)] };
}

export const termOf = (piece: Piece): Term => ({ piece, sub: undefined, sup: undefined });

function add(piece: Piece, { chain, side }: Choice): void {
  const run = chain[chain.length - 1];
  if (side) run.terms[run.terms.length - 1][side] = runFrom(piece);
  else run.terms.push(termOf(piece));
  if (!side && !piece.floats) [run.y, run.size, run.floats] = [piece.y, piece.size, false];
  for (const outer of chain) {
    outer.end = Math.max(outer.end, piece.end);
    outer.right = Math.max(outer.right, piece.right);
    outer.top = Math.min(outer.top, piece.top);
    outer.bottom = Math.max(outer.bottom, piece.bottom);
  }
}

/**
 * Sweeps from left to right. Each piece goes on with the run or the script that it fits best, or starts a new one.
 * Only positions count, since office suites write the glyphs of a formula in any order. A tall bracket is a run alone.
 */
export function runsOf(pieces: Piece[]): Run[] {
  const runs: Run[] = [];
  let open: Run[] = [];
  let tidied = -Infinity;
  for (const piece of pieces.toSorted((a, b) => a.x - b.x)) {
    if (piece.x > tidied + 20) [open, tidied] = [open.filter((run) => piece.x - run.end < 2 * run.size), piece.x];
    let best: Choice | undefined;
    for (const run of open) {
      if (piece.top > run.bottom + run.size || piece.bottom < run.top - 1.2 * run.size) continue;
      // Only a script can stand far from the baseline.
      const isApart =
        piece.size >= run.size &&
        !piece.host &&
        !piece.floats &&
        !run.floats &&
        Math.abs(piece.y - run.y) > 0.2 * piece.size;
      if (!isApart) best = bestIn(run, piece, [], best);
    }
    if (best) add(piece, best);
    else open.push(runs[runs.push(runFrom(piece)) - 1]);
  }
  return runs.map((run) => (run.terms.length > 1 ? Object.assign(run, levelOf(run.terms)) : run));
}
