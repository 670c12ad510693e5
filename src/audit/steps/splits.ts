import { infectedOf } from '../../analysis/infected.ts';
import { infectionTermsOf } from '../../analysis/new-infections.ts';
import { block, difference, entrywise, valueAt } from '../../analysis/steps/jacobian.ts';
import { termsOf } from '../../analysis/terms.ts';
import { translated } from '../../language/say.ts';
import { indices, total } from '../../math/collections.ts';
import { differentiate } from '../../math/differentiate.ts';
import { add, type Expr, neg } from '../../math/expression.ts';
import { largest } from '../../solver/equilibrium.ts';
import { inverse, type Rows } from '../../solver/matrices.ts';
import { pointOf, type Reading } from '../measure.ts';
import { ANOTHER_SPLIT, matrixOf, type Source } from './sources.ts';

const MOST_TERMS = 10;

/** The signs that van den Driessche and Watmough ask for: F and V⁻¹ have no negative entry, and V none positive off its diagonal. */
export function isAdmissible(f: Rows, v: Rows): boolean {
  const isPositive = (rows: Rows): boolean => {
    const size = largest(rows.map(largest));
    return rows.every((row) => row.every((value) => value >= -1e-9 * size));
  };
  const stays = inverse(v);
  const outflows = entrywise(v, (value, i, j) => (i === j ? value : -value));
  return !!stays && f.some(largest) && [f, outflows, stays].every(isPositive);
}

/** The split that comes closest to a printed F or V by moving whole terms of the equations, if its signs are admissible. */
export function splitByTerms(name: 'F' | 'V', printed: Rows, sample: Reading): Source | undefined {
  const { system } = sample.setting;
  const infected = infectedOf(system);
  const jacobianOf = (reading: Reading): Rows => matrixOf({ name: 'jacobian', at: 'dfe' }, reading);
  const value = (expr: Expr, reading: Reading): number => valueAt(reading.setting, pointOf(reading, 'dfe'), expr);
  const jacobian = jacobianOf(sample);
  const chosen = infected.map((i) =>
    infected.map((j) => {
      const slopes = termsOf(system)
        .filter((term) => term.state === i && (term.gain || i !== j || infectionTermsOf(system).has(term)))
        .map(({ gain, rate }) => differentiate(gain ? rate : neg(rate), system.states[j]))
        .map((slope) => ({ slope, size: value(slope, sample) }))
        .filter(({ size }) => size !== 0)
        .slice(0, MOST_TERMS);
      const wanted = printed[i][j] + (name === 'V' ? jacobian[i][j] : 0);
      const gap = (terms: typeof slopes): number => Math.abs(total(terms.map(({ size }) => size)) - wanted);
      const subsets = indices(2 ** slopes.length).map((mask) => slopes.filter((_, k) => (mask >> k) & 1));
      return add(subsets.reduce((best, terms) => (gap(terms) < gap(best) ? terms : best)).map(({ slope }) => slope));
    }),
  );
  const split = (reading: Reading): Record<'F' | 'V', Rows> => {
    const whole = jacobianOf(reading);
    const F = entrywise(whole, (_, i, j) => {
      const entry = chosen[infected.indexOf(i)]?.[infected.indexOf(j)];
      return entry ? value(entry, reading) : 0;
    });
    return { F, V: difference(F, whole) };
  };
  const { F, V } = split(sample);
  return isAdmissible(block(F, infected), block(V, infected))
    ? { notes: ['same-threshold'], words: translated(ANOTHER_SPLIT), matrix: (reading) => split(reading)[name] }
    : undefined;
}
