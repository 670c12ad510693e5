import { groupBy, unique } from '../math/collections.ts';
import { evaluateWith, isClose } from '../math/evaluate.ts';
import { add, type Expr, neg, nodesOf, symbolsOf } from '../math/expression.ts';
import { areKin, flowsOf, type Transfer } from './flows.ts';
import { laggedRatesOf } from './lagged.ts';
import { arbitraryValues } from './probe.ts';
import type { Setting } from './setting.ts';
import { complementOf, includesAll, parametersOf, productOf, type Term, termsOf } from './terms.ts';
import { gainedDeaths, unfedGains, wrongStates } from './unpaired.ts';

/** A transfer that leaves one state at one rate and arrives at others at another. */
export interface Imbalance {
  from: number;
  to: number[];
  /** Absent when the gain has no loss to match it at all. */
  leaves?: Expr;
  arrives: Expr;
}

const sumOf = (terms: Term[], gain: boolean): Expr =>
  add(terms.map((term) => (term.gain === gain ? term.rate : neg(term.rate))));

/** Whether a gain is a loss times a share below 1, such as the chance of surviving a latent period. */
function isShareOf(setting: Setting, gain: Term, loss: Term): boolean {
  if (!includesAll(gain, loss)) return false;
  const extra = gain.factors.filter(({ key }) => !loss.factors.some((factor) => factor.key === key));
  const share = extra.length > 0 ? setting.constant(productOf(1, extra)) : gain.fingerprint / loss.fingerprint;
  return extra.every(({ states, power }) => states.length === 0 && power > 0) && share > 0 && share < 1;
}

function unequalContacts(setting: Setting): Imbalance[] {
  const uneven = groupBy(
    flowsOf(setting.system).transfers.filter(({ balanced }) => !balanced),
    ({ losses }) => losses,
  );
  return [...uneven].flatMap(([losses, transfers]) => {
    const gains = transfers.flatMap((transfer) => transfer.gains);
    if (gains.length === losses.length && gains.every((gain) => losses.some((loss) => isShareOf(setting, gain, loss))))
      return [];
    return [
      {
        from: transfers[0].from,
        to: transfers.map(({ to }) => to),
        leaves: sumOf(losses, false),
        arrives: sumOf(gains, true),
      },
    ];
  });
}

/**
 * Gains that match no loss and are still no birth or shedding. Those have a rate of their own, so the sign of a
 * slip is a gain made wholly of parameters that belong to other flows, or more arriving than left.
 */
function strayGains(setting: Setting): Imbalance[] {
  const { system } = setting;
  const { transfers, inflows, outflows } = flowsOf(system);
  const lostAt = groupBy(
    outflows.flatMap((loss) => parametersOf(loss).map((key) => ({ key, state: loss.state }))),
    ({ key }) => key,
  );
  const transferred = new Set(transfers.flatMap(({ losses }) => losses.flatMap(parametersOf)));
  const born = symbolsOf(...inflows.filter(({ drivers }) => drivers.length === 0).map(({ rate }) => rate));
  const isBorrowed = (key: string, gain: Term): boolean => {
    const losers = unique((lostAt.get(key) ?? []).map(({ state }) => state));
    return (
      losers.length < 2 && !born.has(key) && (transferred.has(key) || (losers.length === 1 && losers[0] !== gain.state))
    );
  };
  const copies = (gain: Term): boolean =>
    termsOf(system).some((term) => term !== gain && isClose(term.fingerprint, gain.fingerprint, 1e-10));

  return inflows.flatMap((gain): Imbalance[] => {
    const { state, drivers } = gain;
    if (drivers.length === 0 || complementOf(gain)) return [];
    const unmatched = outflows.filter(
      (loss) =>
        loss.state !== state &&
        parametersOf(loss).some((key) => lostAt.get(key)?.every((other) => other.state === loss.state)),
    );
    if (system.counters.has(state) && (copies(gain) || unmatched.length === 0)) return [];
    if (outflows.some((loss) => loss.state !== state && isShareOf(setting, gain, loss))) return [];
    const overfed = transfers.find(
      ({ from, losses }: Transfer) =>
        from !== state &&
        losses.some((loss) => includesAll(gain, loss) && loss.kernel === gain.kernel) &&
        areKin(system, from, state),
    );
    if (overfed && !system.counters.has(state))
      return [
        {
          from: overfed.from,
          to: unique([state, overfed.to]),
          leaves: sumOf(overfed.losses, false),
          arrives: add([gain.rate, sumOf(overfed.gains, true)]),
        },
      ];
    const own = parametersOf(gain);
    // A state that is only implied, such as N - I multiplied out, has its loss in the same equation.
    const implied = outflows.some(
      (loss) => loss.state === state && loss.drivers.length > 1 && parametersOf(loss).join() === own.join(),
    );
    if (own.length === 0 || drivers.includes(state) || implied || !own.every((key) => isBorrowed(key, gain))) return [];
    const loss =
      unmatched.find((other) => other.kernel === gain.kernel) ??
      unmatched.find((other) => parametersOf(other).join() === own.join()) ??
      (unmatched.length === 1 ? unmatched[0] : undefined);
    return loss
      ? [{ from: loss.state, to: [state], leaves: loss.rate, arrives: gain.rate }]
      : areKin(system, drivers[0], state) || unmatched.length > 0
        ? [{ from: drivers[0], to: [state], arrives: gain.rate }]
        : [];
  });
}

/** Two sides can be written differently and still be equal, as when one has its numbers put in and rounded. */
function differsInValue({ system, values }: Setting, { leaves, arrives }: Imbalance): boolean {
  const valueAt = (expr: Expr): number =>
    evaluateWith(expr, (name) =>
      system.indexOf(name) < 0 ? values.of(name) : (arbitraryValues(system).get(name) ?? 0),
    );
  const hasNumbers = nodesOf(arrives, leaves ?? arrives).some((node) => node.kind === 'num' && node.value !== 1);
  return !leaves || !isClose(valueAt(leaves), valueAt(arrives), hasNumbers ? 5e-3 : 1e-9);
}

/** Under a delay, an exponential is the chance of surviving it, and those who do not survive arrive nowhere. */
function holdsSurvival({ system }: Setting, { leaves, arrives }: Imbalance): boolean {
  const isExponential = (node: Expr): boolean =>
    (node.kind === 'call' && node.name === 'exp') || (node.kind === 'pow' && node.args[1].kind !== 'num');
  return laggedRatesOf(system) !== null && nodesOf(arrives, leaves ?? arrives).some(isExponential);
}

export function imbalancesOf(setting: Setting): Imbalance[] {
  const found = [...unequalContacts(setting), ...strayGains(setting)];
  for (const further of [...wrongStates(setting), ...unfedGains(setting), ...gainedDeaths(setting)])
    if (!found.some(({ to }) => to.includes(further.to[0]))) found.push(further);
  return found.filter((imbalance) => differsInValue(setting, imbalance) && !holdsSurvival(setting, imbalance));
}
