import type { Audit } from '../audit/results.ts';
import type { Verdict } from '../model/case.ts';

export interface Headline {
  /** The one verdict that stands for the case in a list or on a badge. */
  verdict: Verdict;
  text: string;
}

/** Whether the conclusion stands, in one or two sentences. */
export function headlineOf({ claims, findings }: Audit): Headline {
  const count = (verdict: Verdict): number => claims.filter((claim) => claim.verdict === verdict).length;
  const [failed, open] = [count('contradicted'), count('undetermined')];
  const fragile = findings.some(({ impact }) => impact === 'conclusion')
    ? ' The conclusion rests on one printed value that is far from usual.'
    : '';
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

const SERIOUSNESS: Verdict[] = ['contradicted', 'undetermined', 'approximate', 'reproduced'];

export function mostSeriousFirst<Claim extends Audit['claims'][number]>(claims: Claim[]): Claim[] {
  const rank = ({ verdict, impact }: Claim): number => (impact === 'conclusion' ? -1 : SERIOUSNESS.indexOf(verdict));
  return [...claims].sort((a, b) => rank(a) - rank(b));
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** An id such as `flow-imbalance` as words. */
export const titleOf = (id: string): string => capitalised(id.replaceAll('-', ' '));
