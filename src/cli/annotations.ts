import type { Audit, ClaimResult, Finding } from '../audit/results.ts';
import { excerpt } from '../math/input-error.ts';
import type { Refusal } from '../project/outcome.ts';
import { foldUndecided, isHeldBack, MAYBE_MISREAD, noticeOf } from '../report/draft.ts';
import { standingOf } from '../report/headline.ts';
import { plainText } from '../report/terminal.ts';

const LONGEST_QUOTE = 300;
const MOST_UNREAD = 10;

const escaped = (text: string, reserved: RegExp): string =>
  text.replace(reserved, (character) => encodeURIComponent(character));

function annotation(level: string, file: string, line: number | undefined, title: string, message: string): string {
  const property = (text: string): string => escaped(text, /[%\r\n:,]/g);
  return `::${level} file=${property(file)},line=${line ?? 1},title=${property(title)}::${escaped(plainText(message), /[%\r\n]/g)}\n`;
}

function onClaim(path: string, claim: ClaimResult, unreviewed: boolean): string {
  const { line, id, at, says, quote, verdict, expect, message, causes } = claim;
  const fails = expect ? expect !== verdict : verdict === 'contradicted';
  if (!fails && (expect || verdict === 'reproduced')) return '';
  const title = `${id}: ${standingOf(claim)}${expect ? `, expected ${expect}` : ''}`;
  // In a paper the annotation is not on the claim's line, so it says which claim it means.
  const reading = `${at ? `${at}: ` : ''}${quote ? `“${excerpt(quote, LONGEST_QUOTE)}”, ` : ''}read automatically as ${says}.`;
  const sentences = [
    unreviewed && reading,
    message,
    ...causes.map((cause) => cause.message),
    isHeldBack(claim) && MAYBE_MISREAD,
  ];
  const level = fails ? 'error' : isHeldBack(claim) ? 'warning' : 'notice';
  return annotation(level, path, line, title, sentences.filter(Boolean).join(' '));
}

function onFinding(path: string, finding: Finding): string {
  const { rule, message } = finding;
  return isHeldBack(finding)
    ? annotation('warning', path, 1, `${rule}: worth a look`, `${message} ${MAYBE_MISREAD}`)
    : annotation('warning', path, 1, rule, message);
}

function onDraft(path: string, audit: Audit): string {
  const { unread } = audit.coverage;
  const more = unread.length > MOST_UNREAD ? [`And ${unread.length - MOST_UNREAD} more.`] : [];
  const items = unread.length > 0 ? ['Not read:', ...unread.slice(0, MOST_UNREAD), ...more] : [];
  return annotation('notice', path, 1, `${audit.id}: unreviewed draft`, [noticeOf(audit), ...items].join(' '));
}

/** Workflow commands, which GitHub shows on the lines of a pull request. */
export function auditAnnotations(path: string, audit: Audit): string {
  const { shown, folded } = foldUndecided(audit.claims, audit.unreviewed);
  return [
    audit.unreviewed ? onDraft(path, audit) : '',
    ...shown.map((claim) => onClaim(path, claim, audit.unreviewed)),
    ...folded.map(({ claims, reason }) =>
      annotation('notice', path, claims[0].line, `${claims.length} undetermined`, reason),
    ),
    ...audit.findings.map((finding) => onFinding(path, finding)),
  ].join('');
}

export const refusalAnnotation = ({ file, line, message }: Refusal): string =>
  annotation('error', file, line, 'Bad input', message);
