import { FUNCTION_ALIASES, FUNCTIONS } from './functions.ts';
import { type Cell, keyOf, partsOf } from './names.ts';
import type { Scope } from './scope.ts';

export interface Piece {
  kind: 'name' | 'function' | 'builtin';
  /** The declared spelling of a name. */
  name: string;
  /** How many cells of the run are used up with it. */
  end: number;
}

/** What follows a run, which decides whether its last letters can be a function or Euler's number. */
export type Follower = 'bracket' | 'power' | 'other';

const LONGEST_PRODUCT = 60;

function pieceOf(cells: Cell[], from: number, end: number, scope: Scope, follower: Follower): Piece | undefined {
  const parts = partsOf(cells.slice(from, end));
  if (!parts) return undefined;
  const key = keyOf(parts);
  const last = end === cells.length;
  const called = last && follower === 'bracket';
  if (called && from === 0 && scope.functions.has(key)) return { kind: 'function', name: key, end };
  const declared = scope.withKey(key);
  if (declared) return { kind: 'name', name: declared.name, end };
  if (key === 't' || (key === 'pi' && end - from === 1) || (key === 'e' && last && follower === 'power')) {
    return { kind: 'builtin', name: key, end };
  }
  const name = FUNCTION_ALIASES.get(key) ?? key;
  const known = FUNCTIONS.has(name) && name !== 'chain' && (from === 0 || name.length > 2);
  return called && known ? { kind: 'function', name, end } : undefined;
}

/**
 * The ways to read a run of letters as a product of declared names: none, one, or two when it is ambiguous.
 * A declared name always wins, so a reading that only cuts up a name of another reading does not count.
 */
export function splitRun(cells: Cell[], scope: Scope, follower: Follower): Piece[][] {
  const whole = pieceOf(cells, 0, cells.length, scope, follower);
  if (whole) return [[whole]];
  if (cells.length > LONGEST_PRODUCT) return [];
  const from: Piece[][][] = [];
  from[cells.length] = [[]];
  for (let start = cells.length - 1; start >= 0; start--) {
    const readings: Piece[][] = [];
    if (/letter|greek|accent/.test(cells[start].kind) && cells[start - 1]?.kind !== 'underscore') {
      for (let end = cells.length; end > start && readings.length < 16; end--) {
        const piece = from[end].length > 0 && pieceOf(cells, start, end, scope, follower);
        if (piece) readings.push(...from[end].map((rest) => [piece, ...rest]));
      }
    }
    from[start] = readings;
  }
  const cutsUp = (fine: Piece[], coarse: Piece[]): boolean =>
    fine.length > coarse.length && coarse.every(({ end }) => fine.some((piece) => piece.end === end));
  const declaredOnly = from[0].filter((reading) => reading.every(({ kind }) => kind !== 'builtin'));
  const readings = declaredOnly.length > 0 ? declaredOnly : from[0];
  return readings.filter((reading) => !readings.some((other) => cutsUp(reading, other))).slice(0, 2);
}
