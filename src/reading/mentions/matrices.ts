import { type Atom, spell } from '../notation/atom.ts';
import type { Phrase } from '../notation/phrases.ts';
import type { Passage } from '../passages.ts';

/** A square matrix that is given a name, such as F, V or J. */
export interface StatedMatrix {
  /** Its name as it is spelled, such as `J(E_0)` or `FV^-1`. */
  title: string;
  cells: Atom[][][];
  passage: Passage;
  phrase: Phrase;
}

export function statedMatrices(passages: Passage[]): StatedMatrix[] {
  return passages.flatMap((passage) =>
    passage.phrases.flatMap((phrase) => {
      const [left, ...rights] = phrase.sides;
      return rights.flatMap(([bracket, ...more]) => {
        const isAlone = bracket?.parts[0]?.length === 1 && more.length === 0 && bracket.sups.length === 0;
        const cells = isAlone ? bracket.parts[0][0].cells : undefined;
        return left[0]?.kind === 'letter' &&
          cells &&
          cells.length > 1 &&
          cells.every((row) => row.length === cells.length)
          ? [{ title: spell(left).replaceAll(' ', ''), cells, passage, phrase }]
          : [];
      });
    }),
  );
}
