import { compartmentsOf } from '../analysis/compartments.ts';
import { diseaseFreePoint, healthyPart, uninfectedStart } from '../analysis/disease-free.ts';
import { infectedOf } from '../analysis/infected.ts';
import { otherSplitsOf } from '../analysis/new-infections.ts';
import { nextGeneration, nextGenerationAt, reproductionNumber } from '../analysis/next-generation.ts';
import { meanMatrixReproductionNumber } from '../analysis/periodic/floquet.ts';
import { averaged } from '../analysis/periodic/held-rates.ts';
import { isSeasonal } from '../analysis/periodic/period.ts';
import { averagedReproductionNumber } from '../analysis/periodic/reproduction.ts';
import type { Quantity } from '../analysis/sensitivity.ts';
import type { Setting } from '../analysis/setting.ts';
import { scaled } from '../analysis/vary.ts';
import { say } from '../language/say.ts';
import { isClose } from '../math/evaluate.ts';
import { marked } from '../model/numbers.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { eigenvalues } from '../solver/matrices.ts';
import type { Note } from './results.ts';

/** Another accepted meaning of R0. */
export interface Convention {
  notes: Note[];
  r0: Quantity;
  words: string;
}

/** Infection that alternates between two kinds of host gives the eigenvalue −R0 beside R0. */
export function isHostVector(setting: Setting): boolean {
  const { matrix, r0 } = nextGeneration(setting);
  return r0 > 0 && eigenvalues(matrix).some(({ re, im }) => isClose(re, -r0, 1e-6) && Math.abs(im) < 1e-6 * r0);
}

/** R0 among the initial susceptibles, with the first cases left out of the population or counted as immune. */
function atInitialState(countCases: boolean): Quantity {
  return (setting) => {
    const [point, infected] = [setting.initial, infectedOf(setting.system)];
    const { origins } = compartmentsOf(setting.system);
    for (const state of infected) {
      const immune = [...origins.keys()].find(
        (other) => !infected.includes(other) && origins.get(other) === origins.get(state),
      );
      if (countCases && immune !== undefined) point[immune] += point[state];
      point[state] = 0;
    }
    return nextGenerationAt(setting, point).r0;
  };
}

const perCycle = (others: Convention[]): Convention[] =>
  [{ notes: [], r0: reproductionNumber, words: 'R0' }, ...others].map(
    ({ notes, r0, words }): Convention => ({
      notes: ['per-cycle', ...notes],
      r0: (at) => r0(at) ** 2,
      words: say`the square of ${words}, which counts a whole cycle from host to vector to host`,
    }),
  );

function seasonalConventions(setting: Setting): Convention[] {
  const means = [averagedReproductionNumber, meanMatrixReproductionNumber].map(
    (r0): Convention => ({ notes: ['time-averaged'], r0, words: say`R0 of the rates averaged over a period` }),
  );
  return unlessDoubted(() => isHostVector(averaged(setting))) ? [...means, ...perCycle(means)] : means;
}

export function conventionsFor(setting: Setting): Convention[] {
  if (isSeasonal(setting)) return seasonalConventions(setting);
  return (
    unlessDoubted(() => {
      const { states, sums } = healthyPart(setting);
      const isClosed =
        sums.length > 0 && states.some((state) => diseaseFreePoint(setting)[state] !== setting.initial[state]);
      // Where vaccination drains a closed population, the start with no infection is not the equilibrium either.
      const starts: Quantity[] = [
        atInitialState(true),
        atInitialState(false),
        (at) => nextGenerationAt(at, uninfectedStart(at)).r0,
      ];
      const initial = (isClosed ? starts : []).map(
        (r0): Convention => ({ notes: ['at-initial-state'], r0, words: say`R0 taken at the initial susceptibles` }),
      );
      return isHostVector(setting) ? [...initial, ...perCycle(initial)] : initial;
    }) ?? []
  );
}

/** R0 with other terms taken as the new infections. */
export function splitsFor({ system }: Setting): Convention[] {
  return (unlessDoubted(() => otherSplitsOf(system)) ?? []).map(({ rates, words }) => ({
    notes: ['same-threshold'],
    r0: (at) => nextGenerationAt(at, diseaseFreePoint(at), rates).r0,
    words: say`${words}, which leaves the threshold where it is`,
  }));
}

/** An index to the size of a closed population may be a partial derivative, with the susceptibles held as they are. */
export function heldStatesFor(setting: Setting, varied: ReadonlySet<string>, conventions: Convention[]): Convention[] {
  const { model, values, initial } = setting;
  const movesStart = (name: string): boolean =>
    unlessDoubted(() => scaled(setting, name, 1.01).initial.some((value, i) => value !== initial[i])) ?? false;
  const size = model.parameters.find(({ name }) => varied.has(name) && movesStart(name));
  if (!size) return [];
  const start = model.states.map((state): [string, number] => [state.initial.name, values.printed(state.name)]);
  return [{ notes: [], r0: reproductionNumber, words: '' }, ...conventions].map(
    ({ notes, r0, words }): Convention => ({
      notes: [...new Set<Note>([...notes, 'at-initial-state'])],
      r0: (at) => r0(at.with(start)),
      words: words
        ? say`${words}, and the susceptibles held fixed while ${marked(size.name)} changes`
        : say`the susceptibles held fixed while ${marked(size.name)} changes`,
    }),
  );
}
