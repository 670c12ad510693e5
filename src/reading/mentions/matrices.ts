import type { Atom } from '../notation/atom.ts';
import type { Passage } from '../passages.ts';

/** A square matrix that is given a name, such as F, V or J. */
export interface StatedMatrix {
  /** The first letter of its name. */
  letter: string;
  cells: Atom[][][];
  passage: Passage;
}

export function statedMatrices(passages: Passage[]): StatedMatrix[] {
  return passages.flatMap((passage) =>
    passage.phrases.flatMap(({ sides: [left, ...rights] }) => {
      const isPlainName =
        left[0]?.kind === 'letter' &&
        left.slice(1).every(({ kind }) => kind === 'group') &&
        !left[0].sups.flat().some(({ text }) => text === '-');
      return rights.flatMap(([bracket, ...more]) => {
        const cells = bracket?.parts[0]?.length === 1 && more.length === 0 ? bracket.parts[0][0].cells : undefined;
        return isPlainName && cells && cells.length > 1 && cells.every((row) => row.length === cells.length)
          ? [{ letter: left[0].text, cells, passage }]
          : [];
      });
    }),
  );
}
