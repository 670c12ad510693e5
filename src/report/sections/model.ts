import { formatNumber } from '../../model/numbers.ts';
import type { InputView, SystemView } from '../data/system-view.ts';
import { type Content, type Html, html } from '../html.ts';
import { largeMath, math, scrolling, words } from '../typeset.ts';

export const MOST_ROWS = 300;

export const cut = (count: number, what: string): Content =>
  count > MOST_ROWS &&
  html`<p class="muted">The first ${MOST_ROWS} of ${count} ${what} are shown. The SBML file has them all.</p>`;

/** Each term is set apart, so that a long equation breaks between terms on a narrow screen. */
export const equationSides = ({ left, terms }: { left: string; terms: string[] }): Html =>
  html`<div class="left">${largeMath(left)}</div><div class="right">${terms.slice(0, MOST_ROWS).map((term, i) => html`<span>${largeMath(i === 0 ? `{}= ${term}` : `{}${term}`)}</span>`)}</div>`;

export function equationsBlock({ id, name, at, equations }: SystemView): Html {
  const differing = equations.filter(({ differs }) => differs);
  const shown = id && differing.length > 0 ? differing : equations;
  const rows = shown.slice(0, MOST_ROWS).map(equationSides);
  const title = id
    ? `${name}${at ? ` (${at})` : ''}${shown.length < equations.length ? ', where it differs from the main system' : ''}`
    : `The paper's system${at ? ` (${at})` : ''}`;
  return html`<p class="label">${title}</p>${scrolling(title, html`<div class="equations">${rows}</div>`)}${cut(shown.length, 'equations')}`;
}

function valueCell({ valueTex, value, converted, range, assume }: InputView, time: string): Content {
  const extras = [
    valueTex && value !== null && !/^-?[\d.]+(\\times 10\^\{-?\d+\})?$/.test(valueTex) && `= ${formatNumber(value, 4)}`,
    converted !== undefined && `${formatNumber(converted, 4)} with time in ${time}s`,
    range && `range ${range.map((end) => formatNumber(end)).join(' to ')}`,
    !valueTex && assume !== undefined && `charts assume ${formatNumber(assume)}`,
  ];
  return [
    valueTex ? math(valueTex) : html`<em>not given</em>`,
    extras.map((extra) => extra && html`<small>${words(extra)}</small>`),
  ];
}

export function inputsTable({ inputs }: SystemView, time: string): Html {
  const columns = (
    [
      ['Unit', 'unit'],
      ['Meaning', 'label'],
      ['Source', 'at'],
    ] as const
  ).filter(([, key]) => inputs.some((input) => input[key]));
  const rows = inputs
    .slice(0, MOST_ROWS)
    .map(
      (input) =>
        html`<tr><td>${math(input.tex)}</td><td>${valueCell(input, time)}</td>${columns.map(([, key]) => html`<td class="${key}">${input[key]}</td>`)}</tr>`,
    );
  return html`${scrolling(
    'Parameters and initial values',
    html`<table class="inputs"><caption>Parameters and initial values, as printed</caption>
    <thead><tr><th scope="col">Symbol</th><th scope="col">Value</th>${columns.map(([title, key]) => html`<th scope="col" class="${key}">${title}</th>`)}</tr></thead><tbody>${rows}</tbody></table>`,
  )}${cut(inputs.length, 'inputs')}`;
}
