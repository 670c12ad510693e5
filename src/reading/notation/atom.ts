/** One piece of a paper's maths or prose, with whatever is written above and below it. */
export interface Atom {
  kind: 'letter' | 'number' | 'sign' | 'word' | 'function' | 'citation' | 'group' | 'fraction' | 'root' | 'grid';
  /** A Greek letter by its name, a number with a point for its mark, and a group by its opening bracket. */
  text: string;
  /** What a group holds; a fraction's top and bottom; a root's radicand and degree. */
  parts: Atom[][];
  /** The cells of a grid, row by row. */
  cells?: Atom[][][];
  sub?: Atom[];
  /** More than one where a power stands on a label. */
  sups: Atom[][];
  primes: number;
  accent?: string;
  /** In a script or Gothic face. */
  ornate?: boolean;
  /** Whether it was typed as one word with the letter before it. */
  glued?: boolean;
  /** Whether a space shows before it. */
  apart: boolean;
}

export const NEW_ROW = '\n';
export const NEW_CELL = '&';
export const WIDE_GAP = '\t';

export const atomOf = (kind: Atom['kind'], text: string, more: Partial<Atom> = {}): Atom => ({
  kind,
  text,
  parts: [],
  sups: [],
  primes: 0,
  apart: false,
  ...more,
});

export const isSign = (atom: Atom | undefined, ...texts: string[]): boolean =>
  atom?.kind === 'sign' && texts.includes(atom.text);

export const isBare = ({ sub, sups, primes, accent }: Atom): boolean => !sub && sups.length === 0 && !primes && !accent;

export const isLetter = (atom: Atom | undefined, ...texts: string[]): boolean =>
  atom?.kind === 'letter' && texts.includes(atom.text) && isBare(atom);

export const isGreek = ({ kind, text }: Atom): boolean => kind === 'letter' && text.length > 1;

export function splitAt(atoms: Atom[], ...signs: string[]): Atom[][] {
  const pieces: Atom[][] = [[]];
  for (const atom of atoms) {
    if (isSign(atom, ...signs)) pieces.push([]);
    else pieces[pieces.length - 1].push(atom);
  }
  return pieces;
}

/** Every atom on the main line, in groups and fractions too. Scripts are left out. */
export function within(atoms: Atom[]): Atom[] {
  const found: Atom[] = [];
  const visit = (some: Atom[]): void => {
    for (const atom of some) {
      found.push(atom);
      for (const part of atom.parts) visit(part);
      if (atom.cells) for (const cell of atom.cells.flat()) visit(cell);
    }
  };
  visit(atoms);
  return found;
}

export const CLOSERS: Record<string, string | undefined> = { '(': ')', '[': ']', '{': '}', '⟨': '⟩' };

function spellOne(atom: Atom): string {
  if (atom.parts.length === 0) return atom.text;
  const [first = '', second = ''] = atom.parts.map(spell);
  if (atom.kind === 'group') return `${atom.text}${first}${CLOSERS[atom.text]}`;
  if (atom.kind === 'fraction') return `${first}/${/\W/.test(second) ? `(${second})` : second}`;
  return atom.kind === 'root' ? `√(${first})` : atom.text;
}

/** Atoms as plain text, in which to look for cue words and units. */
export function spell(atoms: Atom[]): string {
  let text = '';
  for (let i = 0; i < atoms.length; i++) {
    const atom = atoms[i];
    if (atom.apart && i > 0) text += ' ';
    text += spellOne(atom);
    if (atom.sub) text += `_${spell(atom.sub)}`;
    for (const sup of atom.sups) text += `^${spell(sup)}`;
    if (atom.primes > 0) text += "'".repeat(atom.primes);
  }
  return text;
}
