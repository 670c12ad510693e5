import { say } from '../language/say.ts';
import { memoized } from '../math/collections.ts';
import { evaluateWith } from '../math/evaluate.ts';
import { type Expr, usesTime, ZERO } from '../math/expression.ts';
import { inline } from '../model/model.ts';
import { Doubt } from '../solver/doubt.ts';
import { arbitraryValues } from './probe.ts';
import type { Setting } from './setting.ts';
import type { System } from './system.ts';

/** The factor of each state's Wiener process. */
export const diffusionOf = memoized(({ model, states }: System): Expr[] =>
  states.map((name) => inline(model, model.noise?.get(name) ?? ZERO)),
);

/** Whether there is noise at this setting. A scenario may set every intensity to nought. */
export function isNoisy({ model, system, values }: Setting): boolean {
  const valueOfName = (name: string): number =>
    system.indexOf(name) < 0 ? values.of(name) : (arbitraryValues(system).get(name) ?? 1);
  return !!model.noise && diffusionOf(system).some((expr) => usesTime(expr) || evaluateWith(expr, valueOfName) !== 0);
}

/** Throws a Doubt where a result of the drift is about to be held against a claim on a noisy model. */
export function checkWithoutNoise(setting: Setting): void {
  if (isNoisy(setting))
    throw new Doubt(say`the drift alone does not bear it out, but noise can change both a path and its stability`);
}
