import { imbalancesOf } from '../../analysis/imbalances.ts';
import { assumed, completions } from '../../analysis/missing.ts';
import { Setting } from '../../analysis/setting.ts';
import { solutionOf } from '../../analysis/simulation.ts';
import { phrase, say, withDecimalMark } from '../../language/say.ts';
import { differentiate } from '../../math/differentiate.ts';
import { isClose } from '../../math/evaluate.ts';
import { symbolsOf } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { seededRandom } from '../../math/random.ts';
import { inline, type Total } from '../../model/model.ts';
import { formatNumber, marked, markedList } from '../../model/numbers.ts';
import { timeUnitName } from '../../model/time-words.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { settingFor } from '../allowance.ts';
import { exampleCase, SIR_EQUATIONS } from '../explanation.ts';
import { DEFAULT_UNTIL } from '../measure.ts';
import { inVariant } from '../openings.ts';
import type { Rule } from './rule.ts';

/** Whether a declared total changes at states where it has its declared size. */
function drifts(setting: Setting, { name, sum }: Total): boolean {
  const [complete] = completions(setting);
  const written = inline(setting.model, sum);
  const members = setting.system.statesIn(written);
  const random = seededRandom(9);
  const [y, rates] = [complete.initial.map((value) => (Math.abs(value) + 1) * (0.2 + random())), complete.initial];
  const scale = (Number(name) || complete.values.of(name)) / complete.observe(sum)(0, y);
  for (const state of members) y[state] *= scale;
  complete.ode.rates(0, y, rates);
  const parts = members.map(
    (state) => rates[state] * complete.observe(differentiate(written, setting.system.states[state]))(0, y),
  );
  // A birth rate printed to three digits balances its deaths no better than that.
  return Math.abs(parts.reduce((a, b) => a + b, 0)) > 1e-7 * Math.max(...parts.map(Math.abs));
}

function driftWords(setting: Setting, { sum }: Total, until: number): string | undefined {
  const shown = assumed(setting);
  if (setting.missing.length > 0) return '';
  const [start, end] = [shown.initial, unlessDoubted(() => solutionOf(shown, until).last)].map(
    (y) => y && shown.observe(sum)(0, y),
  );
  if (start === undefined || end === undefined) return '';
  return isClose(start, end, 1e-6)
    ? undefined
    : ` ${say`From ${formatNumber(start)} it goes to ${formatNumber(end)} by ${timeUnitName(setting.model.time)} ${withDecimalMark(String(until))}.`}`;
}

export const flowImbalance: Rule = {
  id: 'flow-imbalance',
  summary: phrase(
    'A transfer leaves one state at one rate and arrives at another, or a declared total drifts. Births, deaths, shedding and counters are not imbalances.',
  ),
  falseAlarms: phrase(
    'States scaled by different totals, or a predator that converts its prey at a rate of its own, rightly differ by a factor.',
  ),
  example: exampleCase({ equations: [...SIR_EQUATIONS.slice(0, 2), 'dR/dt = beta I - mu R'] }),
  *check(study) {
    const seen = new Set<string>();
    const main = settingFor(study);
    for (const setting of [
      main,
      ...[...study.model.variants.values()].map((model) => new Setting(model, new Map(), main.effort)),
    ]) {
      const { model, system } = setting;
      const where = setting === main ? '' : `${inVariant(model.name)} `;
      for (const { from, to, leaves, arrives } of imbalancesOf(setting)) {
        const [source, targets] = [system.states[from], to.map((state) => system.states[state])];
        const [gainers, flow] = [markedList(targets), marked(toText(arrives))];
        const gain = to.length > 1 ? say`${gainers} gain ${flow}` : say`${gainers} gains ${flow}`;
        const message = leaves
          ? say`${marked(source)} loses ${marked(toText(leaves))}, but ${gain}. The two should be the same flow.`
          : say`${gain}, which no other state loses.`;
        if (!seen.has(message))
          yield {
            symbols: [...new Set([source, ...targets, ...symbolsOf(arrives, leaves ?? arrives)])],
            message: where + message,
          };
        seen.add(message);
      }
      for (const total of model.totals.filter((declared) => drifts(setting, declared) && !seen.has(declared.name))) {
        const words = driftWords(setting, total, study.until ?? DEFAULT_UNTIL);
        if (words === undefined) continue;
        seen.add(total.name);
        yield {
          symbols: [total.name, ...symbolsOf(total.sum)],
          message:
            where +
            say`The total ${marked(total.name)} is said to be constant, but the equations do not keep ${marked(toText(total.sum))} so.` +
            words,
        };
      }
    }
  },
};
