import type { Audit } from '../audit/results.ts';
import { phrase, say, translated } from '../language/say.ts';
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

/** The sentence that follows a headline where a finding bears on the conclusion. */
const fragility = (findings: Audit['findings']): string =>
  findings.some(({ impact }) => impact === 'conclusion')
    ? ` ${say`The conclusion rests on one printed value that is far from usual.`}`
    : '';

/** A draft speaks only for what was found and decided, so it never gets a passing verdict. */
function draftHeadline({ claims, findings, coverage: { found, decided } }: Audit): Headline {
  const share = (part: number): string =>
    found === 1 ? say`the one result that we found` : say`${part} of the ${found} results that we found`;
  const failed = claims.filter(({ verdict }) => verdict === 'contradicted').length;
  const [results, remarks] = [claims, findings].map((items) => items.filter(isHeldBack).length);
  const doubted = listed(
    [results && counted(results, 'result'), remarks && counted(remarks, 'finding')].filter((part) => part !== 0),
  );
  const look =
    doubted &&
    ` ${results + remarks === 1 ? say`${doubted} is worth a look, though we may have misread.` : say`${doubted} are worth a look, though we may have misread.`}`;
  const rest = `${fragility(findings)}${look}`;
  if (claims.some(({ impact }) => impact === 'conclusion'))
    return {
      verdict: 'contradicted',
      text: `${say`A conclusion of the paper does not follow from the model as we read it.`}${look}`,
    };
  if (failed > 0) return { verdict: 'contradicted', text: `${say`We could not reproduce ${share(failed)}.`}${rest}` };
  const covered =
    found === 0
      ? say`We found no result that we could check.`
      : decided === 0
        ? found === 1
          ? say`We could not decide the one result that we found.`
          : say`We could not decide any of the ${found} results that we found.`
        : say`We could confirm ${share(decided)}.`;
  return { verdict: 'undetermined', text: `${covered}${rest || ` ${say`That does not clear the paper.`}`}` };
}

/** Whether the conclusion stands, in one or two sentences. */
export function headlineOf(audit: Audit): Headline {
  if (audit.unreviewed) return draftHeadline(audit);
  const { claims, findings } = audit;
  const count = (verdict: Verdict): number => claims.filter((claim) => claim.verdict === verdict).length;
  const [failed, open] = [count('contradicted'), count('undetermined')];
  const fragile = fragility(findings);
  const share = (part: number): string =>
    claims.length === 1 ? say`the one claim` : say`${part} of ${claims.length} claims`;
  if (claims.some(({ impact }) => impact === 'conclusion'))
    return { verdict: 'contradicted', text: say`A conclusion of the paper does not follow from the model as printed.` };
  if (failed > 0)
    return {
      verdict: 'contradicted',
      text: `${say`We could not reproduce ${share(failed)}.`}${fragile || ` ${say`We found no effect on a conclusion.`}`}`,
    };
  if (claims.length === 0)
    return { verdict: 'undetermined', text: `${say`No claim has been entered for this model.`}${fragile}` };
  if (open > 0)
    return {
      verdict: 'undetermined',
      text: `${say`We found no contradiction, but could not decide ${share(open)}.`}${fragile}`,
    };
  if (count('approximate') > 0)
    return {
      verdict: 'approximate',
      text: `${say`Every claim that we checked holds, allowing for rounding and conventions.`}${fragile}`,
    };
  return { verdict: 'reproduced', text: `${say`Every claim that we checked is reproduced.`}${fragile}` };
}

/** A verdict as it is shown: a mismatch that is held back stands apart from other undetermined claims. */
export type Standing = Verdict | 'worth a look';

export interface Judged {
  verdict: Verdict;
  notes?: readonly string[];
}

export const standingOf = (claim: Judged): Standing => (isHeldBack(claim) ? 'worth a look' : claim.verdict);

const STANDING_WORDS: Record<Standing, string> = {
  reproduced: phrase('reproduced'),
  approximate: phrase('approximate'),
  contradicted: phrase('contradicted'),
  'worth a look': phrase('worth a look'),
  undetermined: phrase('undetermined'),
};

export const standingWord = (standing: Standing): string => translated(STANDING_WORDS[standing]);

const SERIOUSNESS: Standing[] = ['contradicted', 'worth a look', 'undetermined', 'approximate', 'reproduced'];

export function mostSeriousFirst<Claim extends Audit['claims'][number]>(claims: Claim[]): Claim[] {
  const rank = (claim: Claim): number => (claim.impact === 'conclusion' ? -1 : SERIOUSNESS.indexOf(standingOf(claim)));
  return [...claims].sort((a, b) => rank(a) - rank(b));
}

export const capitalised = (text: string): string => text.charAt(0).toUpperCase() + text.slice(1);

/** An id such as `flow-imbalance` as words. A language has them for each verdict, note, cause and rule. */
export const titleOf = (id: string): string => capitalised(translated(id.replaceAll('-', ' ')));

const MOST_STATES = 8;

/** Tells one of a paper's models from the others, by its states and its place. */
export function modelTitle({ systems: [{ inputs, at }] }: Dossier, index: number): string {
  const states = inputs.flatMap(({ name }) => (name.endsWith('(0)') ? [nameToUnicode(name.slice(0, -3))] : []));
  return say`Model ${index + 1}, of ${someOf(states, MOST_STATES)}` + (at ? ` (${at})` : '');
}
