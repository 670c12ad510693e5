import type { Box } from '../../transcript.ts';
import { centreOf, middleOf, type Piece } from './piece.ts';

const [SHELF_HEIGHT, LAST_SHELF] = [12, 300];
const shelfAt = (y: number): number => Math.max(0, Math.min(LAST_SHELF, Math.floor(y / SHELF_HEIGHT)));

/** The pieces of a page, filed by height so that those near a place are found quickly. */
export class Shelves {
  private readonly shelves = new Map<number, Piece[]>();
  private readonly pieces: Piece[] = [];
  private readonly removed = new Set<Piece>();

  constructor(pieces: Piece[]) {
    for (const piece of pieces) this.add(piece);
  }

  add(piece: Piece): void {
    this.pieces.push(piece);
    const at = shelfAt(middleOf(piece));
    const shelf = this.shelves.get(at);
    if (shelf) shelf.push(piece);
    else this.shelves.set(at, [piece]);
  }

  remove(pieces: Piece[]): void {
    for (const piece of pieces) this.removed.add(piece);
  }

  /** The pieces whose centre lies in a box. */
  within({ left, top, right, bottom }: Box): Piece[] {
    const found: Piece[] = [];
    for (let at = shelfAt(top); at <= shelfAt(bottom); at++)
      for (const piece of this.shelves.get(at) ?? []) {
        const x = centreOf(piece);
        if (x >= left && x <= right && middleOf(piece) >= top && middleOf(piece) <= bottom && !this.removed.has(piece))
          found.push(piece);
      }
    return found;
  }

  all(): Piece[] {
    return this.removed.size > 0 ? this.pieces.filter((piece) => !this.removed.has(piece)) : this.pieces;
  }
}
