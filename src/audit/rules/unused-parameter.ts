import { writtenIn } from '../../formats/read-step.ts';
import { phrase, say } from '../../language/say.ts';
import { reachable } from '../../math/collections.ts';
import { type Expr, symbolsOf } from '../../math/expression.ts';
import { kindExpressions } from '../../model/kind.ts';
import type { Model } from '../../model/model.ts';
import { marked } from '../../model/numbers.ts';
import { exampleCase } from '../explanation.ts';
import type { Rule } from './rule.ts';

function usedIn(model: Model, claimed: Expr[]): Set<string> {
  const bodies = new Map([
    ...model.parameters.flatMap(({ name, value }): [string, Expr][] => (value ? [[name, value]] : [])),
    ...model.definitions,
  ]);
  const roots = symbolsOf(
    ...claimed,
    ...kindExpressions(model),
    ...model.states.flatMap(({ rate, initial }) => [rate, initial.value ?? rate]),
    ...model.definitions.values(),
    ...(model.dfe?.values() ?? []),
    ...model.events.flatMap(({ time, assignments }) => [time, ...assignments.values()]),
  );
  return reachable([...roots, ...model.totals.map(({ name }) => name)], (name) =>
    bodies.has(name) ? symbolsOf(bodies.get(name) as Expr) : [],
  );
}

export const unusedParameter: Rule = {
  id: 'unused-parameter',
  summary: phrase('A parameter is given that nothing uses.'),
  falseAlarms: phrase('The paper may use it in a part that was not transcribed.'),
  example: exampleCase({ parameters: 'N: 1000, beta: 0.4, gamma: 0.125, mu: 0.012, delta: 0.01' }),
  *check({ model, claims, scenarios }) {
    const claimed = claims.flatMap(({ assertion }) =>
      assertion.kind === 'comparison' ? [assertion.left, assertion.right] : writtenIn(assertion),
    );
    const used = [...scenarios.map((scenario) => scenario.model), ...model.variants.values()].map((version) =>
      usedIn(version, claimed),
    );
    for (const { name } of model.parameters) {
      if (!used.some((names) => names.has(name)))
        yield { symbols: [name], message: say`${marked(name)} is given, but no equation uses it.` };
    }
  },
};
