import { initialOf } from '../../math/scope.ts';
import { type Atom, isSign, spell, splitAt } from '../notation/atom.ts';
import type { Lexicon } from '../notation/lexicon.ts';
import { isStart, isTime, nameIn } from '../notation/names.ts';
import type { Phrase } from '../notation/phrases.ts';
import type { Passage } from '../passages.ts';

/** A name that something is said of. */
export interface Subject {
  /** With `(0)` after an initial value. */
  name: string;
  /** The names that it is a function of, time aside. */
  formals: string[];
  /** Whether it is one over the name that stands there, as with a period. */
  inverse: boolean;
  ornate: boolean;
}

/** `name = …`, with all the other sides of its chain. */
export interface Equality extends Subject {
  bodies: Atom[][];
  passage: Passage;
  phrase: Phrase;
}

function inverted(atoms: Atom[]): Atom[] | undefined {
  const [first, second] = atoms;
  if (atoms.length === 1 && first.kind === 'fraction' && spell(first.parts[0]) === '1') return first.parts[1];
  if (atoms.length > 2 && spell([first]) === '1' && isSign(second, '/')) return atoms.slice(2);
  return atoms.length === 1 && spell(first.sups.at(-1) ?? []) === '-1'
    ? [{ ...first, sups: first.sups.slice(0, -1) }]
    : undefined;
}

export function subjectIn(atoms: Atom[], lexicon?: Lexicon): Subject | undefined {
  const below = inverted(atoms);
  const written = nameIn(below ?? atoms) ?? (lexicon && nameIn(below ?? atoms, true));
  if (!written || (lexicon && !nameIn(below ?? atoms) && !lexicon.has(written.name))) return undefined;
  const spelling = (name: string): string => lexicon?.spelling(name) ?? name;
  const { args = [], ornate } = written;
  const subject = { name: spelling(written.name), formals: [], inverse: !!below, ornate };
  if (args.length === 1 && isStart(args[0])) return { ...subject, name: initialOf(subject.name) };
  const formals = args.filter((arg) => !isTime(arg)).map((arg) => nameIn(arg, true)?.name);
  return formals.includes(undefined) ? undefined : { ...subject, formals: (formals as string[]).map(spelling) };
}

/** The items of a bracketed list. */
export const itemsIn = (side: Atom[]): Atom[][] | undefined => {
  const items = side.length === 1 && side[0].kind === 'group' ? splitAt(side[0].parts[0], ',', ';') : [];
  return items.length > 1 ? items : undefined;
};

/** The sides that a chain sets equal, up to its first other relation. */
export function equalSides({ sides, relations }: Phrase): Atom[][] {
  const other = relations.findIndex((sign) => sign !== '=' && sign !== '≈');
  return (other < 0 ? sides : sides.slice(0, other + 1)).filter((side) => side.length > 0);
}

/** `(a, b) = (1, 2)` as one chain for each component. */
function chainsOf(phrase: Phrase): Atom[][][] {
  const sides = equalSides(phrase);
  const tuples = sides.map(itemsIn).filter((items) => items !== undefined);
  const fits = tuples.length > 1 && tuples.every(({ length }) => length === tuples[0].length);
  return fits ? tuples[0].map((_, i) => tuples.map((items) => items[i])) : [sides];
}

export function equalitiesIn(passages: Passage[], lexicon?: Lexicon): Equality[] {
  return passages.flatMap((passage) =>
    passage.phrases.flatMap((phrase) =>
      chainsOf(phrase).flatMap((sides) =>
        sides.flatMap((side, i): Equality[] => {
          // Only a sum may be named after it is written, as in `S + I = N`.
          const isNamedLast = i > 0 && i === sides.length - 1;
          if (sides.length < 2 || (isNamedLast && !sides[i - 1].some((atom) => isSign(atom, '+')))) return [];
          const subject = subjectIn(side, lexicon);
          if (!subject || (subject.inverse && i > 0)) return [];
          return [{ ...subject, bodies: isNamedLast ? [sides[i - 1]] : sides.slice(i + 1), passage, phrase }];
        }),
      ),
    ),
  );
}
