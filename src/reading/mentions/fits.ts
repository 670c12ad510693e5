import { indices } from '../../math/collections.ts';
import { type Atom, spell } from '../notation/atom.ts';
import type { CellText, Grid } from '../passages.ts';

const markOf = ({ kind, sups }: Atom): string => (kind === 'number' && sups.length === 1 ? spell(sups[0]) : '');

/** The numbers of a cell such as `3.09^C 3.94^F`, each of which a mark gives to one fit. */
function fitsIn({ atoms }: CellText): Atom[] | undefined {
  const numbers = atoms.filter(({ kind, text }) => kind !== 'sign' || !/^[\n\t,;]$/.test(text));
  const marks = new Set(numbers.map(markOf).filter((mark) => /^([A-Za-z]|\*+|[†‡])$/.test(mark)));
  return numbers.length === 2 && marks.size === 2 ? numbers : undefined;
}

/** A table with each column that holds two fits in its cells as two columns. */
export function withFitsApart(grid: Grid): Grid {
  const isDouble = (x: number): boolean => {
    const pairs = grid.rows.flatMap((row) => (row[x] && fitsIn(row[x])?.map(markOf).join()) || []);
    return pairs.length > 1 && new Set(pairs).size === 1;
  };
  const doubles = indices(grid.rows[0]?.length ?? 0).filter(isDouble);
  if (doubles.length === 0) return grid;
  const halves = (cell: CellText): CellText[] =>
    fitsIn(cell)?.map((number) => ({ ...cell, atoms: [number] })) ?? [cell, cell];
  return {
    ...grid,
    rows: grid.rows.map((row) => row.flatMap((cell, x) => (doubles.includes(x) ? halves(cell) : cell))),
  };
}
