import { infectedOf } from '../../analysis/infected.ts';
import { assumed, NeedsInputs } from '../../analysis/missing.ts';
import { observeAlong } from '../../analysis/observe-along.ts';
import type { Setting } from '../../analysis/setting.ts';
import { solutionOf, TOLERANCES } from '../../analysis/simulation.ts';
import { settingFor } from '../../audit/allowance.ts';
import { comparisonIn } from '../../audit/judge.ts';
import { DEFAULT_UNTIL } from '../../audit/measure.ts';
import { phrase, say, translated } from '../../language/say.ts';
import { groupBy, indices, memoized } from '../../math/collections.ts';
import { add, argsOf, type Expr, sym } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import type { Case, Scenario } from '../../model/case.ts';
import { inputNamed } from '../../model/model.ts';
import { formatNumber, listed, marked } from '../../model/numbers.ts';
import { timeUnits } from '../../model/time-words.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import type { Solution } from '../../solver/solution.ts';
import { shownUnit } from '../unit-words.ts';
import { type Axis, type Figure, type Guide, type Panel, plotted, type Series } from './figure.ts';

export interface TimeOptions {
  show?: Expr[];
  until?: number;
  log?: boolean;
  tolerance?: number;
}

const EVEN_POINTS = 100;
const PERIODS_SHOWN = 5;
const MOST_SHOWN = 16;
const MOST_PER_PANEL = 4;
const LEVELS = [phrase('peak'), phrase('trough'), phrase('limit')];

const labelOf = (expr: Expr): string => (expr.kind === 'sym' ? nameToUnicode(expr.name) : toText(expr));

/** Even times, and some of the solver's own, so that a peak far shorter than the run is still drawn. */
const samplesOf = memoized((solution: Solution): { time: number; state: Float64Array }[] => {
  const { times, until } = solution;
  const stride = Math.ceil(times.length / (times.length > 2000 ? 600 : 80));
  const chosen = [
    ...indices(EVEN_POINTS + 1).map((i) => (until * i) / EVEN_POINTS),
    ...times.filter((_, i) => i % stride === 0),
  ];
  return [...new Set(chosen.map(plotted))].sort((a, b) => a - b).map((time) => ({ time, state: solution.at(time) }));
});

function curve(setting: Setting, solution: Solution, expr: Expr): Series['points'] {
  const observe = observeAlong(setting, expr);
  return samplesOf(solution).map(({ time, state }) => [time, plotted(observe(time, state))]);
}

/** The setting for a chart, and the words that own up to what it assumes. */
export function charted(setting: Setting): [Setting, string] {
  const complete = assumed(setting);
  const taken = setting.missing
    .filter(({ assume }) => assume !== undefined)
    .map(({ name, assume }) => `${marked(name)} = ${formatNumber(assume ?? 0)}`);
  const words =
    taken.length > 4
      ? say`The chart assumes values for the missing inputs, as listed with the parameters.`
      : say`The chart assumes ${listed(taken)}, which the paper does not give.`;
  return [complete, taken.length > 0 ? ` ${words}` : ''];
}

export function requireInputs(setting: Setting): Setting {
  if (setting.missing.length > 0 && !setting.values.converted.every(Number.isFinite))
    throw new NeedsInputs(setting.missing);
  return setting;
}

const solve = (setting: Setting, until: number, tolerance = TOLERANCES.check): Solution =>
  solutionOf(requireInputs(setting), until, tolerance);

/** How long a chart runs. Where nothing says, a seasonal model gets a few periods. */
export function spanOf(study: Case, setting: Setting, { until = study.until }: TimeOptions): number {
  const seasons = setting.model.period ? PERIODS_SHOWN * setting.constant(setting.model.period) : 0;
  return until ?? (seasons > 0 && seasons < Infinity ? seasons : DEFAULT_UNTIL);
}

export const timeAxis = ({ model }: Setting): Axis => ({ title: say`Time (${timeUnits(model.time)})` });

/** What a plain simulation leaves out of a model. */
const leftOut = ({ model }: Setting): string =>
  (model.noise ? ` ${say`The single curves leave out the noise.`}` : '') +
  (model.controls ? ` ${say`The states are simulated with each control at its fixed value.`}` : '');

/** A model of many groups is shown by the sum of each kind of state: `S_1 + S_2 + …`, and so on. */
function sumsOverGroups(states: string[]): Map<Expr, string> | undefined {
  const families = [...groupBy(states, (name) => name.replace(/_[^_]+$/, ''))];
  if (states.length <= MOST_SHOWN || families.length > MOST_SHOWN) return undefined;
  const suffixes = families.map(([family, members]) => members.map((name) => name.slice(family.length)).join());
  if (families.length < 2 || new Set(suffixes).size > 1) return undefined;
  return new Map(families.map(([family, members]) => [add(members.map(sym)), family]));
}

