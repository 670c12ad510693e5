import { say } from '../../language/say.ts';
import { type Atom, isBare, isGreek, isSign } from './atom.ts';
import type { Lexicon } from './lexicon.ts';
import { labelOf, spelledName } from './names.ts';

/** Maths that is not an expression of ours. It is no Error: a paper holds thousands, and none needs a stack. */
export class Unreadable {
  readonly reason: string;

  constructor(reason: string) {
    this.reason = reason;
  }
}

export interface Context {
  lexicon: Lexicon;
  states: ReadonlySet<string>;
}

export interface NameUse {
  name: string;
  /** The index of the atom after it. */
  end: number;
  /** The superscripts that are no part of the name. */
  powers: Atom[][];
}

const LONGEST_WORD = 30;

/** `S^{*2}` is a star and then a square. */
const separated = (sups: Atom[][]): Atom[][] =>
  sups.flatMap((sup) =>
    sup.length === 2 && isSign(sup[0], '*') && sup[1].kind === 'number' ? [[sup[0]], [sup[1]]] : [sup],
  );

/** The state `I_a`, where it is typed as `I^a`, or as an `I_A` that the paper does not introduce. */
function stateMistyped(name: string, states: Context['states'], lexicon: Lexicon): string | undefined {
  const [, letter, mark] = (!states.has(name) && /^([SEIR])[_^]([A-Za-z])$/.exec(name)) || [];
  // An R with a mark may be a reproduction number.
  if (!letter || (letter === 'R' && lexicon.has(name))) return undefined;
  const flipped = mark === mark.toLowerCase() ? mark.toUpperCase() : mark.toLowerCase();
  const twins = [`${letter}_${mark}`, `${letter}^${mark}`, lexicon.has(name) ? '' : name.slice(0, 2) + flipped].filter(
    (twin) => states.has(twin),
  );
  return twins.length === 1 ? twins[0] : undefined;
}

function withScripts(letters: Atom[], end: number, { lexicon, states }: Context): NameUse {
  const last = letters[letters.length - 1];
  const sups = separated(last.sups);
  const [plain, label] = [spelledName(letters, '', last.primes), sups[0] && labelOf(sups[0])];
  const labelled = label ? spelledName(letters, label, last.primes) : '';
  const isExponent = (): boolean => {
    const [only, ...more] = sups[0];
    if (plain === 'e' || only.kind === 'number') return label !== '0';
    return (
      only.kind === 'letter' &&
      more.length === 0 &&
      (isGreek(only) || (states.has(plain) && lexicon.has(spelledName([only])) && !lexicon.has(labelled)))
    );
  };
  const isOrder =
    label && lexicon.orders.has(lexicon.spelling(label)) && (lexicon.has(plain) || !lexicon.has(labelled));
  const isLabel =
    label &&
    (states.has(labelled) ||
      (!isOrder && ((lexicon.has(labelled) && plain !== 'e' && label !== '2') || !isExponent())));
  const name = lexicon.spelling(isLabel ? labelled : plain);
  return { name: stateMistyped(name, states, lexicon) ?? name, end, powers: isLabel ? sups.slice(1) : sups };
}

/** The name that starts at a letter: the longest that the paper knows, else a word that is no product, else the letter. */
export function readName(atoms: Atom[], at: number, context: Context): NameUse {
  const { lexicon, states } = context;
  if (atoms[at].text === '∂' || /dot/.test(atoms[at].accent ?? '')) throw new Unreadable(say`it holds a derivative`);
  let end = at + 1;
  while (
    end < at + LONGEST_WORD &&
    atoms[end]?.kind === 'letter' &&
    !atoms[end].apart &&
    !atoms[end].accent &&
    !isGreek(atoms[end]) &&
    isBare({ ...atoms[end - 1], accent: undefined })
  )
    end++;
  const useOf = (from: number, to: number): NameUse => withScripts(atoms.slice(from, to), to, context);
  const isKnown = ({ name }: NameUse): boolean => states.has(name) || lexicon.has(name);
  for (let to = end; to > at + 1; to--) {
    const use = useOf(at, to);
    const isProduct = atoms.slice(at, to).every((_, i) => isKnown(useOf(at + i, at + i + 1)));
    if (states.has(use.name) || (isKnown(use) && !isProduct)) return use;
    // `Ia`, typed for the state `I_a`.
    const lowered = use.name.replace(/^(.)/, '$1_');
    if (states.has(lowered) && !isProduct) return { ...use, name: lowered };
  }
  let wordEnd = at + 1;
  while (wordEnd < end && atoms[wordEnd].glued) wordEnd++;
  const word = atoms.slice(at, wordEnd);
  const isWord =
    !atoms[at].glued &&
    word.length > 2 &&
    word.slice(1).every(({ text }) => /^[a-z]$/.test(text)) &&
    !word.every((_, i) => isKnown(useOf(at + i, at + i + 1)));
  return useOf(at, isWord ? wordEnd : at + 1);
}
