import { memoized } from '../math/collections.ts';
import { type Model, stateNames } from './model.ts';

const COSTATE_LETTERS = ['lambda', 'psi', 'xi', 'zeta', 'costate'];

/** `lambda_S` and so on, unless the model has such a name of its own. */
export const costatesOf = memoized((model: Model): Map<string, string> => {
  const states = stateNames(model);
  const isFree = (letter: string): boolean => states.every((state) => !model.scope.find(`${letter}_${state}`));
  const letter = COSTATE_LETTERS.find(isFree) ?? 'adjoint';
  return new Map(states.map((state) => [state, `${letter}_${state}`]));
});
