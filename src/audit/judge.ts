import { determined, NeedsInputs } from '../analysis/missing.ts';
import { reproductionNumber } from '../analysis/next-generation.ts';
import type { Setting } from '../analysis/setting.ts';
import { memoized } from '../math/collections.ts';
import type { Case, Claim, Scenario } from '../model/case.ts';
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
import { secondOpinion } from './second-opinion.ts';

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

function decide(claim: Claim, reading: Reading): Judgement {
  const comparison = comparisonIn(claim);
  if (comparison?.identity) return judgeFormula(comparison, { ...reading, held: [...claim.scenario.set.keys()] });
  const question = comparison
    ? valueQuestion(comparison, reading)
    : propertyQuestion(claim.assertion as Property, reading);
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

/** The verdict on one claim. Any doubt in the numerics makes it undetermined. */
export function judge(claim: Claim, reading: Reading): Judgement {
  const outcome = attempt(() => {
    const judgement = decide(claim, reading);
    if (judgement.verdict !== 'contradicted') return judgement;
    // Checks that might have cleared the claim may have been cut short.
    reading.setting.effort.spend(0);
    return { ...judgement, confirmation: secondOpinion(claim, comparisonIn(claim), reading) };
  });
  return outcome instanceof Doubt
    ? {
        verdict: 'undetermined',
        computed: null,
        notes: [],
        message: `We could not compute this reliably: ${outcome.message}.`,
      }
    : outcome;
}
