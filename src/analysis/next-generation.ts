import { say } from '../language/say.ts';
import { Doubt } from '../solver/doubt.ts';
import { largest, type Stability, scratchMatrix, stabilityAt } from '../solver/equilibrium.ts';
import { eigenvalues, inverse, product, type Rows, spectralRadius, submatrix } from '../solver/matrices.ts';
import { diseaseFreePoint, healthyPart } from './disease-free.ts';
import { diseaseFreeStabilityWithMemory } from './equilibria-with-memory.ts';
import { flowsOf } from './flows.ts';
import { infectedOf } from './infected.ts';
import { hasMemory } from './memory.ts';
import { newInfectionsOf } from './new-infections.ts';
import { periodicReproductionNumber, periodicStability } from './periodic/floquet.ts';
import { isSeasonal } from './periodic/period.ts';
import { perSetting, type Setting } from './setting.ts';

const MOST_VISITS = 1e12;

export interface NextGeneration {
  /** The Jacobian of the infected states, F − V. */
  jacobian: Rows;
  /** V⁻¹: the time that is spent in each infected state. */
  stays: Rows;
  /** F V⁻¹, over the infected states. */
  matrix: Rows;
  r0: number;
}

/** The next-generation matrix of van den Driessche and Watmough (2002), linearised about any uninfected point. */
export function nextGenerationAt(
  setting: Setting,
  point: Float64Array,
  infections = newInfectionsOf(setting.system),
): NextGeneration {
  const { system, values } = setting;
  const infected = infectedOf(system);
  const linearised = (ode: Setting['ode']): Rows => {
    const flat = scratchMatrix(point.length);
    ode.jacobian(0, point, flat);
    return submatrix(flat, point.length, infected);
  };
  const [jacobian, f] = [linearised(setting.ode), linearised(system.bind(values.converted, infections))];
  if (!jacobian.every((row) => row.every(Number.isFinite)))
    throw new Doubt(say`a rate has no finite derivative at the disease-free equilibrium`);
  // F − J cancels, and what is left of a transmission term must not pass for a transition.
  const v = f.map((row, i) =>
    row.map((value, j) => (Math.abs(value - jacobian[i][j]) <= 1e-14 * Math.abs(value) ? 0 : value - jacobian[i][j])),
  );
  const stays = inverse(v);
  // Where some states only pass people round, rounding alone can leave V an inverse, in which each is visited 1e15 times.
  if (!stays || stays.some((row, i) => Math.abs(row[i] * v[i][i]) > MOST_VISITS))
    throw new Doubt(say`an infected state is never left, so R0 has no finite value`);
  const isNegative = (rows: Rows): boolean =>
    rows.some((row) => row.some((value) => value < 0 && value < -1e-9 * largest(rows.map(largest))));
  if (isNegative(stays) || isNegative(f)) {
    throw new Doubt(
      say`the infected states do not split into new infections and transitions as R0 requires; give "new-infections"`,
    );
  }
  const entered = [...infected.keys()].filter((i) => f[i].some((value) => value !== 0));
  const matrix = product(f, stays);
  return { jacobian, stays, matrix, r0: spectralRadius(entered.map((i) => entered.map((j) => matrix[i][j]))) };
}

export const nextGeneration = perSetting((setting): NextGeneration => {
  const point = diseaseFreePoint(setting);
  const result = nextGenerationAt(setting, point);
  const infected = infectedOf(setting.system);
  const sources = flowsOf(setting.system).transfers.filter(
    ({ from, to }) => infected.includes(to) && !infected.includes(from),
  );
  // With deaths and no births everyone is gone at the equilibrium, but no paper means R0 = 0 by that.
  if (result.r0 === 0 && sources.length > 0 && sources.every(({ from }) => point[from] === 0)) {
    throw new Doubt(
      say`without infection the susceptible population dies out; say under "dfe" where R0 is to be taken`,
    );
  }
  return result;
});

export const reproductionNumber = (setting: Setting): number =>
  isSeasonal(setting) ? periodicReproductionNumber(setting) : nextGeneration(setting).r0;

/** Whether a small infection dies out, and the uninfected states return to their level. */
export const diseaseFreeStability = perSetting((setting): Stability => {
  if (isSeasonal(setting)) return periodicStability(setting);
  if (hasMemory(setting)) return diseaseFreeStabilityWithMemory(setting);
  const point = diseaseFreePoint(setting);
  const infected = infectedOf(setting.system);
  const flat = scratchMatrix(point.length);
  setting.ode.jacobian(0, point, flat);
  const block = submatrix(flat, point.length, infected);
  const growth = Math.max(...eigenvalues(block).map(({ re }) => re));
  const slowest = Math.min(...block.map((row) => largest(row) || 1));
  const { ode, sums, states } = healthyPart(setting);
  const healthy = stabilityAt(
    ode,
    sums,
    Float64Array.from(states, (state) => point[state]),
  );
  if (healthy.stable === false) return healthy;
  return { growth, stable: Math.abs(growth) <= 1e-11 * slowest ? null : growth < 0 };
});
