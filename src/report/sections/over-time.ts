import { isForced } from '../../analysis/clocks.ts';
import { criticalDelay } from '../../analysis/critical-delay.ts';
import { diseaseFreePoint } from '../../analysis/disease-free.ts';
import { endemicEquilibria } from '../../analysis/endemic.ts';
import { determined, determinedNumber } from '../../analysis/missing.ts';
import { diseaseFreeStability, reproductionNumber } from '../../analysis/next-generation.ts';
import { isSeasonal } from '../../analysis/periodic/period.ts';
import { type Phase, phasesOf } from '../../analysis/periodic/phases.ts';
import { averagedReproductionNumber } from '../../analysis/periodic/reproduction.ts';
import type { Setting } from '../../analysis/setting.ts';
import { say } from '../../language/say.ts';
import { hasDelays } from '../../model/kind.ts';
import { formatNumber, marked } from '../../model/numbers.ts';
import { timeUnits } from '../../model/time-words.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { type Content, html, told } from '../html.ts';
import { stabilityWord } from '../terminal.ts';
import { largeMath, math, R0_HTML, scrolling, words } from '../typeset.ts';

function table(caption: string, heads: Content[], rows: [Content, Content][]): Content {
  return scrolling(
    caption,
    html`<table class="numbers"><caption>${words(caption)}</caption>${heads.length > 0 && html`<thead><tr>${heads.map((head) => html`<th scope="col">${head}</th>`)}</tr></thead>`}
    <tbody>${rows.map(([name, value]) => html`<tr><th scope="row">${name}</th><td>${value}</td></tr>`)}</tbody></table>`,
  );
}

const shown = (value: number | null | undefined): Content =>
  typeof value === 'number' ? words(formatNumber(value, 6)) : say`undetermined`;

/** The periodic R0 beside that of the averaged rates. Nothing for a model without seasons, or without R0. */
export function seasonsTable(setting: Setting): Content {
  const numberOf = (quantity: (at: Setting) => number) => unlessDoubted(() => determinedNumber(setting, quantity));
  const r0 = isSeasonal(setting) ? numberOf(reproductionNumber) : undefined;
  if (r0 === undefined) return undefined;
  const stability = unlessDoubted(() => determined(setting, diseaseFreeStability, ({ growth }) => [growth]));
  return table(
    say`R0 with and without the seasons`,
    [],
    [
      [told`Periodic ${R0_HTML}`, shown(r0)],
      [told`${R0_HTML} of the averaged rates`, shown(numberOf(averagedReproductionNumber))],
      [say`The disease-free state, by its Floquet multiplier`, stabilityWord(stability?.stable ?? null)],
    ],
  );
}

export function seasonsBlock(setting: Setting): Content {
  const numbers = seasonsTable(setting);
  return (
    numbers &&
    html`<p>${told`Along the periodic solution without infection, ${math('F(t)')} holds the rates of new infection and ${math('V(t)')} all other changes in the infected states. ${R0_HTML} is the ${math('\\lambda')} at which`}</p>
    ${scrolling(say`The linearised system`, largeMath('\\frac{dx}{dt} = \\left(\\frac{F(t)}{\\lambda} - V(t)\\right) x'), 'display')}
    <p>${say`neither grows nor decays over one period (Bacaër, 2007; Wang and Zhao, 2008). We compute it numerically.`}</p>${numbers}`
  );
}

/** R0 for each stretch of constant rates, where they change in steps and do not repeat. */
export function phasesTable(setting: Setting, until: number): Content {
  if (!isForced(setting.system) || isSeasonal(setting)) return undefined;
  const witness = (found: Phase[]): number[] => found.flatMap(({ from, to, r0 }) => [from, to, r0 ?? Number.NaN]);
  const phases = unlessDoubted(() => determined(setting, (at) => phasesOf(at, until), witness)) ?? [];
  return (
    phases.some(({ r0 }) => r0 !== null) &&
    table(
      say`R0 in each phase, if its rates were to last`,
      [say`Time (${timeUnits(setting.model.time)})`, R0_HTML],
      phases.map(({ from, to, r0 }) => [say`${formatNumber(from)} to ${formatNumber(to)}`, shown(r0)]),
    )
  );
}

/** The delay at which an equilibrium changes stability: the endemic one if there is one, else the disease-free one. */
export function criticalDelayText(setting: Setting): string | undefined {
  if (!hasDelays(setting.model) || setting.model.parameters.some(({ name }) => Number.isNaN(setting.values.of(name))))
    return undefined;
  return unlessDoubted(() => {
    const isEndemic = endemicEquilibria(setting).length > 0;
    const found = criticalDelay(setting, isEndemic ? (at) => endemicEquilibria(at)[0]?.point : diseaseFreePoint);
    const subject = isEndemic ? say`the endemic equilibrium` : say`the disease-free equilibrium`;
    if (!found) return say`We find no delay at which ${subject} gains or loses its stability.`;
    const { parameter, value, period, stableBelow } = found;
    const delay = `${marked(parameter)} = ${formatNumber(value, 5)}`;
    const change = stableBelow ? say`${subject} loses its stability` : say`${subject} gains its stability`;
    return period < Infinity
      ? say`The critical delay is ${delay}: there ${change}, in oscillations with a period of ${formatNumber(period, 4)} ${timeUnits(setting.model.time)}.`
      : say`The critical delay is ${delay}: there ${change}.`;
  });
}
