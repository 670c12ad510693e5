import { sensitivities } from '../../analysis/analyze.ts';
import { bifurcationOf, leadingParameter } from '../../analysis/bifurcation.ts';
import { endemicEquilibria } from '../../analysis/endemic.ts';
import { completions, determinedNumber } from '../../analysis/missing.ts';
import { reproductionNumber } from '../../analysis/next-generation.ts';
import { thresholds } from '../../analysis/sensitivity.ts';
import type { Setting } from '../../analysis/setting.ts';
import type { Uncertainty } from '../../analysis/uncertainty.ts';
import { vary } from '../../analysis/vary.ts';
import { settingFor } from '../../audit/allowance.ts';
import { comparisonIn } from '../../audit/judge.ts';
import { say } from '../../language/say.ts';
import { groupBy } from '../../math/collections.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import type { Case, Scenario } from '../../model/case.ts';
import { kindsOf } from '../../model/kind.ts';
import { inputNamed, type Model } from '../../model/model.ts';
import { formatNumber, marked } from '../../model/numbers.ts';
import { Doubt, unlessDoubted } from '../../solver/doubt.ts';
import { spread } from '../../solver/scalar.ts';
import { shownUnit } from '../unit-words.ts';
import { type Figure, type Guide, plotted, type Series } from './figure.ts';
import { aboutScenario, charted } from './over-time.ts';

const MOST_BARS = 16;

export function inputTitle(model: Model, name: string): string {
  const unit = inputNamed(model, name)?.unit;
  return `${nameToUnicode(name)}${unit && unit !== '1' ? ` (${shownUnit(unit)})` : ''}`;
}

/** The chart's setting, with stand-ins for the missing inputs that R0 does not depend on. */
function settingForR0(study: Case, scenario: Scenario): [Setting, string] {
  const own = settingFor(study, scenario);
  const needsNothing = unlessDoubted(() => determinedNumber(own, reproductionNumber)) !== undefined;
  const [setting, assumption] = needsNothing ? [own, ''] : charted(own);
  determinedNumber(setting, reproductionNumber);
  return [completions(setting)[0], assumption];
}

function barsOf(entries: [string, number | null][]): { name: string; value: number }[] {
  const bars = entries.flatMap(([name, value]) =>
    value && Math.abs(value) >= 5e-4 ? [{ name: nameToUnicode(name), value: plotted(value) }] : [],
  );
  if (bars.length === 0) throw new Doubt(say`R0 does not change with any parameter`);
  return bars
    .sort((a, b) => Math.abs(b.value) - Math.abs(a.value))
    .slice(0, MOST_BARS)
    .sort((a, b) => b.value - a.value);
}

export function sensitivityFigure(study: Case, scenario: Scenario): Figure {
  const [setting, assumption] = settingForR0(study, scenario);
  const all = Object.entries(sensitivities(setting));
  const bars = barsOf(all);
  const rest = bars.length < all.length ? ` ${say`Parameters with the least effect, or none, are left out.`}` : '';
  return {
    caption: `${say`The sensitivity of R0 ${aboutScenario(scenario)}: its change in per cent when a parameter rises by 1%.`}${rest}${assumption}`,
    panels: [{ x: { title: say`Sensitivity index of R₀` }, y: { title: say`Parameter` }, bars }],
  };
}

export function uncertaintyFigure({ correlations, samples }: Uncertainty): Figure {
  return {
    caption: say`How closely R0 follows each input over its stated range, the others allowed for, in a Latin hypercube of ${samples} samples.`,
    panels: [
      {
        x: { title: say`Partial rank correlation with R₀` },
        y: { title: say`Input` },
        bars: barsOf(correlations.map(({ name, value }) => [name, value])),
      },
    ],
  };
}

