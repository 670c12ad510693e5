import { evaluateWith, isClose } from '../../math/evaluate.ts';
import { type Expr, substitute, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { seededRandom } from '../../math/random.ts';
import type { ModelReading } from '../claims/model-reading.ts';
import type { Mentions } from '../mentions/mentions.ts';
import { Dynamics } from '../tying/dynamics.ts';
import { type Draft, equationLines, unlessEmpty } from './yaml.ts';

function writtenOut(state: string, { rates, definitions }: Dynamics): Expr {
  const bodies = new Map([...definitions].map(([name, [{ expr }]]) => [name, expr]));
  return [...bodies].reduce((expr) => substitute(expr, bodies), rates.get(state) as Expr);
}

/** Whether two printings give a state the same rate, however they write it. One may count in fractions of the population. */
function sameRate(state: string, ...printings: Dynamics[]): boolean {
  return [false, true].some((inFractions) => {
    const [random, values] = [seededRandom(1), new Map<string, number>()];
    const valueFor = (name: string): number =>
      inFractions && /^N(_|$)/.test(name)
        ? 1
        : (values.get(name) ?? (values.set(name, 0.1 + random()).get(name) as number));
    const [a, b] = printings.map((dynamics) => evaluateWith(writtenOut(state, dynamics), valueFor));
    return isClose(a, b, 1e-10);
  });
}

/** The other printings of a model that are not the same system, and the other definitions that stand beside its own. */
export function variantsOf({ family, version }: ModelReading, mentions: Mentions): Draft[] {
  const { dynamics, choices, model } = version;
  const isOwn = (expr: Expr): boolean => [...symbolsOf(expr)].every((name) => model.scope.find(name));
  const redefined = [...dynamics.definitions].flatMap(([name, [chosen, ...rivals]]) =>
    rivals
      .filter(
        ({ expr, passage, formals }) =>
          isOwn(expr) &&
          formals.length > 0 &&
          ![...symbolsOf(expr)].some((other) => dynamics.definitions.has(other)) &&
          passage.sections.join() === choices.system.first.sections.join() &&
          chosen.formals.join() === formals.join(),
      )
      .map(({ expr, passage }) => ({ at: passage.at, definitions: { [name]: toText(expr) } })),
  );
  const reprinted = family.printings
    .filter((system) => system !== choices.system)
    .flatMap((system): Draft[] => {
      const other = new Dynamics(system, mentions, choices);
      if (other.troubles.length + dynamics.troubles.length > 0) return [];
      const differing = [...other.rates.keys()]
        .filter((state) => !sameRate(state, dynamics, other))
        .map((state): [string, Expr] => [state, writtenOut(state, other)]);
      const added = [...symbolsOf(...differing.map(([, rate]) => rate))].filter(
        (name) => !model.scope.find(name.replace(/\(0\)$/, '')),
      );
      return differing.length > 0
        ? [
            {
              at: system.first.at,
              parameters: unlessEmpty(added.map((name) => [name, {}])),
              equations: equationLines(differing),
            },
          ]
        : [];
    });
  const content = (variant: Draft): string => JSON.stringify({ ...variant, at: '' });
  return [...redefined, ...reprinted]
    .filter((variant, i, all) => all.findIndex((other) => content(other) === content(variant)) === i)
    .slice(0, 10);
}
