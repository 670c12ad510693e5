// How every output words an unreviewed draft, so that none of them passes for an all-clear.

import { dependsOn } from '../audit/openings.ts';
import type { Audit, ClaimResult, Coverage } from '../audit/results.ts';
import { slotsIn } from '../language/recognise.ts';
import { phrase, say, separator, translated, withDecimalMark } from '../language/say.ts';
import { groupBy, unique } from '../math/collections.ts';
import { counted, listed } from '../model/numbers.ts';

export const AUTOMATIC = phrase('This reading is automatic, and no person has checked it against the paper.');
export const MAYBE_MISREAD = phrase('This may be our misreading, and no fault of the paper.');

/** Whether a mismatch or a finding is only worth a look, since the reading behind it has not proved itself. */
export const isHeldBack = ({ notes }: { notes?: readonly string[] }): boolean =>
  notes?.includes('unconfirmed-reading') ?? false;

/** The coverage, with what was not read as a number. */
export type Counts = Omit<Coverage, 'unread'> & { unread: number };

export const countsOf = ({ found, decided, unread }: Coverage): Counts => ({ found, decided, unread: unread.length });

export const countsText = ({ found, decided, unread }: Counts): string =>
  unread > 0
    ? say`${counted(found, 'result')} found, ${decided} decided, ${counted(unread, 'item')} not read`
    : say`${counted(found, 'result')} found, ${decided} decided, nothing noted as unread`;

/** What must go with the verdicts of a draft. Undefined once a person has reviewed it. */
export const noticeOf = ({ unreviewed, coverage }: Audit): string | undefined =>
  unreviewed ? `${translated(AUTOMATIC)} ${countsText(countsOf(coverage))}.` : undefined;

/** A draft's claim with the language's decimal mark. A case's own may have points between its thousands. */
export const shownNotation = (says: string): string =>
  says.replace(/\d\.\d/g, withDecimalMark).replaceAll(', ', separator());

/** A list that stops after its first few items. */
export const someOf = (items: string[], most: number, last?: 'and' | 'or'): string =>
  listed(items.length > most + 1 ? [...items.slice(0, most), say`${items.length - most} more`] : items, last);

/** Undetermined claims with one reason. */
export interface Folded<Claim> {
  claims: Claim[];
  reason: string;
}

const MOST_UNFOLDED = 3;
const MOST_REASONS = 3;
const MOST_INPUTS = 12;

const inputsWanted = ({ message }: ClaimResult): string[] =>
  slotsIn(message, dependsOn, '`.+?`')?.[0].match(/`[^`]+`/g) ?? [];

function byReason<Claim extends ClaimResult>(open: Claim[]): Folded<Claim>[] {
  const wanting = open.filter((claim) => inputsWanted(claim).length > 0);
  const inputs = someOf(unique(wanting.flatMap(inputsWanted)), MOST_INPUTS, 'or');
  const others = open.filter((claim) => !wanting.includes(claim));
  const groups = [...groupBy(others, ({ message }) => message)]
    .map(([reason, claims]) => ({ claims, reason }))
    .sort((a, b) => b.claims.length - a.claims.length);
  return [
    { claims: wanting, reason: say`We found no value for ${inputs}.` },
    ...groups.slice(0, MOST_REASONS),
    { claims: groups.slice(MOST_REASONS).flatMap(({ claims }) => claims), reason: say`The reasons vary.` },
  ].filter(({ claims }) => claims.length > 0);
}

/** Sets a draft's undecided claims apart, by reason, where there are enough of them to bury the rest. */
export function foldUndecided<Claim extends ClaimResult>(
  claims: Claim[],
  unreviewed: boolean,
): { shown: Claim[]; folded: Folded<Claim>[] } {
  const open = claims.filter((claim) => claim.verdict === 'undetermined' && !isHeldBack(claim) && !claim.expect);
  if (!unreviewed || open.length <= MOST_UNFOLDED) return { shown: claims, folded: [] };
  return { shown: claims.filter((claim) => !open.includes(claim)), folded: byReason(open) };
}
