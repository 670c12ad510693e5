import { phrase, say, translated } from '../../language/say.ts';
import { symbolsOf } from '../../math/expression.ts';
import { needsOf } from '../proof/trials.ts';
import { derivativeOf } from '../tying/systems.ts';
import type { Version } from '../tying/version.ts';

export const MAY_HOLD_NOISE = phrase('It may be a threshold that takes the noise in, which R0 does not.');

/** Why a printed number may differ from the R0 of a system of this kind, and be right all the same. */
export function doubtOnKind(version: Version, isFormulaConfirmed: boolean): string | undefined {
  const { kind, choices } = version;
  if (derivativeOf(choices.system) === 'stochastic' && !isFormulaConfirmed) return translated(MAY_HOLD_NOISE);
  if (kind.order && needsOf(version).some((name) => kind.order && symbolsOf(kind.order).has(name)))
    return say`R0 depends on the order here, and the paper may take another.`;
  return kind.period && say`The rates are seasonal, and the paper may take them at one time.`;
}
