import { CUES } from '../languages/cues.ts';
import { type Atom, atomOf, CLOSERS, isBare, isSign, NEW_CELL, NEW_ROW, splitAt } from './atom.ts';
import { FUNCTION_WORD } from './characters.ts';

const hasEquals = (atoms: Atom[]): boolean =>
  atoms.some((atom) => isSign(atom, '=') || !!atom.cells?.flat().some(hasEquals));

/** Whether a grid is a matrix or the branches of a definition, and not merely lines laid out. */
function isValue({ cells = [] }: Atom, [earlier, before]: (Atom | undefined)[]): boolean {
  if (cells.flat().length < 2) return false;
  if (isSign(before, '{'))
    return (
      !!earlier &&
      !isSign(earlier, NEW_ROW, NEW_CELL, ':') &&
      earlier.kind !== 'word' &&
      cells.some(([first]) => !hasEquals(first)) &&
      !hasEquals(cells[0][0].slice(0, 6)) &&
      !isSign(cells[0][1]?.[0], '=')
    );
  return (
    isSign(before, '(', '[', '|') &&
    !cells.flat().some(hasEquals) &&
    !cells.slice(1).some((row) => isSign(row.flat()[0], '+'))
  );
}

/** Writes out the grids that only lay out lines, and drops the brace that gathers them. */
function flattened(atoms: Atom[]): Atom[] {
  const flat: Atom[] = [];
  for (const [i, atom] of atoms.entries()) {
    if (atom.cells && !isValue(atom, [flat.at(-2), flat.at(-1)])) {
      const gathers = atom.cells.flat().some(hasEquals);
      if (gathers && isSign(flat.at(-1), '{', '(', '[')) flat.splice(-1, 1, atomOf('sign', NEW_ROW));
      const rows = atom.cells.map((row) =>
        row.flatMap((cell) => [...flattened(cell), atomOf('sign', NEW_CELL)]).slice(0, -1),
      );
      for (const [y, row] of rows.entries()) flat.push(...(y > 0 ? [atomOf('sign', NEW_ROW)] : []), ...row);
      if (gathers) flat.push(atomOf('sign', NEW_ROW));
    } else if (atom.cells && isSign(flat.at(-1), '{')) flat.splice(-1, 1, { ...atom, text: '{' });
    else if (
      !(
        isSign(atom, '}', ')', ']') &&
        atoms[i - 1]?.cells &&
        (flat.at(-1)?.text === '{' || isSign(flat.at(-1), NEW_ROW))
      )
    )
      flat.push(atom);
  }
  return flat;
}

/** Words and functions that were typed letter by letter. */
function withWords(atoms: Atom[]): Atom[] {
  const joined: Atom[] = [];
  for (let at = 0; at < atoms.length; ) {
    let end = at;
    while (
      atoms[end]?.kind === 'letter' &&
      /^[a-z]$/.test(atoms[end].text) &&
      isBare(atoms[end]) &&
      (end === at || !atoms[end].apart)
    )
      end++;
    const word = atoms
      .slice(at, end)
      .map(({ text }) => text)
      .join('');
    const called = isSign(atoms[end], '(', '[', '{')
      ? /(exp|max|min|log|(arc)?(sin|cos|tan)h?|sqrt|floor|ceil|^mod|^ln)$/.exec(word)?.[0]
      : undefined;
    if (called && FUNCTION_WORD.test(called))
      joined.push(...atoms.slice(at, end - called.length), atomOf('function', called));
    else if ((word.length > 2 && CUES.connective.test(word)) || (word === 'if' && at === 0 && atoms[end]?.apart))
      joined.push(atomOf('word', word, { apart: true }));
    else joined.push(...atoms.slice(at, Math.max(end, at + 1)));
    at = Math.max(end, at + 1);
  }
  return joined;
}

/** `⌊x⌋` and `⌈x⌉`, as the functions that they stand for. */
const withRounding = (atoms: Atom[]): Atom[] =>
  atoms.some((atom) => isSign(atom, '⌊', '⌈'))
    ? atoms.flatMap((atom) =>
        isSign(atom, '⌊', '⌈')
          ? [atomOf('function', atom.text === '⌊' ? 'floor' : 'ceil', { apart: atom.apart }), atomOf('sign', '(')]
          : [isSign(atom, '⌋', '⌉') ? { ...atom, text: ')' } : atom],
      )
    : atoms;

function startsEquation(atoms: Atom[], at: number): boolean {
  const ahead = atoms.slice(at + 1, at + 12);
  const equals = ahead.findIndex((atom) => isSign(atom, '='));
  return equals > 0 && !ahead.slice(0, equals).some((atom) => isSign(atom, '+', '-', NEW_ROW));
}

/**
 * MathML's `mfenced` puts a comma between its children unless told not to, and converters print them all: `(a, +, b, c)`.
 * No list has an operator for an item, so such a bracket has no comma of its own.
 */
function withoutFenceCommas(inside: Atom[]): Atom[] {
  const items = splitAt(inside, ',');
  const isOperator = (item: Atom[]): boolean => item.length === 1 && isSign(item[0], '+', '-', '*', '/');
  const isFenced =
    items.slice(0, -1).some(isOperator) && !items.every(isOperator) && items.every(({ length }) => length > 0);
  return isFenced ? items.flat() : inside;
}

/** Pairs brackets into groups. One that is never closed stays a sign, and cannot swallow the next equation. */
function grouped(atoms: Atom[]): Atom[] {
  const out: Atom[] = [];
  let open: number[] = [];
  for (const [i, atom] of atoms.entries()) {
    if (isSign(atom, NEW_ROW) && startsEquation(atoms, i)) open = [];
    const start = isSign(atom, ')', ']', '}', '⟩') ? open.pop() : undefined;
    if (start === undefined) {
      if (atom.kind === 'sign' && CLOSERS[atom.text]) open.push(out.length);
      out.push(atom);
      continue;
    }
    const [opener, ...inside] = out.splice(start);
    out.push({ ...atom, kind: 'group', text: opener.text, apart: opener.apart, parts: [withoutFenceCommas(inside)] });
  }
  return out;
}

/** Atoms as the eye takes them: lines one after another, and brackets paired. */
export function laidOut(atoms: Atom[]): Atom[] {
  const inner = (atom: Atom): Atom =>
    atom.parts.length === 0 && !atom.cells && !atom.sub && atom.sups.length === 0
      ? atom
      : {
          ...atom,
          parts: atom.parts.map(laidOut),
          cells: atom.cells?.map((row) => row.map(laidOut)),
          sub: atom.sub && grouped(atom.sub),
          sups: atom.sups.map((sup) => (sup.every(({ kind }) => kind === 'letter') ? sup : laidOut(sup))),
        };
  return grouped(withWords(withRounding(flattened(atoms))).map(inner));
}
