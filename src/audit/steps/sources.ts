import { uninfectedStart } from '../../analysis/disease-free.ts';
import { infectedOf } from '../../analysis/infected.ts';
import { newInfectionsOf, otherSplitsOf } from '../../analysis/new-infections.ts';
import type { Setting } from '../../analysis/setting.ts';
import { totalsIn } from '../../analysis/steps/held-totals.ts';
import {
  block,
  difference,
  entrywise,
  jacobianAt,
  jacobianByDifferences,
  jacobianWithTotalsHeld,
} from '../../analysis/steps/jacobian.ts';
import { phrase, say, translated } from '../../language/say.ts';
import type { Expr } from '../../math/expression.ts';
import type { MatrixName } from '../../model/case.ts';
import { Doubt, unlessDoubted } from '../../solver/doubt.ts';
import { inverse, product, type Rows } from '../../solver/matrices.ts';
import { conventionsFor } from '../conventions.ts';
import { pointOf, type Reading } from '../measure.ts';
import type { Note } from '../results.ts';

/** One way to arrive at a matrix. Its rows and columns are all the states, with nought where it has no entry. */
export interface Source {
  notes: Note[];
  words: string;
  matrix(reading: Reading): Rows;
}

interface Choices {
  totalsHeld?: boolean;
  infections?: Expr[];
  /** V⁻¹ F in the place of F V⁻¹. */
  exchanged?: boolean;
}

export function matrixOf({ name, at }: MatrixName, reading: Reading, choices: Choices = {}): Rows {
  const { setting, route, given } = reading;
  const { system } = setting;
  const taken = given?.[name]?.(setting);
  if (taken) return taken;
  setting.effort.spend(system.states.length ** 2);
  // No rate reads a counter, which has no value where it goes on growing.
  const point = pointOf(reading, at).map((value) => value || 0);
  const slopes = route === 'second' ? jacobianByDifferences : jacobianAt;
  if (name === 'jacobian') return choices.totalsHeld ? jacobianWithTotalsHeld(setting, point) : slopes(setting, point);
  const infected = infectedOf(system);
  const other = (wanted: MatrixName['name']): Rows => matrixOf({ name: wanted, at }, reading, choices);
  if (name === 'ngm') {
    const [f, stays] = [other('F'), other('inverse')];
    return choices.exchanged ? product(stays, f) : product(f, stays);
  }
  if (name === 'inverse') {
    const v = other('V');
    const stays = inverse(block(v, infected));
    if (!stays) throw new Doubt(say`V has no inverse`);
    return entrywise(v, (_, i, j) => stays[infected.indexOf(i)]?.[infected.indexOf(j)] ?? 0);
  }
  const f = slopes(setting, point, choices.infections ?? newInfectionsOf(system));
  const own = slopes(setting, point);
  const jacobian = given?.jacobian?.(setting) ?? own;
  // A change to the Jacobian falls to F where F has an entry, and otherwise to V.
  const changed = entrywise(f, (value, i, j) => value && value + (jacobian[i][j] - own[i][j]));
  return name === 'F' ? changed : difference(changed, jacobian);
}

/** The initial state with nobody infected, in the two ways that a paper on a closed population may mean. */
const STARTS = [
  uninfectedStart,
  (setting: Setting) => setting.initial.map((value, state) => (infectedOf(setting.system).includes(state) ? 0 : value)),
];

/** Our matrix, and those of the conventions that leave the split into F and V alone. */
export function* sourcesOf(of: MatrixName, setting: Setting): Generator<Source> {
  yield { notes: [], words: '', matrix: (reading) => matrixOf(of, reading) };
  if (of.name === 'jacobian' && totalsIn(setting.system, setting.system.rates).length > 0)
    yield {
      notes: ['constant-total'],
      words: say`The paper takes the total population as a constant when it differentiates.`,
      matrix: (reading) => matrixOf(of, reading, { totalsHeld: true }),
    };
  if (of.name === 'ngm')
    yield {
      notes: ['reordered'],
      words: say`The paper multiplies F and the inverse of V in the other order, which leaves the eigenvalues as they are.`,
      matrix: (reading) => matrixOf(of, reading, { exchanged: true }),
    };
  if (of.at === 'dfe' && conventionsFor(setting).some(({ notes }) => notes.includes('at-initial-state')))
    for (const point of STARTS)
      yield {
        notes: ['at-initial-state'],
        words: say`The paper takes it at the initial susceptibles.`,
        matrix: (reading) => matrixOf(of, { ...reading, given: { ...reading.given, point } }),
      };
}

export const ANOTHER_SPLIT = phrase(
  'The paper splits the same Jacobian into other F and V than ours, which leaves the threshold where it is.',
);

/** The matrix under each of the other splits that papers are known to use. */
export function usualSplitsOf(of: MatrixName, { system }: Setting): Source[] {
  return (of.name === 'jacobian' ? [] : (unlessDoubted(() => otherSplitsOf(system)) ?? [])).map(({ rates }) => ({
    notes: ['same-threshold'],
    words: translated(ANOTHER_SPLIT),
    matrix: (reading) => matrixOf(of, reading, { infections: rates }),
  }));
}
