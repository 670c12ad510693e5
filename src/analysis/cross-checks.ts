import { say } from '../language/say.ts';
import { total } from '../math/collections.ts';
import { isClose } from '../math/evaluate.ts';
import { Doubt, Effort, unlessDoubted } from '../solver/doubt.ts';
import { conservedSums, largest, settle } from '../solver/equilibrium.ts';
import { eigenvalues, submatrix } from '../solver/matrices.ts';
import { diseaseFreePoint, dynamicPart } from './disease-free.ts';
import { endemicEquilibria } from './endemic.ts';
import { flowsOf } from './flows.ts';
import { infectedOf } from './infected.ts';
import { wouldRegrow } from './long-run.ts';
import { hasMemory } from './memory.ts';
import { reproductionNumber } from './next-generation.ts';
import type { Setting } from './setting.ts';
import { solutionOf } from './simulation.ts';

// Each check reaches a result by a route that does not share the first one's assumptions, and throws a Doubt if they differ.

const EFFORT_PER_RUN = 3_000_000;
const SMALLEST_FOLLOWED = 1e-270;

/** Nobody is lost on the way to the disease-free point, and nobody is being infected at it. */
export function checkDiseaseFreePoint(setting: Setting): void {
  const { system, model, initial } = setting;
  const [point, infected] = [diseaseFreePoint(setting), infectedOf(system)];
  for (const { weights, total: size } of model.dfe ? [] : conservedSums(setting.ode, initial)) {
    // Other sums, such as the susceptible and the cumulative cases, count no population.
    const isPopulation =
      weights.every((weight) => Math.abs(weight) < 1e-7 || isClose(weight, 1, 1e-7)) &&
      infected.some((state) => weights[state] > 0.5);
    if (isPopulation && !isClose(total(weights.map((weight, state) => weight * point[state])), size, 1e-6))
      throw new Doubt(say`our disease-free point does not keep a total that the equations keep; state it under "dfe"`);
  }
  const spreading = model.infected
    ? undefined
    : flowsOf(system).transfers.find(({ to, gains }) =>
        gains.some(
          ({ drivers, rate }) => drivers.includes(to) && setting.observe(rate)(0, point) > 1e-12 * largest(point),
        ),
      );
  if (spreading)
    throw new Doubt(
      say`\`${system.states[spreading.to]}\` spreads by contact at our disease-free point; list the states under "infected"`,
    );
}

/** R0 is above 1 exactly when the whole Jacobian, which knows nothing of infected states, has a growing mode. */
export function checkThreshold(setting: Setting): void {
  const { system, model } = setting;
  const [point, r0] = [diseaseFreePoint(setting), reproductionNumber(setting)];
  const flat = new Float64Array(point.length ** 2);
  setting.ode.jacobian(0, point, flat);
  // A stated point need be no equilibrium, and then only the infected states say anything.
  const states = model.dfe || model.infected ? infectedOf(system) : dynamicPart(setting).states;
  const modes = eigenvalues(submatrix(flat, point.length, states));
  const growth = Math.max(...modes.map(({ re }) => re));
  // A conserved total gives a mode at nought, which rounding moves.
  const noise = 1e-7 * Math.max(...modes.map(({ re, im }) => Math.hypot(re, im)));
  if (r0 > 1 + 1e-6 ? growth <= 0 : r0 < 1 - 1e-6 && growth > noise)
    throw new Doubt(say`R0 and the leading eigenvalue of the Jacobian disagree on whether the disease spreads`);
}

/** Whether a long run comes to rest. If it does so with infection, it must be at a stable equilibrium that we know. */
export function checkEndemic(setting: Setting): boolean {
  const { states, ode, start } = dynamicPart(setting);
  const infected = infectedOf(setting.system)
    .map((state) => states.indexOf(state))
    .filter((i) => i >= 0);
  const end = unlessDoubted(() => settle(ode, start, new Effort(EFFORT_PER_RUN, setting.effort), infected, 1e-7));
  const known = endemicEquilibria(setting);
  const rates = new Float64Array(states.length);
  const flat = new Float64Array(states.length ** 2);
  for (const { point } of known) {
    const values = Float64Array.from(states, (state) => point[state]);
    ode.rates(0, values, rates);
    ode.jacobian(0, values, flat);
    if (!(largest(rates) <= 1e-7 * largest(flat) * largest(values)))
      throw new Doubt(say`the rates do not vanish at our endemic equilibrium`);
  }
  if (!end) return false;
  const scale = largest(end);
  const isReached = (found: (typeof known)[number]): boolean =>
    (hasMemory(setting) || found.stable !== false) &&
    states.every((state, i) => isClose(found.point[state], end[i], 1e-4, 1e-9 * scale));
  if (infected.some((i) => end[i] > 1e-9 * scale) && !known.some(isReached))
    throw new Doubt(say`a long run ends at an endemic state that our search for equilibria does not bear out`);
  // The run ignores delays and order, so under either it shows only that no equilibrium was missed.
  return !hasMemory(setting);
}

/** An infection that fell below the smallest number that can be followed comes back at a time that no run can tell. */
export function checkFollowed(setting: Setting, until: number): void {
  const [solution, infected] = [solutionOf(setting, until), unlessDoubted(() => infectedOf(setting.system)) ?? []];
  const state = new Float64Array(setting.system.states.length);
  const loads = solution.times.map((time) => largest(infected.map((i) => solution.at(time, state)[i])));
  const lost = loads.findIndex((load, i) => load < SMALLEST_FOLLOWED && loads[i - 1] >= SMALLEST_FOLLOWED);
  if (lost >= 0 && (largest(loads.slice(lost)) > 1e-200 || wouldRegrow(setting, solution, solution.last, until)))
    throw new Doubt(say`the infection falls below what can be followed, and then grows again`);
}
