import { say } from '../language/say.ts';
import { symbolsOf } from '../math/expression.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { findZero } from '../solver/scalar.ts';
import { laggedRatesOf } from './lagged.ts';
import type { Setting } from './setting.ts';
import { stabilityOf } from './stability.ts';

export interface CriticalDelay {
  parameter: string;
  /** In the parameter's printed unit. */
  value: number;
  /** Of the oscillation that starts or ends there. It is infinite where a real root crosses, as when R0 passes 1. */
  period: number;
  stableBelow: boolean;
}

/** The search goes from the delay's own value over this factor to that value times it. */
const REACH = 64;
const STRIDE = 2 ** 0.25;

/** The parameters that set the length of a delay. */
export const delayParameters = ({ system }: Setting): string[] => [
  ...symbolsOf(...(laggedRatesOf(system)?.lagged.map(({ lag }) => lag) ?? [])),
];

/**
 * The least value of a delay at which an equilibrium gains or loses its stability, if the search meets one. `at` gives the
 * equilibrium, which moves with the delay where there is a survival factor. The search ends where it ceases to exist.
 */
export function criticalDelay(
  setting: Setting,
  at: (setting: Setting) => Float64Array | undefined,
  parameter: string | undefined = delayParameters(setting)[0],
): CriticalDelay | undefined {
  if (parameter === undefined) return undefined;
  const leading = (value: number): ReturnType<typeof stabilityOf> | undefined => {
    const varied = setting.with([[parameter, value]]);
    const point = at(varied);
    return point && stabilityOf(varied, point);
  };
  const own = setting.values.printed(parameter) || 1;
  let [below, before] = [0, unlessDoubted(() => leading(0))];
  for (let above = own / REACH; above <= own * REACH; above *= STRIDE) {
    const after = leading(above);
    if (before && !after) return undefined;
    if (after?.stable === null) continue;
    if (before && after && before.stable === !after.stable) {
      const value = findZero((delay) => leading(delay)?.growth ?? Number.NaN, below, above, 1e-9);
      const crossing = Number.isNaN(value) ? undefined : leading(value);
      if (!crossing || Math.abs(crossing.growth) > 1e-3 * Math.abs(after.growth - before.growth))
        throw new Doubt(say`the equilibrium jumps where its stability changes, so there is no critical delay`);
      return { parameter, value, period: (2 * Math.PI) / (crossing.frequency ?? 0), stableBelow: !after.stable };
    }
    [below, before] = [above, after];
  }
  return undefined;
}