/** What the paper claims about the height of a curve. */
function claimedLevels(study: Case, scenarios: Scenario[], shown: Expr[]): Guide[] {
  return study.claims
    .filter(({ scenario }) => scenarios.includes(scenario))
    .flatMap((claim): Guide[] => {
      const { left: [side, ...more] = [], printed: [numeral] = [], relation = '' } = comparisonIn(claim) ?? {};
      if (side?.kind !== 'call' || more.length > 0 || !numeral || !LEVELS.includes(side.name)) return [];
      const level = translated(side.name);
      if (!shown.some((expr) => toText(expr) === toText(argsOf(side)[0]))) return [];
      return [
        {
          axis: 'y',
          value: numeral.value,
          label: say`Paper: ${level} of ${labelOf(argsOf(side)[0])} ${relation} ${formatNumber(numeral.value)}`,
        },
      ];
    })
    .slice(0, 3);
}

export function panelOf(
  setting: Setting,
  shown: Expr[],
  series: Series[],
  guides: Guide[],
  log: boolean | undefined,
): Panel {
  const units = new Set(
    shown.map((expr) => (expr.kind === 'sym' ? inputNamed(setting.model, expr.name)?.unit : undefined)),
  );
  const [unit] = units.size === 1 ? units : [];
  const names = shown.map(labelOf).join(', ');
  const title = `${names.length > 12 && shown.length > 1 ? say`Size` : names}${unit ? ` (${unit === '1' ? say`proportion` : shownUnit(unit)})` : ''}`;
  return { x: timeAxis(setting), y: { title, log }, series, guides };
}

export const aboutScenario = ({ id, label, corrected }: Scenario): string =>
  id ? (corrected ? say`with our correction “${label}”` : say`in the scenario “${label}”`) : say`as printed`;

/** States against time. Those of like size and unit share a panel. */
export function trajectoryFigure(study: Case, scenario: Scenario, options: TimeOptions): Figure {
  const [setting, assumption] = charted(settingFor(study, scenario));
  const { states } = setting.system;
  const solution = solve(setting, spanOf(study, setting, options), options.tolerance);
  const sums = options.show ? undefined : sumsOverGroups(states);
  const lines = (options.show ?? (sums ? [...sums.keys()] : states.slice(0, MOST_SHOWN).map(sym))).map((expr) => {
    const points = curve(setting, solution, expr);
    const unit = expr.kind === 'sym' ? inputNamed(setting.model, expr.name)?.unit : undefined;
    return {
      expr: sums ? sym(sums.get(expr) as string) : expr,
      points,
      unit,
      height: points.reduce((most, point) => Math.max(most, Math.abs(point[1])), 0),
    };
  });
  const groups: (typeof lines)[] = [];
  for (const line of lines) {
    const isLike = (other: typeof line): boolean =>
      other.unit === line.unit && Math.max(other.height, line.height) <= 8 * Math.min(other.height, line.height);
    const group = groups.find((members) => members.length < MOST_PER_PANEL && members.every(isLike));
    if (group) group.push(line);
    else groups.push([line]);
  }
  const panels = groups.map((group) => {
    const shown = group.map(({ expr }) => expr);
    return panelOf(
      setting,
      shown,
      group.map(({ expr, points }) => ({ name: labelOf(expr), points })),
      claimedLevels(study, [scenario], shown),
      options.log,
    );
  });
  const cut = sums
    ? ` ${say`Each state is summed over the groups.`}`
    : !options.show && states.length > MOST_SHOWN
      ? ` ${say`The first ${MOST_SHOWN} of ${states.length} states are shown.`}`
      : '';
  return {
    caption: `${say`The model ${aboutScenario(scenario)}, over ${formatNumber(solution.until)} ${timeUnits(setting.model.time)}.`}${leftOut(setting)}${assumption}${cut}`,
    note: leftOut(setting).trim() || undefined,
    panels,
  };
}

/** The state that infects, which is the one that papers plot. */
export function mainInfected(setting: Setting): Expr {
  const names = (unlessDoubted(() => infectedOf(setting.system)) ?? [0]).map((state) => setting.system.states[state]);
  return sym(names.find((name) => /^I|_i$/.test(name)) ?? names[0]);
}

/** One quantity against time, in several scenarios. */
export function scenariosFigure(study: Case, scenarios: Scenario[], options: TimeOptions): Figure {
  const [first, assumption] = charted(settingFor(study, scenarios[0]));
  const until = spanOf(study, first, options);
  const shown = options.show ?? [mainInfected(first)];
  const panels = shown.map((expr) => {
    const series = scenarios.map((scenario): Series => {
      const [setting] = charted(settingFor(study, scenario));
      return {
        name: scenario.corrected ? say`${scenario.label} (corrected)` : scenario.label,
        dashed: scenario.corrected,
        points: curve(setting, solve(setting, until), expr),
      };
    });
    return panelOf(first, [expr], series, claimedLevels(study, scenarios, [expr]), options.log);
  });
  return {
    caption: `${say`${listed(shown.map((expr) => marked(toText(expr))))} in ${scenarios.length} scenarios.`}${leftOut(first)}${assumption}`,
    panels,
  };
}
