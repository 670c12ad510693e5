import { cycles, reachable, total } from '../math/collections.ts';
import { isClose } from '../math/evaluate.ts';
import { seededRandom } from '../math/random.ts';
import { Doubt, unlessDoubted } from '../solver/doubt.ts';
import { equilibriumEquations, largest, type Stability, stabilityAt } from '../solver/equilibrium.ts';
import { spectralRadius } from '../solver/matrices.ts';
import { newton } from '../solver/newton.ts';
import { Branch } from './branch.ts';
import { diseaseFreePoint, dynamicPart, extinctionPoints, placed, type Subsystem } from './disease-free.ts';
import { infectedOf } from './infected.ts';
import { nextGenerationAt } from './next-generation.ts';
import { perSetting, type Setting } from './setting.ts';

export interface Endemic extends Stability {
  /** NaN for a counter that goes on growing. */
  point: Float64Array;
}

/** A conserved sum that replaces an infected state's equation would hide that state from the branch. */
function withHealthyPivots(part: Subsystem, infected: number[]): Subsystem {
  const sums = part.sums.map((sum) => {
    const alone = (i: number): boolean =>
      sum.weights[i] !== 0 && part.sums.every((other) => other === sum || other.weights[i] === 0);
    const free = infected.includes(sum.free)
      ? [...sum.weights.keys()].find((i) => !infected.includes(i) && alone(i))
      : undefined;
    return free === undefined
      ? sum
      : {
          free,
          weights: sum.weights.map((weight) => weight / sum.weights[free]),
          total: sum.total / sum.weights[free],
        };
  });
  return { ...part, sums };
}

/** Starts on the branch of each strain: each group of infected states that keeps itself going. */
function branchGuesses(
  setting: Setting,
  part: Subsystem,
  infected: number[],
  scale: number,
  point: Float64Array,
): { guesses: Float64Array[]; strains: number } {
  const { jacobian, matrix } = nextGenerationAt(setting, point);
  const all = [...jacobian.keys()];
  const feeds = (j: number): number[] => all.filter((i) => (i === j ? matrix[i][i] > 0 : jacobian[i][j] > 0));
  const strains = cycles(all, feeds);
  const diseaseFree = Float64Array.from(part.states, (state) => point[state]);
  const guesses = strains.flatMap((strain) => {
    const members = [...reachable(strain, feeds)].filter((i) => infected[i] >= 0);
    const r0 = spectralRadius(strain.map((i) => strain.map((j) => matrix[i][j])));
    const branch = new Branch(
      setting,
      part,
      members.map((i) => infected[i]),
      scale,
    );
    return r0 > 0
      ? branch.crossings(
          diseaseFree,
          members.map(() => 1),
          r0,
        )
      : [];
  });
  return { guesses, strains: strains.length };
}

function findAll(setting: Setting): Endemic[] {
  const { system } = setting;
  if (system.dependsOnTime || setting.model.events.length > 0)
    throw new Doubt('the rates change with time, so there is no fixed equilibrium');
  const infected = infectedOf(system).map((state) => dynamicPart(setting).states.indexOf(state));
  const part = withHealthyPivots(dynamicPart(setting), infected);
  const { ode, sums, states } = part;
  const scale = largest(unlessDoubted(() => diseaseFreePoint(setting)) ?? []) || largest(part.start) || 1;
  const followed = unlessDoubted(() => branchGuesses(setting, part, infected, scale, diseaseFreePoint(setting)));
  const atEdges = (unlessDoubted(() => extinctionPoints(setting)) ?? []).flatMap(
    (point) => unlessDoubted(() => branchGuesses(setting, part, infected, scale, point).guesses) ?? [],
  );
  const random = seededRandom(3);
  // Strains that coexist lie on no single branch, and a model without R0 has no branch at all.
  const scattered = Array.from({ length: followed?.strains === 1 ? 0 : 60 }, (_, k) =>
    Float64Array.from(states, (_state, i) => scale * 10 ** (-random() * (infected.includes(i) ? 2 + (k % 5) : 1.5))),
  );
  const mixed =
    followed && followed.strains > 1 && followed.guesses.length > 1
      ? [followed.guesses[0].map((_, i) => total(followed.guesses.map((guess) => guess[i])) / followed.guesses.length)]
      : [];

  const found: Float64Array[] = [];
  const equations = equilibriumEquations(ode, sums);
  for (const guess of [...(followed?.guesses ?? []), ...atEdges, ...mixed, ...scattered]) {
    setting.effort.spend(30 * states.length * (3 + states.length / 8));
    const point = newton(equations, guess, {
      floor: 1e-13 * scale,
      positive: true,
      iterations: 50,
      tolerance: 1e-8,
    })?.map((value) => (value < 1e-16 * scale ? 0 : value));
    if (!point || !infected.some((i) => point[i] > 1e-12 * scale)) continue;
    if (!found.some((other) => other.every((value, i) => isClose(value, point[i], 1e-6, 1e-14 * scale))))
      found.push(point);
  }
  if (found.length > 16) throw new Doubt('the endemic equilibria form a continuum');
  if (found.length === 0 && !followed)
    throw new Doubt('no endemic equilibrium was found, and without R0 none can be ruled out');

  const load = (point: Float64Array): number => total(infected.map((i) => point[i] ?? 0));
  return found
    .sort((a, b) => load(b) - load(a))
    .map((values) => {
      const [point, rates] = [placed(part, values, setting.initial), setting.initial];
      setting.ode.rates(0, point, rates);
      for (const counter of system.counters) if (rates[counter] !== 0) point[counter] = Number.NaN;
      return { point, ...stabilityAt(ode, sums, values) };
    });
}

/** Every non-negative equilibrium with infection, the largest first. */
export const endemicEquilibria = perSetting(findAll);
