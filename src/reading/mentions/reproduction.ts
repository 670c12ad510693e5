import { evaluate } from '../../math/evaluate.ts';
import type { Numeral } from '../../math/expression.ts';
import { CUES, cue } from '../languages/cues.ts';
import { type Amount, amountIn } from '../notation/amounts.ts';
import { type Atom, isGreek, spell } from '../notation/atom.ts';
import type { Context } from '../notation/name-use.ts';
import { labelOf, spelledName, withTypedScripts } from '../notation/names.ts';
import type { Phrase } from '../notation/phrases.ts';
import { after, before, type Passage } from '../passages.ts';
import { equalSides } from './equalities.ts';
import type { Column } from './tables.ts';
import { loneAmount, restOfList } from './values.ts';

export const BASIC = 'R_0';
/** The name of a number that the text calls effective, or the like, without a symbol. */
const UNNAMED = 'R_e';

/** A formula that is printed for a reproduction number. */
export interface StatedFormula {
  name: string;
  atoms: Atom[];
  /** Whether it is the formula of the square. */
  squared: boolean;
  roughly: boolean;
  passage: Passage;
  phrase: Phrase;
}

/** A number that is printed for one. */
export interface StatedNumber {
  name: string;
  value: Numeral;
  roughly: boolean;
  passage: Passage;
  offset: number;
  /** The column of a table that it stands in, with the values that it belongs to. */
  column?: Column;
}

export const shownName = (name: string): string => (name === BASIC ? 'R0' : name.replace(/[\\{}]/g, ''));

const normalised = (name: string): string => name.replace(/^R_[oO°](?![a-z])/, 'R_0').replace(/^Ro$/, BASIC);

/** The name of an R with any scripts and arguments, and whether it is squared. */
function nameOfR(side: Atom[]): { name: string; ornate: boolean; squared: boolean } | undefined {
  const [letter, ...rest] = withTypedScripts(side);
  if (letter?.kind !== 'letter' || letter.text !== 'R' || letter.primes > 0 || letter.accent === 'dot')
    return undefined;
  const isTyped = rest[0]?.glued && /^[oetc]$/.test(spell(rest));
  if (rest.length > 1 || (rest.length === 1 && rest[0].kind !== 'group' && !isTyped)) return undefined;
  const labels = letter.sups.map(labelOf);
  if (labels.includes(undefined)) return undefined;
  const squared = labels.at(-1) === '2' && !!letter.sub;
  const name = spelledName(
    [isTyped ? { ...letter, sub: rest } : letter],
    labels.slice(0, squared ? -1 : undefined).join(''),
  );
  return {
    name: normalised(name === 'R' && rest.length > 0 ? `R${spell(rest)}` : name),
    ornate: !!letter.ornate,
    squared,
  };
}

const INTRODUCES = new RegExp(`${cue('reproduction')}[^.;]{0,70}$`, 'i');

const NAMES = new RegExp(`${cue('reproduction')}[ ,(]*(?:(?:is |denoted |given |by |as )+)?$`, 'i');

/** The symbols that a paper uses for reproduction numbers. */
export class ReproductionNames {
  private readonly introduced = new Set<string>();
  /** Another letter than R that the text gives to the basic number, as it is spelled. */
  private alias: string | undefined;
  private readonly states: ReadonlySet<string>;

  constructor(passages: Passage[], states: ReadonlySet<string>) {
    this.states = states;
    for (const passage of passages)
      for (const phrase of passage.phrases) {
        const found = nameOfR(phrase.sides[0]);
        const lead = found && before(passage, phrase);
        if (found && lead && (INTRODUCES.test(lead) || (passage.kind === 'display' && CUES.reproduction.test(lead))))
          this.introduced.add(found.name);
        const [letter, more] = phrase.sides[0];
        const isMarked = letter && !more && (letter.ornate || isGreek(letter)) && spell(letter.sub ?? []) === '0';
        if (!found && isMarked && NAMES.test(before(passage, phrase))) this.alias ??= spell([letter]);
      }
  }

