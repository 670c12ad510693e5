// What was read from the paper, item by item.
import { say } from '../../language/say.ts';
import type { Expr } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { nameToUnicode } from '../../math/unicode.ts';
import type { Case } from '../../model/case.ts';
import type { Input, Model } from '../../model/model.ts';
import type { Item } from '../../reading/draft/item.ts';
import { unreadEquationIn } from '../../reading/draft/marks.ts';
import { isByHand } from '../../reading/review/open-draft.ts';
import { definitionSides, rateSides } from '../data/system-view.ts';
import { type Content, type Html, html } from '../html.ts';
import { cut, equationSides, MOST_ROWS } from '../sections/model.ts';
import { plainText } from '../terminal.ts';
import { math, scrolling } from '../typeset.ts';
import type { Items } from './items.ts';
import { unitHtml, withNames } from './symbols.ts';

export const NEW_EQUATION = { kind: 'equation', name: '', text: '' } as const;

export function equationsPart({ states, definitions, at }: Model, items: Items): Html {
  const equations = [
    ...states.map(({ name, rate }) => ({ name, left: `d${name}/dt`, right: rate, sides: rateSides(name, rate) })),
    ...[...definitions].map(([name, body]) => ({ name, left: name, right: body, sides: definitionSides(name, body) })),
  ];
  const rows = equations.slice(0, MOST_ROWS).map(({ name, left, right, sides }) => {
    const item: Item = { kind: 'equation', name };
    const label = say`The equation for ${nameToUnicode(name)}`;
    const typeset = scrolling(label, html`<div class="equations">${equationSides(sides)}</div>`);
    return items.frame(item, { style: 'equation', label }, typeset, { ...item, text: `${left} = ${toText(right)}` });
  });
  return html`<h2 id="equations">${say`Equations, as we read them`}</h2>${at && html`<p class="hint">${at}</p>`}
    ${rows}${cut(equations.length, say`equations`)}${items.adder(NEW_EQUATION, say`Add an equation`)}`;
}

function valueRow(items: Items, name: string, value: Expr | undefined, input?: Input, scenario?: string): Html {
  const item: Item = { kind: 'value', name, scenario };
  const described = [input?.label, !isByHand(input?.at) && input?.at].filter(Boolean).join(' · ');
  const stated = value
    ? html`${math(`${nameToTex(name)} = ${toTex(value).replace(/^\\frac\{((?:[\d.]|\{,\})+)\}\{((?:[\d.]|\{,\})+)\}$/, '$1/$2')}`)} <span class="unit">${unitHtml(input?.unit)}</span>`
    : html`${math(nameToTex(name))} <em class="muted">${say`no value found`}</em>`;
  return items.frame(
    item,
    {
      style: 'value',
      label: scenario
        ? say`The value of ${nameToUnicode(name)} in ${scenario}`
        : say`The value of ${nameToUnicode(name)}`,
    },
    html`${stated}${described && html`<span class="where">${withNames(described)}</span>`}`,
    { ...item, text: value ? toText(value) : '', unit: input && (input.unit ?? '') },
  );
}

export function valuesPart({ model, scenarios }: Case, items: Items): Html {
  const rows = (inputs: Input[]): Content => [
    items
      .inPrintedOrder(inputs)
      .slice(0, MOST_ROWS)
      .map((input) => valueRow(items, input.name, input.value, input)),
    cut(inputs.length, say`values`),
  ];
  const starts = model.states.map(({ initial }) => initial);
  const settings = scenarios
    .filter(({ set }) => set.size > 0)
    .map(
      ({ id, label, set }) =>
        html`<details data-fold="${id}"${scenarios.length < 4 && html` open`}><summary>${label}</summary>
        ${[...set].map(([name, value]) => valueRow(items, name, value, undefined, id))}</details>`,
    );
  return html`<h2 id="values">${say`Values`}</h2>${rows(model.parameters)}
    <details data-fold="starts"${starts.some(({ value }) => value) && html` open`}><summary>${say`Initial values`}</summary>${rows(starts)}</details>
    ${settings.length > 0 && html`<h3>${say`Settings`}</h3><p class="hint">${say`Some claims are made at other values than those above.`}</p>${settings}`}`;
}

export function unreadPart(unread: string[], items: Items): Content {
  const rows = unread.map((name) => {
    const state = unreadEquationIn(name);
    return items.frame(
      { kind: 'unread', name },
      { style: 'unread', label: say`Not read: ${plainText(name)}`, badge: '…' },
      withNames(name),
      state ? { kind: 'equation', name: state, text: `d${state}/dt = ` } : undefined,
    );
  });
  return unread.length > 0 && html`<h2 id="unread">${say`What was not read`}</h2>${rows}`;
}
