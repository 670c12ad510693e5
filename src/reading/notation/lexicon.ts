import { groupBy } from '../../math/collections.ts';
import { foldShapes } from './characters.ts';

/** The names that a paper is known to use, by which its maths is cut into factors. */
export class Lexicon {
  /** The arguments of each name that the paper defines as a function. */
  readonly functions = new Map<string, string[]>();
  private readonly names: Set<string>;
  private readonly shapes = new Map<string, string>();

  /**
   * `introduced` are the names that the text or a table presents, and `used` those in the equations. Two shapes of a
   * letter are two names only where both are both.
   */
  constructor(introduced: Iterable<string>, used: Iterable<string>) {
    this.names = new Set(introduced);
    for (const [folded, spellings] of groupBy(new Set(used), foldShapes)) {
      const distinct = spellings.length > 1 && spellings.every((name) => this.names.has(name));
      if (!distinct) this.shapes.set(folded, spellings[0]);
      else this.shapes.set(folded, '');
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
