import type { Audit } from '../audit/results.ts';
import { nameToUnicode } from '../math/unicode.ts';
import type { Verdict } from '../model/case.ts';
import { counted, listed } from '../model/numbers.ts';
import type { Dossier } from './data/dossier.ts';
import { isHeldBack, someOf } from './draft.ts';

export interface Headline {
  /** The one verdict that stands for the case in a list or on a badge. */
  verdict: Verdict;
  text: string;
}

const FRAGILE = ' The conclusion rests on one printed value that is far from usual.';

/** A draft speaks only for what was found and decided, so it never gets a passing verdict. */
function draftHeadline({ claims, findings, coverage: { found, decided } }: Audit): Headline {
  const share = (part: number): string =>
    found === 1 ? 'the one result that we found' : `${part} of the ${found} results that we found`;
  const failed = claims.filter(({ verdict }) => verdict === 'contradicted').length;
  const [results, remarks] = [claims, findings].map((items) => items.filter(isHeldBack).length);
  const doubted = listed(
    [results && counted(results, 'result'), remarks && counted(remarks, 'finding')].filter((part) => part !== 0),
  );
  const look =
    doubted && ` ${doubted} ${results + remarks === 1 ? 'is' : 'are'} worth a look, though we may have misread.`;
  const rest = `${findings.some(({ impact }) => impact === 'conclusion') ? FRAGILE : ''}${look}`;
  if (claims.some(({ impact }) => impact === 'conclusion'))
    return {
      verdict: 'contradicted',
      text: `A conclusion of the paper does not follow from the model as we read it.${look}`,
    };
  if (failed > 0) return { verdict: 'contradicted', text: `We could not reproduce ${share(failed)}.${rest}` };
  const covered =
    found === 0
      ? 'We found no result that we could check.'
      : decided === 0
        ? `We could not decide ${found === 1 ? share(1) : `any of the ${found} results that we found`}.`
        : `We could confirm ${share(decided)}.`;
  return { verdict: 'undetermined', text: `${covered}${rest || ' That does not clear the paper.'}` };
}

/** Whether the conclusion stands, in one or two sentences. */
export function headlineOf(audit: Audit): Headline {
  if (audit.unreviewed) return draftHeadline(audit);
  const { claims, findings } = audit;
  const count = (verdict: Verdict): number => claims.filter((claim) => claim.verdict === verdict).length;
  const [failed, open] = [count('contradicted'), count('undetermined')];
  const fragile = findings.some(({ impact }) => impact === 'conclusion') ? FRAGILE : '';
  const share = (part: number): string =>
    claims.length === 1 ? 'the one claim' : `${part} of ${claims.length} claims`;
  if (claims.some(({ impact }) => impact === 'conclusion'))
    return { verdict: 'contradicted', text: 'A conclusion of the paper does not follow from the model as printed.' };
  if (failed > 0)
    return {
      verdict: 'contradicted',
      text: `We could not reproduce ${share(failed)}.${fragile || ' We found no effect on a conclusion.'}`,
    };
  if (claims.length === 0)
    return { verdict: 'undetermined', text: `No claim has been entered for this model.${fragile}` };
  if (open > 0)
    return {
      verdict: 'undetermined',
      text: `We found no contradiction, but could not decide ${share(open)}.${fragile}`,
    };
  if (count('approximate') > 0)
    return {
      verdict: 'approximate',
      text: `Every claim that we checked holds, allowing for rounding and conventions.${fragile}`,
    };
  return { verdict: 'reproduced', text: `Every claim that we checked is reproduced.${fragile}` };
}

/** A verdict as it is shown: a mismatch that is held back stands apart from other undetermined claims. */
export type Standing = Verdict | 'worth a look';

export interface Judged {
  verdict: Verdict;
  notes?: readonly string[];
}

export const standingOf = (claim: Judged): Standing => (isHeldBack(claim) ? 'worth a look' : claim.verdict);

const SERIOUSNESS: Standing[] = ['contradicted', 'worth a look', 'undetermined', 'approximate', 'reproduced'];

export function mostSeriousFirst<Claim extends Audit['claims'][number]>(claims: Claim[]): Claim[] {
  const rank = (claim: Claim): number => (claim.impact === 'conclusion' ? -1 : SERIOUSNESS.indexOf(standingOf(claim)));
  return [...claims].sort((a, b) => rank(a) - rank(b));
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** An id such as `flow-imbalance` as words. */
export const titleOf = (id: string): string => capitalised(id.replaceAll('-', ' '));

const MOST_STATES = 8;

/** Tells one of a paper's models from the others, by its states and its place. */
export function modelTitle({ systems: [{ inputs, at }] }: Dossier, index: number): string {
  const states = inputs.flatMap(({ name }) => (name.endsWith('(0)') ? [nameToUnicode(name.slice(0, -3))] : []));
  return `Model ${index + 1}, of ${someOf(states, MOST_STATES)}${at ? ` (${at})` : ''}`;
}
