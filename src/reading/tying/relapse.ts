import { gainsByState, infectedOf } from '../../analysis/infected.ts';
import { completions } from '../../analysis/missing.ts';
import { reproductionNumber } from '../../analysis/next-generation.ts';
import type { Setting } from '../../analysis/setting.ts';
import { reachable } from '../../math/collections.ts';
import { unlessDoubted } from '../../solver/doubt.ts';

/**
 * The states of a first infection, where the recovered fall ill again and the system as a whole has no R0, as when nobody
 * ever leaves. A paper's R0 can then only be that of one illness.
 */
export function firstIllness(setting: Setting, isRecovered: (state: string) => boolean): string[] | undefined {
  const { system } = setting;
  const infected = infectedOf(system);
  const ill = infected.filter((state) => !isRecovered(system.states[state]));
  if (ill.length === infected.length) return undefined;
  if (unlessDoubted(() => reproductionNumber(completions(setting)[0])) !== undefined) return undefined;
  const gainsOf = (state: number) => gainsByState(system).get(state) ?? [];
  const illAmong = (gains: { drivers: number[] }[]): number[] =>
    gains.flatMap(({ drivers }) => drivers).filter((state) => ill.includes(state));
  const infectious = illAmong(ill.flatMap(gainsOf).filter(({ drivers }) => drivers.length > 1));
  const leadingThere = reachable(infectious, (state) => illAmong(gainsOf(state)));
  const states = ill.filter((state) => leadingThere.has(state)).map((state) => system.states[state]);
  return states.length > 0 ? states : undefined;
}
