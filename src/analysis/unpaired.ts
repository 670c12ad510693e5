import { reachable, total } from '../math/collections.ts';
import { symbolsOf } from '../math/expression.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { areKin, flowsOf } from './flows.ts';
import type { Imbalance } from './imbalances.ts';
import { infectedOf } from './infected.ts';
import type { Setting } from './setting.ts';
import type { System } from './system.ts';
import { complementOf, parametersOf, type Term, termsOf } from './terms.ts';

// Gains that pair with no loss, and whose place among the flows shows that they should.

const degreeOf = ({ factors }: Term): number =>
  total(factors.map(({ states, power }) => (states.length > 0 ? Math.max(power, 0) : 0)));

/** Whether a loss has a parameter that no other state's equation holds. */
const isPrivate = (system: System, loss: Term): boolean =>
  parametersOf(loss).some(
    (key) => !termsOf(system).some((term) => term.state !== loss.state && parametersOf(term).includes(key)),
  );

/** A gain at the very rate of a loss that arrives nowhere, but with another state in it: `l S` out, and `l I` in. */
export function wrongStates({ system }: Setting): Imbalance[] {
  const { inflows, outflows } = flowsOf(system);
  const constantOf = (term: Term): string => `${term.coefficient} ${parametersOf(term).sort()}`;
  return inflows.flatMap((gain) => {
    const losses = termsOf(system).filter((term) => !term.gain && constantOf(term) === constantOf(gain));
    const [loss] = losses;
    const isPair =
      losses.length === 1 &&
      outflows.includes(loss) &&
      parametersOf(loss).length > 0 &&
      loss.state !== gain.state &&
      loss.drivers.includes(loss.state) &&
      loss.kernel !== gain.kernel &&
      degreeOf(loss) === degreeOf(gain) &&
      !complementOf(gain) &&
      !inflows.some((other) => other.state === loss.state && constantOf(other) === constantOf(gain));
    return isPair ? [{ from: loss.state, to: [gain.state], leaves: loss.rate, arrives: gain.rate }] : [];
  });
}

/** Whether a gain from another state may be its offspring: born at a rate that others give birth at, or into an earlier stage. */
function mayBeBirth({ system }: Setting, gain: Term): boolean {
  const { transfers, inflows } = flowsOf(system);
  const [parent] = gain.drivers;
  const others = inflows.filter((other) => other !== gain && !system.counters.has(other.state));
  const leadsToParent = (among: (state: number) => boolean): boolean =>
    reachable([gain.state], (state) =>
      transfers.filter(({ from, to }) => from === state && among(from) && among(to)).map(({ to }) => to),
    ).has(parent);
  const infected = unlessDoubted(() => infectedOf(system)) ?? [];
  const sharesRate = (other: Term): boolean =>
    other.drivers.length === 1 &&
    areKin(system, other.state, gain.state) &&
    parametersOf(other).some((key) => parametersOf(gain).includes(key));
  const isRecruited = others.some(({ state, drivers }) => drivers.length === 0 && areKin(system, state, gain.state));
  return (
    others.some(sharesRate) ||
    leadsToParent((state) => infected.includes(state)) ||
    (!isRecruited && leadsToParent(() => true))
  );
}

/** A host state that is filled from another of its population, at a rate at which that one is not emptied. */
export function unfedGains(setting: Setting): Imbalance[] {
  const { system } = setting;
  const { transfers, inflows, outflows } = flowsOf(system);
  const terms = termsOf(system);
  return inflows.flatMap((gain): Imbalance[] => {
    const { state, drivers, kernel } = gain;
    const [from] = drivers;
    const own = parametersOf(gain);
    if (drivers.length !== 1 || from === state || degreeOf(gain) !== 1 || own.length === 0) return [];
    if (complementOf(gain) || system.counters.has(state) || mayBeBirth(setting, gain)) return [];
    const losses = outflows.filter((loss) => loss.state === from && loss.kernel === kernel);
    const lost = losses.find((loss) => isPrivate(system, loss));
    // Part of a loss may arrive, and the rest die on the way.
    if (
      losses.some(
        (loss) => parametersOf(loss).every((key) => own.includes(key)) && own.length > parametersOf(loss).length,
      )
    )
      return [];
    const isRead = (term: Term): boolean => term.state !== state && term.drivers.includes(state);
    const passesOn = transfers.some((transfer) => transfer.from === state);
    // What is shed has a rate of its own and a death of its own, and acts on others without becoming them.
    const isHost = areKin(system, from, state) && (passesOn || !terms.some(isRead));
    const elsewhere = symbolsOf(...terms.filter((term) => term !== gain).map(({ rate }) => rate));
    const isBorrowed = own.every((key) => elsewhere.has(key));
    if (lost && (isHost || (passesOn && isBorrowed)))
      return [{ from, to: [state], leaves: lost.rate, arrives: gain.rate }];
    return isHost && own.every((key) => !elsewhere.has(key)) ? [{ from, to: [state], arrives: gain.rate }] : [];
  });
}

/** A state that gains what another loses to natural death, while that one's own exit arrives nowhere. */
export function gainedDeaths({ system }: Setting): Imbalance[] {
  const { transfers, outflows } = flowsOf(system);
  return transfers.flatMap(({ from, to, gains: [gain, more] }) => {
    const rate = parametersOf(gain).join();
    const dying = outflows.filter(
      (loss) => loss.drivers.join() === `${loss.state}` && parametersOf(loss).join() === rate,
    );
    const isDeath =
      !more &&
      rate !== '' &&
      dying.length > 1 &&
      dying.some(({ state }) => state === to) &&
      !dying.some(({ state }) => state === from);
    const lost = outflows.find((loss) => loss.state === from && loss.kernel === gain.kernel && isPrivate(system, loss));
    return isDeath && lost ? [{ from, to: [to], leaves: lost.rate, arrives: gain.rate }] : [];
  });
}
