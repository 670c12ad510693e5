import { attempt, Doubt } from '../solver/doubt.ts';
import type { Stability } from '../solver/equilibrium.ts';
import { diseaseFreePoint, healthyPart } from './disease-free.ts';
import { infectedOf } from './infected.ts';
import { laggedRatesOf } from './lagged.ts';
import { hasMemory } from './memory.ts';
import type { Setting } from './setting.ts';
import { checkKept, stabilityOf } from './stability.ts';

// Neither a delay nor a fractional order moves an equilibrium, but both change whether it attracts.

export function diseaseFreeStabilityWithMemory(setting: Setting): Stability {
  const point = diseaseFreePoint(setting);
  const { stable, growth } = stabilityOf(setting, point, { states: infectedOf(setting.system), sums: [] });
  if (stable === false) return { stable, growth };
  const healthy = stabilityOf(setting, point, healthyPart(setting));
  return healthy.stable === false ? { stable: false, growth: healthy.growth } : { stable, growth };
}

export interface JudgedEquilibrium extends Stability {
  point: Float64Array;
  /** Why `stable` is null, where it could not be computed. */
  doubt?: Doubt;
}

/** Equilibria that were found as those of ordinary equations, with the stability that they have in the model itself. */
export function withOwnStability(setting: Setting, found: JudgedEquilibrium[]): JudgedEquilibrium[] {
  if (!hasMemory(setting)) return found;
  const { system } = setting;
  return found.map(({ point }) => {
    checkKept(setting, point);
    // The roots cost far more than the point, and most callers want the point alone.
    let known: Omit<JudgedEquilibrium, 'point'> | undefined;
    const judged = (): NonNullable<typeof known> => {
      const result = known ?? attempt(() => stabilityOf(setting, point));
      known = result instanceof Doubt ? { stable: null, growth: Number.NaN, doubt: result } : result;
      return known;
    };
    return {
      // A counter that has stopped holds whatever was in transit.
      point: point.map((value, i) => (laggedRatesOf(system) && system.counters.has(i) ? Number.NaN : value)),
      get stable() {
        return judged().stable;
      },
      get growth() {
        return judged().growth;
      },
      get doubt() {
        return judged().doubt;
      },
    };
  });
}
