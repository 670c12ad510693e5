import { gainsByState, infectedOf } from '../../analysis/infected.ts';
import type { Setting } from '../../analysis/setting.ts';
import { symbolsOf } from '../../math/expression.ts';
import { unlessDoubted } from '../../solver/doubt.ts';

/** The parameters that bring infection in from outside, at nought. A paper's R0 is that of the system without them. */
export function withoutImports({ system }: Setting): Map<string, number> | undefined {
  const gains = unlessDoubted(() => infectedOf(system).flatMap((state) => gainsByState(system).get(state) ?? []));
  const rates = (gains ?? []).filter(({ drivers }) => drivers.length === 0).map(({ rate }) => rate);
  return rates.length > 0 && rates.every(({ kind }) => kind === 'sym')
    ? new Map([...symbolsOf(...rates)].map((name) => [name, 0]))
    : undefined;
}
