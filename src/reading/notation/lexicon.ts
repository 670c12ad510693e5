import { groupBy } from '../../math/collections.ts';
import { foldShapes } from './characters.ts';

/** The names that a paper is known to use, by which its maths is cut into factors. */
export class Lexicon {
  /** The arguments of each name that the paper defines as a function. */
  readonly functions = new Map<string, string[]>();
  /** The orders of fractional derivatives. Above another name they are powers, and no labels. */
  readonly orders = new Set<string>();
  /** Whether the paper speaks of Dirac's delta, so that `δ(t - a)` is a pulse and no product. */
  hasPulses = false;
  /** The names of several letters that a table gives a number to. */
  readonly acronyms = new Set<string>();
  private readonly names: Set<string>;
  private readonly shapes = new Map<string, string>();

  /**
   * `introduced` are the names that the text or a table presents. `together` are sets of names that stand side by side,
   * the equations' first. Two shapes of a letter are two names only where both are introduced, and stand together.
   */
  constructor(introduced: Iterable<string>, together: string[][]) {
    this.names = new Set(introduced);
    for (const names of together)
      for (const [folded, spellings] of groupBy(new Set(names), foldShapes)) {
        if (spellings.length > 1 && spellings.every((name) => this.names.has(name))) this.shapes.set(folded, '');
        else if (!this.shapes.has(folded)) this.shapes.set(folded, spellings[0]);
      }
    for (const name of [...this.names]) this.names.add(this.spelling(name));
  }

  /** The one spelling that the draft gives a name. */
  spelling(name: string): string {
    const folded = foldShapes(name);
    return this.shapes.get(folded) === '' ? name : (this.shapes.get(folded) ?? folded);
  }

  has(name: string): boolean {
    return this.names.has(this.spelling(name));
  }
}
