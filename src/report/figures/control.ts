import { optimalControl } from '../../analysis/control/sweep.ts';
import { settingFor } from '../../audit/allowance.ts';
import { say } from '../../language/say.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import type { Case, Scenario } from '../../model/case.ts';
import { formatNumber } from '../../model/numbers.ts';
import { Doubt } from '../../solver/doubt.ts';
import { type Figure, plotted, type Series } from './figure.ts';
import {
  aboutScenario,
  charted,
  mainInfected,
  panelOf,
  requireInputs,
  type TimeOptions,
  timeAxis,
} from './over-time.ts';

/** The optimal controls against time, and what they do to some quantities. */
export function controlFigure(study: Case, scenario: Scenario, options: TimeOptions): Figure {
  const [setting, assumption] = charted(settingFor(study, scenario));
  const until = options.until ?? study.until;
  if (until === undefined) throw new Doubt(say`the optimal controls depend on the final time; give it as "until"`);
  const { times, optimal, idle } = optimalControl(requireInputs(setting), until);
  const names = [...(setting.model.controls?.keys() ?? [])];
  const line = (name: string, at: (time: number, i: number) => number): Series => ({
    name,
    points: times.map((time, i) => [plotted(time), plotted(at(time, i))]),
  });
  const effects = (options.show ?? [mainInfected(setting)]).map((expr) => {
    const [controlled, left] = [optimal, idle].map(({ controls, solution }, k) =>
      line([say`Optimal control`, say`No control`][k], (time, i) =>
        setting.with(names.map((name, j) => [name, controls[j][i]])).observe(expr)(time, solution.at(time)),
      ),
    );
    return panelOf(setting, [expr], [controlled, { ...left, dashed: true }], [], options.log);
  });
  const [best, worst] = [optimal, idle].map(({ cost }) => formatNumber(cost, 5));
  const note = say`The cost is ${best} with the optimal controls, and ${worst} with each as near to zero as its bounds allow.`;
  return {
    caption: `${say`The optimal controls of the model ${aboutScenario(scenario)}, by forward–backward sweep, and their effect.`} ${note}${assumption}`,
    note,
    panels: [
      {
        x: timeAxis(setting),
        y: { title: names.length > 1 ? say`Optimal controls` : say`Optimal ${nameToUnicode(names[0])}` },
        series: names.map((name, k) => line(nameToUnicode(name), (_, i) => optimal.controls[k][i])),
      },
      ...effects,
    ],
  };
}
