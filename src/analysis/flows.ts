import { groupBy, memoized, total } from '../math/collections.ts';
import { evaluate, isClose } from '../math/evaluate.ts';
import { symbolsOf } from '../math/expression.ts';
import { inputsOf } from '../model/model.ts';
import { Values } from '../model/values.ts';
import { arbitraryValues } from './probe.ts';
import type { System } from './system.ts';
import { parametersOf, type Term, termsOf } from './terms.ts';

/** A loss of one state that arrives as a gain of another. */
export interface Transfer {
  from: number;
  to: number;
  losses: Term[];
  gains: Term[];
  /** False when the two are the same kind of contact at different rates. */
  balanced: boolean;
}

export interface Flows {
  transfers: Transfer[];
  /** Gains that leave no state: births, shedding, and infections of a state that is only implied. */
  inflows: Term[];
  /** Losses that arrive nowhere, such as deaths. */
  outflows: Term[];
}

const LARGEST_SEARCH = 10;

const coefficientKey = ({ factors }: Term): string =>
  factors
    .filter(({ states }) => states.length === 0)
    .map(({ key, power }) => `${key}^${power}`)
    .sort()
    .join(' ');

/** Terms of a birth rate `mu (S + I + R)`, which would otherwise pair with the deaths of I and R. */
function birthsFromTotals(terms: Term[]): Set<Term> {
  const linear = terms.filter(
    ({ gain, drivers, factors }) =>
      gain && drivers.length === 1 && factors.filter(({ states }) => states.length > 0).length === 1,
  );
  const groups = [...groupBy(linear, (term) => `${term.state} ${coefficientKey(term)}`).values()];
  return new Set(
    groups.filter((group) => group.length > 1 && group.some(({ state, drivers }) => drivers[0] === state)).flat(),
  );
}

type Size = (term: Term) => number;

function subsetWithSum(terms: Term[], sum: number, size: Size = ({ fingerprint }) => fingerprint): Term[] | undefined {
  const masks = Array.from({ length: 2 ** Math.min(terms.length, LARGEST_SEARCH) - 1 }, (_, i) => i + 1);
  for (const mask of [-1, ...masks]) {
    const subset = terms.filter((_, i) => mask < 0 || (i < LARGEST_SEARCH && (mask >> i) & 1));
    if (subset.length > 0 && isClose(total(subset.map(size)), sum, 1e-10)) return subset;
  }
  return undefined;
}

/** The size of a term when parameters that are computed from others take those values, and the rest their own or arbitrary ones. */
function sizesOf(system: System, printed: boolean): Size {
  const { model } = system;
  const arbitrary = arbitraryValues(system);
  const replaced = inputsOf(model).filter(({ value }) => !value || (!printed && symbolsOf(value).size === 0));
  const values = new Values(model, new Map(replaced.map(({ name }) => [name, arbitrary.get(name) ?? Number.NaN])));
  return memoized(({ rate }: Term) =>
    evaluate(rate, (node) =>
      node.kind !== 'sym'
        ? 0.37
        : system.indexOf(node.name) < 0
          ? values.of(node.name)
          : (arbitrary.get(node.name) ?? 0),
    ),
  );
}

class Matcher {
  readonly transfers: Transfer[] = [];
  readonly open: Set<Term>;
  private readonly system: System;

  constructor(system: System, terms: Term[]) {
    this.system = system;
    this.open = new Set(terms);
  }

  /** Pairs losses with gains among terms that depend on the states in the same way. */
  matchEqual(group: Term[]): void {
    const side = (gain: boolean): Term[] => group.filter((term) => term.gain === gain && this.open.has(term));
    // A counter copies a flow, so a state that is read, or that takes part, has the first claim on it.
    const rank = ({ state, drivers }: Term): number =>
      drivers.includes(state) ? 0 : this.system.counters.has(state) ? 2 : 1;
    const gainsFor = (loss: Term, own = false): Term[] =>
      side(true)
        .filter(({ state }) => own || state !== loss.state)
        .sort((a, b) => rank(a) - rank(b));
    for (const withCounters of [false, true]) {
      const allowed = (gains: Term[]): Term[] =>
        gains.filter(({ state }) => withCounters || !this.system.counters.has(state));
      for (const loss of side(false)) {
        const gain = allowed(gainsFor(loss)).find(({ fingerprint }) => isClose(fingerprint, loss.fingerprint, 1e-10));
        if (gain) this.join([loss], [gain], true);
      }
      for (const loss of side(false)) {
        const gains = subsetWithSum(allowed(gainsFor(loss, true)), loss.fingerprint);
        if (gains?.some(({ state }) => state !== loss.state)) this.join([loss], gains, true);
      }
    }
    for (const gain of side(true)) {
      for (const losses of groupBy(side(false), ({ state }) => state).values()) {
        const subset = losses[0].state !== gain.state && this.open.has(gain) && subsetWithSum(losses, gain.fingerprint);
        if (subset) this.join(subset, [gain], true);
      }
    }
  }

