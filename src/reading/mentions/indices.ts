import { type Atom, atomOf, isSign, spell, splitAt, within } from '../notation/atom.ts';
import type { Phrase } from '../notation/phrases.ts';
import type { Passage } from '../passages.ts';
import { type Equation, equationsIn } from './derivatives.ts';

// A system that is printed once for every group, with an index, is written out group by group.

const MOST_STATES = 80;

const scriptsOf = ({ sub, sups }: Atom): Atom[] =>
  [...(sub ?? []), ...sups.flat()].flatMap((atom) => [atom, ...scriptsOf(atom)]);
const holdsIndex = (atoms: Atom[], index: string): boolean =>
  atoms.some((atom) => scriptsOf(atom).some(({ text }) => text === index));

function withIndex(atoms: Atom[], index: string, value: string, inScript = false): Atom[] {
  let isBound = false;
  return atoms.map((atom): Atom => {
    // Under a sum over the same letter, the index is the sum's own.
    isBound = isSign(atom, '∑') ? atom.sub?.[0]?.text === index : isBound && !isSign(atom, '+', '-');
    if (isBound && !inScript) return atom;
    if (inScript && atom.kind === 'letter' && atom.text === index)
      return { ...atom, kind: /\d/.test(value) ? 'number' : 'letter', text: value };
    const script = (marks: Atom[]): Atom[] =>
      marks.length > 3 && marks.every(({ kind }) => kind === 'letter') ? marks : withIndex(marks, index, value, true);
    return {
      ...atom,
      sub: atom.sub && script(atom.sub),
      sups: atom.sups.map(script),
      parts: atom.parts.map((part) => withIndex(part, index, value, inScript)),
    };
  });
}

function withSumsOut(atoms: Atom[], values: string[]): Atom[] {
  const at = atoms.findIndex((atom) => isSign(atom, '∑'));
  const inner = (some: Atom[]): Atom[] =>
    some.map((atom) => ({ ...atom, parts: atom.parts.map((part) => withSumsOut(part, values)) }));
  const limits =
    atoms[at]?.sub?.flatMap((atom) => atom.cells?.flatMap((row) => [...row.flat(), atomOf('sign', ',')]) ?? [atom]) ??
    [];
  const [index] = limits;
  if (index?.kind !== 'letter') return inner(atoms);
  const excluded = splitAt(limits, ',')
    .filter((limit) => limit.some((atom) => isSign(atom, '!=')))
    .flat();
  const length = atoms.slice(at + 1).findIndex((atom) => isSign(atom, '+', '-'));
  const end = length < 0 ? atoms.length : at + 1 + length;
  const terms = values
    .filter((value) => !excluded.some(({ text }) => text === value))
    .flatMap((value) => [
      atomOf('sign', '+'),
      ...withSumsOut(withIndex(atoms.slice(at + 1, end), index.text, value), values),
    ]);
  return [
    ...inner(atoms.slice(0, at)),
    atomOf('group', '[', { parts: [terms] }),
    ...withSumsOut(atoms.slice(end), values),
  ];
}

const counting = (from: number, to: number): string[] =>
  Array.from({ length: Math.max(0, Math.min(to - from + 1, 99)) }, (_, i) => `${from + i}`);

/** The values that the text gives an index: "i = 1, 2, 3", "i ∈ {c, a}", "i = 1, …, n" with n = 3, or a sum's limits. */
function valuesOf(index: string, passages: Passage[], equations: Equation[]): string[] | undefined {
  const listed = new RegExp(
    String.raw`(?<![\w_])(?:${index}|${index}, ?[a-z]|[a-z], ?${index}) ?[=∈] ?[{(]?([01](?: ?, ?\d)+(?!\d| ?, ?[.…\d])|1(?:, ?2)? ?,? ?(?:…|\.{2,}) ?,? ?\w+|[a-zA-Z](?: ?, ?[a-zA-Z]\b)+)`,
  );
  const countOf = (name: string): number =>
    Number(name) ||
    Number(
      passages
        .map(({ plain }) => new RegExp(String.raw`(?<![\w_])${name} ?= ?(\d+)(?![.,]\d)`).exec(plain)?.[1])
        .find(Boolean),
    );
  const sum = equations
    .flatMap(({ right }) => within(right))
    .find((atom) => isSign(atom, '∑') && /^\w+$/.test(spell(atom.sups[0] ?? [])));
  const summed = sum
    ? counting(Number(/= ?(\d)/.exec(spell(sum.sub ?? []))?.[1] ?? 1), countOf(spell(sum.sups[0])))
    : [];
  const stated = passages
    .flatMap(({ plain }) => listed.exec(plain)?.[1] ?? [])
    .map((list) => (/[.…]/.test(list) ? counting(1, countOf(/\w+$/.exec(list)?.[0] ?? '')) : list.split(/ ?, ?/)));
  return [summed, ...stated].find(({ length }) => length > 1);
}

const sumsIn = (atoms: Atom[]): Atom[] => within(atoms).filter((atom) => isSign(atom, '∑'));

/** `I_i` alone may be "infectious, isolated". An index stands on the infected, and on the susceptible or under a sum. */
function indexOf(equations: Equation[]): string | undefined {
  const stands = (index: string, letters: RegExp): boolean =>
    equations.some(({ state }) => letters.test(state[0].text) && holdsIndex(state, index));
  const summed = equations.flatMap(({ right }) => sumsIn(right).map(({ sub }) => sub?.[0]?.text));
  const isIndex = (letter: string): boolean =>
    stands(letter, /^[IiEe]$/) && (summed.includes(letter) || (/[i-l]/.test(letter) && stands(letter, /^[Ss]$/)));
  const [index, other] = [...'ijklamn'].filter(isIndex);
  return other && equations.some(({ state }) => holdsIndex(state, index) && holdsIndex(state, other))
    ? undefined
    : index;
}

/** Writes out, in place, every phrase whose left side has the index of a system's groups, and every sum over them. */
export function writeOutGroups(passages: Passage[]): void {
  const equations = equationsIn(passages);
  const index = indexOf(equations);
  const indexed = equations.filter(({ state }) => index && holdsIndex(state, index));
  const values =
    index &&
    valuesOf(
      index,
      passages,
      equations.filter(({ passage }) => indexed.some((one) => Math.abs(one.passage.order - passage.order) < 3)),
    );
  if (!index || !values || values.length * new Set(indexed.map(({ state }) => spell(state))).size > MOST_STATES) return;
  // A total that a sum runs over is defined in the letter of that sum.
  const letters = [
    index,
    ...indexed.flatMap(({ right }) =>
      sumsIn(right).flatMap(({ sub }) => (sub?.[0]?.kind === 'letter' ? [sub[0].text] : [])),
    ),
  ];
  const indexIn = ({ sides: [left] }: Phrase): string | undefined =>
    letters.find((letter) => (letter === index || left[0]?.text === 'N') && holdsIndex(within(left), letter));
  const writtenOut = (phrase: Phrase, letter = index, value?: string): Phrase => ({
    ...phrase,
    sides: phrase.sides.map((side) => withSumsOut(value ? withIndex(side, letter, value) : side, values)),
  });
  const isOverGroups = (sum: Atom): boolean => sum.sub?.[0]?.text === index;
  for (const passage of passages)
    passage.phrases = passage.phrases.flatMap((phrase) => {
      if (phrase.relations[0] !== '=') return [phrase];
      const letter = indexIn(phrase);
      if (letter) return values.map((value) => writtenOut(phrase, letter, value));
      return [sumsIn(phrase.sides.flat()).every(isOverGroups) ? writtenOut(phrase) : phrase];
    });
}
