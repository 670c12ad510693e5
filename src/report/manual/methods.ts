import { VERDICT_EXPLANATIONS } from '../../audit/verdicts.ts';
import { say, translated } from '../../language/say.ts';
import type { Verdict } from '../../model/case.ts';
import { type Html, html, told } from '../html.ts';
import { verdictTag } from '../sections/claims.ts';
import { math, R0_HTML, words } from '../typeset.ts';

const strong = (text: string): Html => html`<strong>${text}</strong>`;

function kindsOfModel(): Html {
  const [F, V, r0] = ['F', 'V', '\\mathcal{R}_0'].map((tex) => math(tex));
  return html`<h2 id="steps">${say`The steps of a derivation`}</h2>
  <p>
    ${told`A printed Jacobian, ${F}, ${V}, eigenvalue or characteristic polynomial is compared with exact derivatives of the
    equations, entry by entry. Another order of the states, a transpose or another valid split is no error. A page names the first step
    that fails, and says that a later result follows from it only if that result holds when recomputed from the step as printed. The
    direction of a bifurcation is the sign of the centre-manifold coefficient of Castillo-Chavez and Song, and is undetermined near zero.`}
  </p>

  <h2 id="kinds">${say`Other kinds of model`}</h2>
  <p>
    ${told`${strong(say`Delays`)} are constant, and before time 0 each state has its initial value. The solver stops wherever a jump is felt
    again. ${r0} keeps its survival factors, and stability comes from the rightmost characteristic root. A narrow window
    of instability can be missed in the search for the critical delay.`}
  </p>
  <p>
    <strong>${say`Fractional order.`}</strong> ${told`Caputo's equations are solved as integral equations, and stability is Matignon's condition. The
    order changes ${r0} and the equilibria only where it is also in a rate, and under any other operator only those are checked.`}
  </p>
  <p>
    <strong>${say`Noise.`}</strong> ${told`We audit the drift. Noise can change a path and its stability, so a mismatch there is undetermined, and a
    stochastic threshold is not ${r0}. The sample paths are seeded, and decide no verdict.`}
  </p>
  <p>
    <strong>${say`Seasons.`}</strong> ${told`${r0} is the number by which transmission must be divided for infection neither to grow nor
    to decay over a period (Bacaër; Wang and Zhao). A paper that averages its rates is told the difference, as a convention. Endemic cycles
    are not sought. Where rates change in steps, each phase gets the ${r0} that it would have if it lasted.`}
  </p>
  <p>
    <strong>${say`Optimal control.`}</strong> ${say`The adjoint equations and each control's characterisation are derived from the cost, and the printed
    ones are checked term by term. Bounds and conditions at the final time are not. The chart comes from a forward–backward sweep, whose
    optimum may be only local.`}
  </p>
  <p>
    ${told`${strong(say`Groups,`)} such as age classes, are written out as ordinary equations, and every method above applies to them unchanged.`}
  </p>`;
}

export function methodsPage(root: string): Html {
  const [F, V, r0] = ['F', 'V', '\\mathcal{R}_0'].map((tex) => math(tex));
  const source = html`<a href="https://doi.org/10.1016/S0025-5564(02)00108-6">Mathematical Biosciences 180, 29–48</a>`;
  const reference = html`<a href="${root}reference/">${say`reference`}</a>`;
  const verdicts = VERDICT_EXPLANATIONS.map(
    ({ id, summary }) => html`<dt>${verdictTag(id as Verdict)}</dt><dd>${words(translated(summary))}</dd>`,
  );
  return html`<header class="title">
    <h1>${say`Methods`}</h1>
    <p class="lead">${say`We ask one question: do a paper's own equations and values give the results that it reports?`}</p>
  </header>
  <p>
    ${say`A case holds the equations and the table as printed, slips included, and each claim with its place in the paper. One engine runs
    every case. The equations on a page are typeset from the same trees that the solver runs, so the two cannot differ.`}
  </p>

  <h2 id="r0">${told`How ${R0_HTML} is defined`}</h2>
  <p>
    ${told`We use the next-generation matrix of van den Driessche and Watmough (2002,
    ${source}). About the disease-free
    equilibrium the infected states change as ${math('\\dot x = (F - V)\\,x')}, where ${F} holds new infections and ${V} all
    else. ${r0} is the spectral radius of ${math('FV^{-1}')}.`}
  </p>
  <ul>
    <li>${told`${strong(say`Infected states`)} stay empty without infection, and can start it again.`}</li>
    <li>${told`${strong(say`New infections`)} are the gains of infected states that leave an uninfected state, or are births. Progression, relapse, travel and shedding belong to ${V}.`}</li>
    <li>${told`${strong(say`The disease-free equilibrium`)} is where the system settles without infection, with every population that can persist present. With no births, the initial totals are kept.`}</li>
  </ul>
  <p>
    ${told`The split into ${F} and ${V} is a convention. Another split gives another number with the same threshold at 1, and we
    do not call that an error. Nor do we when a host–vector paper reports the square, which counts a whole cycle.`}
  </p>

  <h2 id="verdicts">${say`The verdicts`}</h2>
  <dl class="terms">${verdicts}</dl>
  <p>
    ${say`Printed digits decide: 0.20 claims more than 0.2. Decimal inputs with three or more digits may all move within their last digit at
    once, and so may any one with two. A formula must agree with the model at seeded random values of the parameters, and not only at the paper's.`}
  </p>
  <p>
    ${told`Where a claim fails we try the slips listed in the ${reference}, and name one only if so close a match
    is unlikely to be chance, given how many we tried and how many digits were printed.`}
  </p>

  <h2 id="numerics">${say`The numerics`}</h2>
  <p>
    ${told`Trajectories come from an adaptive Runge–Kutta method that changes to an implicit one where the system is stiff. Peaks are located
    between the steps. Each number that decides a verdict is computed at two tolerances, and if they disagree the claim is undetermined.
    Endemic equilibria are followed along their branch by the size of the infection, which finds unstable ones and those
    below ${math('\\mathcal{R}_0 = 1')}. Stability is that of the linearised system, leaving out the directions that a conserved total fixes.`}
  </p>

  ${kindsOfModel()}

  <h2 id="limits">${say`What we cannot tell`}</h2>
  <ul>
    <li><strong>${say`Whether the model fits the disease.`}</strong> ${say`A paper can agree with itself and still describe nothing real.`}</li>
    <li><strong>${say`Where a slip happened.`}</strong> ${say`The work may be right and the print wrong. A cause is a possibility, and says nothing of anyone's care or intent.`}</li>
    <li><strong>${say`Whether we read the paper rightly.`}</strong> ${say`Each page says how it was transcribed, what was inferred, and how to dispute it.`}</li>
    <li><strong>${say`Anything in a figure or a proof.`}</strong> ${say`We check stated numbers, formulas and local stability, and not global stability.`}</li>
    <li><strong>${say`That no other equilibrium exists.`}</strong> ${say`The search is numerical. Where the form of the equations lets it miss an isolated branch, a claim that there is none is undetermined.`}</li>
    <li><strong>${say`Other kinds of model.`}</strong> ${say`Space, and delays that are distributed or depend on the state, are refused.`}</li>
  </ul>`;
}
