import { determined, NeedsInputs } from '../analysis/missing.ts';
import { reproductionNumber } from '../analysis/next-generation.ts';
import { isNoisy } from '../analysis/noise.ts';
import type { Setting } from '../analysis/setting.ts';
import { backwardness } from '../analysis/steps/direction.ts';
import { say } from '../language/say.ts';
import { memoized } from '../math/collections.ts';
import type { Assertion, Case, Claim, MatrixAssertion, Scenario } from '../model/case.ts';
import { attempt, Doubt, unlessDoubted } from '../solver/doubt.ts';
import { settingFor } from './allowance.ts';
import { type Comparison, comparisonOf, nearest, readingAt, sidesOf } from './comparison.ts';
import { holds } from './digits.ts';
import { judgeFormula } from './judge-formula.ts';
import { judgeMissing, type Probe } from './judge-missing.ts';
import { judgeProperty, marginsOf, type Property, truthOf } from './judge-property.ts';
import { inProportions, judgeValue } from './judge-value.ts';
import type { Reading } from './measure.ts';
import type { Judgement } from './results.ts';
import { checkRoundingCovered } from './rounding.ts';
import { isAboutPaths, secondOpinion } from './second-opinion.ts';
import type { Step } from './steps/cells.ts';
import { eigenvalueStep } from './steps/eigenvalue-step.ts';
import { isAboutControl, judgeControl } from './steps/judge-control.ts';
import { type Direction, directionHolds, judgeDirection } from './steps/judge-direction.ts';
import { judgeStep } from './steps/judge-step.ts';
import { matrixStep } from './steps/matrix-step.ts';
import { polynomialStep } from './steps/polynomial-step.ts';

export const readingFor = (study: Case, scenario: Scenario): Reading => ({
  setting: settingFor(study, scenario),
  until: study.until,
});

export const comparisonIn = memoized(({ assertion, scenario }: Claim): Comparison | undefined =>
  assertion.kind === 'comparison' ? comparisonOf(assertion, scenario.model) : undefined,
);

interface Question extends Probe {
  /** The numbers that decide the claim. */
  numbers(setting: Setting): number[];
}

function valueQuestion(comparison: Comparison, reading: Reading): Question {
  const alternatives = (setting: Setting) => sidesOf(comparison, readingAt(reading, setting));
  return {
    numbers(setting) {
      const all = alternatives(setting);
      // Where no endemic point is found, it is R0 that shows whether other inputs might give one.
      return all.length > 0
        ? all.flatMap(({ left, right }) => [...left, ...right])
        : [unlessDoubted(() => reproductionNumber(setting)) ?? 0];
    },
    at(setting) {
      const all = alternatives(setting);
      if (all.length === 0) return { holds: false };
      const { left, right } = nearest(all);
      const proportions = inProportions(comparison, readingAt(reading, setting));
      const worst = left.reduce(
        (best, value, i) => (Math.abs(value - right[i]) > Math.abs(left[best] - right[best]) ? i : best),
        0,
      );
      return {
        holds: all.some((sides) => holds(comparison, sides, proportions)),
        value: left.length === 1 ? left[0] : undefined,
        gap: left[worst] - right[worst],
      };
    },
    judge: (setting) => judgeValue(comparison, readingAt(reading, setting)),
  };
}

function propertyQuestion(property: Property, reading: Reading): Question {
  return {
    numbers: (setting) => marginsOf(property, setting),
    at: (setting) => ({ holds: truthOf(property, setting) !== property.negated }),
    judge: (setting) => judgeProperty(property, readingAt(reading, setting)),
  };
}

function directionQuestion(direction: Direction, reading: Reading): Question {
  return {
    numbers: (setting) => [Math.sign(backwardness(setting, direction.parameter))],
    at: (setting) => ({ holds: directionHolds(direction, { setting }) }),
    judge: (setting) => judgeDirection(direction, readingAt(reading, setting)),
  };
}

/** For a claim about numbers or a property, and not for a formula or a step. */
export function questionFor(claim: Claim, reading: Reading): Question {
  const [{ assertion }, comparison] = [claim, comparisonIn(claim)];
  if (comparison) return valueQuestion(comparison, reading);
  return assertion.kind === 'backward'
    ? directionQuestion(assertion, reading)
    : propertyQuestion(assertion as Property, reading);
}

function stepOf(assertion: MatrixAssertion, others: Assertion[], reading: Reading): Step {
  if (reading.setting.system.dependsOnTime)
    throw new Doubt(say`the rates change with time, so there is no fixed Jacobian`);
  if (assertion.kind === 'eigenvalues') return eigenvalueStep(assertion);
  if (assertion.kind === 'polynomial') return polynomialStep(assertion);
  return matrixStep(
    assertion,
    others.filter((other) => other.kind === 'matrix'),
    reading,
  );
}

/** A verdict before any second route. `claims` are all those of the case, which show the paper's conventions. */
export function decide(claim: Claim, reading: Reading, claims: Claim[] = []): Judgement {
  const { assertion, scenario } = claim;
  const forFormulas = { ...reading, held: [...scenario.set.keys()] };
  const others = () =>
    claims.flatMap((other) => (other !== claim && other.scenario === scenario ? [other.assertion] : []));
  if ('of' in assertion) return judgeStep(stepOf(assertion, others(), forFormulas), forFormulas);
  if (isAboutControl(assertion)) return judgeControl(assertion, others().filter(isAboutControl), forFormulas);
  const comparison = comparisonIn(claim);
  if (comparison?.identity) return judgeFormula(comparison, forFormulas);
  const question = questionFor(claim, reading);
  const complete = attempt(() =>
    determined(
      reading.setting,
      (setting) => ({ setting, numbers: question.numbers(setting) }),
      ({ numbers }) => numbers,
    ),
  );
  if (complete instanceof NeedsInputs) return judgeMissing(question, reading.setting, complete.inputs);
  if (complete instanceof Doubt) throw complete;
  return question.judge(complete.setting);
}

function ofDriftAlone({ computed, message }: Judgement): Judgement {
  const caveat = say`That is of the drift alone, and noise can change both a path and its stability.`;
  return { verdict: 'undetermined', computed, notes: [], message: `${message} ${caveat}` };
}

/** The verdict on one claim. Any doubt in the numerics makes it undetermined. */
export function judge(claim: Claim, reading: Reading, claims: Claim[] = []): Judgement {
  const outcome = attempt(() => {
    const judgement = decide(claim, reading, claims);
    if (judgement.verdict !== 'contradicted') return judgement;
    if (isAboutPaths(claim, comparisonIn(claim)) && isNoisy(reading.setting)) return ofDriftAlone(judgement);
    if (!comparisonIn(claim)?.identity) checkRoundingCovered(reading);
    // Checks that might have cleared the claim may have been cut short.
    reading.setting.effort.spend(0);
    return { ...judgement, confirmation: secondOpinion(claim, comparisonIn(claim), reading) };
  });
  return outcome instanceof Doubt
    ? {
        verdict: 'undetermined',
        computed: null,
        notes: [],
        message: say`We could not compute this reliably: ${outcome.message}.`,
      }
    : outcome;
}
