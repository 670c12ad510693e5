import { say } from '../../language/say.ts';
import { isCaputo, type Kind, kindsOf } from '../../model/kind.ts';
import type { Model } from '../../model/model.ts';
import { type Content, html } from '../html.ts';
import { words } from '../typeset.ts';

const SCOPES: Record<Kind, (model: Model) => [title: string, text: string]> = {
  delay: () => [
    say`Delays`,
    say`Before time 0 each state has its initial value. R0 keeps the chance of surviving a delay, and stability comes from the roots of the characteristic equation.`,
  ],
  fractional: (model) => [
    say`Fractional order`,
    isCaputo(model)
      ? say`The derivatives are Caputo's. The order changes R0 and the equilibria only where it is also in a rate. Stability follows Matignon's condition.`
      : say`The operator is “${model.operator ?? ''}”. We audit R0 and the equilibria, which do not depend on it. We do not compute stability or trajectories, which do.`,
  ],
  stochastic: () => [
    say`Noise`,
    say`We audit the model without its noise: R0, the equilibria and their stability are those of the drift. A stochastic threshold is not R0, and we do not check one.`,
  ],
  seasonal: () => [
    say`Seasons`,
    say`R0 is the threshold of the periodic system, which in general differs from R0 of the averaged rates. We do not look for endemic cycles.`,
  ],
  control: () => [
    say`Optimal control`,
    say`We derive the optimality conditions from the cost. R0, the equilibria and the trajectories take each control at its fixed value, which is 0 unless the paper gives one.`,
  ],
};

/** What is and is not audited in a model that is more than ordinary differential equations. */
export const kindNotices = (model: Model): Content =>
  kindsOf(model).map((kind) => {
    const [title, text] = SCOPES[kind](model);
    return html`<p class="notice"><strong>${title}.</strong> ${words(text)}</p>`;
  });
