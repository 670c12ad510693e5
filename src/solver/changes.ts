/** A function that is constant in pieces. */
export interface Staircase {
  at(x: number): number;
  /** True only if nothing of interest changes between two points. */
  isSteady(from: number, to: number): boolean;
}

export interface Changes {
  /** The first point of each new piece, in order. */
  places: number[];
  /** Whether the search could rule out any others. */
  complete: boolean;
}

/** Pieces shorter than this share of their distance from zero are lost in rounding. */
export const FINEST = 1e-11;

/** The first point after `from` at which a test holds that holds at `to`, to the last bit. */
export function firstWhere(holds: (x: number) => boolean, from: number, to: number): number {
  let [low, high] = [from, to];
  for (let i = 0; i < 80; i++) {
    const middle = (low + high) / 2;
    if (middle === low || middle === high) break;
    if (holds(middle)) high = middle;
    else low = middle;
  }
  return high;
}

interface Cell {
  from: number;
  to: number;
  first: number;
  last: number;
}

/**
 * Finds every change by halving whatever is not known to be steady, so that a short piece between equal ones is found too.
 * It gives up on cells with equal ends when they exceed its patience, and altogether beyond `most` changes.
 */
export function changesOf(stairs: Staircase, from: number, to: number, patience: number, most = Infinity): Changes {
  const places: number[] = [];
  let complete = true;
  let cells: Cell[] = stairs.isSteady(from, to) ? [] : [{ from, to, first: stairs.at(from), last: stairs.at(to) }];
  while (cells.length > 0) {
    const halves: Cell[] = [];
    for (const cell of cells) {
      if (cell.to - cell.from <= FINEST * Math.max(cell.to, 1e-3 * to)) {
        if (cell.first !== cell.last) places.push(firstWhere((x) => stairs.at(x) !== cell.first, cell.from, cell.to));
        continue;
      }
      const middle = (cell.from + cell.to) / 2;
      const value = stairs.at(middle);
      if (!stairs.isSteady(cell.from, middle))
        halves.push({ from: cell.from, to: middle, first: cell.first, last: value });
      if (!stairs.isSteady(middle, cell.to)) halves.push({ from: middle, to: cell.to, first: value, last: cell.last });
    }
    const changing = halves.filter(({ first, last }) => first !== last);
    if (changing.length > most) return { places: [], complete: false };
    const isPatient = halves.length <= patience + 5 * changing.length;
    complete &&= isPatient;
    cells = isPatient ? halves : changing;
  }
  return { places: places.sort((a, b) => a - b), complete };
}
