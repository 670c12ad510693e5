import { evaluate } from '../../math/evaluate.ts';
import { type Expr, substitute, symbolsOf } from '../../math/expression.ts';
import { amountIn, isNumeric } from '../notation/amounts.ts';
import type { Context } from '../notation/name-use.ts';
import type { Equality } from './equalities.ts';
import type { Given } from './values.ts';

/** The names under which a paper may give one value: `N`, `N(0)` and `N_0`, or `I(0)` and `I_0`. */
function spellingsOf(name: string): string[] {
  const bare = name.replace(/\(0\)$|_0$/, '');
  return bare === name && name !== 'N' ? [name] : [name, `${bare}(0)`, `${bare}_0`, ...(bare === 'N' ? [bare] : [])];
}

/** The one number that a name has, in a paragraph or else in the whole paper. */
function numberOf(name: string, paragraph: number, givens: Given[]): Expr | undefined {
  const spellings = spellingsOf(name);
  // `R_0` is seldom the number recovered.
  const all = givens.filter(
    (given) => spellings.includes(given.name) && given.name !== 'R_0' && isNumeric(given.value),
  );
  const near = all.filter(({ passage }) => passage.kind !== 'cell' && passage.paragraph === paragraph);
  const values = (near.length > 0 ? near : all).map(({ value }) => value as Expr);
  return new Set(values.map((value) => evaluate(value))).size === 1 ? values[0] : undefined;
}

/** Initial values that follow from others, as `S(0) = N - E(0) - I(0)` does, with the numbers put in. */
export function derivedStarts(equalities: Equality[], givens: Given[], context: Context): Given[] {
  return equalities.flatMap(({ name, bodies, inverse, ornate, passage, phrase }) => {
    const isStart =
      name.endsWith('(0)') && !inverse && passage.kind !== 'cell' && context.states.has(name.slice(0, -3));
    if (!isStart || givens.some((given) => given.name === name)) return [];
    const body = amountIn(bodies[0], context)?.value;
    if (!body) return [];
    const numbers = new Map<string, Expr>();
    for (const other of symbolsOf(body)) {
      const number = numberOf(other, passage.paragraph, givens);
      if (!number) return [];
      numbers.set(other, number);
    }
    const value = substitute(body, numbers);
    return evaluate(value) >= 0 ? [{ name, ornate, value, passage, offset: phrase.start, worded: true }] : [];
  });
}
