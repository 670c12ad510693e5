import { isForced } from '../../analysis/clocks.ts';
import { landmarksOf } from '../../analysis/landmarks.ts';
import { effectiveReproductionNumber } from '../../analysis/periodic/phases.ts';
import { solutionOf, TOLERANCES } from '../../analysis/simulation.ts';
import { settingFor } from '../../audit/allowance.ts';
import { say } from '../../language/say.ts';
import { indices } from '../../math/collections.ts';
import type { Case, Scenario } from '../../model/case.ts';
import { Doubt } from '../../solver/doubt.ts';
import { type Figure, plotted } from './figure.ts';
import { aboutScenario, charted, requireInputs, spanOf, type TimeOptions, timeAxis } from './over-time.ts';

const EVEN_POINTS = 240;
const MOST_JUMPS = 200;
const MOST_STATES = 60;

/** R(t) along the simulation. */
export function rOverTimeFigure(study: Case, scenario: Scenario, options: TimeOptions): Figure {
  const [setting, assumption] = charted(settingFor(study, scenario));
  if (setting.system.states.length > MOST_STATES) throw new Doubt(say`the model is too large to follow R(t)`);
  const until = spanOf(study, setting, options);
  const solution = solutionOf(requireInputs(setting), until, options.tolerance ?? TOLERANCES.check);
  const jumps = landmarksOf(setting, until).slice(0, MOST_JUMPS);
  const times = [
    ...indices(EVEN_POINTS + 1).map((i) => (until * i) / EVEN_POINTS),
    ...jumps.flatMap((time) => [time - 1e-5 * until, time + 1e-5 * until]).filter((time) => time > 0 && time < until),
  ].sort((a, b) => a - b);
  const caveat = isForced(setting.system) ? ` ${say`Where rates change, passing 1 for a while is no threshold.`}` : '';
  return {
    caption: `${say`The effective reproduction number of the model ${aboutScenario(scenario)}: the cases that one case would cause if the rates and the susceptibles stayed as they are at that time.`}${caveat}${assumption}`,
    panels: [
      {
        x: timeAxis(setting),
        y: { title: 'R(t)', log: options.log },
        series: [
          {
            name: '',
            points: times.map((time) => [
              plotted(time),
              plotted(effectiveReproductionNumber(setting, time, solution.at(time))),
            ]),
          },
        ],
        guides: [{ axis: 'y', value: 1, label: 'R = 1' }],
      },
    ],
  };
}
