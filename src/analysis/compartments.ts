import { cycles, groupBy, indices, memoized, reachable } from '../math/collections.ts';
import { evaluateWith } from '../math/evaluate.ts';
import { Values } from '../model/values.ts';
import { flowsOf } from './flows.ts';
import { gainsByState, infectedOf, vanishes } from './infected.ts';
import type { System } from './system.ts';
import { parametersOf, productOf } from './terms.ts';

export interface Compartments {
  /** The states that can hold something without infection. */
  healthy: number[];
  /** For each of the others, the healthy state that it was filled from, if any. */
  origins: ReadonlyMap<number, number | undefined>;
}

/** Gains that are a share of a loss whose rest goes nowhere, as when some of those who leave a state die. */
function partialTransfers(system: System): { from: number; to: number }[] {
  const { inflows, outflows } = flowsOf(system);
  return inflows
    .filter(({ drivers }) => drivers.length === 1)
    .flatMap((gain) => {
      const loss = outflows.find((other) => {
        const own = parametersOf(other);
        const extra = gain.factors.filter(({ key, states }) => states.length === 0 && !own.includes(key));
        return (
          other.kernel === gain.kernel &&
          other.drivers.join() === `${other.state}` &&
          other.state !== gain.state &&
          own.length > 0 &&
          own.every((key) => parametersOf(gain).includes(key)) &&
          evaluateWith(productOf(gain.coefficient / other.coefficient, extra), (name) =>
            new Values(system.model).of(name),
          ) < 1
        );
      });
      return loss && !system.counters.has(gain.state) ? [{ from: loss.state, to: gain.state }] : [];
    });
}

export const compartmentsOf = memoized((system: System): Compartments => {
  const infected = new Set(infectedOf(system));
  const { transfers } = flowsOf(system);
  const all = indices(system.states.length);
  const gains = (state: number) => gainsByState(system).get(state) ?? [];
  const fedBy = groupBy(
    all.flatMap((state) => gains(state).flatMap(({ drivers }) => drivers.map((driver) => [driver, state]))),
    ([driver]) => driver,
  );
  const empty = reachable(infected, (state) => (fedBy.get(state) ?? []).map(([, fed]) => fed));

  // Waning immunity puts even the susceptible downstream of infection, so each infection keeps one source.
  const recovers = new Set(transfers.filter(({ from }) => infected.has(from)).map(({ to }) => to));
  const infections = transfers.filter(({ from, to }) => !infected.has(from) && infected.has(to));
  for (const group of groupBy(infections, ({ to }) => to).values()) {
    const sources = group.map(({ from }) => from).sort((a, b) => +recovers.has(a) - +recovers.has(b) || a - b);
    const isSecondary =
      recovers.has(sources[0]) &&
      !group.some(({ to }) => transfers.some((back) => back.from === to && back.to === sources[0])) &&
      infections.some(({ from }) => !recovers.has(from));
    const isSusceptible = group.some(({ from, gains: [gain] }) => from === sources[0] && gain.drivers.length > 1);
    if (sources.every((source) => empty.has(source)) && isSusceptible && !isSecondary) empty.delete(sources[0]);
  }
  for (let changed = true; changed; ) {
    const filled = [...empty].filter(
      (state) =>
        !infected.has(state) &&
        gains(state).some(
          (gain) => (gain.drivers.includes(state) && gain.drivers.length === 1) || !vanishes(system, gain, empty),
        ),
    );
    for (const state of filled) empty.delete(state);
    changed = filled.length > 0;
  }

  const sources = groupBy([...transfers, ...partialTransfers(system)], ({ to }) => to);
  const upstream = (state: number): number[] =>
    empty.has(state) ? (sources.get(state) ?? []).map(({ from }) => from).sort((a, b) => a - b) : [];
  return {
    healthy: all.filter((state) => !empty.has(state)),
    origins: new Map(
      [...empty].map((state) => [state, [...reachable([state], upstream)].find((source) => !empty.has(source))]),
    ),
  };
});

const MOST_POPULATIONS = 4;

/** The groups of healthy states that come only from themselves, as mosquitoes do, and so can stay at zero. */
export const selfRenewingOf = memoized((system: System): number[][] => {
  const { healthy, origins } = compartmentsOf(system);
  const gains = (state: number) => gainsByState(system).get(state) ?? [];
  const isBorn = (state: number): boolean => flowsOf(system).inflows.some((gain) => gain.state === state);
  const groups = cycles(healthy, (state) =>
    gains(state).flatMap(({ drivers }) => drivers.filter((driver) => healthy.includes(driver))),
  );
  const staysEmpty = (group: number[]): boolean =>
    group.flatMap(gains).every((gain) => vanishes(system, gain, new Set([...group, ...origins.keys()])));
  return groups.filter((group) => group.some(isBorn) && staysEmpty(group)).slice(0, MOST_POPULATIONS);
});
