import { diseaseFreePoint } from '../../analysis/disease-free.ts';
import { completions } from '../../analysis/missing.ts';
import type { Setting } from '../../analysis/setting.ts';
import { difference, entrywise } from '../../analysis/steps/jacobian.ts';
import { argsOf } from '../../math/expression.ts';
import type { Case, Claim } from '../../model/case.ts';
import { unlessDoubted } from '../../solver/doubt.ts';
import { type Rows, spectralRadius } from '../../solver/matrices.ts';
import { readingAt } from '../comparison.ts';
import { comparisonIn, decide, readingFor } from '../judge.ts';
import { type Given, measure, type Reading } from '../measure.ts';
import { valueByFormula } from '../unconfirmed.ts';
import { plainLayout } from './matrix-layout.ts';
import { matrixOf } from './sources.ts';

/** A printed matrix or disease-free point, to be put in the place of ours. */
function givenBy(source: Claim, reading: Reading): Given | undefined {
  const { assertion } = source;
  const at = (setting: Setting): Reading => ({ ...readingAt(reading, setting), states: 'dfe' });
  if (assertion.kind === 'matrix' && assertion.of.at === 'dfe') {
    const layout = plainLayout(assertion, [at(completions(reading.setting)[0])]);
    return { [assertion.of.name]: (setting: Setting) => layout.overlaid(at(setting)) };
  }
  const { left = [], right = [], relation } = comparisonIn(source) ?? {};
  const states = left.map((side) => {
    const [state] = side.kind === 'call' && side.name === 'dfe' ? argsOf(side) : [];
    return state?.kind === 'sym' ? reading.setting.system.indexOf(state.name) : -1;
  });
  if (states.length === 0 || states.includes(-1) || relation !== '=') return undefined;
  const point = (setting: Setting): Float64Array =>
    diseaseFreePoint(setting).map((own, state) =>
      states.includes(state) ? measure(right[states.indexOf(state)], at(setting)) : own,
    );
  return { point };
}

/** Another split's F or V, with the other matrix that it takes to make up the Jacobian. */
function completed({ F, V }: Given, reading: Reading): Given {
  const jacobian = (setting: Setting): Rows => matrixOf({ name: 'jacobian', at: 'dfe' }, readingAt(reading, setting));
  if (F) return { F, V: (setting) => difference(F(setting), jacobian(setting)) };
  if (!V) return {};
  return {
    V,
    F: (setting) =>
      difference(
        jacobian(setting),
        entrywise(V(setting), (value) => -value),
      ),
  };
}

/** The reading in which one step is as the paper prints it, and all that comes after is computed from that. */
function readingAfter(source: Claim, reading: Reading, isSplit: boolean): Reading | undefined {
  const formula = comparisonIn(source);
  if (formula?.aboutR0 && formula.identity)
    return {
      ...reading,
      r0: (setting) => measure(formula.right[0], { ...readingAt(reading, setting), states: 'dfe' }),
    };
  const printed = givenBy(source, reading);
  if (!printed) return undefined;
  const ours = (name: 'V') => (setting: Setting) => matrixOf({ name, at: 'dfe' }, readingAt(reading, setting));
  // A slip in F leaves V as it was.
  const given = { ...printed, ...(isSplit ? completed(printed, reading) : printed.F && { V: ours('V') }) };
  const r0 = (setting: Setting): number =>
    spectralRadius(matrixOf({ name: 'ngm', at: 'dfe' }, { ...reading, setting, given }));
  return { ...reading, given, r0 };
}

/** Whether a claim holds once an earlier step is taken as printed. `isSplit` says that this step is another valid split. */
export function followsFrom(study: Case, claim: Claim, source: Claim, isSplit = false): boolean {
  if (claim.scenario.variant !== source.scenario.variant) return false;
  if (valueByFormula(study, claim, [source])) return true;
  const judgement = unlessDoubted(() => {
    const reading = readingAfter(source, readingFor(study, claim.scenario), isSplit);
    return reading && decide(claim, reading);
  });
  return /reproduced|approximate/.test(judgement?.verdict ?? '') && !judgement?.notes.includes('same-threshold');
}
