import { say } from '../language/say.ts';
import { cycles, groupBy, memoized, reachable, unique } from '../math/collections.ts';
import { Doubt } from '../solver/doubt.ts';
import { flowsOf } from './flows.ts';
import { probe } from './probe.ts';
import type { System } from './system.ts';
import { complementOf, type Term, termsOf } from './terms.ts';

export const gainsByState = memoized((system: System) =>
  groupBy(
    termsOf(system).filter(({ gain }) => gain),
    ({ state }) => state,
  ),
);

/** The state that each gain leaves. */
export const sourcesOf = memoized(
  (system: System): ReadonlyMap<Term, number> =>
    new Map(flowsOf(system).transfers.flatMap(({ from, gains }) => gains.map((gain): [Term, number] => [gain, from]))),
);

/** A term that is 0/0 when states are empty, as `S I / N` is, counts as gone. */
export const vanishes = (system: System, term: Term, empty: ReadonlySet<number>): boolean =>
  !probe(system, term.rate, empty);

/** The least set of states around a seed that stays empty once it is empty, if there is one. `imports` are left aside. */
function staysEmpty(
  system: System,
  seed: number,
  start: ReadonlySet<number>,
  imports: ReadonlySet<Term> = new Set(),
): Set<number> | undefined {
  const empty = new Set([...start, seed]);
  const isFed = (state: number): boolean =>
    (gainsByState(system).get(state) ?? []).some((gain) => gain.drivers.length === 0 && !imports.has(gain));
  const isSource = (state: number): boolean =>
    flowsOf(system).outflows.some((loss) => loss.state === state && loss.drivers.length > 1);
  for (const state of empty) {
    if (start.has(state)) continue;
    for (const gain of gainsByState(system).get(state) ?? []) {
      if (imports.has(gain) || vanishes(system, gain, empty)) continue;
      const others =
        gain.drivers.length > 1
          ? gain.drivers.filter((driver) => driver !== sourcesOf(system).get(gain))
          : gain.drivers;
      const ranked = others.filter((driver) => !isFed(driver)).sort((a, b) => +isSource(a) - +isSource(b));
      for (const driver of ranked) if (!vanishes(system, gain, empty)) empty.add(driver);
      if (!vanishes(system, gain, empty)) return undefined;
    }
  }
  return empty;
}

/** For each of some states, those among them that it alone can feed. */
function feeding(system: System, states: number[]): (state: number) => number[] {
  const fed = new Map(states.map((state) => [state, new Set<number>()]));
  const allBut = new Map(states.map((state) => [state, new Set(states.filter((other) => other !== state))]));
  for (const gain of states.flatMap((state) => gainsByState(system).get(state) ?? [])) {
    for (const driver of gain.drivers)
      if (allBut.has(driver) && !vanishes(system, gain, allBut.get(driver) as Set<number>))
        fed.get(driver)?.add(gain.state);
  }
  return (state) => [...(fed.get(state) ?? [])];
}

/** Gains from outside into states that nobody is infected from: a constant one, or a share of the susceptible. */
function importsOf(system: System): Set<Term> {
  const { transfers } = flowsOf(system);
  const contacts = transfers.filter(({ gains }) => gains[0].drivers.length > 1);
  const susceptible = new Set(contacts.map(({ from }) => from));
  const isOutside = ({ drivers }: Term): boolean =>
    drivers.length === 0 || (drivers.length === 1 && susceptible.has(drivers[0]));
  const downstream = reachable(
    contacts.map(({ to }) => to).filter((state) => !susceptible.has(state)),
    (state) => transfers.filter(({ from, to }) => from === state && !susceptible.has(to)).map(({ to }) => to),
  );
  return new Set([...downstream].flatMap((state) => gainsByState(system).get(state) ?? []).filter(isOutside));
}

function infer(system: System): number[] {
  const { transfers, inflows } = flowsOf(system);
  const byContact = transfers.filter(({ gains }) => gains[0].drivers.length > 1).map(({ to }) => to);
  const byRemainder = [...inflows, ...transfers.flatMap(({ gains }) => gains)].filter(
    (gain) => complementOf(gain) && gain.drivers.length > 0,
  );
  // From the surest sign of infection to the least sure: logistic growth looks like the last.
  const tiers = [
    byContact,
    byRemainder
      .filter(
        ({ drivers, state }) =>
          !drivers.includes(state) ||
          inflows.length === 1 ||
          system.states.some(
            (_, other) => other !== state && transfers.some(({ from, to }) => from === state && to === other),
          ),
      )
      .map(({ state }) => state),
    inflows.filter(({ drivers }) => drivers.length > 1).map(({ state }) => state),
    byRemainder.map(({ state }) => state),
  ];
  for (const seeds of tiers) {
    let empty: ReadonlySet<number> = new Set();
    const isImport = ({ state, drivers }: Term): boolean =>
      drivers.length === 0 && seeds.includes(state) && byRemainder.some((gain) => gain.state === state);
    const imports = seeds === byContact ? importsOf(system) : new Set(inflows.filter(isImport));
    for (const seed of unique(seeds)) empty = staysEmpty(system, seed, empty, imports) ?? empty;
    const states = [...empty].sort((a, b) => a - b);
    const next = feeding(system, states);
    const onCycle = new Set(
      cycles(states, next)
        .filter((cycle) => cycle.some((state) => seeds.includes(state)))
        .flat(),
    );
    const infected = states.filter((state) => [...reachable([state], next)].some((other) => onCycle.has(other)));
    if (infected.length > 0) return infected;
  }
  return [];
}

const inferred = memoized(infer);

/** The infected states: as declared, or else those that stay empty without infection and can start it again. */
export function infectedOf(system: System): number[] {
  const infected = system.model.infected?.map((name) => system.indexOf(name)) ?? inferred(system);
  if (infected.length === 0) throw new Doubt(say`no infected states could be inferred; list them under "infected"`);
  return infected;
}
