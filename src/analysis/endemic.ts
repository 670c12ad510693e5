import { say } from '../language/say.ts';
import { cycles, reachable, total } from '../math/collections.ts';
import { isClose } from '../math/evaluate.ts';
import { seededRandom } from '../math/random.ts';
import { Doubt, Effort, unlessDoubted } from '../solver/doubt.ts';
import { equilibriumEquations, largest, type Stability, settle, stabilityAt } from '../solver/equilibrium.ts';
import { spectralRadius } from '../solver/matrices.ts';
import { newton } from '../solver/newton.ts';
import { Branch } from './branch.ts';
import { diseaseFreePoint, dynamicPart, extinctionPoints, placed, type Subsystem } from './disease-free.ts';
import { type JudgedEquilibrium, withOwnStability } from './equilibria-with-memory.ts';
import { infectedOf } from './infected.ts';
import { nextGenerationAt } from './next-generation.ts';
import { isolatingFeatureOf } from './search-gaps.ts';
import { perSetting, type Setting } from './setting.ts';

/** Its point has NaN for a counter that goes on growing. */
export type Endemic = JudgedEquilibrium;

const SCATTERED_STARTS = 60;
const MOST_ISOLATED = 16;
const EFFORT_PER_RUN = 500_000;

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

/** The states in which equilibria are sought. */
export function searchedPart(setting: Setting): Subsystem {
  const part = dynamicPart(setting);
  return withHealthyPivots(
    part,
    infectedOf(setting.system).map((state) => part.states.indexOf(state)),
  );
}

class Search {
  readonly found: (Stability & { values: Float64Array })[] = [];
  /** Whether some branch could not be followed to its end. */
  lostBranch = false;
  private readonly setting: Setting;
  private readonly part: Subsystem;
  private readonly infected: number[];
  private readonly scale: number;

  constructor(setting: Setting) {
    this.setting = setting;
    this.infected = infectedOf(setting.system).map((state) => dynamicPart(setting).states.indexOf(state));
    this.part = searchedPart(setting);
    this.scale = largest(unlessDoubted(() => diseaseFreePoint(setting)) ?? []) || largest(this.part.start) || 1;
  }

  /** Follows the branch of each strain, which is a group of infected states that keeps itself going. Gives their R0s. */
  alongBranches(uninfected: Float64Array): number[] {
    const { jacobian, matrix } = nextGenerationAt(this.setting, uninfected);
    const all = [...jacobian.keys()];
    const feeds = (j: number): number[] => all.filter((i) => (i === j ? matrix[i][i] > 0 : jacobian[i][j] > 0));
    const start = new Float64Array(this.part.states.map((state) => uninfected[state]));
    const branch = new Branch(this.setting, this.part, this.scale);
    return cycles(all, feeds).map((strain) => {
      const members = [...reachable(strain, feeds)].map((i) => this.infected[i]).filter((i) => i >= 0);
      const r0 = spectralRadius(strain.map((i) => strain.map((j) => matrix[i][j])));
      for (const guess of r0 > 0 ? branch.crossings(start, members, r0) : []) this.from(guess);
      this.lostBranch ||= branch.isLost;
      return r0;
    });
  }

  fromScatteredStarts(): void {
    const random = seededRandom(3);
    const known = this.found.map(({ values }) => values);
    if (known.length > 0)
      this.from(known[0].map((_, i) => total(known.map((values) => values[i])) / known.length || 1e-2 * this.scale));
    for (let k = 0; k < SCATTERED_STARTS; k++) {
      this.from(
        this.part.start.map((_, i) => this.scale * 10 ** (-random() * (this.infected.includes(i) ? 2 + (k % 5) : 1.5))),
      );
    }
  }

  /** With no disease-free point there is no branch to follow, and nothing says how large the states get. */
  fromLongRun(): void {
    const { ode, start } = this.part;
    const end = unlessDoubted(() => settle(ode, start, new Effort(EFFORT_PER_RUN, this.setting.effort), [], 1e-6));
    if (end) this.from(end);
  }

  results(): Endemic[] {
    const { setting, part } = this;
    const load = (values: Float64Array): number => total(this.infected.map((i) => values[i] ?? 0));
    return [...this.found]
      .sort((a, b) => load(b.values) - load(a.values))
      .map(({ values, ...stability }) => {
        const [point, rates] = [placed(part, values, setting.initial), setting.initial];
        setting.ode.rates(0, point, rates);
        for (const counter of setting.system.counters) if (rates[counter] !== 0) point[counter] = Number.NaN;
        return { point, ...stability };
      });
  }

  private from(guess: Float64Array): void {
    const {
      part: { ode, sums },
      scale,
    } = this;
    this.setting.effort.spend(20 * ode.size * (3 + ode.size / 8));
    const solved = newton(equilibriumEquations(ode, sums), guess, {
      floor: 1e-13 * scale,
      positive: true,
      iterations: 50,
      tolerance: 1e-8,
    });
    const values = solved?.map((value) => (value < 1e-16 * scale ? 0 : value));
    if (!values || !this.infected.some((i) => values[i] > 1e-12 * scale)) return;
    if (this.found.some((other) => other.values.every((value, i) => isClose(value, values[i], 1e-6, 1e-14 * scale))))
      return;
    if (this.found.push({ values, ...stabilityAt(ode, sums, values) }) > MOST_ISOLATED)
      throw new Doubt(say`the endemic equilibria form a continuum`);
  }
}

/** The equilibria that were found, and where there are none, why some may have been missed. */
const searched = perSetting((setting): { found: Endemic[]; gap?: string } => {
  if (setting.system.dependsOnTime || setting.model.events.length > 0)
    throw new Doubt(say`the rates change with time, so there is no fixed equilibrium`);
  const search = new Search(setting);
  const strains = unlessDoubted(() => search.alongBranches(diseaseFreePoint(setting)));
  for (const point of unlessDoubted(() => extinctionPoints(setting)) ?? [])
    unlessDoubted(() => search.alongBranches(point));
  // Strains that coexist lie on no one branch. And if infection grows but has no stable point, one may lie off the branch.
  const isSettled =
    strains?.length === 1 && strains[0] > 0 && (strains[0] < 1 || search.found.some(({ stable }) => stable));
  const gap =
    search.found.length > 0
      ? undefined
      : search.lostBranch
        ? say`a branch of equilibria could not be followed to its end`
        : strains &&
          isolatingFeatureOf(
            setting.system,
            strains.some((r0) => r0 > 0),
          );
  if (!isSettled || gap) search.fromScatteredStarts();
  if (!strains && search.found.length === 0) search.fromLongRun();
  // A search that was cut short must not pass for a whole one.
  setting.effort.spend(0);
  if (search.found.length === 0 && !strains)
    throw new Doubt(say`no endemic equilibrium was found, and without R0 none can be ruled out`);
  return { found: search.results(), gap };
});

/** Every non-negative equilibrium with infection, the largest first. */
export const endemicEquilibria = perSetting((setting) => withOwnStability(setting, searched(setting).found));

/** Throws a Doubt unless the search was one that cannot miss an equilibrium. */
export function checkSearchComplete(setting: Setting): void {
  const { gap } = searched(setting);
  if (gap) throw new Doubt(say`we find no endemic equilibrium, but cannot rule one out, since ${gap}`);
}
