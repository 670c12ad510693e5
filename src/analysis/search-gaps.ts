import { say } from '../language/say.ts';
import { total, unique } from '../math/collections.ts';
import { hasSwitch } from './conditions.ts';
import { infectedOf } from './infected.ts';
import { infectionTermsOf } from './new-infections.ts';
import type { System } from './system.ts';
import { type Term, termsOf } from './terms.ts';

/** The power of some states in a term where they are small. A sum below the bar, such as N or 1 + a I, is not small. */
function degreeIn({ factors }: Term, states: (state: number) => boolean): number {
  const own = factors.filter((factor) => !factor.complement && factor.states.length > 0 && factor.states.every(states));
  return total(own.filter(({ power, expr }) => power > 0 || expr.kind === 'sym').map(({ power }) => power));
}

/**
 * What in the equations could allow an equilibrium on no branch from a disease-free point. Without these, a given
 * amount of infection leaves one level for the uninfected and one mixture of the infected, so the branch holds them all.
 */
export function isolatingFeatureOf(system: System, hasBranch: boolean): string | undefined {
  const infected = new Set(infectedOf(system));
  if (hasSwitch(system, system.rates, false)) return say`a rate switches with the state`;
  const gains = termsOf(system).filter(({ gain, state }) => gain && !system.counters.has(state));
  if (gains.some((term) => !infected.has(term.state) && degreeIn(term, (state) => !infected.has(state)) > 1))
    return say`the uninfected states can reinforce their own growth`;
  const entries = unique([...infectionTermsOf(system)].map(({ state }) => state));
  const isSteep = (term: Term): boolean =>
    infected.has(term.state) && degreeIn(term, (state) => infected.has(state)) > 1;
  return (entries.length > 1 || !hasBranch) && gains.some(isSteep)
    ? say`infection can grow faster than in proportion to itself`
    : undefined;
}
