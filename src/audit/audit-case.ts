import { completions } from '../analysis/missing.ts';
import type { Case, Claim } from '../model/case.ts';
import { formatPoint } from '../model/numbers.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { byFormula } from './causes/printed-formula.ts';
import { readingAt } from './comparison.ts';
import { holds } from './digits.ts';
import { explainMismatches } from './explain-mismatches.ts';
import { comparisonIn, judge, readingFor } from './judge.ts';
import type { Audit, ClaimResult, Judgement } from './results.ts';
import { findingsOf } from './rules/index.ts';

/** A value that follows from a formula with the right threshold follows the same convention, and is no error. */
function followingConvention(
  study: Case,
  claim: Claim,
  judgements: ReadonlyMap<Claim, Judgement>,
): Judgement | undefined {
  const [comparison, judgement] = [comparisonIn(claim), judgements.get(claim)];
  if (!comparison || judgement?.verdict !== 'contradicted') return undefined;
  const reading = readingFor(study, claim.scenario);
  for (const [other, { notes }] of judgements) {
    const formula = notes.includes('same-threshold') ? comparisonIn(other) : undefined;
    const left =
      formula &&
      unlessDoubted(() => byFormula(comparison, formula)?.(readingAt(reading, completions(reading.setting)[0])));
    if (
      left &&
      holds(comparison, { left, right: comparison.printed.map((numeral) => numeral?.value ?? Number.NaN) }, false)
    ) {
      const message = `The paper's own formula gives ${formatPoint(left)}. That formula differs from ours by a convention alone, and has the same threshold.`;
      return { verdict: 'approximate', computed: judgement.computed, notes: ['same-threshold'], message };
    }
  }
  return undefined;
}

export function judgeClaims(study: Case): Map<Claim, Judgement> {
  const judgements = new Map(study.claims.map((claim) => [claim, judge(claim, readingFor(study, claim.scenario))]));
  return new Map(
    [...judgements].map(([claim, judgement]) => [claim, followingConvention(study, claim, judgements) ?? judgement]),
  );
}

/** Audits a case: a verdict on each claim, the likely slip where one fails, and what the rules find. */
export function auditCase(study: Case): Audit {
  const judgements = judgeClaims(study);
  const findings = findingsOf(study);
  const { causes, shared } = explainMismatches(study, judgements);
  const claims = [...judgements].map(([claim, judgement]): ClaimResult => {
    const { id, says, label, at, quote, line, expect, reply, scenario } = claim;
    return {
      id,
      says,
      label,
      at,
      quote,
      line,
      scenario: scenario.id || undefined,
      expect,
      reply,
      ...judgement,
      causes: causes.get(claim) ?? [],
    };
  });
  const { id, title, unreviewed, reading } = study;
  const coverage = {
    found: Math.max(claims.length, reading?.found ?? 0),
    decided: claims.filter(({ verdict }) => verdict !== 'undetermined').length,
    unread: reading?.unread ?? [],
  };
  return { id, title, claims, findings, sharedCauses: shared, unreviewed, coverage };
}
