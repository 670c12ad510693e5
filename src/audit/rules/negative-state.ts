import { infectedOf } from '../../analysis/infected.ts';
import { observeAlong } from '../../analysis/observe-along.ts';
import type { Setting } from '../../analysis/setting.ts';
import { solutionOf, TOLERANCES } from '../../analysis/simulation.ts';
import { phrase, say } from '../../language/say.ts';
import { argsOf, type Expr, nodesOf, sym, symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { formatNumber, marked } from '../../model/numbers.ts';
import { timeUnitName } from '../../model/time-words.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { largest } from '../../solver/equilibrium.ts';
import { settingFor } from '../allowance.ts';
import { exampleCase } from '../explanation.ts';
import { DEFAULT_UNTIL } from '../measure.ts';
import { inScenario } from '../openings.ts';
import type { Rule } from './rule.ts';

/** Differences such as `N - I` that multiply a rate, and so stand for a state. */
function impliedStates({ system }: Setting): Expr[] {
  const infected = unlessDoubted(() => infectedOf(system)) ?? [];
  const stateOf = (term: Expr): number =>
    term.kind === 'neg' && term.args[0].kind === 'sym' ? system.indexOf(term.args[0].name) : -1;
  const factors = nodesOf(...system.rates).flatMap((node) => (node.kind === 'mul' ? node.args : []));
  return factors.filter((factor) => {
    const [whole, ...taken] = factor.kind === 'add' ? argsOf(factor) : [];
    // A difference of two infected states, as in travel between patches, may have either sign.
    const isTotal = whole?.kind === 'num' || (whole?.kind === 'sym' && !infected.includes(system.indexOf(whole.name)));
    return (
      isTotal && taken.every((term) => stateOf(term) >= 0) && taken.some((term) => infected.includes(stateOf(term)))
    );
  });
}

function negativity(setting: Setting, expr: Expr, until: number): string | undefined {
  const observe = observeAlong(setting, expr);
  const start = observe(0, setting.initial);
  const noise = 1e-7 * (largest(setting.initial.filter(Number.isFinite)) || 1);
  if (start < -1e-6 * noise) return say`starts at ${formatNumber(start)}`;
  if (setting.missing.length > 0) return undefined;
  const lowest = unlessDoubted(() => solutionOf(setting, until, TOLERANCES.check).peak((t, y) => -observe(t, y)));
  return lowest && lowest.value > noise
    ? say`falls to ${formatNumber(-lowest.value, 4)} at ${timeUnitName(setting.model.time)} ${formatNumber(lowest.time, 4)}`
    : undefined;
}

export const negativeState: Rule = {
  id: 'negative-state',
  summary: phrase('A state, or a difference that stands for one, starts or becomes negative.'),
  falseAlarms: phrase('A state that is no count, such as a deviation from a mean, may rightly be negative.'),
  example: exampleCase({ states: 'S: 990, I: 20, R: N - 1010' }),
  *check(study) {
    const seen = new Set<string>();
    for (const scenario of study.scenarios.filter(({ corrected }) => !corrected)) {
      const setting = settingFor(study, scenario);
      for (const expr of [...setting.system.states.map(sym), ...impliedStates(setting)]) {
        const words = negativity(setting, expr, study.until ?? DEFAULT_UNTIL);
        const message = `${marked(toText(expr))}${expr.kind === 'sym' ? '' : say`, which stands for a state,`} ${words}.`;
        if (words && !seen.has(message))
          yield {
            symbols: [...symbolsOf(expr)],
            message: scenario.id ? `${inScenario(scenario.label)} ${message}` : message,
          };
        seen.add(message);
      }
    }
  },
};
