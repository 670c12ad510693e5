import { memoized } from '../math/collections.ts';
import { add, type Expr, neg, symbolsOf, ZERO } from '../math/expression.ts';
import { inline } from '../model/model.ts';
import { flowsOf, populationsOf } from './flows.ts';
import { infectedOf, sourcesOf } from './infected.ts';
import type { System } from './system.ts';
import { complementOf, type Term, termsOf } from './terms.ts';

/** The terms of infected states that leave an uninfected state, or are births. */
export const infectionTermsOf = memoized((system: System): Set<Term> => {
  const infected = new Set(infectedOf(system));
  const { inflows, transfers } = flowsOf(system);
  const populations = populationsOf(system);
  const hosts = new Set(populations.filter((_, state) => !infected.has(state)));
  const birthRates = symbolsOf(
    ...inflows.filter(({ state }) => !infected.has(state) && !system.counters.has(state)).map(({ rate }) => rate),
  );
  const isBirth = ({ state, drivers, factors }: Term): boolean =>
    hosts.has(populations[state]) &&
    (drivers.includes(state) || factors.some(({ key, states }) => states.length === 0 && birthRates.has(key)));

  const isNew = (term: Term): boolean => {
    const source = sourcesOf(system).get(term);
    if (source !== undefined) return !infected.has(source);
    if (!term.gain) return false;
    const meetsUninfected = term.drivers.some((driver) => !infected.has(driver)) || complementOf(term) !== undefined;
    // Progression whose two sides are misprinted pairs with nothing, and is still no birth.
    const progresses =
      term.drivers.length === 1 && transfers.some(({ from, to }) => from === term.drivers[0] && to === term.state);
    return term.drivers.some((driver) => infected.has(driver)) && (meetsUninfected || (isBirth(term) && !progresses));
  };
  const own = termsOf(system).filter(({ state }) => infected.has(state));
  const found = own.filter(isNew);
  // In a model of the infected alone, such as I' = (b - g) I, all growth is infection.
  return new Set(found.length > 0 ? found : own.filter((term) => term.gain && !sourcesOf(system).has(term)));
});

/** The rate of new infections into each state. */
export const newInfectionsOf = memoized((system: System): Expr[] => {
  const { model } = system;
  if (model.newInfections) return system.states.map((name) => inline(model, model.newInfections?.get(name) ?? ZERO));
  const rates = system.states.map((): Expr[] => []);
  for (const { state, gain, rate } of infectionTermsOf(system)) rates[state].push(gain ? rate : neg(rate));
  return rates.map(add);
});