export function r0Figure(study: Case, scenario: Scenario, parameter?: string): Figure {
  const [setting, assumption] = settingForR0(study, scenario);
  const name = parameter ?? leadingParameter(setting);
  const [present, threshold] = [setting.values.printed(name), thresholds(setting, name)[0]];
  const ends = [present || 1, threshold ?? (present || 1)];
  const [low, high] = [Math.min(...ends) / 2, Math.max(...ends) * 1.5];
  const log = high > 40 * low;
  const points = spread(low, high, 60).flatMap((value): Series['points'] => {
    const r0 = unlessDoubted(() => reproductionNumber(vary(setting, [[name, value]])));
    return r0 === undefined ? [] : [[plotted(value), plotted(r0)]];
  });
  const claimed = study.claims
    .filter((claim) => claim.scenario === scenario)
    .flatMap((claim): Guide[] => {
      const { aboutR0, printed: [numeral] = [], relation = '' } = comparisonIn(claim) ?? {};
      return aboutR0 && numeral && numeral.value !== 1 && numeral.value > 0
        ? [{ axis: 'y', value: numeral.value, label: say`Paper: R₀ ${relation} ${formatNumber(numeral.value, 4)}` }]
        : [];
    });
  const r0 = reproductionNumber(setting);
  const crossing =
    threshold === undefined
      ? say`It does not cross 1.`
      : say`It is 1 at ${marked(name)} = ${formatNumber(threshold, 5)}.`;
  return {
    caption: `${say`R0 against ${marked(name)}, for the model ${aboutScenario(scenario)}.`} ${crossing}${assumption}`,
    panels: [
      {
        x: { title: inputTitle(setting.model, name), log },
        y: { title: 'R₀', log },
        series: [{ name: '', points }],
        guides: [{ axis: 'y', value: 1, label: 'R₀ = 1' }, ...claimed.slice(0, 1)],
        dots: present > 0 ? [{ x: present, y: r0, label: say`Computed: ${formatNumber(r0, 4)}` }] : [],
      },
    ],
  };
}

export function bifurcationFigure(study: Case, scenario: Scenario, varied?: string): Figure {
  const [setting, assumption] = settingForR0(study, scenario);
  const { parameter, points, backwardTo } = bifurcationOf(setting, varied);
  if (points.length === 0) throw new Doubt(say`the model has no endemic equilibrium on either side of R0 = 1`);
  if (kindsOf(setting.model).length > 0 && points.filter(({ stable }) => stable === null).length > 2)
    throw new Doubt(say`the stability of the equilibria is not determined for this kind of model`);
  const style = (stable: boolean | null) => ({ dashed: !stable, colour: stable ? 0 : 1 });
  const branches = [...groupBy(points, ({ rank }) => rank).values()].flatMap((branch) => {
    const runs: (typeof branch)[] = [];
    for (const [i, point] of branch.entries()) {
      if (i === 0 || point.stable !== branch[i - 1].stable) runs.push(branch.slice(Math.max(0, i - 1), i));
      runs[runs.length - 1].push(point);
    }
    return runs.map((run): Series => {
      const stable = run[run.length - 1].stable;
      return {
        name: stable ? say`Endemic, stable` : say`Endemic, unstable`,
        ...style(stable),
        points: run.map(({ r0, infected }) => [plotted(r0), plotted(infected)]),
      };
    });
  });
  const [r0, last] = [reproductionNumber(setting), Math.max(...points.map((point) => point.r0))];
  const diseaseFree: Series[] = [
    {
      name: '',
      ...style(true),
      points: [
        [0, 0],
        [1, 0],
      ],
    },
    {
      name: '',
      ...style(false),
      points: [
        [1, 0],
        [plotted(last), 0],
      ],
    },
  ];
  const shape = backwardTo
    ? say`The bifurcation is backward: infection can persist down to R0 = ${formatNumber(backwardTo, 4)}.`
    : say`We find no endemic equilibrium below R0 = 1.`;
  const here =
    r0 <= last && unlessDoubted(() => endemicEquilibria(setting))
      ? [{ axis: 'x' as const, value: r0, label: say`Computed: ${formatNumber(r0, 3)}` }]
      : [];
  return {
    caption: `${say`Equilibria as ${marked(parameter)} moves R0, for the model ${aboutScenario(scenario)}. Solid lines are stable and dashed ones unstable.`} ${shape}${assumption}`,
    panels: [
      {
        x: { title: 'R₀' },
        y: { title: say`Total of the infected states` },
        series: [...diseaseFree, ...branches],
        guides: here,
      },
    ],
  };
}
