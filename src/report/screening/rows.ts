// What a screening knows of each file, and the order in which an editor should look at them.
import { type Audit, type ClaimResult, type Finding, isConfirmed } from '../../audit/results.ts';
import { total } from '../../math/collections.ts';
import type { Paper } from '../../model/case.ts';
import type { ClaimView } from '../data/dossier.ts';
import type { Notation } from '../data/notation.ts';
import { isHeldBack } from '../draft.ts';

/** One of a paper's models. */
export interface ScreenedModel {
  audit: Audit;
  /** What each of its claims is called, in words. */
  names: string[];
  /** The claims that are contradicted or worth a look, ready to be typeset. */
  mismatches: ClaimView[];
  notation: Notation;
}

/** Why a paper has no audit. */
export interface Problem {
  kind: 'refused' | 'timed-out' | 'out-of-memory' | 'crashed';
  message: string;
}

export interface Screened {
  paper?: Paper;
  models: ScreenedModel[];
  problem?: Problem;
}

export interface Row extends Screened {
  /** The path from the screened folder, with `/` on any system. */
  file: string;
}

export interface PassedOver {
  file: string;
  reason: 'case' | 'sbml' | 'notice' | 'included' | 'ending' | 'hidden' | 'link' | 'closed' | 'screening';
}

export interface Screening {
  rows: Row[];
  passedOver: PassedOver[];
  /** Present where this is one part of the folder. */
  shard?: { index: number; count: number };
}

/** What most needs a look comes first. */
export const STATUSES = [
  'contradicted-conclusion',
  'contradicted-value',
  'worth-a-look',
  'findings',
  'not-read',
  'nothing-decided',
  'confirmed',
] as const;

export type Status = (typeof STATUSES)[number];

export const claimsOf = ({ models }: Screened): ClaimResult[] => models.flatMap(({ audit }) => audit.claims);

export const isContradicted = ({ verdict }: ClaimResult): boolean => verdict === 'contradicted';
export const isMismatch = (claim: ClaimResult): boolean => isContradicted(claim) || isHeldBack(claim);

/** A value that we did not find, or found no use for, says more of our reading than of the paper. Most papers have one. */
export const isNotable = ({ rule }: Finding): boolean => rule !== 'missing-input' && rule !== 'unused-parameter';

export const notableFindings = ({ models }: Screened): Finding[] =>
  models.flatMap(({ audit }) => audit.findings.filter(isNotable));

export const coverageOf = ({ models }: Screened): Audit['coverage'] => ({
  found: total(models.map(({ audit }) => audit.coverage.found)),
  decided: total(models.map(({ audit }) => audit.coverage.decided)),
  unread: models.flatMap(({ audit }) => audit.coverage.unread),
});

export function statusOf(row: Screened): Status {
  if (row.problem) return 'not-read';
  const claims = claimsOf(row);
  const failed = claims.filter(isContradicted);
  if (failed.some(({ impact }) => impact === 'conclusion')) return 'contradicted-conclusion';
  if (failed.length > 0) return 'contradicted-value';
  if (claims.some(isHeldBack)) return 'worth-a-look';
  if (notableFindings(row).length > 0) return 'findings';
  return claims.some(isConfirmed) ? 'confirmed' : 'nothing-decided';
}

/** By code units, since a locale would order the same files differently on another machine. */
export const byFile = (a: { file: string }, b: { file: string }): number =>
  Number(a.file > b.file) - Number(a.file < b.file);

function ranksOf(row: Row): number[] {
  const [claims, findings] = [claimsOf(row), notableFindings(row)];
  return [
    STATUSES.indexOf(statusOf(row)),
    -claims.filter(isContradicted).length,
    // Where nothing is confirmed, a mismatch is more likely to be our misreading.
    -Number(claims.some(isHeldBack) && claims.some(isConfirmed)),
    -findings.filter(({ impact }) => impact).length,
    -findings.filter((finding) => !isHeldBack(finding)).length,
    // A paper that was stopped may yet be read, and would be lost among those that hold no model.
    Number(row.problem?.kind === 'refused'),
  ];
}

export function mostPressingFirst(rows: Row[]): Row[] {
  return rows
    .map((row) => ({ row, ranks: ranksOf(row) }))
    .sort((a, b) => a.ranks.map((rank, i) => rank - b.ranks[i]).find(Boolean) ?? byFile(a.row, b.row))
    .map(({ row }) => row);
}

/** Counts of papers. One that has both a confirmed and a contradicted result counts for both. */
export function totalsOf({ rows, passedOver }: Screening) {
  const count = (test: (row: Row) => boolean): number => rows.filter(test).length;
  return {
    screened: rows.length,
    read: count(({ problem }) => !problem),
    withResult: count((row) => coverageOf(row).found > 0),
    withConfirmed: count((row) => claimsOf(row).some(isConfirmed)),
    withContradicted: count((row) => claimsOf(row).some(isContradicted)),
    passedOver: passedOver.length,
  };
}
