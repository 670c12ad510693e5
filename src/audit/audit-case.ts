import { say } from '../language/say.ts';
import type { Case, Claim } from '../model/case.ts';
import { formatPoint } from '../model/numbers.ts';
import { asIfAlone } from './allowance.ts';
import { explainMismatches } from './explain-mismatches.ts';
import { judge, readingFor } from './judge.ts';
import type { Audit, ClaimResult, Judgement } from './results.ts';
import { findingsOf } from './rules/index.ts';
import { firstFailureOf } from './steps/first-failure.ts';
import { followsFrom } from './steps/following.ts';
import { stepIdOf } from './steps/step-names.ts';
import { valueByFormula, withoutAccusations } from './unconfirmed.ts';

/** A value that follows from a formula with the right threshold follows the same convention, and is no error. */
function followingConvention(
  study: Case,
  claim: Claim,
  judgements: ReadonlyMap<Claim, Judgement>,
): Judgement | undefined {
  const judgement = judgements.get(claim);
  if (judgement?.verdict !== 'contradicted') return undefined;
  const formulas = study.claims.filter((other) => judgements.get(other)?.notes.includes('same-threshold'));
  const value = asIfAlone(study, () => valueByFormula(study, claim, formulas));
  const isOfSplit = (other: Claim): boolean =>
    other.assertion.kind === 'matrix' && followsFrom(study, claim, other, true);
  if (!value && !asIfAlone(study, () => formulas.some(isOfSplit))) return undefined;
  const message = value
    ? say`The paper's own formula gives ${formatPoint(value)}. That formula differs from ours by a convention alone, and has the same threshold.`
    : say`This follows from the paper's own split into F and V, which differs from ours by a convention alone.`;
  return { verdict: 'approximate', computed: judgement.computed, notes: ['same-threshold'], message };
}

/** `known` holds verdicts that need not be reached again, by the id of their claim. */
export function judgeClaims(study: Case, known?: ReadonlyMap<string, Judgement>): Map<Claim, Judgement> {
  const judgements = new Map(
    study.claims.map((claim) => [
      claim,
      known?.get(claim.id) ?? asIfAlone(study, () => judge(claim, readingFor(study, claim.scenario), study.claims)),
    ]),
  );
  return new Map(
    [...judgements].map(([claim, judgement]) => [
      claim,
      known?.get(claim.id) ?? followingConvention(study, claim, judgements) ?? judgement,
    ]),
  );
}

/** Audits a case: a verdict on each claim, the likely slip where one fails, and what the rules find. */
export function auditCase(study: Case): Audit {
  const { judgements, findings } = withoutAccusations(study, judgeClaims(study), findingsOf(study));
  const { causes, shared } = asIfAlone(study, () => explainMismatches(study, judgements));
  const claims = [...judgements].map(([claim, judgement]): ClaimResult => {
    const { id, says, label, at, quote, line, expect, reply, scenario } = claim;
    return {
      id,
      says,
      label,
      at,
      quote,
      line,
      step: stepIdOf(claim),
      scenario: scenario.id || undefined,
      expect,
      reply,
      ...judgement,
      causes: causes.get(claim) ?? [],
    };
  });
  const firstFailure = asIfAlone(study, () => firstFailureOf(study, judgements));
  const { id, title, unreviewed, reading } = study;
  const coverage = {
    found: Math.max(claims.length, reading?.found ?? 0),
    decided: claims.filter(({ verdict }) => verdict !== 'undetermined').length,
    unread: reading?.unread ?? [],
  };
  return { id, title, claims, findings, sharedCauses: shared, firstFailure, unreviewed, coverage };
}
