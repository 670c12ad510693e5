import { leadingParameter } from '../analysis/bifurcation.ts';
import { completions } from '../analysis/missing.ts';
import { freeParameters, tiedSettings } from '../analysis/sampling.ts';
import { thresholds } from '../analysis/sensitivity.ts';
import type { Setting } from '../analysis/setting.ts';
import { vary } from '../analysis/vary.ts';
import type { Reading } from './measure.ts';

export const ENOUGH_SAMPLES = 4;

/** The settings at which a formula is tested: the paper's, and random ones around it, where they can be used. */
export function settingsWhere(usable: (setting: Setting) => boolean, reading: Reading, draw = tiedSettings): Setting[] {
  const held = freeParameters(reading.setting).filter(({ name }) => reading.held?.includes(name));
  const holding = (setting: Setting): Setting =>
    held.length > 0
      ? vary(
          setting,
          held.map(({ name }) => [name, reading.setting.values.printed(name)]),
        )
      : setting;
  const around = (centre: Setting): Setting[] => [centre, ...draw(centre).map(holding)].filter(usable);
  const near = completions(reading.setting).slice(0, 2).flatMap(around);
  if (near.length >= ENOUGH_SAMPLES || reading.states !== 'endemic') return near;
  // A formula for the endemic point can only be tested where there is one, so transmission is raised past its threshold.
  const [complete] = completions(reading.setting);
  const name = leadingParameter(complete);
  return [4, 0.25].flatMap((factor) => around(vary(complete, [[name, factor * thresholds(complete, name)[0]]])));
}
