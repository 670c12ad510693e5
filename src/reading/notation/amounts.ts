import { evaluate } from '../../math/evaluate.ts';
import { asNumeral, type Expr, symbolsOf, usesTime } from '../../math/expression.ts';
import { parseUnit } from '../../model/units.ts';
import { CUES, cue } from '../languages/cues.ts';
import { type Atom, isSign, NEW_ROW, spell, splitAt, within } from './atom.ts';
import { UNREAD_MARK } from './characters.ts';
import { expressionIn } from './expression.ts';
import type { Context } from './name-use.ts';

/** A value or a range, with the unit beside it. */
export interface Amount {
  value?: Expr;
  range?: [Expr, Expr];
  unit?: string;
}

/** The unit that a text starts with: nouns that we know, and units of time. */
export function unitIn(text: string): string | undefined {
  const tokens =
    text
      .slice(0, 80)
      .replace(/^[\s*([]+/, '')
      .replace(/(?<=\/ ?)(\p{L}+) per \1\b/u, '$1')
      .match(/\^\s*(?:\(-?\d\)|-?\d)|(?<=\p{L})-1|\p{L}+|\S/gu) ?? [];
  const stop = tokens.findIndex(
    (token, i) =>
      !CUES.unit.test(token) &&
      !/^([/*()]|-1?|\^.+|per)$/.test(token) &&
      !(token === '1' && tokens[i + 1] === '/') &&
      !(/^[dhy]$/.test(token) && (/^(\^|-1)/.test(tokens[i + 1] ?? '') || /^(\/|per)$/.test(tokens[i - 1] ?? ''))),
  );
  for (let end = stop < 0 ? tokens.length : stop; end > 0; end--) {
    const unit = tokens
      .slice(0, end)
      .join(' ')
      .replace(/ ?([/*^-]) ?|(\() | (\))/g, '$1$2$3')
      .replace(/^\//, '1/');
    const isBalanced = unit.split('(').length === unit.split(')').length;
    if (isBalanced && /[\p{L}\d)]$/u.test(unit) && !/per$/.test(unit) && parseUnit(unit)?.dimension.size) return unit;
  }
  return undefined;
}

function startsUnit(atoms: Atom[], at: number): boolean {
  const word = /^[A-Za-z]+/.exec(spell(atoms.slice(at, at + 12)))?.[0] ?? '';
  return (
    at > 0 &&
    atoms[at].kind === 'letter' &&
    !atoms[at].glued &&
    (CUES.unit.test(word) || /^[dh]\^-1/.test(spell([atoms[at]])))
  );
}

const isPerTime = ({ parts: [top, bottom] }: Atom): boolean =>
  spell(top) === '1' && CUES.unit.test(spell(bottom).trim());

const isPowerOfTen = (atom: Atom | undefined): boolean => atom?.text === '10' && atom.sups.length > 0;

/** Where a value ends, and its unit, its interval or a remark begins. */
function endOfValue(atoms: Atom[]): number {
  const end = atoms.findIndex((atom, i) => {
    const followsValue = i > 0 && (atoms[i - 1].kind !== 'sign' || isSign(atoms[i - 1], '%'));
    const isAside =
      atom.kind === 'group' &&
      followsValue &&
      (atom.apart || atoms[i - 1].kind === 'number') &&
      !atom.parts[0].some(
        (item, at, all) =>
          item.kind === 'function' || isSign(item, '+') || (isSign(item, '*') && !isPowerOfTen(all[at + 1])),
      );
    const isPerUnit =
      followsValue &&
      (atom.kind === 'fraction'
        ? isPerTime(atom)
        : atom.kind === 'number' && atom.text === '1' && isSign(atoms[i + 1], '/'));
    const holdsWords = within([atom]).some(({ kind }) => kind === 'word' || kind === 'citation');
    return (
      isAside ||
      isPerUnit ||
      holdsWords ||
      startsUnit(atoms, i) ||
      isSign(atom, '±', NEW_ROW, '<', '>', ';', ',', '†', '‡', '§', '≈', '=')
    );
  });
  let cut = end < 0 ? atoms.length : end;
  while (isSign(atoms[cut - 1], '/', '*', '.')) cut--;
  return cut;
}

function numberIn(atoms: Atom[], context: Context): Expr | undefined {
  const expr = atoms.length > 0 ? expressionIn(atoms, context) : undefined;
  return expr && Number.isFinite(evaluate(expr)) ? expr : undefined;
}

function rangeIn(atoms: Atom[], context: Context): Amount['range'] {
  const inside = atoms[0]?.kind === 'group' ? atoms[0].parts[0] : atoms;
  const ends = splitAt(inside, '-', ',', ';', '~')
    .filter((end) => end.length > 0)
    .map((end) => numberIn(end.slice(0, endOfValue(end)), context));
  const [low, high] = ends;
  return ends.length === 2 && low && high && !isSign(inside[0], '-') && evaluate(low) < evaluate(high)
    ? [low, high]
    : undefined;
}

/** A letter or a star above a number points to a note. A digit may do so too, and is then no power that we can trust. */
function withoutMarks(atoms: Atom[]): Atom[] | undefined {
  const last = atoms.at(-1);
  const mark = last?.kind === 'number' ? spell(last.sups.at(-1) ?? []) : '';
  if (!last || mark === '' || /^-/.test(mark) || (last.text === '10' && /^\+?\d+$/.test(mark))) return atoms;
  return /^\d/.test(mark) && last.sups.length === 1
    ? undefined
    : [...atoms.slice(0, -1), { ...last, sups: last.sups.slice(0, -1) }];
}

const POWERS_OF_TEN: [RegExp, number][] = [
  [new RegExp(String.raw`^${cue('thousand')}\b`, 'i'), 3],
  [new RegExp(String.raw`^${cue('million')}\b`, 'i'), 6],
  [new RegExp(String.raw`^${cue('billion')}\b`, 'i'), 9],
];

/** "2.5 million", with its printed digits. */
function spelledOut([number, ...more]: Atom[], tail: string, context: Context): Amount | undefined {
  const [word, power] = POWERS_OF_TEN.find(([pattern]) => pattern.test(tail)) ?? [];
  if (!word || more.length > 0 || !/^[\d.]+$/.test(spell([number]))) return undefined;
  return {
    value: expressionIn([{ ...number, text: `${number.text}e${power}` }], context),
    unit: unitIn(tail.replace(word, '')),
  };
}

/** Nobody divides one power of ten by another: the slash parts two values that were both tried. */
const areAlternatives = (atoms: Atom[]): boolean =>
  atoms.length === 3 && isSign(atoms[1], '/') && isPowerOfTen(atoms[0]) && isPowerOfTen(atoms[2]);

/** The amount that some atoms start with. `after` is the text that follows them, where a unit may stand. */
export function amountIn(written: Atom[], context: Context, after = ''): Amount | undefined {
  const atoms = written.slice(written.findIndex((atom) => !isSign(atom, NEW_ROW, '≈', '~', '=')));
  // What was not read may be a sign, a power of ten or a unit.
  if (UNREAD_MARK.test(spell(written))) return undefined;
  const [top, bottom] = atoms[0]?.kind === 'fraction' ? atoms[0].parts : [];
  if (top && !bottom.some(({ kind }) => kind === 'number') && unitIn(spell(bottom))) {
    const above = amountIn(top, context);
    return (
      above && {
        value: above.value,
        unit: `${above.unit ?? 1}/${spell(bottom)
          .trim()
          .replace(/^(.*\W.*)$/, '($1)')}`,
      }
    );
  }
  const leading = atoms[0]?.text === '[' && atoms[1]?.kind === 'number' && rangeIn(atoms, context);
  if (leading) return { ...amountIn(atoms.slice(1), context, after), range: leading };
  const cut = endOfValue(atoms);
  const [head, rest] = [withoutMarks(atoms.slice(0, cut)), atoms.slice(cut).filter((atom) => !isSign(atom, NEW_ROW))];
  const tail = `${spell(rest)} ${after}`.trim();
  if (!head?.length || areAlternatives(head) || /^(?:[,;]|to|or|and)? ?\d(?!\/)/.test(spell(rest))) return undefined;
  if (CUES.multiplier.test(tail.replace(/^± ?[\d.]+/, ''))) return spelledOut(head, tail, context);
  const unit =
    unitIn(rest[0]?.kind === 'fraction' ? `1/${spell(rest[0].parts[1])}` : tail) ??
    unitIn(tail.replace(/^(\([^)]*\)|\[[^\]]*\]|± ?[\d.]+)/, ''));
  const range = rangeIn(head, context);
  if (range) return { range, unit };
  const value = expressionIn(head, context);
  if (!value || usesTime(value)) return undefined;
  const isNumeric = symbolsOf(value).size === 0;
  // Numbers joined by dashes are a date or a falling range, and no difference.
  if (isNumeric && (!Number.isFinite(evaluate(value)) || (value.kind === 'add' && value.args.every(asNumeral))))
    return undefined;
  return { value, unit, range: rest[0]?.kind === 'group' ? rangeIn(rest, context) : undefined };
}

export const isNumeric = (expr: Expr | undefined): expr is Expr => !!expr && symbolsOf(expr).size === 0;
