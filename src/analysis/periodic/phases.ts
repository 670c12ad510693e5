import { say } from '../../language/say.ts';
import { isClose } from '../../math/evaluate.ts';
import { hasDelays } from '../../model/kind.ts';
import { Doubt, unlessDoubted } from '../../solver/doubt.ts';
import { largest } from '../../solver/equilibrium.ts';
import { product, spectralRadius } from '../../solver/matrices.ts';
import { infectedOf } from '../infected.ts';
import { landmarksOf } from '../landmarks.ts';
import { infectionTermsOf } from '../new-infections.ts';
import { nextGenerationAt, reproductionNumber } from '../next-generation.ts';
import type { Setting } from '../setting.ts';
import { forcingsAt, frozenAt } from './held-rates.ts';

/** A stretch of time in which no rate changes, and the R0 that its rates would give if they lasted. */
export interface Phase {
  from: number;
  to: number;
  r0: number | null;
}

const MOST_PHASES = 24;

/** The phases up to a time. A stretch in which the rates go on changing is none. */
export function phasesOf(setting: Setting, until: number): Phase[] {
  if (hasDelays(setting.model)) throw new Doubt(say`a delay carries the rates of one phase into the next`);
  const ends = [0, ...landmarksOf(setting, until).filter((time) => time > 0 && time < until), until];
  const same = (a: Float64Array, b: Float64Array): boolean => a.every((value, i) => isClose(value, b[i], 1e-12));
  const stretches: { from: number; to: number; values: Float64Array }[] = [];
  for (const [i, to] of ends.slice(1).entries()) {
    const from = ends[i];
    if (to - from < 1e-9 * until) continue;
    const [values, ...others] = [0.02, 0.37, 0.71, 0.98].map((share) =>
      forcingsAt(setting, from + share * (to - from)),
    );
    if (!others.every((other) => same(other, values))) continue;
    const last = stretches.at(-1);
    if (last && isClose(last.to, from, 1e-8) && same(last.values, values)) last.to = to;
    else stretches.push({ from, to, values });
  }
  if (stretches.length > MOST_PHASES) throw new Doubt(say`the rates have more than ${MOST_PHASES} phases`);
  return stretches.map(({ from, to }) => ({
    from,
    to,
    r0: unlessDoubted(() => reproductionNumber(frozenAt(setting, (from + to) / 2))) ?? null,
  }));
}

/** R(t): the cases that one case would cause, if the rates and the susceptibles stayed as they are at a time. */
export function effectiveReproductionNumber(setting: Setting, time: number, state: Float64Array): number {
  const { system, model } = setting;
  const infected = infectedOf(system);
  if (hasDelays(model)) throw new Doubt(say`with delays, R(t) does not follow from the present state`);
  if (model.newInfections) throw new Doubt(say`R(t) is computed only where the new infections are inferred`);
  const trace = 1e-12 * largest(state);
  const present = state.map((value, i) => (infected.includes(i) ? Math.max(value, trace) : value));
  // Each term per head of those who infect. Its derivative would also count their share of the population.
  const f = infected.map(() => infected.map(() => 0));
  for (const { state: into, drivers, gain, rate } of infectionTermsOf(system)) {
    const sources = drivers.filter((driver) => infected.includes(driver));
    if (sources.length !== 1) throw new Doubt(say`a term of infection does not come from one infected state`);
    const perHead = setting.observe(rate)(time, present) / present[sources[0]];
    f[infected.indexOf(into)][infected.indexOf(sources[0])] += gain ? perHead : -perHead;
  }
  const uninfected = state.map((value, i) => (infected.includes(i) ? 0 : Math.max(value, trace)));
  return spectralRadius(product(f, nextGenerationAt(frozenAt(setting, time), uninfected).stays));
}
