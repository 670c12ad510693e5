import { type Expr, isNumber, ONE } from '../../math/expression.ts';
import { CUES, cue } from '../languages/cues.ts';
import { type Amount, amountIn, isNumeric } from '../notation/amounts.ts';
import type { Context } from '../notation/name-use.ts';
import type { Phrase } from '../notation/phrases.ts';
import { after, type Passage } from '../passages.ts';
import { type Equality, equalSides, type Subject, subjectIn } from './equalities.ts';

/** What one place of a paper gives as the value of one name. */
export interface Given extends Amount {
  name: string;
  ornate: boolean;
  passage: Passage;
  /** Its place in the passage. */
  offset: number;
  /** Whether it is said in words, which bind a number to a name less surely than an equals sign. */
  worded?: boolean;
  /** Whether it follows `≈`. */
  roughly?: boolean;
}

const oneOver = (value: Expr): Expr =>
  value.kind === 'div' && isNumber(value.args[0], 1) ? value.args[1] : { kind: 'div', args: [ONE, value] };

/** The same amount for the rate, where it was printed for the period. */
export function asRate({ value, unit, range }: Amount): Amount {
  return {
    value: value && oneOver(value),
    unit: unit && `1/${/\W/.test(unit) ? `(${unit})` : unit}`,
    range: range && [oneOver(range[1]), oneOver(range[0])],
  };
}

export function givenOf({ name, inverse, ornate }: Subject, amount: Amount, passage: Passage, offset = 0): Given {
  return { name, ornate, passage, offset, ...(inverse ? asRate(amount) : amount) };
}

export const loneAmount = (phrase: Phrase, passage: Passage, context: Context): Amount | undefined => {
  const amount =
    phrase.sides.length === 1 && phrase.sides[0].some(({ kind }) => kind === 'number' || kind === 'fraction')
      ? amountIn(phrase.sides[0], context, after(passage, phrase))
      : undefined;
  return isNumeric(amount?.value) ? amount : undefined;
};

const LIST_GOES_ON =
  /^\s*(\([^()]*\)\s*|(in|for|di|untuk) (the )?(\p{Lu}\p{L}+ ?){1,3})?,?\s*(,|and|or|to|dan|atau)\s*$/u;

/** The further numbers of a list such as "0.1, 0.2 and 0.3". */
export function restOfList(phrase: Phrase, passage: Passage, context: Context): [Amount, Phrase][] {
  const rest: [Amount, Phrase][] = [];
  let last = phrase;
  for (const next of passage.phrases.filter(({ start }) => start > phrase.start)) {
    const gap = passage.plain.slice(last.end, next.start);
    if (/\([^)]*$/.test(gap)) continue;
    const amount = LIST_GOES_ON.test(gap) && loneAmount(next, passage, context);
    if (!amount) break;
    rest.push([amount, next]);
    last = next;
  }
  return rest;
}

function statedBy(equality: Equality, context: Context): Given[] {
  const { bodies, passage, phrase } = equality;
  const isLast = (i: number): boolean => i === bodies.length - 1 && equalSides(phrase).length === phrase.sides.length;
  const amounts = bodies.map((body, i) => amountIn(body, context, isLast(i) ? after(passage, phrase) : ''));
  const amount = amounts.findLast((one) => one?.range || isNumeric(one?.value));
  if (!amount || equality.formals.length > 0) return [];
  const roughly = phrase.relations.includes('≈');
  return [[amount, phrase] as const, ...restOfList(phrase, passage, context)].map(([one, { start }]) => ({
    ...givenOf(equality, one, passage, start),
    roughly,
  }));
}

const IS = new RegExp(String.raw`^\)?,?\s*(?:\w+ ){0,4}?${cue('copula')}\s*(?:${cue('roughly')}\s*)?$|^\s*\($`, 'i');

/** "β is 0.3", "a rate γ of 1/7", "σ (0.2)". */
function wordedIn(passage: Passage, context: Context): Given[] {
  return passage.phrases.flatMap((phrase, i) => {
    const next = passage.phrases[i + 1];
    const gap = next ? passage.plain.slice(phrase.end, next.start) : '';
    const subject =
      phrase.sides.length === 1 && IS.test(gap) && !CUES.bound.test(gap) && subjectIn(phrase.sides[0], context.lexicon);
    const amount = subject && !context.states.has(subject.name) && loneAmount(next, passage, context);
    return subject && amount ? [{ ...givenOf(subject, amount, passage, next.start), worded: true }] : [];
  });
}

const NAMES_GO_ON = /^\s*,?\s*(,|and|dan)\s*$/;

/** "β, γ and μ are 0.3, 0.1 and 0.01": as many numbers as names, in their order. */
function pairedIn(passage: Passage, context: Context): Given[] {
  const { phrases, plain } = passage;
  let subjects: Subject[] = [];
  for (const [i, phrase] of phrases.entries()) {
    const first = subjects.length > 1 && loneAmount(phrase, passage, context);
    const amounts = first ? [[first, phrase] as const, ...restOfList(phrase, passage, context)] : [];
    const gap = plain.slice(phrases[i - 1]?.end, phrase.start);
    if (first && amounts.length === subjects.length && IS.test(gap))
      return amounts.map(([amount, { start }], k) => givenOf(subjects[k], amount, passage, start));
    const subject = phrase.sides.length === 1 && subjectIn(phrase.sides[0], context.lexicon);
    subjects = subject ? [...(NAMES_GO_ON.test(gap) ? subjects : []), subject] : [];
  }
  return [];
}

export const inOrder = (a: Given, b: Given): number => a.passage.order - b.passage.order || a.offset - b.offset;

/** The numbers that sentences, captions and formulas give to names. */
export function valuesIn(passages: Passage[], equalities: Equality[], context: Context): Given[] {
  return [
    ...equalities.flatMap((equality) => statedBy(equality, context)),
    ...passages.flatMap((passage) => {
      const paired = pairedIn(passage, context);
      return [
        ...paired,
        ...wordedIn(passage, context).filter(({ offset }) => !paired.some((given) => given.offset === offset)),
      ];
    }),
  ].sort(inOrder);
}
