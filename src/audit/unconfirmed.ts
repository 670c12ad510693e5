import { completions } from '../analysis/missing.ts';
import { say, translated } from '../language/say.ts';
import { type Case, type Claim, INCOMPLETE } from '../model/case.ts';
import { formatPoint } from '../model/numbers.ts';
import { unlessDoubted } from '../solver/doubt.ts';
import { byFormula } from './causes/printed-formula.ts';
import { isEquality, readingAt } from './comparison.ts';
import { holds } from './digits.ts';
import { comparisonIn, readingFor } from './judge.ts';
import { bothValues, withoutOpening } from './openings.ts';
import type { Finding, Judgement } from './results.ts';

// In a draft, a mismatch may be the program's own misreading. It accuses nobody until the reading has proved itself.

type Judgements = ReadonlyMap<Claim, Judgement>;

/** Whether one of the paper's formulas gives a claim's printed number, and what it gives. */
export function valueByFormula(study: Case, claim: Claim, formulas: Claim[]): number[] | undefined {
  const comparison = comparisonIn(claim);
  if (!comparison) return undefined;
  const reading = readingFor(study, claim.scenario);
  const right = comparison.printed.map((numeral) => numeral?.value ?? Number.NaN);
  return formulas
    .flatMap((other) => comparisonIn(other) ?? [])
    .map((formula) =>
      unlessDoubted(() => byFormula(comparison, formula)?.(readingAt(reading, completions(reading.setting)[0]))),
    )
    .find((left) => left && holds(comparison, { left, right }, false));
}

/** Whether a claim could hardly hold by luck: a formula, a point, or a number of several digits that is no 1 or a half. */
function isTelling(claim: Claim): boolean {
  const comparison = comparisonIn(claim);
  if (!comparison || !isEquality(comparison)) return false;
  return (
    comparison.identity ||
    comparison.printed.some((numeral) => (numeral?.printed?.digits ?? 0) > 1 && (2 * (numeral?.value ?? 0)) % 1 !== 0)
  );
}

/** Whether something independent bears the reading out. */
function isBorneOut(study: Case, judgements: Judgements): boolean {
  const telling = study.claims.filter(isTelling);
  return (
    !!study.reading?.support.length ||
    telling.some((claim) => /reproduced|approximate/.test(judgements.get(claim)?.verdict ?? '')) ||
    telling.some((claim) => valueByFormula(study, claim, study.claims))
  );
}

/** How else the paper could be read. A draft that does not say has only its own shape to go by. */
function alternativesOf({ reading, model, scenarios }: Case): string[] {
  if (reading) return reading.alternatives;
  const isSingle = model.variants.size === 0 && scenarios.length === 1 && model.parameters.every(({ value }) => value);
  return isSingle ? [] : [say`The draft has several versions or settings, or lacks a value.`];
}

function heldBack(claim: Claim, { computed, message }: Judgement, doubt: string): Judgement {
  const comparison = comparisonIn(claim);
  const printed = comparison?.printed.map((numeral) => numeral?.value);
  const isPlain = comparison && isEquality(comparison) && !printed?.includes(undefined) && computed !== null;
  const difference = isPlain
    ? bothValues(formatPoint(printed as number[], 12), formatPoint([computed].flat() as number[]))
    : `${say`On our reading it does not hold.`} ${withoutOpening(message)}`;
  return {
    verdict: 'undetermined',
    computed,
    notes: ['unconfirmed-reading'],
    message: `${difference} ${translated(doubt)}`,
  };
}

/** The verdicts and findings of a draft, with those that rest on an unproved reading marked as only worth a look. */
export function withoutAccusations(
  study: Case,
  judgements: Judgements,
  findings: Finding[],
): { judgements: Judgements; findings: Finding[] } {
  if (!study.unreviewed) return { judgements, findings };
  const [alternative] = alternativesOf(study);
  const isProved = isBorneOut(study, judgements);
  const general =
    alternative && !isProved ? `${translated(alternative)} ${say`Nothing else bears our reading out.`}` : undefined;
  // No result bears out a unit, shows that a value is nowhere in the paper, or that two printings were meant as one.
  // Nor that a total is meant to be constant: a draft holds one so wherever the paper gives it a value.
  const isWhole = !Object.values(INCOMPLETE).some((reason) => study.reading?.alternatives.includes(reason));
  const isOfTotal = ({ symbols }: Finding): boolean =>
    !!study.reading && study.model.totals.some(({ name }) => name === symbols[0]);
  const isSure = (finding: Finding): boolean =>
    !/missing-input|unit-mismatch|variants-disagree/.test(finding.rule) &&
    (isProved || !study.reading) &&
    !general &&
    isWhole &&
    !isOfTotal(finding);
  // Most papers print no initial values, and the list of what was not read says so already.
  const repeatsUnread = ({ rule, symbols }: Finding): boolean =>
    !!study.reading &&
    rule === 'missing-input' &&
    symbols.every((name) => study.model.states.some((state) => state.name === name));
  return {
    judgements: new Map(
      [...judgements].map(([claim, judgement]) => {
        const doubt = judgement.verdict === 'contradicted' && (claim.doubt ?? general);
        return [claim, doubt ? heldBack(claim, judgement, doubt) : judgement];
      }),
    ),
    findings: findings
      .filter((finding) => !repeatsUnread(finding))
      .map((finding) =>
        isSure(finding) ? finding : { ...finding, impact: undefined, notes: ['unconfirmed-reading'] },
      ),
  };
}
