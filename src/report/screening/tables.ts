// A screening for programs and spreadsheets.
import { currentLanguage } from '../../language/language.ts';
import { translated } from '../../language/say.ts';
import { unique } from '../../math/collections.ts';
import { plainNumber } from '../../model/numbers.ts';
import { bareDoi } from '../citation.ts';
import { type Cell, toCsvFile } from '../csv.ts';
import type { ClaimView } from '../data/dossier.ts';
import { noticeOf } from '../draft.ts';
import { mostSeriousFirst, type Standing, standingOf } from '../headline.ts';
import { claimsOf, coverageOf, notableFindings, type Row, type Screening, statusOf, totalsOf } from './rows.ts';
import { REASONS, UNREVIEWED } from './words.ts';

/** Excel cuts a cell at 32,767 characters, and spills the rest into the next row. */
const LONGEST_CELL = 30_000;

function mismatchText(claim: ClaimView): string {
  const { says, computed, at } = claim;
  const values = [computed ?? []].flat().map((value) => (typeof value === 'number' ? plainNumber(value) : value));
  return `${standingOf(claim)}: ${says}${values.length > 0 ? `, computed ${values.join(', ')}` : ''}${at ? ` (${at})` : ''}`;
}

const counting =
  (standing: Standing) =>
  (row: Row): number =>
    claimsOf(row).filter((claim) => standingOf(claim) === standing).length;

const PAPER_COLUMNS: Record<string, (row: Row) => Cell> = {
  title: ({ paper }) => paper?.title,
  authors: ({ paper }) => paper?.authors.join('; '),
  year: ({ paper }) => paper?.year,
  doi: ({ paper }) => paper && bareDoi(paper),
};

/** These stay empty where nothing was read, since a zero would say that nothing is wrong. */
const AUDIT_COLUMNS: typeof PAPER_COLUMNS = {
  reading: () => 'automatic, unreviewed',
  models: ({ models }) => models.length,
  found: (row) => coverageOf(row).found,
  decided: (row) => coverageOf(row).decided,
  contradicted: counting('contradicted'),
  worth_a_look: counting('worth a look'),
  reproduced: counting('reproduced'),
  approximate: counting('approximate'),
  undetermined: counting('undetermined'),
  unread: (row) => coverageOf(row).unread.length,
  findings: (row) => unique(notableFindings(row).map(({ rule }) => rule)).join('; '),
  mismatches: ({ models }) =>
    mostSeriousFirst(models.flatMap(({ mismatches }) => mismatches))
      .map(mismatchText)
      .join('; '),
};

const fitted = (cell: Cell): Cell =>
  typeof cell === 'string' && cell.length > LONGEST_CELL ? `${cell.slice(0, LONGEST_CELL)}…` : cell;

export function screeningCsv({ rows, passedOver }: Screening): string {
  const cells = (columns: typeof PAPER_COLUMNS, row?: Row): Cell[] =>
    Object.values(columns).map((column) => row && fitted(column(row)));
  const columns = { ...PAPER_COLUMNS, ...AUDIT_COLUMNS };
  return toCsvFile([
    ['file', 'status', ...Object.keys(columns), 'reason', 'message'],
    ...rows.map((row) => [
      row.file,
      statusOf(row),
      ...cells(PAPER_COLUMNS, row),
      ...cells(AUDIT_COLUMNS, row.problem ? undefined : row),
      row.problem?.kind,
      row.problem?.message,
    ]),
    ...passedOver.map(({ file, reason }) => [file, 'passed-over', ...cells(columns), reason, REASONS[reason]]),
  ]);
}

export function screeningJson(screening: Screening): string {
  const { rows, passedOver, shard } = screening;
  const files = rows.map((row) => ({
    file: row.file,
    status: statusOf(row),
    paper: row.paper,
    problem: row.problem,
    cases: row.models.map(({ audit }) => ({ ...audit, notice: noticeOf(audit) })),
  }));
  const head = { format: 1, notice: translated(UNREVIEWED), language: currentLanguage().code, shard };
  return `${JSON.stringify({ ...head, totals: totalsOf(screening), files, passedOver }, null, 2)}\n`;
}
