import { say } from '../language/say.ts';
import { total } from '../math/collections.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { findZero, spread } from '../solver/scalar.ts';
import { endemicEquilibria } from './endemic.ts';
import { infectedOf } from './infected.ts';
import { reproductionNumber } from './next-generation.ts';
import { freeParameters } from './sampling.ts';
import { sensitivityIndex, thresholds } from './sensitivity.ts';
import { perSetting, type Setting } from './setting.ts';
import { termsOf } from './terms.ts';
import { vary } from './vary.ts';

export interface Bifurcation {
  parameter: string;
  /** Each endemic equilibrium found: R0, the total of the infected states, and its place counted from the largest. */
  points: { r0: number; infected: number; stable: boolean | null; rank: number }[];
  /** The lowest R0 at which infection can persist, when that is below 1. */
  backwardTo?: number;
}

/** The parameter that best stands for transmission: it can take R0 to 1, raises it most, and sits in a contact term. */
export const leadingParameter = perSetting((setting): string => {
  const { system } = setting;
  const inContact = new Set(
    termsOf(system)
      .filter(
        ({ gain, drivers, factors }) => gain && (drivers.length > 1 || factors.some(({ complement }) => complement)),
      )
      .flatMap(({ factors }) => factors.filter(({ power }) => power > 0).map(({ key }) => key)),
  );
  const ranked = freeParameters(setting)
    .slice(0, 60)
    .map(({ name }) => ({ name, index: unlessDoubted(() => sensitivityIndex(setting, reproductionNumber, name)) ?? 0 }))
    .filter(({ index }) => index !== 0)
    .sort((a, b) => +inContact.has(b.name) - +inContact.has(a.name) || Math.round(1e6 * (b.index - a.index)));
  const found = ranked.find(({ name }) => thresholds(setting, name).length > 0);
  if (!found) throw new Doubt(say`no single parameter takes R0 to 1`);
  return found.name;
});

const SAMPLES = 24;

export function bifurcationOf(setting: Setting, parameter = leadingParameter(setting)): Bifurcation {
  const [threshold] = thresholds(setting, parameter);
  if (threshold === undefined) throw new Doubt(say`no value of \`${parameter}\` takes R0 to 1`);
  const infected = infectedOf(setting.system);
  const sample = (value: number): Bifurcation['points'] =>
    unlessDoubted(() => {
      const at = vary(setting, [[parameter, value]]);
      const r0 = reproductionNumber(at);
      return endemicEquilibria(at).map(({ point, stable }, rank) => ({
        r0,
        stable,
        rank,
        infected: total(infected.map((state) => point[state] || 0)),
      }));
    }) ?? [];
  const present = setting.values.printed(parameter) / threshold;
  const reach = Math.min(Math.max(3, 1.15 * Math.max(present, 1 / present)), 12);
  const rises = sensitivityIndex(vary(setting, [[parameter, threshold]]), reproductionNumber, parameter) > 0;
  const valueAt = (factor: number): number => (rises ? threshold * factor : threshold / factor);

  const points = spread(Math.sqrt(0.001), Math.sqrt(reach - 1), SAMPLES).flatMap((root) =>
    sample(valueAt(1 + root ** 2)),
  );
  const last = [0.9999, 0.99, 0.9, 0.7, 0.4].findLast((factor) => sample(valueAt(factor)).some(({ r0 }) => r0 < 1));
  if (last === undefined) return { parameter, points };
  const fold = findZero((factor) => (sample(valueAt(factor)).length > 0 ? 1 : -1), 1e-3, last, 1e-5) * (1 + 2e-5);
  const below = spread(0, 1, SAMPLES).flatMap((step) => sample(valueAt(fold + (0.9999 - fold) * step ** 2)));
  return { parameter, points: [...below, ...points], backwardTo: Math.min(...below.map(({ r0 }) => r0)) };
}
