import { say } from '../../language/say.ts';
import { formatNumber } from '../../model/numbers.ts';
import { timeUnits } from '../../model/time-words.ts';
import type { TimeUnit } from '../../model/units.ts';
import type { InputView, SystemView } from '../data/system-view.ts';
import { type Content, type Html, html } from '../html.ts';
import { largeMath, math, scrolling, words } from '../typeset.ts';
import { shownUnit } from '../unit-words.ts';

export const MOST_ROWS = 300;

export const cut = (count: number, what: string): Content =>
  count > MOST_ROWS &&
  html`<p class="muted">${say`The first ${MOST_ROWS} of ${count} ${what} are shown. The SBML file has them all.`}</p>`;

/** Each term is set apart, so that a long equation breaks between terms on a narrow screen. */
export const equationSides = ({ left, terms }: { left: string; terms: string[] }): Html =>
  html`<div class="left">${largeMath(left)}</div><div class="right">${terms.slice(0, MOST_ROWS).map((term, i) => html`<span>${largeMath(i === 0 ? `{}= ${term}` : `{}${term}`)}</span>`)}</div>`;

export function equationsBlock({ id, name, at, equations }: SystemView): Html {
  const differing = equations.filter(({ differs }) => differs);
  const shown = id && differing.length > 0 ? differing : equations;
  const rows = shown.slice(0, MOST_ROWS).map(equationSides);
  const named = `${id ? name : say`The paper's system`}${at ? ` (${at})` : ''}`;
  const title = shown.length < equations.length ? say`${named}, where it differs from the main system` : named;
  return html`<p class="label">${title}</p>${scrolling(title, html`<div class="equations">${rows}</div>`)}${cut(shown.length, say`equations`)}`;
}

const MOST_IN_PROSE = 14;

/** A long system would push the account off the screen, so there it is folded. */
export const equationsInProse = (system: SystemView): Html =>
  system.equations.length > MOST_IN_PROSE
    ? html`<details class="long-system"><summary>${say`Show the ${system.equations.length} equations and definitions`}</summary>${equationsBlock(system)}</details>`
    : equationsBlock(system);

function valueCell({ valueTex, value, converted, range, assume }: InputView, time: TimeUnit): Content {
  const extras = [
    valueTex &&
      value !== null &&
      !/^-?(\d|\.|\{,\})+(\\times 10\^\{-?\d+\})?$/.test(valueTex) &&
      `= ${formatNumber(value, 4)}`,
    converted !== undefined && say`${formatNumber(converted, 4)} with time in ${timeUnits(time)}`,
    range && say`range ${formatNumber(range[0])} to ${formatNumber(range[1])}`,
    !valueTex && assume !== undefined && say`charts assume ${formatNumber(assume)}`,
  ];
  return [
    valueTex ? math(valueTex) : html`<em>${say`not given`}</em>`,
    extras.map((extra) => extra && html`<small>${words(extra)}</small>`),
  ];
}

export function inputsTable({ inputs }: SystemView, time: TimeUnit): Html {
  const columns = (
    [
      [say`Unit`, 'unit'],
      [say`Meaning`, 'label'],
      [say`Source`, 'at'],
    ] as const
  ).filter(([, key]) => inputs.some((input) => input[key]));
  const rows = inputs
    .slice(0, MOST_ROWS)
    .map(
      (input) =>
        html`<tr><td>${math(input.tex)}</td><td>${valueCell(input, time)}</td>${columns.map(([, key]) => html`<td class="${key}">${key === 'unit' ? shownUnit(input.unit) : input[key]}</td>`)}</tr>`,
    );
  return html`${scrolling(
    say`Parameters and initial values`,
    html`<table class="inputs"><caption>${say`Parameters and initial values, as printed`}</caption>
    <thead><tr><th scope="col">${say`Symbol`}</th><th scope="col">${say`Value`}</th>${columns.map(([title, key]) => html`<th scope="col" class="${key}">${title}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`,
  )}${cut(inputs.length, say`inputs`)}`;
}
