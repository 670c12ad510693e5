import { type Atom, atomOf, isSign, spell, within } from '../notation/atom.ts';
import { isClock, isTime, nameIn } from '../notation/names.ts';
import type { Phrase } from '../notation/phrases.ts';
import { bracketed } from '../notation/terms.ts';
import type { Passage } from '../passages.ts';
import { hasTimeStep, type NoiseTerm } from './noise.ts';

/** A differential equation as it is printed. */
export interface Equation {
  /** A stochastic one is written in differentials, with or without noise of its own. */
  kind: 'ordinary' | 'fractional' | 'partial' | 'stochastic';
  /** The letters of its state. */
  state: Atom[];
  right: Atom[];
  passage: Passage;
  phrase: Phrase;
  /** The order of a fractional derivative, and the letters that say whose it is, as in `ABC`. */
  order?: Atom[];
  marks?: string[];
  noise?: NoiseTerm[];
  /** Whether a distributed delay was taken out of its right side. */
  distributed?: boolean;
}

type Left = Pick<Equation, 'kind' | 'state' | 'order' | 'marks'> & { factor?: Atom[] };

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

/** The nought from which an operator integrates, where it has joined the subscript of a factor. */
const withoutLowerLimit = (sub: Atom[] | undefined): Atom[] | undefined =>
  sub && sub.length > 1 && sub[sub.length - 1].text === '0' ? sub.slice(0, -1) : sub;

/** The scripts that lead an operator cling to any factor before it. */
const withPrescriptsApart = (atom: Atom): Atom[] =>
  atom.kind !== 'sign' && /^[A-Z]+$/.test(spell(atom.sups.at(-1) ?? []))
    ? [
        {
          ...atom,
          sub: atom.kind === 'letter' ? withoutLowerLimit(atom.sub) : undefined,
          sups: atom.sups.slice(0, -1),
        },
        atomOf('sign', '', { sups: atom.sups.slice(-1) }),
      ]
    : [atom];

/** What stands before a fractional operator is its mark, raised or not, or else a factor that keeps the units. */
function fractional(written: Atom[], operator: Atom, state: Atom[]): Left | undefined {
  const before = written.flatMap(withPrescriptsApart);
  const isMark = (atom: Atom): boolean => isSign(atom, '') || /^[A-Z]$/.test(spell([atom]));
  const [marks, factor] = [true, false].map((wanted) => before.filter((atom) => isMark(atom) === wanted));
  const order = operator.sups[operator.sups.length - 1];
  const found = stateIn(state, 'fractional');
  if (!found || factor.some((atom) => atom.kind === 'sign' && !isSign(atom, '/')) || /^(\*|\d$)/.test(spell(order)))
    return undefined;
  const scripts = [...marks, { ...operator, sups: [] }].flatMap(({ sups, sub = [] }) => [...sups, sub]);
  return { ...found, order, factor, marks: [marks.filter(({ text }) => text), ...scripts].map(spell) };
}

function leftSide(atoms: Atom[]): Left | undefined {
  const at = atoms.findIndex(({ kind, parts }) => kind === 'fraction' && isDt(parts[1]) && isD(parts[0][0]));
  if (at >= 0) {
    const [d, ...top] = atoms[at].parts[0];
    const [factor, rest] = [atoms.slice(0, at), atoms.slice(at + 1)];
    if (atoms[at].sub) return undefined;
    if (d.sups.length > 0) return fractional(factor, d, [...top, ...rest]);
    const found = factor.some(({ kind }) => kind === 'sign') ? undefined : stateIn([...top, ...rest]);
    return found && { ...found, factor };
  }
  const slash = atoms.findIndex((atom) => isSign(atom, '/'));
  if (slash > 0 && isD(atoms[0]) && isDt(atoms.slice(slash + 1, slash + 3))) {
    const state = [...atoms.slice(1, slash), ...atoms.slice(slash + 3)];
    return atoms[0].sups.length > 0 ? fractional([], atoms[0], state) : stateIn(state);
  }
  const operator = atoms.findIndex(({ kind, text }) => kind === 'letter' && /^[D∂]$/.test(text));
  if (operator >= 0 && operator < atoms.length - 1 && atoms[operator + 1].kind !== 'sign') {
    const { sub = [], sups } = atoms[operator];
    if (sups.length > 0) return fractional(atoms.slice(0, operator), atoms[operator], atoms.slice(operator + 1));
    if (operator === 0 && isTime(sub)) return stateIn(atoms.slice(1));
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

const isIto = ({ sides: [left, right = []] }: Phrase): boolean => isD(left[0]) && /d ?t.*d ?[WBZwω]/.test(spell(right));

function equationIn(phrase: Phrase, passage: Passage): Equation | undefined {
  const [[left, ...rights], { relations }] = [phrase.sides, phrase];
  if (relations[0] !== '=') return undefined;
  // Beside an equation with noise, one without may have lost its `dt`.
  const isNoisy = isD(left[0]) && (hasTimeStep(rights[0]) || passage.phrases.some(isIto));
  const found = (isNoisy && stateIn(left.slice(1), 'stochastic')) || leftSide(left);
  // A derivative that is set to nought, or bounded, is a step in a proof.
  if (!found || relations.some((sign) => sign !== '=') || rights.some((side) => /^0?$/.test(spell(side))))
    return undefined;
  // `ẋ = dx/dt` explains the notation.
  if (rights.every(leftSide)) return undefined;
  // In `dS/dt = f_1(S, I) = …` the function only names the right side, as `-∂H/∂S` does.
  const bodies = rights.filter((side) => !nameIn(side) && !leftSide(side) && !/^-? ?∂/.test(spell(side)));
  // An integral before the right side defines a fractional derivative.
  const right = bodies.find((side) => !side.some((atom) => isSign(atom, '∫'))) ?? bodies[0] ?? rights[0];
  // F′ and V′ are the matrices of the next generation.
  if (
    left.some(({ primes }) => primes > 0) &&
    within(right).some(({ cells, text }) => (cells && text !== '{') || text === '∂')
  )
    return undefined;
  const { factor = [], ...derivative } = found;
  return {
    ...derivative,
    passage,
    phrase,
    right: factor.length > 0 ? [atomOf('fraction', '', { parts: [[bracketed(right)], factor] })] : right,
  };
}

export const equationsIn = (passages: Passage[]): Equation[] =>
  passages.flatMap((passage) => passage.phrases.flatMap((phrase) => equationIn(phrase, passage) ?? []));
