import { optimalityAsPrinted } from '../../analysis/control/as-printed.ts';
import { isBangBang, optimalityOf } from '../../analysis/control/hamiltonian.ts';
import { systemOf } from '../../analysis/system.ts';
import { say } from '../../language/say.ts';
import type { Expr } from '../../math/expression.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { kindsOf } from '../../model/kind.ts';
import type { Model } from '../../model/model.ts';
import { attempt, Doubt } from '../../solver/doubt.ts';
import { enclosed, type Sides, termsToTex } from '../data/kind-view.ts';
import { type Content, html, told } from '../html.ts';
import { math, scrolling } from '../typeset.ts';
import { equationSides } from './model.ts';

const MOST_STATES = 40;

const block = (label: string, rows: Sides[]): Content =>
  scrolling(label, html`<div class="equations">${rows.map(equationSides)}</div>`);

function conditions(model: Model): Content {
  const { costates, slopes } = optimalityOf(model);
  if (model.states.length > MOST_STATES) throw new Doubt(say`with more than ${MOST_STATES} states they are too long`);
  const { adjoints, characterisations } = optimalityAsPrinted(systemOf(model));
  const ofCostates = new Map(
    [...costates].map(([state, name]) => [name, `${nameToTex(name.split('_')[0])}_{${nameToTex(state)}}`]),
  );
  const nameOf = (name: string): string => ofCostates.get(name) ?? nameToTex(name);
  const costateOf = (state: string): string => costates.get(state) as string;
  const hamiltonian = [
    ...termsToTex(model.cost as Expr),
    ...model.states.flatMap(({ name, rate }) => enclosed(termsToTex(rate), `+${nameOf(costateOf(name))}`)),
  ];
  const isFractional = kindsOf(model).includes('fractional');
  const adjointRows = [...adjoints].map(([state, rate]) => ({
    left: isFractional
      ? `-\\frac{\\partial \\mathcal{H}}{\\partial ${nameToTex(state)}}`
      : `\\frac{d${nameOf(costateOf(state))}}{dt}`,
    terms: termsToTex(rate, nameOf),
  }));
  const controlRows = [...(model.controls ?? [])].flatMap(([name, [low, high]]) => {
    const solved = characterisations.get(name);
    const bounded = (value: Expr): string =>
      `\\min\\left\\{${toTex(high)},\\ \\max\\left\\{${toTex(low)},\\ ${toTex(value, nameOf)}\\right\\}\\right\\}`;
    return solved ? [{ left: `{${nameToTex(name)}}^*`, terms: [bounded(solved)] }] : [];
  });
  const others = [...slopes]
    .filter(([name]) => !characterisations.has(name))
    .map(
      ([name, slope]) =>
        html`<p>${
          isBangBang(slope, name)
            ? told`${math('\\mathcal{H}')} is linear in ${math(nameToTex(name))}, which therefore stays at a bound wherever its coefficient is not zero.`
            : told`The best ${math(nameToTex(name))} has no closed form that we derive, so it is found numerically.`
        }</p>`,
    );
  return html`<p>${say`The Hamiltonian adds to the cost each state's rate, weighted by its costate.`}</p>
    ${block(say`The Hamiltonian`, [{ left: '\\mathcal{H}', terms: hamiltonian }])}
    <p>${isFractional ? say`These are the right sides of the adjoint equations.` : told`Each costate changes at minus the derivative of ${math('\\mathcal{H}')} by its state, and is zero at the final time.`}</p>
    ${block(say`The adjoint equations`, adjointRows)}
    ${controlRows.length > 0 && [html`<p>${told`Each control is where the derivative of ${math('\\mathcal{H}')} by it vanishes, kept within its bounds.`}</p>`, block(say`The optimal controls`, controlRows)]}${others}`;
}

/** The Hamiltonian, the adjoint equations and the characterisations. */
export function optimalityBlock(model: Model): Content {
  const made = attempt(() => conditions(model));
  return made instanceof Doubt ? html`<p>${say`We give no optimality conditions: ${made.message}.`}</p>` : made;
}