  includes(written: string, ornate: boolean): boolean {
    const name = normalised(written);
    if (this.states.has(name) && !ornate) return false;
    if (
      /^R(\^\{?[*0]+\}?|\((0|t)\))?$/.test(name) &&
      this.states.has('R') &&
      !ornate &&
      !(/^R(\(t\))?$/.test(name) && this.introduced.has(name))
    )
      return false;
    return this.introduced.has(name) || /^(\\\w+\{R\}|R)_\{?(0|[ecvt]\b|eff)/.test(name);
  }

  in(side: Atom[]): { name: string; squared: boolean } | undefined {
    if (side.length === 1 && (side[0].ornate || isGreek(side[0])) && spell(side) === this.alias)
      return { name: BASIC, squared: false };
    const found = nameOfR(side);
    return found && this.includes(found.name, found.ornate) ? found : undefined;
  }
}

/** A plain number. A whole one, and above all 1, is rather a threshold or a choice, but is told apart later. */
function numeralOf(amount: Amount | undefined): Numeral | undefined {
  const value = amount?.value;
  return value?.kind === 'num' && !amount?.unit && !value.printed?.text.endsWith('%') && evaluate(value) < 1e5
    ? value
    : undefined;
}

const LEADS_TO_VALUE = new RegExp(
  String.raw`(?:${cue('copula')}|\(|,)\s*(?:,?\s*(?:respectively|${cue('adverb')}),?\s*)?(${cue('roughly')})?\s*$`,
  'i',
);

/** The reproduction number that the words before a bare number speak of, as in "the reproduction number is 2.5". */
function wordedName(passage: Passage, phrase: Phrase, names: ReproductionNames): string | undefined {
  const lead = passage.plain.slice(0, phrase.start);
  const earlier = passage.phrases.filter(({ end }) => end <= phrase.start);
  const symbol = earlier.findLast(({ sides }) => sides.length === 1 && names.in(sides[0]));
  const words = [...lead.matchAll(new RegExp(CUES.reproduction, 'gi'))].at(-1);
  const from = Math.max(symbol?.end ?? -1, words ? words.index + words[0].length : -1);
  // "R0 falls from 3.5 to 1.6" prints two values, though "from" otherwise starts a range.
  const isChange = CUES.change.test(lead) && /\bfrom $/.test(lead);
  const gap = isChange ? lead.slice(from).replace(/from $/, 'is ') : lead.slice(from);
  const isInterrupted = earlier.some(
    ({ start, sides }) =>
      start >= from &&
      (sides.length > 1 ||
        (sides[0].some(({ kind, text }) => kind !== 'number' || text.includes('.')) && spell(sides[0]).length > 1)),
  );
  if (
    from < 0 ||
    gap.length > 110 ||
    isInterrupted ||
    CUES.bound.test(gap) ||
    (gap.trim() !== '' && !LEADS_TO_VALUE.test(gap)) ||
    (/[(,]\s*$/.test(gap) && gap.trim().length > 2)
  )
    return undefined;
  if (symbol && symbol.end === from) return names.in(symbol.sides[0])?.name;
  return CUES.otherReproduction.test(lead.slice(Math.max(0, (words?.index ?? 0) - 22), words?.index)) ? UNNAMED : BASIC;
}

function inPhrase(
  phrase: Phrase,
  passage: Passage,
  names: ReproductionNames,
  context: Context,
): (StatedFormula | StatedNumber)[] {
  const sides = equalSides(phrase);
  const position = sides.findIndex((side) => names.in(side));
  const isRadius =
    position < 0 &&
    /^rho ?\(F ?V\^\(?-1/.test(spell(sides[0] ?? [])) &&
    CUES.reproduction.test(before(passage, phrase));
  const subject = isRadius ? { name: BASIC, squared: false } : position < 0 ? undefined : names.in(sides[position]);
  const listed = (name: string, roughly: boolean): StatedNumber[] =>
    restOfList(phrase, passage, context).flatMap(([amount, { start }]) => {
      const value = numeralOf(amount);
      return value ? [{ name, value, roughly, passage, offset: start }] : [];
    });
  if (!subject) {
    const value = passage.kind === 'display' ? undefined : numeralOf(loneAmount(phrase, passage, context));
    const name = value?.printed?.text.includes('.') && wordedName(passage, phrase, names);
    const roughly = CUES.roughly.test(passage.plain.slice(0, phrase.start));
    return name && value ? [{ name, value, roughly, passage, offset: phrase.start }, ...listed(name, roughly)] : [];
  }
  return sides.flatMap((atoms, i): (StatedFormula | StatedNumber)[] => {
    if (names.in(atoms) || (i < position && i > 0)) return [];
    const roughly = phrase.relations.slice(0, i).includes('≈');
    const amount = amountIn(atoms, context, i === phrase.sides.length - 1 ? after(passage, phrase) : '');
    const value = numeralOf(amount);
    if (value)
      return subject.squared
        ? []
        : [{ name: subject.name, value, roughly, passage, offset: phrase.start }, ...listed(subject.name, roughly)];
    return /\p{L}/u.test(spell(atoms).replace(/\de/g, '')) && !amount?.range
      ? [{ ...subject, atoms, roughly, passage, phrase }]
      : [];
  });
}

/** Every formula and number that is printed for a reproduction number, whoever's it is. */
export function reproductionIn(
  passages: Passage[],
  columns: Column[],
  names: ReproductionNames,
  context: Context,
): { formulas: StatedFormula[]; numbers: StatedNumber[] } {
  const stated = passages.flatMap((passage) =>
    passage.phrases.flatMap((phrase) => inPhrase(phrase, passage, names, context)),
  );
  const tabled = columns.flatMap((column) =>
    column.givens.flatMap(({ name, ornate, value, passage }): StatedNumber[] => {
      const numeral = !column.ofIndices && names.includes(name, ornate) && numeralOf({ value });
      return numeral ? [{ name: normalised(name), value: numeral, roughly: false, passage, offset: 0, column }] : [];
    }),
  );
  return {
    formulas: stated.filter((one) => 'atoms' in one),
    numbers: [...stated.filter((one) => 'value' in one), ...tabled],
  };
}
