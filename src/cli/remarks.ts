import type { Audit, ClaimResult, Finding } from '../audit/results.ts';
import { RULES } from '../audit/rules/index.ts';
import { slotsIn } from '../language/recognise.ts';
import { say, translated } from '../language/say.ts';
import { excerpt, onLine } from '../math/input-error.ts';
import type { FileLine } from '../project/finding-places.ts';
import type { Refusal } from '../project/outcome.ts';
import { foldUndecided, isHeldBack, MAYBE_MISREAD, noticeOf } from '../report/draft.ts';
import { standingOf, standingWord } from '../report/headline.ts';

const LONGEST_QUOTE = 300;
const MOST_UNREAD = 10;

export const LEVELS = ['error', 'warning', 'notice'] as const;

/** Something to tell the author of a pull request, at a line of a file. */
export interface Remark extends FileLine {
  level: (typeof LEVELS)[number];
  title: string;
  message: string;
  /** Its place among those of its level. The lowest is the gravest. */
  rank: number;
}

/** A finding adds the place of its rule, as a fraction. */
const RANKS = { badInput: 0, conclusion: 1, ordinary: 2, heldBack: 3 };

const rankOf = (item: ClaimResult | Finding): number =>
  isHeldBack(item) ? RANKS.heldBack : item.impact === 'conclusion' ? RANKS.conclusion : RANKS.ordinary;

function onClaim(path: string, claim: ClaimResult, unreviewed: boolean): Remark | undefined {
  const { line, id, at, says, quote, verdict, expect, message, causes } = claim;
  const fails = expect ? expect !== verdict : verdict === 'contradicted';
  if (!fails && (expect || verdict === 'reproduced')) return undefined;
  const title = `${id}: ${standingWord(standingOf(claim))}${expect ? `, ${say`expected ${standingWord(expect)}`}` : ''}`;
  // A line of a paper may hold many results, so the remark says which it means.
  const reading = `${at ? `${at}: ` : ''}${quote ? `“${excerpt(quote, LONGEST_QUOTE)}”, ` : ''}${say`read automatically as ${says}.`}`;
  const sentences = [
    unreviewed && reading,
    message,
    ...causes.map((cause) => cause.message),
    isHeldBack(claim) && translated(MAYBE_MISREAD),
  ];
  const level = fails ? 'error' : isHeldBack(claim) ? 'warning' : 'notice';
  return { level, rank: rankOf(claim), file: path, line, title, message: sentences.filter(Boolean).join(' ') };
}

function onFinding(where: FileLine, finding: Finding): Remark {
  const { rule, message } = finding;
  const rank = rankOf(finding) + (RULES.findIndex(({ id }) => id === rule) + 1) / (RULES.length + 1);
  return isHeldBack(finding)
    ? {
        ...where,
        level: 'warning',
        rank,
        title: `${rule}: ${standingWord('worth a look')}`,
        message: `${message} ${translated(MAYBE_MISREAD)}`,
      }
    : { ...where, level: 'warning', rank, title: rule, message };
}

const notice = (file: string, line: number, title: string, message: string): Remark => ({
  level: 'notice',
  rank: RANKS.ordinary,
  file,
  line,
  title,
  message,
});

function onDraft(path: string, audit: Audit): Remark {
  const { unread } = audit.coverage;
  const more = unread.length > MOST_UNREAD ? [say`And ${unread.length - MOST_UNREAD} more.`] : [];
  const items = unread.length > 0 ? [`${say`Not read`}:`, ...unread.slice(0, MOST_UNREAD), ...more] : [];
  return notice(path, 1, `${audit.id}: ${say`unreviewed draft`}`, [noticeOf(audit), ...items].join(' '));
}

/** The remarks on one audit. `findingLines` says where each finding stands, as far as that is known. */
export function remarksOn(path: string, audit: Audit, findingLines: (FileLine | undefined)[] = []): Remark[] {
  const { shown, folded } = foldUndecided(audit.claims, audit.unreviewed);
  return [
    ...(audit.unreviewed ? [onDraft(path, audit)] : []),
    ...shown.flatMap((claim) => onClaim(path, claim, audit.unreviewed) ?? []),
    ...folded.map(({ claims, reason }) =>
      notice(path, claims[0].line, `${claims.length} ${standingWord('undetermined')}`, reason),
    ),
    ...audit.findings.map((finding, i) => onFinding(findingLines[i] ?? { file: path, line: 1 }, finding)),
  ];
}

/** The remarks on a paper. A claim's `at` ends in its line, unless it stands in an included file. */
export function remarksOnPaper(path: string, audit: Audit): Remark[] {
  const lineOf = ({ at = '', line }: ClaimResult): number => {
    const last = at.split(', ').at(-1) ?? '';
    const [number] = slotsIn(last, onLine, '\\d+') ?? [];
    return number && last === onLine(number) ? Number(number) : line;
  };
  return remarksOn(path, { ...audit, claims: audit.claims.map((claim) => ({ ...claim, line: lineOf(claim) })) });
}

export const remarkOnRefusal = ({ file, line = 1, message }: Refusal): Remark => ({
  level: 'error',
  rank: RANKS.badInput,
  file,
  line,
  title: say`Bad input`,
  message,
});

/** GitHub shows only the first ten of each level. Cases that share a model repeat its findings, which come once. */
export function gravestFirst(remarks: Remark[]): Remark[] {
  return [...new Map(remarks.map((remark) => [JSON.stringify(remark), remark])).values()].sort(
    (a, b) => LEVELS.indexOf(a.level) - LEVELS.indexOf(b.level) || a.rank - b.rank,
  );
}
