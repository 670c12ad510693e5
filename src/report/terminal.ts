import type { Analysis, Equilibrium } from '../analysis/analyze.ts';
import type { Audit, ClaimResult } from '../audit/results.ts';
import { VERDICTS, type Verdict } from '../model/case.ts';
import { formatNumber, listed } from '../model/numbers.ts';

export const VERDICT_SHAPES: Record<Verdict, string> = {
  reproduced: '✓',
  approximate: '≈',
  contradicted: '✗',
  undetermined: '?',
};

/** A message without its marks for maths, and without anything that could steer a terminal. */
export const plainText = (message: string): string => message.replaceAll('`', '').replace(/\p{Cc}/gu, ' ');

export function tally(claims: Pick<ClaimResult, 'verdict'>[]): [Verdict, number][] {
  return VERDICTS.map((verdict): [Verdict, number] => [
    verdict,
    claims.filter((claim) => claim.verdict === verdict).length,
  ]).filter(([, count]) => count > 0);
}

export const tallyText = (claims: Pick<ClaimResult, 'verdict'>[]): string =>
  tally(claims)
    .map(([verdict, count]) => `${count} ${verdict}`)
    .join(', ') || 'no claims';

function wrapped(text: string, indent: number): string[] {
  return (plainText(text).match(/\S.{0,92}(?=\s|$)|\S+/g) ?? []).map((line) => ' '.repeat(indent) + line);
}

function claimLines({ id, says, at, scenario, verdict, impact, expect, message, causes }: ClaimResult): string[] {
  const remarks = [
    impact && `affects the ${impact}`,
    expect && (expect === verdict ? 'as expected' : `EXPECTED ${expect}`),
  ].filter(Boolean);
  const where = [scenario, at].filter(Boolean).join(', ');
  return [
    plainText(`  ${VERDICT_SHAPES[verdict]} ${id}: ${says}${where && `  [${where}]`}`),
    ...wrapped(`${verdict}${remarks.length > 0 ? ` (${remarks.join(', ')})` : ''}. ${message}`, 6),
    ...causes.flatMap((cause) => wrapped(`Possibly ${cause.id}: ${cause.message}`, 6)),
  ];
}

export function auditText({ id, title, claims, findings, sharedCauses }: Audit): string {
  return [
    plainText(`${id}: ${title}`),
    ...claims.flatMap(claimLines),
    ...sharedCauses.flatMap(({ explains, leaves, message }) => [
      plainText(
        `  → One change would explain ${listed(explains)}${leaves.length > 0 ? `, but not ${listed(leaves, 'or')}` : ''}`,
      ),
      ...wrapped(message, 6),
    ]),
    ...findings.flatMap(({ rule, message }) => [`  ! ${rule}`, ...wrapped(message, 6)]),
    `  ${tallyText(claims)}`,
    '',
  ].join('\n');
}

export const stabilityWord = (stable: boolean | null): string =>
  stable === null ? 'stability undecided' : stable ? 'stable' : 'unstable';

function table(values: Record<string, number | null>): string[] {
  const width = Math.max(...Object.keys(values).map((name) => name.length));
  return Object.entries(values).map(
    ([name, value]) => `  ${name.padEnd(width)}  ${value === null ? 'not fixed' : formatNumber(value, 7)}`,
  );
}

export function analysisText({ infected, r0, r0Formula, dfe, endemic, sensitivity, notes }: Analysis): string {
  const point = (title: string, { state, stable }: Equilibrium): string[] => [
    '',
    `${title} (${stabilityWord(stable)})`,
    ...table(state),
  ];
  return [
    `R0 = ${r0 === null ? 'not computed' : formatNumber(r0, 8)}`,
    ...(r0Formula ? [`   = ${r0Formula}`] : []),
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
