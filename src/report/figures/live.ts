import { isForced } from '../../analysis/clocks.ts';
import { TOLERANCES } from '../../analysis/simulation.ts';
import { settingFor } from '../../audit/allowance.ts';
import { say } from '../../language/say.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import type { Case } from '../../model/case.ts';
import { attempt, Doubt, unlessDoubted } from '../../solver/doubt.ts';
import { criticalDelayText } from '../sections/over-time.ts';
import { controlFigure } from './control.ts';
import type { Figure } from './figure.ts';
import { charted } from './over-time.ts';
import { rOverTimeFigure } from './r-over-time.ts';
import { samplePathsFigure } from './sample-paths.ts';

/** The trajectory beside the sliders, with what the kind of model adds to it. */
export function withKindPanels(study: Case, trajectory: Figure): Figure {
  const [scenario] = study.scenarios;
  const [setting, options] = [settingFor(study, scenario), { tolerance: TOLERANCES.sketch }];
  const named = (what: string, compute: () => Figure): Partial<Figure> => {
    const figure = attempt(compute);
    return figure instanceof Doubt ? { note: say`We draw no ${what}: ${figure.message}.` } : figure;
  };
  const parts: (Partial<Figure> | false | undefined)[] = [
    trajectory,
    { note: charted(setting)[1].trim() },
    isForced(setting.system) && unlessDoubted(() => rOverTimeFigure(study, scenario, options)),
    setting.model.noise && named(say`sample paths`, () => samplePathsFigure(study, scenario, options)),
    setting.model.cost && named(say`optimal controls`, () => controlFigure(study, scenario, options)),
    { note: criticalDelayText(setting)?.replace(/`([^`]+)`/g, (_, name) => nameToUnicode(name)) },
  ];
  const present = parts.filter((part) => !!part);
  return {
    caption: trajectory.caption,
    note: present.flatMap(({ note }) => note || []).join(' '),
    panels: present.flatMap(({ panels }) => panels ?? []),
  };
}

/** A figure's lines in the panels of another, so that they keep their places and colours while their sizes change. */
export function inPanelsOf(layout: Figure, figure: Figure): Figure {
  const lines = new Map(figure.panels.flatMap(({ series = [] }) => series.map((line) => [line.name, line])));
  const panels = layout.panels.map((panel) => ({
    ...panel,
    series: panel.series?.flatMap(({ name }) => lines.get(name) ?? []),
  }));
  return { ...figure, panels };
}
