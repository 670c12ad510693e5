import type { Analysis, Equilibrium } from '../analysis/analyze.ts';
import { bothValues } from '../audit/openings.ts';
import type { Audit, ClaimResult, Finding } from '../audit/results.ts';
import { slotsIn } from '../language/recognise.ts';
import { say, translated } from '../language/say.ts';
import { excerpt } from '../math/input-error.ts';
import { formatNumber, formatPoint, listed } from '../model/numbers.ts';
import {
  AUTOMATIC,
  countsOf,
  countsText,
  type Folded,
  foldUndecided,
  isHeldBack,
  MAYBE_MISREAD,
  shownNotation,
  someOf,
} from './draft.ts';
import { headlineOf, type Judged, mostSeriousFirst, type Standing, standingOf, standingWord } from './headline.ts';

const LONGEST_QUOTE = 400;
const MOST_LISTED = 10;

export const VERDICT_SHAPES: Record<Standing, string> = {
  reproduced: '✓',
  approximate: '≈',
  contradicted: '✗',
  'worth a look': '!',
  undetermined: '?',
};

/** A message without its marks for maths, and without anything that could steer a terminal. */
export const plainText = (message: string): string => message.replaceAll('`', '').replace(/\p{Cc}/gu, ' ');

export function tally(claims: Judged[]): [Standing, number][] {
  return (Object.keys(VERDICT_SHAPES) as Standing[])
    .map((standing): [Standing, number] => [standing, claims.filter((claim) => standingOf(claim) === standing).length])
    .filter(([, count]) => count > 0);
}

export const tallyText = (claims: Judged[]): string =>
  tally(claims)
    .map(([verdict, count]) => `${count} ${standingWord(verdict)}`)
    .join(', ') || say`no claims`;

function wrapped(text: string, indent: number): string[] {
  return (plainText(text).match(/\S.{0,92}(?=\s|$)|\S+/g) ?? []).map((line) => ' '.repeat(indent) + line);
}

/** The two sides of a claim that prints numbers alone, unless its message gives them. */
function besideText({ says, computed, message }: ClaimResult): string {
  if (slotsIn(message, bothValues)) return '';
  const printed = /[=≈~<>]\s*([^\p{L}=≈~<>\\]+(?:e-?\d+)?)$/u.exec(says)?.[1];
  const values = typeof computed === 'number' ? [computed] : computed;
  return printed && Array.isArray(values) ? `: ${say`printed ${printed}, computed ${formatPoint(values)}`}` : '';
}

function claimLines(claim: ClaimResult): string[] {
  const { id, says, quote, at, scenario, verdict, impact, expect, message, causes } = claim;
  const remarks = [
    impact && (impact === 'conclusion' ? say`affects the conclusion` : say`affects the value`),
    expect && (expect === verdict ? say`as expected` : say`EXPECTED ${standingWord(expect)}`),
  ].filter(Boolean);
  const where = [scenario, at].filter(Boolean).join(', ');
  const lead = `${standingWord(standingOf(claim))}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}`;
  return [
    plainText(`  ${VERDICT_SHAPES[standingOf(claim)]} ${id}: ${says}${where && `  [${where}]`}`),
    ...(quote ? wrapped(say`The paper: “${excerpt(quote.trim(), LONGEST_QUOTE)}”`, 6) : []),
    ...wrapped(
      isHeldBack(claim)
        ? `${lead}${besideText(claim)}. ${message} ${translated(MAYBE_MISREAD)}`
        : `${lead}. ${message}`,
      6,
    ),
    ...causes.flatMap((cause) => wrapped(say`Possibly ${cause.id}: ${cause.message}`, 6)),
  ];
}

function findingLines(finding: Finding): string[] {
  const { rule, message } = finding;
  return [
    `  ! ${rule}`,
    ...wrapped(
      isHeldBack(finding) ? `${standingWord('worth a look')}. ${message} ${translated(MAYBE_MISREAD)}` : message,
      6,
    ),
  ];
}

function foldedLines({ claims, reason }: Folded<ClaimResult>): string[] {
  const ids = someOf(
    claims.map(({ id }) => id),
    MOST_LISTED,
  );
  return [`  ? ${claims.length} ${standingWord('undetermined')}`, ...wrapped(`${ids}. ${reason}`, 6)];
}

