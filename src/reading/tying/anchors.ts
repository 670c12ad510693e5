import { compartmentsOf } from '../../analysis/compartments.ts';
import { diseaseFreePoint } from '../../analysis/disease-free.ts';
import { flowsOf } from '../../analysis/flows.ts';
import { infectedOf } from '../../analysis/infected.ts';
import { completions } from '../../analysis/missing.ts';
import type { Setting } from '../../analysis/setting.ts';
import { say } from '../../language/say.ts';
import { reachable, unique } from '../../math/collections.ts';
import { isClose } from '../../math/evaluate.ts';
import { type Expr, ONE, sym, ZERO } from '../../math/expression.ts';
import { initialOf } from '../../math/scope.ts';
import { listed } from '../../model/numbers.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { withoutImports } from './imports.ts';

// Without births, the equations do not say how many are susceptible when R0 is taken. The paper does, or implies it.

/** At the initial state, at the population's size, or at 1 because the states are fractions. */
export type Anchor = 'start' | 'size' | 'one';

export interface Openness {
  /** The susceptible states whose disease-free level the equations leave open, or take to nought. */
  loose: string[];
  /** Whether they have no populated disease-free point at all, as with vaccination and no births. */
  drained: boolean;
  /** Whether the search for such a point failed, which does not show that there is none. */
  unfound: boolean;
  /** The other states that can be filled without infection, in their populations. */
  others: string[];
}

export function opennessOf(setting: Setting): Openness {
  const { system, model } = setting;
  const infected = infectedOf(system);
  const [{ healthy }, { transfers }] = [compartmentsOf(system), flowsOf(system)];
  const infections = transfers.filter(({ from, to }) => healthy.includes(from) && infected.includes(to));
  const susceptible = unique(infections.map(({ from }) => from));
  const complete = completions(setting)[0].with(withoutImports(setting) ?? []);
  const [one, other] = [1, 1.7].map((scale) =>
    unlessDoubted(() =>
      diseaseFreePoint(complete.with(model.states.map(({ initial }, i) => [initial.name, scale * (1 + 0.1 * i)]))),
    ),
  );
  const isFedBy = (state: number, source: number): boolean =>
    transfers.some(({ from, to }) => from === source && to === state);
  const first = susceptible.filter(
    (state) =>
      !susceptible.some(
        (source) => source !== state && isFedBy(state, source) && (source < state || !isFedBy(source, state)),
      ),
  );
  const isDrained = (state: number): boolean => !one || one[state] < 1e-7;
  const loose = first.filter((state) => isDrained(state) || !other || !isClose(one?.[state] ?? 0, other[state], 1e-6));
  const kin = reachable(loose, (state) => transfers.filter(({ from }) => from === state).map(({ to }) => to));
  const name = (state: number): string => system.states[state];
  return {
    loose: loose.map(name),
    drained: loose.some(isDrained),
    unfound: !one,
    others: healthy
      .filter((state) => kin.has(state) && !loose.includes(state) && !system.counters.has(state))
      .map(name),
  };
}

/** The name of the size of a state's population: `N_h` for `S_h`, or else `N`. */
export function sizeOf(state: string, isKnown: (name: string) => boolean, isAlone: boolean): string | undefined {
  return [state.replace(/^[^_^]+/, 'N'), ...(isAlone ? ['N', 'N_0', 'P', 'n', 'N_p'] : [])].find(isKnown);
}

export interface Anchored {
  dfe: Map<string, Expr>;
  /** What was assumed, as a sentence. */
  remark: string;
  /** The same, for equations that lack only a start. */
  remarkIfOpen: string;
}

/** The disease-free values that an anchor stands for. Undefined where the engine's own point serves, or none can. */
export function anchored(
  anchor: Anchor,
  { loose, drained, unfound, others }: Openness,
  sizes: (string | undefined)[],
): Anchored | undefined {
  const isUnusable =
    (anchor === 'size' && sizes.includes(undefined)) || (!drained && (anchor === 'start' || others.length > 0));
  if (loose.length === 0 || isUnusable) return undefined;
  const levels = loose.map((state, i) =>
    anchor === 'one' ? ONE : sym(anchor === 'size' ? (sizes[i] as string) : initialOf(state)),
  );
  const where = {
    start: loose.length === 1 ? say`its initial value` : say`their initial values`,
    size: say`the size of the population, ${listed(sizes as string[])}`,
    one: say`1, the states being fractions of the population`,
  }[anchor];
  const remarkIfOpen = say`The equations leave the disease-free point open, so R0 is taken with ${listed(loose)} at ${where}.`;
  return {
    remarkIfOpen,
    dfe: new Map([
      ...loose.map((state, i): [string, Expr] => [state, levels[i]]),
      ...others.map((state): [string, Expr] => [state, ZERO]),
    ]),
    remark: unfound
      ? say`We found no disease-free point of the equations, so R0 is taken with ${listed(loose)} at ${where}.`
      : drained
        ? say`The equations have no populated disease-free point, so R0 is taken with ${listed(loose)} at ${where}.`
        : remarkIfOpen,
  };
}
