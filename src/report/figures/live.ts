import { isForced } from '../../analysis/clocks.ts';
import { TOLERANCES } from '../../analysis/simulation.ts';
import { settingFor } from '../../audit/allowance.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import type { Case } from '../../model/case.ts';
import { attempt, Doubt, unlessDoubted } from '../../solver/doubt.ts';
import { criticalDelayText } from '../sections/over-time.ts';
import { controlFigure } from './control.ts';
import type { Figure } from './figure.ts';
import { rOverTimeFigure } from './r-over-time.ts';
import { samplePathsFigure } from './sample-paths.ts';

/** The trajectory beside the sliders, with what the kind of model adds to it. */
export function withKindPanels(study: Case, trajectory: Figure): Figure {
  const [scenario] = study.scenarios;
  const [setting, options] = [settingFor(study, scenario), { tolerance: TOLERANCES.sketch }];
  const named = (what: string, compute: () => Figure): Partial<Figure> => {
    const figure = attempt(compute);
    return figure instanceof Doubt ? { note: `No ${what}: ${figure.message}.` } : figure;
  };
  const parts: (Partial<Figure> | false | undefined)[] = [
    trajectory,
    isForced(setting.system) && unlessDoubted(() => rOverTimeFigure(study, scenario, options)),
    setting.model.noise && named('sample paths', () => samplePathsFigure(study, scenario, options)),
    setting.model.cost && named('optimal control', () => controlFigure(study, scenario, options)),
    { note: criticalDelayText(setting)?.replace(/`([^`]+)`/g, (_, name) => nameToUnicode(name)) },
  ];
  const present = parts.filter((part) => !!part);
  return {
    caption: trajectory.caption,
    note: present.flatMap(({ note }) => note || []).join(' '),
    panels: present.flatMap(({ panels }) => panels ?? []),
  };
}
