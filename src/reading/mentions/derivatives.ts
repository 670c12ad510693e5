import { type Atom, atomOf, isSign, spell, within } from '../notation/atom.ts';
import { isClock, isTime, nameIn } from '../notation/names.ts';
import type { Phrase } from '../notation/phrases.ts';
import type { Passage } from '../passages.ts';

/** A differential equation as it is printed. */
export interface Equation {
  kind: 'ordinary' | 'fractional' | 'partial' | 'stochastic';
  /** The letters of its state. */
  state: Atom[];
  right: Atom[];
  passage: Passage;
}

type Left = Pick<Equation, 'kind' | 'state'> & { factor?: Atom[] };

const isD = (atom: Atom | undefined): boolean => atom?.kind === 'letter' && /^[d∂]$/.test(atom.text) && !atom.sub;
const isDt = (atoms: Atom[]): boolean => isD(atoms[0]) && isClock(atoms.slice(1));

function stateIn(written: Atom[], kind: Equation['kind'] = 'ordinary'): Left | undefined {
  const atoms = written.length === 1 && written[0].kind === 'group' ? written[0].parts[0] : written;
  const name = nameIn(atoms, true);
  if (!name) return undefined;
  const state = name.args ? atoms.slice(0, -1) : atoms;
  if (!name.args || (name.args.length === 1 && isClock(name.args[0]))) return { kind, state };
  return name.args.some(isTime) ? { kind: 'partial', state } : undefined;
}

function leftSide(atoms: Atom[]): Left | undefined {
  const at = atoms.findIndex(({ kind, parts }) => kind === 'fraction' && isDt(parts[1]) && isD(parts[0][0]));
  if (at >= 0) {
    const [d, ...top] = atoms[at].parts[0];
    const [factor, rest] = [atoms.slice(0, at), atoms.slice(at + 1)];
    const order = spell(d.sups[0] ?? []);
    if (atoms[at].sub || /^\d$/.test(order) || factor.some(({ kind }) => kind === 'sign')) return undefined;
    const found = stateIn([...top, ...rest], order ? 'fractional' : 'ordinary');
    return found && { ...found, factor };
  }
  const slash = atoms.findIndex((atom) => isSign(atom, '/'));
  if (slash > 0 && isD(atoms[0]) && isDt(atoms.slice(slash + 1, slash + 3)))
    return stateIn([...atoms.slice(1, slash), ...atoms.slice(slash + 3)]);
  const operator = atoms.findIndex(({ kind, text }) => kind === 'letter' && /^[D∂]$/.test(text));
  if (operator >= 0 && operator < atoms.length - 1 && atoms[operator + 1].kind !== 'sign') {
    const { sub = [], sups } = atoms[operator];
    if (sups.length > 0 || (operator === 0 && isTime(sub)))
      return stateIn(atoms.slice(operator + 1), sups.length > 0 ? 'fractional' : 'ordinary');
  }
  const dotted = atoms.findIndex(({ accent }) => accent === 'dot');
  if (dotted >= 0 && !atoms.slice(0, dotted).some(({ kind }) => kind === 'sign')) {
    const found = stateIn([{ ...atoms[dotted], accent: undefined }, ...atoms.slice(dotted + 1)]);
    return found && { ...found, factor: atoms.slice(0, dotted) };
  }
  if (atoms.filter(({ primes }) => primes > 0).length === 1 && atoms.every(({ primes }) => primes < 2))
    return stateIn(atoms.map((atom) => ({ ...atom, primes: 0 })));
  // Text copied from a PDF loses the bar of a fraction.
  return isD(atoms[0]) && isDt(atoms.slice(-2)) ? stateIn(atoms.slice(1, -2)) : undefined;
}

const grouping = (atoms: Atom[]): Atom => atomOf('group', '(', { parts: [atoms] });

function equationIn({ sides: [left, ...rights], relations }: Phrase, passage: Passage): Equation | undefined {
  if (relations[0] !== '=') return undefined;
  const isNoisy = isD(left[0]) && /d ?t.*d ?[WBZwω]/.test(spell(rights[0]));
  const found = isNoisy ? stateIn(left.slice(1), 'stochastic') : leftSide(left);
  // A derivative that is set to nought, or bounded, is a step in a proof.
  if (!found || relations.some((sign) => sign !== '=') || rights.some((side) => /^0?$/.test(spell(side))))
    return undefined;
  // `ẋ = dx/dt` explains the notation.
  if (rights.every(leftSide)) return undefined;
  // In `dS/dt = f_1(S, I) = …` the function only names the right side.
  const right = rights.find((side) => !nameIn(side) && !leftSide(side)) ?? rights[0];
  // F′ and V′ are the matrices of the next generation.
  if (
    left.some(({ primes }) => primes > 0) &&
    within(right).some(({ cells, text }) => (cells && text !== '{') || text === '∂')
  )
    return undefined;
  const { kind, state, factor = [] } = found;
  return {
    kind,
    state,
    passage,
    right: factor.length > 0 ? [atomOf('fraction', '', { parts: [[grouping(right)], factor] })] : right,
  };
}

export const equationsIn = (passages: Passage[]): Equation[] =>
  passages.flatMap((passage) => passage.phrases.flatMap((phrase) => equationIn(phrase, passage) ?? []));
