import { say } from '../language/say.ts';
import { indices, memoized } from '../math/collections.ts';
import { add, type Expr, neg, symbolsOf, ZERO } from '../math/expression.ts';
import { inline } from '../model/model.ts';
import { listed } from '../model/numbers.ts';
import { areKin, flowsOf } from './flows.ts';
import { infectedOf, sourcesOf } from './infected.ts';
import { laggedRatesOf } from './lagged.ts';
import type { System } from './system.ts';
import { complementOf, includesAll, parametersOf, type Term, termsOf } from './terms.ts';

/**
 * Under a delay, the survivors of a stage of fixed length leave it at the very rate at which they were infected. That loss,
 * and its arrival in the next stage, are the same infections and no transition.
 */
function delayedInfections(system: System, infections: Term[], terms: Term[]): Term[] {
  if (!laggedRatesOf(system)) return [];
  const repeats = (term: Term, earlier: Term): boolean =>
    term.kernel === earlier.kernel && parametersOf(earlier).length > 0 && includesAll(term, earlier);
  return terms.filter((term) => infections.some((infection) => repeats(term, infection)));
}

/**
 * Whether a gain is only the smaller part of a loss whose rate is a difference, as in -(a1 - a0) b I/(I + b). In a plain
 * multiple of its state it could be an infected birth, unless it is taken back from a state that nobody is infected from.
 */
function lessensLoss(system: System, term: Term): boolean {
  const { state, drivers, kernel, factors } = term;
  if (drivers.join() !== `${state}` || complementOf(term)) return false;
  const isAlike = (other: Term): boolean => !other.gain && other.state === state && other.kernel === kernel;
  if (factors.filter(({ states }) => states.length > 0).length > 1) return termsOf(system).some(isAlike);
  const [source, { transfers }] = [sourcesOf(system).get(term), flowsOf(system)];
  return (
    transfers.some(({ to, losses }) => to === source && losses.some(isAlike)) &&
    !transfers.some(({ from, gains }) => from === source && gains[0].drivers.length > 1)
  );
}

/** The terms of infected states that leave an uninfected state, or are births. */
export const infectionTermsOf = memoized((system: System): Set<Term> => {
  const infected = new Set(infectedOf(system));
  const { inflows, transfers } = flowsOf(system);
  const hosts = [...system.states.keys()].filter((state) => !infected.has(state));
  const birthRates = symbolsOf(
    ...inflows.filter(({ state }) => !infected.has(state) && !system.counters.has(state)).map(({ rate }) => rate),
  );
  const isBirth = ({ state, drivers, factors }: Term): boolean =>
    (drivers.includes(state) || factors.some(({ key, states }) => states.length === 0 && birthRates.has(key))) &&
    hosts.some((host) => areKin(system, host, state));

  const isNew = (term: Term): boolean => {
    if (term.gain && lessensLoss(system, term)) return false;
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
  const direct = found.length > 0 ? found : own.filter((term) => term.gain && !sourcesOf(system).has(term));
  return new Set([...direct, ...delayedInfections(system, direct, own)]);
});

function ratesOf(system: System, terms: Iterable<Term>): Expr[] {
  const rates = system.states.map((): Expr[] => []);
  for (const { state, gain, rate } of terms) rates[state].push(gain ? rate : neg(rate));
  return rates.map(add);
}

/** The rate of new infections into each state. */
export const newInfectionsOf = memoized((system: System): Expr[] => {
  const { model } = system;
  if (model.newInfections) return system.states.map((name) => inline(model, model.newInfections?.get(name) ?? ZERO));
  return ratesOf(system, infectionTermsOf(system));
});

/** Another choice of the new infections. It changes the value of R0, and not its threshold. */
export interface Split {
  rates: Expr[];
  words: string;
}

/** The other splits that papers use, where the model has such terms and does not state its own. */
export const otherSplitsOf = memoized((system: System): Split[] => {
  if (system.model.newInfections) return [];
  const [infected, sources, usual] = [infectedOf(system), sourcesOf(system), [...infectionTermsOf(system)]];
  const transitions = termsOf(system).filter(
    (term) => term.gain && infected.includes(term.state) && term.drivers.length > 0 && !usual.includes(term),
  );
  const isInborn = (term: Term): boolean =>
    term.drivers.every((driver) => infected.includes(driver)) && !complementOf(term);
  const shedding = transitions.filter(
    (term) =>
      !sources.has(term) && !term.drivers.some((driver) => areKin(system, driver, term.state) && driver !== term.state),
  );
  const isReservoir = (state: number): boolean =>
    shedding.some((term) => term.state === state && !term.drivers.includes(state));
  const goesBack = (term: Term): boolean =>
    (sources.get(term) ?? -1) > term.state &&
    transitions.some((other) => other.state === sources.get(term) && (sources.get(other) ?? Infinity) < other.state);
  const growth = termsOf(system).filter(
    ({ gain, state, drivers }) =>
      gain && infected.includes(state) && drivers.join() === `${state}` && isReservoir(state),
  );
  const all: [Term[], string][] = [
    [
      usual.filter((term) => isInborn(term) && !growth.includes(term)),
      say`infected births not counted as new infections`,
    ],
    [
      growth,
      growth.some((term) => usual.includes(term))
        ? say`the growth of a reservoir not counted as new infection`
        : say`the growth of a reservoir counted as new infection`,
    ],
    [shedding.filter((term) => !growth.includes(term)), say`shedding counted as new infection`],
    [transitions.filter(goesBack), say`relapse counted as new infection`],
  ];
  // Each kind of term may be counted the other way, whatever is done with the rest.
  const kinds = all.filter(([terms]) => terms.length > 0);
  return indices(2 ** kinds.length)
    .map((mask) => kinds.filter((_, i) => (mask >> i) & 1))
    .sort((a, b) => a.length - b.length)
    .flatMap((chosen) => {
      const moved = new Set(chosen.flatMap(([terms]) => terms));
      const terms = [
        ...usual.filter((term) => !moved.has(term)),
        ...[...moved].filter((term) => !usual.includes(term)),
      ];
      return moved.size > 0 && terms.length > 0
        ? [{ rates: ratesOf(system, terms), words: listed(chosen.map(([, words]) => words)) }]
        : [];
    });
});
