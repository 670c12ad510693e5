import { phrase } from '../../language/say.ts';
import type { Claim } from '../../model/case.ts';
import { comparisonIn } from '../judge.ts';
import { calls } from '../measure.ts';

/** The steps of a derivation, in order. */
export const STEP_NAMES = {
  dfe: phrase('the disease-free point'),
  jacobian: phrase('the Jacobian at the disease-free point'),
  F: phrase('the matrix F of new infections'),
  V: phrase('the matrix V of transitions'),
  inverse: phrase('the inverse of V'),
  ngm: phrase('the next-generation matrix'),
  'ngm-eigenvalues': phrase('the eigenvalues of the next-generation matrix'),
  'r0-formula': phrase('the formula for R0'),
  r0: phrase('the value of R0'),
  endemic: phrase('the endemic point'),
  'endemic-jacobian': phrase('the Jacobian at the endemic point'),
  polynomial: phrase('the characteristic polynomial'),
  eigenvalues: phrase('the eigenvalues'),
  stability: phrase('stability'),
  backward: phrase('the direction of the bifurcation'),
  indices: phrase('the sensitivity indices'),
  adjoint: phrase('the adjoint equations'),
  optimal: phrase('the optimal controls'),
};

export type StepId = keyof typeof STEP_NAMES;

export const STEP_ORDER = Object.keys(STEP_NAMES) as StepId[];

/** The step of the paper's derivation that a claim belongs to, if any. */
export function stepIdOf(claim: Claim): StepId | undefined {
  const { assertion, scenario } = claim;
  if (scenario.corrected) return undefined;
  if (assertion.kind === 'property') return assertion.property === 'stable' ? 'stability' : assertion.subject;
  if (assertion.kind === 'matrix') return assertion.of.at === 'endemic' ? 'endemic-jacobian' : assertion.of.name;
  if ('of' in assertion && assertion.of.name === 'ngm') return 'ngm-eigenvalues';
  if (assertion.kind !== 'comparison') return assertion.kind;
  const { aboutR0, identity, left = [] } = comparisonIn(claim) ?? {};
  if (aboutR0) return identity ? 'r0-formula' : 'r0';
  if (left.some((expr) => calls(expr, 'sensitivity', 'change'))) return 'indices';
  return (['endemic', 'dfe'] as const).find((point) => left.some((expr) => calls(expr, point)));
}
