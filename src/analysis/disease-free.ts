import { say } from '../language/say.ts';
import { evaluateWith } from '../math/evaluate.ts';
import { usesTime } from '../math/expression.ts';
import { attempt, Doubt } from '../solver/doubt.ts';
import {
  type Conserved,
  conservedSums,
  largest,
  polish,
  restrict,
  settle,
  stabilityAt,
} from '../solver/equilibrium.ts';
import type { Ode } from '../solver/ode.ts';
import { compartmentsOf, selfRenewingOf } from './compartments.ts';
import { infectedOf } from './infected.ts';
import { perSetting, type Setting } from './setting.ts';

export interface Subsystem {
  states: number[];
  ode: Ode;
  start: Float64Array;
  sums: Conserved[];
}

function subsystem(setting: Setting, states: number[], point: Float64Array): Subsystem {
  const ode = restrict(setting.ode, states, point);
  const start = new Float64Array(states.map((state) => point[state]));
  return { states, ode, start, sums: conservedSums(ode, start) };
}

export function placed({ states }: Subsystem, values: Float64Array, point: Float64Array): Float64Array {
  const whole = point.slice();
  for (const [i, state] of states.entries()) whole[state] = values[i];
  return whole;
}

/** The initial state with the infection taken out: each state that only infection fills goes back to its source. */
export const uninfectedStart = perSetting((setting): Float64Array => {
  const point = setting.initial;
  for (const [state, origin] of compartmentsOf(setting.system).origins) {
    if (origin !== undefined) point[origin] += point[state];
    point[state] = 0;
  }
  return point;
});

/** The same, with the values that the model states under `dfe`. */
const statedStart = perSetting((setting): Float64Array => {
  const { system, model } = setting;
  const point = uninfectedStart(setting).slice();
  for (const [name, value] of model.dfe ?? []) {
    point[system.indexOf(name)] = evaluateWith(value, (other) =>
      system.indexOf(other) >= 0 && model.dfe?.has(other) && other !== name
        ? point[system.indexOf(other)]
        : setting.values.of(other),
    );
  }
  return point;
});

/** The states that find their own level without infection. */
export const healthyPart = perSetting((setting): Subsystem => {
  const { system, model } = setting;
  const free = compartmentsOf(system).healthy.filter(
    (state) => !model.dfe?.has(system.states[state]) && !system.counters.has(state),
  );
  return subsystem(setting, free, statedStart(setting));
});

function isLinear({ ode, start }: Subsystem): boolean {
  const [here, there] = [1, 2].map((shift) => {
    const matrix = new Float64Array(ode.size ** 2);
    ode.jacobian(
      0,
      start.map((value, i) => value * shift + shift / (i + 2)),
      matrix,
    );
    return matrix;
  });
  return here.every((value, i) => value === there[i]);
}

function level(setting: Setting, part: Subsystem): Float64Array {
  const { ode, sums, states } = part;
  // A population that could persist is given the chance to, wherever no conserved total forbids it.
  const seed = 1e-3 * Math.min(1, largest(part.start) || 1);
  const start = part.start.map((value, i) =>
    value === 0 && sums.every(({ weights }) => weights[i] === 0) ? seed : value,
  );
  const known = setting.origin?.results.get(findPoint);
  const nearby = known instanceof Float64Array ? new Float64Array(states.map((state) => known[state])) : undefined;
  const stableNear = (near: Float64Array | Doubt | undefined): Float64Array | undefined => {
    const found = near instanceof Float64Array ? polish(ode, sums, near) : undefined;
    return found?.every((value) => value >= 0) && stabilityAt(ode, sums, found).stable ? found : undefined;
  };
  const isClose = setting.origin?.system === setting.system && nearby?.every((value) => value > 0);
  const close = isClose ? stableNear(nearby) : undefined;
  if (close) return close;
  // Linear equations have one equilibrium. If it attracts, no path leads elsewhere, even where it is negative.
  const linear = isLinear(part);
  const only = linear ? polish(ode, sums, start) : undefined;
  if (only && stabilityAt(ode, sums, only).stable) return only;
  const followed = isClose || linear ? undefined : stableNear(nearby);
  if (followed) return followed;
  // A rough path is enough to reach a point that attracts. Anywhere else, the end depends on the path.
  return stableNear(attempt(() => settle(ode, start, setting.effort, [], 1e-5))) ?? settle(ode, start, setting.effort);
}

function findPoint(setting: Setting): Float64Array {
  const { system, model } = setting;
  if (system.dependsOnTime || model.events.length > 0 || usesTime(...(model.newInfections?.values() ?? []))) {
    throw new Doubt(
      model.period
        ? say`the rates change with the seasons, so there are no fixed matrices or equilibria`
        : say`the rates change with time, so there is no fixed disease-free state and no single R0`,
    );
  }
  // A large system is sparse, and its factors cost far less than its size cubed.
  setting.effort.spend(200 + system.states.length ** 2 * Math.min(system.states.length, 16));
  const part = healthyPart(setting);
  const base = statedStart(setting);
  let point: Float64Array;
  try {
    point = part.states.length > 0 ? placed(part, level(setting, part), base) : base;
  } catch (error) {
    throw error instanceof Doubt
      ? new Doubt(say`no disease-free equilibrium was found: without infection ${error.message}`)
      : error;
  }
  const rates = new Float64Array(point.length);
  setting.ode.rates(0, point, rates);
  const unsteady = infectedOf(system).find((state) => !(Math.abs(rates[state]) <= 1e-14 * largest(point)));
  if (unsteady !== undefined) {
    const cause = Number.isNaN(rates[unsteady])
      ? say`has no defined rate there, as when a population dies out`
      : say`is filled even when nobody is infected`;
    throw new Doubt(say`there is no disease-free equilibrium: \`${system.states[unsteady]}\` ${cause}`);
  }
  if (point.some((value) => value < 0)) throw new Doubt(say`the disease-free equilibrium has a negative state`);
  return point;
}

/** Where the system settles without infection. */
export const diseaseFreePoint = perSetting(findPoint);

/** The other equilibria without infection: those at which a population that could persist is absent. */
export function extinctionPoints(setting: Setting): Float64Array[] {
  const [point, part] = [diseaseFreePoint(setting), healthyPart(setting)];
  return selfRenewingOf(setting.system).flatMap((population) => {
    if (population.every((state) => point[state] === 0)) return [];
    const found = polish(
      part.ode,
      part.sums,
      part.states.map((state) => (population.includes(state) ? 0 : point[state])),
    );
    return found?.every((value) => value >= 0) ? [placed(part, found, point)] : [];
  });
}

/** The whole system about a point, less its counters, which feed nothing back. */
export const dynamicPart = perSetting((setting): Subsystem => {
  const { states, counters } = setting.system;
  return subsystem(
    setting,
    [...states.keys()].filter((state) => !counters.has(state)),
    setting.initial,
  );
});
