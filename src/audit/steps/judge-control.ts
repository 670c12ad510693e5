import { isBangBang, optimalityOf, partial } from '../../analysis/control/hamiltonian.ts';
import { completions } from '../../analysis/missing.ts';
import { coincidentSettings, constrainedSettings } from '../../analysis/sampling.ts';
import type { Setting } from '../../analysis/setting.ts';
import { say } from '../../language/say.ts';
import { isClose } from '../../math/evaluate.ts';
import { add, type Expr, symbolsOf, usesTime } from '../../math/expression.ts';
import { toText } from '../../math/print.ts';
import type { Assertion, ControlAssertion } from '../../model/case.ts';
import { kindsOf } from '../../model/kind.ts';
import { inline } from '../../model/model.ts';
import { marked, markedList } from '../../model/numbers.ts';
import { Doubt, unlessDoubted } from '../../solver/doubt.ts';
import type { Reading } from '../measure.ts';
import { type Judgement, type Note, undetermined } from '../results.ts';
import { settingsWhere } from '../test-settings.ts';
import { holdsNumbers } from './cells.ts';
import { arbitraryPoint, checkResidual, printedSide, residualOf, vanishes } from './control-condition.ts';
import { unmatchedTerms } from './terms.ts';

const MOST_TERMS_NAMED = 4;

export const isAboutControl = (assertion: Assertion): assertion is ControlAssertion =>
  assertion.kind === 'adjoint' || assertion.kind === 'optimal';

/** The terms that differ, or where they are many, the costates that they multiply. */
function differences(claim: ControlAssertion, setting: Setting): string {
  const { adjoints, characterisations, costates } = optimalityOf(setting.model);
  const ours = (claim.kind === 'adjoint' ? adjoints : characterisations).get(claim.subject);
  if (!ours) return say`The derivative of the Hamiltonian does not vanish at the printed control.`;
  const [printed, value] = [printedSide(claim, setting), arbitraryPoint(setting, 0)];
  const unmatched = unmatchedTerms(printed, ours, value);
  const [theirs, own] = unmatched.map((terms) => (terms.length > 0 ? marked(toText(add(terms))) : ''));
  if (unmatched.every(({ length }) => length <= MOST_TERMS_NAMED) && (theirs || own))
    return theirs && own
      ? say`The paper has ${theirs} where we derive ${own}.`
      : theirs
        ? say`We do not find its ${theirs}.`
        : say`It lacks ${own}.`;
  const differing = [...costates.values()].filter(
    (name) => !isClose(value(partial(printed, name)), value(partial(ours, name)), 1e-9),
  );
  return differing.length > 0
    ? say`The terms in ${markedList(differing)} differ.`
    : say`The terms that hold no costate differ.`;
}

/** Why a mismatch would prove nothing. */
function reservation(claim: ControlAssertion, reading: Reading): string | undefined {
  const { model } = reading.setting;
  const centres = completions(reading.setting);
  const residual = residualOf(claim, centres[0], {});
  const holdsUnder = (draw: typeof constrainedSettings): boolean =>
    vanishes(
      residual,
      settingsWhere((setting) => !centres.includes(setting), reading, draw),
    );
  if (holdsUnder(constrainedSettings) || holdsUnder(coincidentSettings))
    return say`It holds as long as equal parameters stay equal, zeros stay zero and shares keep their sum, as the paper may assume.`;
  if (holdsNumbers(claim.right) && vanishes(residual, Array(4).fill(centres[0])))
    return say`It holds numbers, and agrees at the paper's values alone. They may stand for parameters.`;
  if (claim.kind === 'adjoint' && kindsOf(model).some((kind) => kind === 'fractional' || kind === 'stochastic'))
    return say`With a fractional order or noise, adjoint equations take other forms than the one that we derive.`;
  if (model.cost && usesTime(inline(model, model.cost)))
    return say`The cost changes with time, and the paper may use the current-value Hamiltonian.`;
  const slope = symbolsOf(optimalityOf(model).slopes.get(claim.subject) ?? claim.right);
  const isEliminated = (name: string): boolean =>
    name !== claim.subject && slope.has(name) && !symbolsOf(claim.right).has(name);
  return claim.kind === 'optimal' &&
    [...(model.controls?.keys() ?? [])].some(isEliminated) &&
    !symbolsOf(claim.right).has(claim.subject)
    ? say`The conditions of several controls are coupled, and the paper may have solved them together.`
    : undefined;
}

/** The verdict on an adjoint equation or a characterisation. `others` show which sign the paper gives its costates. */
export function judgeControl(claim: ControlAssertion, others: ControlAssertion[], reading: Reading): Judgement {
  const settings = settingsWhere(() => true, reading);
  const slope = claim.kind === 'optimal' && (optimalityOf(reading.setting.model).slopes.get(claim.subject) as Expr);
  if (slope && isBangBang(slope, claim.subject))
    throw new Doubt(
      say`the Hamiltonian is linear in ${marked(claim.subject)}, so no value makes its derivative vanish`,
    );
  const holds = (one: ControlAssertion, maximising: boolean, totalsHeld: boolean): boolean =>
    vanishes(residualOf(one, settings[0], { maximising, totalsHeld }), settings);
  const cleared = (maximising: boolean): Judgement | undefined => {
    const totalsHeld = [false, true].find((held) => holds(claim, maximising, held));
    const remarks: [unknown, Note, string][] = [
      [maximising, 'opposite-sign', ` ${say`The paper maximises, so its costates have the opposite sign to ours.`}`],
      [
        totalsHeld,
        'constant-total',
        ` ${say`The paper takes the total population as a constant when it differentiates.`}`,
      ],
    ];
    const made = remarks.filter(([applies]) => applies);
    const message = say`Every term follows from the Hamiltonian.` + made.map(([, , words]) => words).join('');
    return totalsHeld === undefined
      ? undefined
      : { verdict: 'reproduced', computed: null, notes: made.map(([, note]) => note), message };
  };
  const usual = cleared(false);
  if (usual) return usual;
  const message = differences(claim, settings[settings.length - 1]);
  const opposite = cleared(true);
  if (opposite) {
    const signOf = (other: ControlAssertion): number =>
      unlessDoubted(() => {
        const [maximises, minimises] = [true, false].map(
          (flag) => holds(other, flag, false) || holds(other, flag, true),
        );
        return +maximises - +minimises;
      }) ?? 0;
    const [agreeing, opposed] = [1, -1].map((sign) => others.filter((other) => signOf(other) === sign).length);
    if (agreeing > 0 && agreeing >= opposed) return opposite;
    if (opposed === 0)
      return undetermined(`${message} ${say`That is right if the paper maximises, which no other claim shows.`}`);
  }
  const reason = reservation(claim, reading);
  if (reason) return undetermined(`${message} ${reason}`);
  checkResidual(claim, settings);
  const opening = say`We could not derive this from the Hamiltonian.`;
  return { verdict: 'contradicted', impact: 'value', computed: null, notes: [], message: `${opening} ${message}` };
}
