import { flowsOf } from '../../analysis/flows.ts';
import { infectedOf } from '../../analysis/infected.ts';
import { completions } from '../../analysis/missing.ts';
import { infectionTermsOf } from '../../analysis/new-infections.ts';
import type { Setting } from '../../analysis/setting.ts';
import { isHostVector } from '../../audit/conventions.ts';
import { phrase } from '../../language/say.ts';
import { reachable } from '../../math/collections.ts';
import { type Kind, kindsOf } from '../../model/kind.ts';
import { unlessDoubted } from '../../solver/doubt.ts';

const KIND_WORDS: Record<Kind, string> = {
  delay: phrase('delay'),
  fractional: phrase('fractional'),
  stochastic: phrase('stochastic'),
  seasonal: phrase('seasonal'),
  control: phrase('control'),
};

/** Words for the shape of a model, by which the catalogue is filtered. They are English: show them through `translated`. */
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
        [
          unlessDoubted(() => isHostVector(completions(setting)[0]))
            ? phrase('host–vector')
            : phrase('direct transmission'),
          true,
        ],
        [phrase('latent stage'), infections.some(({ state }) => !infectious.has(state))],
        [phrase('reinfection'), susceptible.some((state) => after.has(state))],
        [
          inflows.some(({ state }) => !infected.includes(state) && !system.counters.has(state))
            ? phrase('births')
            : phrase('no births'),
          true,
        ],
        [phrase('changes with time'), system.dependsOnTime || setting.model.events.length > 0],
      ];
      return [
        ...traits.filter(([, present]) => present).map(([word]) => word),
        ...kindsOf(setting.model).map((kind) => KIND_WORDS[kind]),
      ];
    }) ?? []
  );
}