  /** Pairs a flow with the parts into which it splits, where it takes the values of the parameters to see that they add up. */
  matchSplits(group: Term[], size: Size, fewest: number): void {
    for (const whole of group) {
      const others = group.filter(
        (term) => this.open.has(term) && term.gain !== whole.gain && term.state !== whole.state,
      );
      // Only the state that a flow is proportional to can lose it.
      const pieces = others.filter(({ gain, state, drivers }) => gain || drivers.includes(state));
      const isOpen = this.open.has(whole) && (whole.gain || whole.drivers.includes(whole.state));
      const parts = isOpen && size(whole) > 0 ? subsetWithSum(pieces, size(whole), size) : undefined;
      if (!parts || parts.length < fewest) continue;
      if (whole.gain) this.join(parts, [whole], true);
      else this.join([whole], parts, true);
    }
  }

  /** Pairs what is left of one kind of contact: a loss of one of the states that meet, and gains elsewhere. */
  matchContacts(group: Term[]): void {
    const open = group.filter((term) => this.open.has(term));
    const source = open.find(({ gain, state, drivers }) => !gain && drivers.includes(state))?.state;
    const gains = open.filter(({ gain, state }) => gain && state !== source && !this.system.counters.has(state));
    if (source === undefined || gains.length === 0) return;
    const own = open.filter(({ state }) => state === source);
    const corrections = open.filter(({ gain, state }) => !gain && gains.some((other) => other.state === state));
    const net = total(
      [...own, ...gains, ...corrections].map(({ gain, fingerprint }) => (gain ? fingerprint : -fingerprint)),
    );
    this.join(own, [...gains, ...corrections], isClose(net, 0, 0, 1e-10 * gains[0].fingerprint));
  }

  private join(losses: Term[], gains: Term[], balanced: boolean): void {
    const from = losses[0].state;
    for (const term of losses) this.open.delete(term);
    for (const [to, arriving] of groupBy(gains, ({ state }) => state)) {
      if (to === from) continue;
      for (const term of arriving) this.open.delete(term);
      this.transfers.push({ from, to, losses, gains: arriving, balanced });
    }
  }
}

export const flowsOf = memoized((system: System): Flows => {
  const terms = termsOf(system);
  const births = birthsFromTotals(terms);
  const matcher = new Matcher(system, terms);
  const movable = terms.filter((term) => !births.has(term));
  const alike = [...groupBy(movable, ({ kernel }) => kernel).values()];
  for (const group of alike) matcher.matchEqual(group);
  // One equal value may be chance, but parts that add up to a whole are not.
  const hasBothSides = (group: Term[]): boolean =>
    group[0].drivers.length === 1 &&
    [true, false].every((gain) => group.some((term) => term.gain === gain && matcher.open.has(term)));
  for (const printed of [false, true]) {
    const groups = alike.filter(hasBothSides);
    const size = groups.length > 0 && sizesOf(system, printed);
    if (size) for (const group of groups) matcher.matchSplits(group, size, printed ? 2 : 1);
  }
  for (const group of groupBy(
    movable.filter(({ drivers }) => drivers.length > 1),
    ({ drivers }) => drivers.join(),
  ).values())
    matcher.matchContacts(group);
  const open = [...matcher.open];
  return {
    transfers: matcher.transfers,
    inflows: open.filter(({ gain }) => gain),
    outflows: open.filter(({ gain }) => !gain),
  };
});

/** The states that transfers connect with each state: its population. */
const populationsOf = memoized((system: System): number[] => {
  const population = system.states.map((_, i) => i);
  const root = (state: number): number => (population[state] === state ? state : root(population[state]));
  for (const { from, to } of flowsOf(system).transfers)
    population[Math.max(root(from), root(to))] = Math.min(root(from), root(to));
  return population.map((_, state) => root(state));
});

/** Whether two states are of one population: joined by transfers, or dying at one rate. */
export function areKin(system: System, one: number, other: number): boolean {
  const deaths = (state: number): string[] =>
    flowsOf(system)
      .outflows.filter((loss) => loss.state === state && loss.drivers.join() === `${state}`)
      .map((loss) => parametersOf(loss).join());
  return (
    populationsOf(system)[one] === populationsOf(system)[other] ||
    deaths(one).some((rate) => deaths(other).includes(rate))
  );
}
