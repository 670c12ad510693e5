import { samplePaths } from '../../analysis/sample-paths.ts';
import { settingFor } from '../../audit/allowance.ts';
import { say } from '../../language/say.ts';
import { sym } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import type { Case, Scenario } from '../../model/case.ts';
import { Doubt } from '../../solver/doubt.ts';
import { type Figure, plotted, type Series } from './figure.ts';
import { aboutScenario, charted, mainInfected, panelOf, requireInputs, spanOf, type TimeOptions } from './over-time.ts';

const [PATHS, DRAWN] = [200, 3];

/** Some seeded paths of a model with noise, in the band that holds most of them. */
export function samplePathsFigure(study: Case, scenario: Scenario, options: TimeOptions): Figure {
  const [setting, assumption] = charted(settingFor(study, scenario));
  const { noise } = setting.model;
  if (!noise) throw new Doubt(say`the model has no noise`);
  const infected = mainInfected(setting);
  const other = [...noise.keys()].filter((state) => state !== toText(infected)).slice(0, 1);
  const shown = options.show ?? [infected, ...other.map(sym)];
  const { times, columns } = samplePaths(requireInputs(setting), spanOf(study, setting, options), shown, {
    paths: PATHS,
    points: 201,
  });
  const along = (values: number[]): Series['points'] => values.map((value, i) => [plotted(times[i]), plotted(value)]);
  const note = say`The band holds 90% of ${PATHS} seeded paths at each time, the heavy line is their median, and the thin lines are ${DRAWN} of them.`;
  return {
    caption: `${say`The model ${aboutScenario(scenario)}, with its noise.`} ${note}${assumption}`,
    note,
    panels: columns.map(({ paths, low, median, high }, k) => ({
      ...panelOf(
        setting,
        [shown[k]],
        [
          ...paths.slice(0, DRAWN).map((path) => ({ name: '', points: along(path), colour: k, thin: true })),
          { name: '', points: along(median), colour: k },
        ],
        [],
        options.log,
      ),
      band: { low: along(low), high: along(high), colour: k },
    })),
  };
}
