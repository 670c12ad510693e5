import { type Atom, atomOf, isBare, isSign, NEW_CELL, NEW_ROW, WIDE_GAP } from './atom.ts';

export const bracketed = (atoms: Atom[]): Atom => atomOf('group', '(', { parts: [atoms] });

export const withoutLayout = (atoms: Atom[]): Atom[] =>
  atoms.filter((atom) => !isSign(atom, NEW_ROW, NEW_CELL, WIDE_GAP));

/** The terms of a sum, each with its sign. */
export function termsIn(atoms: Atom[]): Atom[][] {
  const terms: Atom[][] = [];
  for (const atom of withoutLayout(atoms)) {
    if (terms.length === 0 || isSign(atom, '+', '-')) terms.push([]);
    terms[terms.length - 1].push(atom);
  }
  return terms;
}

/** The letter after a `d`, as in `dt` or `dB_1`. */
export const differentialAt = (atoms: Atom[], at: number): Atom | undefined =>
  atoms[at]?.kind === 'letter' && atoms[at].text === 'd' && isBare(atoms[at]) && atoms[at + 1]?.kind === 'letter'
    ? atoms[at + 1]
    : undefined;

export interface Integral {
  /** The index of its sign, and of the atom after its differential. */
  start: number;
  end: number;
  integrand: Atom[];
  variable: string;
}

/** The first integral on the main line. Its variable is a small letter, so that `d I` stays a product. */
export function integralIn(atoms: Atom[]): Integral | undefined {
  const start = atoms.findIndex((atom) => isSign(atom, '∫'));
  const at = atoms.findIndex((_, i) => i > start && /^[a-z]+$/.test(differentialAt(atoms, i)?.text ?? ''));
  if (start < 0 || at < 0) return undefined;
  return { start, end: at + 2, integrand: withoutLayout(atoms.slice(start + 1, at)), variable: atoms[at + 1].text };
}
