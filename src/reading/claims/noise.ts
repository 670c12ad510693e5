import { memoized } from '../../math/collections.ts';
import type { Mentions } from '../mentions/mentions.ts';
import type { StatedFormula } from '../mentions/reproduction.ts';
import { type Atom, within } from '../notation/atom.ts';
import { spelledName } from '../notation/names.ts';
import type { PaperReading } from './model-reading.ts';

// Noise moves the threshold of an epidemic, and what a paper derives for it is not R0.

const lettersIn = (atoms: Atom[]): string[] =>
  within(atoms).flatMap((atom) => (atom.kind === 'letter' ? [spelledName([atom])] : []));

/** The names that stand in the random terms of a paper's equations, and in no drift beside them. */
const intensitiesIn = memoized(({ equations, states }: Mentions): Set<string> => {
  const noisy = equations.filter(({ noise }) => noise?.length);
  const beside = equations.filter(({ passage }) => noisy.some((one) => one.passage.paragraph === passage.paragraph));
  const drifts = new Set(beside.flatMap(({ right }) => lettersIn(right)));
  const names = noisy.flatMap(({ noise = [] }) => noise.flatMap(({ factor }) => lettersIn(factor)));
  return new Set(names.filter((name) => !drifts.has(name) && !states.has(name) && name !== 't'));
});

export const holdsNoise = ({ atoms }: StatedFormula, mentions: Mentions): boolean =>
  lettersIn(atoms).some((name) => intensitiesIn(mentions).has(name));

/** Whether a name is that of a stochastic threshold: by its formulas, or else by its `s`. */
export function isStochasticThreshold(name: string, { mentions, models }: PaperReading): boolean {
  const isR0 = models.some(({ formulas }) => formulas.some((formula) => formula.name === name && formula.claim.holds));
  if (isR0 || intensitiesIn(mentions).size === 0) return false;
  const formulas = mentions.formulas.filter((formula) => formula.name === name);
  return /[_^]\{?[sS]\}?$/.test(name) || (formulas.length > 0 && formulas.every((one) => holdsNoise(one, mentions)));
}