function sharedLines({ sharedCauses, firstFailure }: Audit): string[] {
  const first = firstFailure
    ? [
        plainText(`  → ${say`The derivation first differs at ${firstFailure.claim}`}`),
        ...wrapped(firstFailure.message, 6),
      ]
    : [];
  const shared = sharedCauses.flatMap(({ explains, leaves, message }) => [
    plainText(
      `  → ${leaves.length > 0 ? say`One change would explain ${listed(explains)}, but not ${listed(leaves, 'or')}` : say`One change would explain ${listed(explains)}`}`,
    ),
    ...wrapped(message, 6),
  ]);
  return [...first, ...shared];
}

function unreadLines(unread: string[]): string[] {
  const items = unread.slice(0, MOST_LISTED);
  if (unread.length > items.length) items.push(say`And ${unread.length - items.length} more, which --json lists.`);
  const bulleted = items.flatMap((item) =>
    wrapped(item, 6).map((line, i) => (i === 0 ? `    - ${line.trim()}` : line)),
  );
  return items.length > 0 ? [`  ${say`Not read`}:`, ...bulleted] : [];
}

/** A draft has no editor's order, so the most serious comes first. It ends on how much it speaks for. */
function draftLines(audit: Audit): string[] {
  const { claims, findings, coverage } = audit;
  const { shown, folded } = foldUndecided(
    mostSeriousFirst(claims).map((claim) => ({ ...claim, says: shownNotation(claim.says) })),
    true,
  );
  const isMismatch = (claim: ClaimResult): boolean => claim.verdict === 'contradicted' || isHeldBack(claim);
  return [
    ...wrapped(`${say`Unreviewed draft.`} ${translated(AUTOMATIC)}`, 2),
    ...shown.filter(isMismatch).flatMap(claimLines),
    ...sharedLines(audit),
    ...findings.flatMap(findingLines),
    ...shown.filter((claim) => !isMismatch(claim)).flatMap(claimLines),
    ...folded.flatMap(foldedLines),
    ...unreadLines(coverage.unread),
    `  ${tallyText(claims)}`,
    `  ${countsText(countsOf(coverage))}`,
    ...wrapped(headlineOf(audit).text, 2),
  ];
}

export function auditText(audit: Audit): string {
  const { id, title, claims, findings, unreviewed } = audit;
  const lines = unreviewed
    ? draftLines(audit)
    : [
        ...claims.flatMap(claimLines),
        ...sharedLines(audit),
        ...findings.flatMap(findingLines),
        `  ${tallyText(claims)}`,
      ];
  return [plainText(`${id}: ${title}`), ...lines, ''].join('\n');
}

export const stabilityWord = (stable: boolean | null): string =>
  stable === null ? say`stability undecided` : stable ? say`stable` : say`unstable`;

function table(values: Record<string, number | null>): string[] {
  const width = Math.max(...Object.keys(values).map((name) => name.length));
  return Object.entries(values).map(
    ([name, value]) => `  ${name.padEnd(width)}  ${value === null ? 'not fixed' : formatNumber(value, 7)}`,
  );
}

export function analysisText(analysis: Analysis): string {
  const { kinds, infected, r0, dfe, endemic, sensitivity, notes } = analysis;
  const r0Formula = analysis.r0Formula ?? analysis.r0CubicRoot;
  const point = (title: string, { state, stable }: Equilibrium): string[] => [
    '',
    `${title} (${stabilityWord(stable)})`,
    ...table(state),
  ];
  return [
    `R0 = ${r0 === null ? 'not computed' : formatNumber(r0, 8)}`,
    ...(r0Formula ? [`   = ${r0Formula}`] : []),
    ...(kinds ? [`Kind: ${kinds.join(', ')}`] : []),
    ...(infected ? [`Infected states: ${infected.join(', ')}`] : []),
    ...(dfe ? point('Disease-free equilibrium', dfe) : []),
    ...(endemic?.length === 0
      ? ['', 'No endemic equilibrium']
      : (endemic ?? []).flatMap((found) => point('Endemic equilibrium', found))),
    ...(sensitivity ? ['', 'Sensitivity of R0', ...table(sensitivity)] : []),
    ...notes.flatMap((note) => ['', ...wrapped(note, 0)]),
    '',
  ].join('\n');
}
