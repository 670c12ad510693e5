import { flowsOf } from '../../analysis/flows.ts';
import { infectedOf } from '../../analysis/infected.ts';
import { completions } from '../../analysis/missing.ts';
import { infectionTermsOf } from '../../analysis/new-infections.ts';
import type { Setting } from '../../analysis/setting.ts';
import { isHostVector } from '../../audit/conventions.ts';
import { reachable } from '../../math/collections.ts';
import { kindsOf } from '../../model/kind.ts';
import { unlessDoubted } from '../../solver/doubt.ts';

/** Words for the shape of a model, from its flows, by which the catalogue is filtered. */
export function structureOf(setting: Setting): string[] {
  const { system } = setting;
  return (
    unlessDoubted(() => {
      const [{ transfers, inflows }, infected] = [flowsOf(system), infectedOf(system)];
      const infections = [...infectionTermsOf(system)];
      const infectious = new Set(infections.flatMap(({ drivers }) => drivers));
      const susceptible = transfers
        .filter(({ from, to }) => !infected.includes(from) && infected.includes(to))
        .map(({ from }) => from);
      const after = reachable(infected, (state) => transfers.filter(({ from }) => from === state).map(({ to }) => to));
      const traits: [string, boolean][] = [
        [unlessDoubted(() => isHostVector(completions(setting)[0])) ? 'host–vector' : 'direct transmission', true],
        ['latent stage', infections.some(({ state }) => !infectious.has(state))],
        ['reinfection', susceptible.some((state) => after.has(state))],
        [
          inflows.some(({ state }) => !infected.includes(state) && !system.counters.has(state))
            ? 'births'
            : 'no births',
          true,
        ],
        ['changes with time', system.dependsOnTime || setting.model.events.length > 0],
      ];
      return [...traits.filter(([, present]) => present).map(([word]) => word), ...kindsOf(setting.model)];
    }) ?? []
  );
}
