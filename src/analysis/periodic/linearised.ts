import { indices, memoized } from '../../math/collections.ts';
import { scratchMatrix } from '../../solver/equilibrium.ts';
import type { Ode } from '../../solver/ode.ts';
import { timed, timedOde } from '../clocks.ts';
import { infectedOf } from '../infected.ts';
import { newInfectionsOf } from '../new-infections.ts';
import { perSetting, type Setting } from '../setting.ts';
import type { System } from '../system.ts';
import { diseaseFreeOrbit } from './orbit.ts';
import { periodOf, seasonsOf } from './period.ts';

/** F and V over the infected states, row by row. */
export interface Linearised {
  f: Float64Array;
  v: Float64Array;
}

const timedInfections = memoized((system: System) => newInfectionsOf(system).map((rate) => timed(system, rate)));

/** F(t) and V(t) along the disease-free cycle. */
export const linearisedAlong = perSetting((setting): ((time: number) => Linearised) => {
  const { system, values } = setting;
  const [orbit, infected, size] = [diseaseFreeOrbit(setting), infectedOf(system), system.states.length];
  const places = infected.flatMap((i) => infected.map((j) => i * size + j));
  const [all, infections] = [timedOde(setting), system.bind(values.converted, timedInfections(system))];
  const block = (ode: Ode, time: number, point: Float64Array): Float64Array => {
    const flat = scratchMatrix(size);
    ode.jacobian(time, point, flat);
    return new Float64Array(places.map((place) => flat[place]));
  };
  return (time) => {
    setting.effort.spend(20 + size ** 2);
    const point = orbit.at(time);
    const f = block(infections, time, point);
    // F − J cancels, and what is left of a transmission term must not pass for a transition.
    const v = block(all, time, point).map((value, i) =>
      Math.abs(f[i] - value) <= 1e-14 * Math.abs(value) ? 0 : f[i] - value,
    );
    return { f, v };
  };
});

const GAUSS_OFFSET = Math.sqrt(3) / 6;
const [HEAVY, LIGHT] = [1 / 4 + GAUSS_OFFSET, 1 / 4 - GAUSS_OFFSET];

/** F and V at the two Gauss points of each of about `count` steps, none of which spans a jump. */
export function samplesOf(setting: Setting, count: number): { length: number; early: Linearised; late: Linearised }[] {
  return setting.remember(`seasonal samples ${count}`, () => {
    const [period, ends, at] = [periodOf(setting), seasonsOf(setting), linearisedAlong(setting)];
    return ends.slice(1).flatMap((end, season) => {
      // Even the shortest season is cut finer each time, or its error would go unseen.
      const steps = Math.ceil((16 * (end - ends[season])) / period) * (count / 16);
      const length = (end - ends[season]) / steps;
      return indices(steps).map((step) => {
        const middle = ends[season] + (step + 0.5) * length;
        return { length, early: at(middle - GAUSS_OFFSET * length), late: at(middle + GAUSS_OFFSET * length) };
      });
    });
  });
}

/** The exponents of a fourth-order commutator-free Magnus method for x′ = (weight·F − V)x, two for each step. */
export function exponentsOf(samples: ReturnType<typeof samplesOf>, weight: number) {
  return (index: number, out: Float64Array): void => {
    const { length, early, late } = samples[index >> 1];
    const [first, second] = index % 2 === 0 ? [HEAVY * length, LIGHT * length] : [LIGHT * length, HEAVY * length];
    for (let i = 0; i < out.length; i++)
      out[i] = first * (weight * early.f[i] - early.v[i]) + second * (weight * late.f[i] - late.v[i]);
  };
}
