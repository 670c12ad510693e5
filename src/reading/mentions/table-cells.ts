import { memoized } from '../../math/collections.ts';
import { CUES } from '../languages/cues.ts';
import { unitIn } from '../notation/amounts.ts';
import { type Atom, isGreek, isSign, spell, splitAt } from '../notation/atom.ts';
import type { Lexicon } from '../notation/lexicon.ts';
import type { CellText } from '../passages.ts';
import { type Subject, subjectIn } from './equalities.ts';

export interface CellNames {
  subjects: Subject[];
  /** Whether the cell holds nothing else, but perhaps a unit. */
  alone: boolean;
}

/** A name without the range in which it was fitted, or the stars after `S(0)` that point to a note. */
function withoutRemark(atoms: Atom[]): Atom[] {
  if (atoms.length > 2 && /^(in|∈)$/.test(atoms[atoms.length - 2].text) && atoms[atoms.length - 1].kind === 'group')
    return atoms.slice(0, -2);
  const last = atoms.findLastIndex((atom) => !isSign(atom, '*'));
  return atoms[last]?.kind === 'group' ? atoms.slice(0, last + 1) : atoms;
}

function namesIn(cell: CellText, lexicon: Lexicon | undefined): CellNames {
  const listed = splitAt(withoutRemark(cell.atoms.filter(({ text }) => text !== '\n')), ',').map((atoms) =>
    subjectIn(atoms, lexicon),
  );
  if (listed.every(Boolean)) return { subjects: listed as Subject[], alone: true };
  const [only, ...others] = cell.atoms;
  if (only?.kind === 'word' && others.length === 0 && lexicon?.has(only.text))
    return { subjects: [{ name: only.text, formals: [], inverse: false, ornate: false }], alone: true };
  // Among words, a Latin letter is a name only where brackets or a comma set it off.
  const found = cell.phrases.flatMap(({ sides, start, end }) => {
    const subject =
      sides.length === 1
        ? (subjectIn(sides[0], lexicon) ??
          subjectIn(
            sides[0]
              .slice(0, 1)
              .filter(() => sides[0].length === 2 && (sides[0][1].apart || unitIn(spell(sides[0].slice(1))))),
            lexicon,
          ))
        : undefined;
    const around = `${cell.plain.slice(0, start).trim().slice(-1)}|${cell.plain.slice(end).trim().slice(0, 1)}`;
    const isSetOff = /^(\(\|[),]|[,:]\|[(]?|\|[:(,]?)$/.test(around);
    const isMarked = sides[0].some((atom) => isGreek(atom) || atom.sub) && !CUES.unit.test(spell(sides[0]));
    const isStatistic = subject?.name.startsWith('R') && CUES.notValueColumn.test(cell.plain);
    return subject &&
      !isStatistic &&
      (isSetOff || (isMarked && !/\b(reduction|increase|decrease|change) (in|of) $/i.test(cell.plain.slice(0, start))))
      ? [{ subject, isSetOff }]
      : [];
  });
  if (
    found.length === 0 &&
    cell.plain.length < 60 &&
    CUES.reproduction.test(cell.plain) &&
    !CUES.otherReproduction.test(cell.plain)
  )
    return { subjects: [{ name: 'R_0', formals: [], inverse: false, ornate: true }], alone: false };
  const [best, rival] = found.length > 1 ? found.filter(({ isSetOff }) => isSetOff) : found;
  return {
    subjects: best && !rival ? [best.subject] : [],
    alone:
      !!best && /^\s*(\(.*\)|\[.*\])?\s*$/.test(cell.plain.slice(cell.phrases[0].end)) && cell.phrases[0].start === 0,
  };
}

const readerFor = memoized((lexicon: Lexicon) => memoized((cell: CellText) => namesIn(cell, lexicon)));

/** The symbols that a cell is about: "β", "β, γ" or "Recovery rate (γ)". */
export const cellNames = (cell: CellText, lexicon?: Lexicon): CellNames =>
  lexicon ? readerFor(lexicon)(cell) : namesIn(cell, undefined);
