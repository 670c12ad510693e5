import { statSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../math/input-error.ts';
import { mostPressingFirst, type Row, type Screening } from '../../report/screening/rows.ts';
import { screeningCsv, screeningJson } from '../../report/screening/tables.ts';
import { digestOf } from '../cache.ts';
import { kindOf } from '../disk.ts';
import { shareOut } from '../pool.ts';
import type { Shard } from '../targets.ts';
import { Auditor, type Limits } from './auditor.ts';
import { outputNames, prepareOutputs, writeOutput } from './outputs.ts';
import { keepAudit, keptAudit, pruneRecords, recordName } from './records.ts';
import { walk } from './walk.ts';

export interface ScreenSettings extends Limits {
  out: string;
  jobs: number;
  force: boolean;
  shard?: Shard;
}

/** Is told how far a run has come: first with nothing audited, then after each paper. */
export type Watcher = (counts: { total: number; kept: number; audited: number }) => void;

/** By its name alone, so that a file keeps its shard when others come and go. */
const isIn = (file: string, shard?: Shard): boolean =>
  !shard || Number.parseInt(digestOf(file.normalize()).slice(0, 12), 16) % shard.count === shard.index - 1;

const sizeOf = (path: string): number => (kindOf(path) ? statSync(path).size : 0);

async function auditAll(folder: string, files: string[], settings: ScreenSettings, watch: Watcher): Promise<Row[]> {
  const { out, jobs, shard } = settings;
  const papers = files.map((file) => ({ file, name: recordName(folder, file) }));
  const rows: Row[] = [];
  const waiting: ((typeof papers)[number] & { size: number })[] = [];
  for (const { file, name } of papers) {
    const kept = keptAudit(folder, out, name);
    if (kept) rows.push({ file, ...kept });
    else waiting.push({ file, name, size: sizeOf(join(folder, file)) });
  }
  // A large paper at the end would leave the other cores idle.
  waiting.sort((a, b) => b.size - a.size);
  const counts = { total: files.length, kept: rows.length, audited: 0 };
  watch(counts);
  const auditors = waiting.slice(0, jobs).map(() => new Auditor(folder, settings));
  await shareOut(
    waiting.map(({ file }) => file),
    auditors,
    (outcome, index) => {
      const { file, name } = waiting[index];
      // A paper that was stopped gets no record, and so another try. Nor does one that changed while it was read.
      if ('screened' in outcome && name === recordName(folder, file)) keepAudit(out, name, outcome);
      rows.push({ file, ...('screened' in outcome ? outcome.screened : { models: [], problem: outcome }) });
      watch({ ...counts, audited: rows.length - counts.kept });
    },
  );
  // A shard cannot tell which records the others need.
  if (!shard) pruneRecords(out, new Set(papers.map(({ name }) => name)));
  return rows;
}

/** Audits the papers of a folder that have no record yet, and writes the outputs for all of them. */
export async function screenFolder(folder: string, settings: ScreenSettings, watch: Watcher): Promise<Screening> {
  const { out, shard, force } = settings;
  if (kindOf(folder) !== 'folder')
    throw kindOf(folder)
      ? new InputError(
          `${folder}: this is a file, not a folder`,
          'Give the folder that holds it, or use "epiaudit check".',
        )
      : new InputError(`${folder}: there is no such folder`, 'Check the path.');
  const { papers, passedOver } = walk(folder, out);
  if (papers.length === 0)
    throw new InputError(
      `${folder}: there is no paper here`,
      'A paper is PDF, Word, JATS XML, LaTeX or an archive of it, Markdown or text. For cases, use "epiaudit check".',
    );
  const names = outputNames(shard);
  prepareOutputs(out, names, force);
  const rows = await auditAll(
    folder,
    papers.filter((file) => isIn(file, shard)),
    settings,
    watch,
  );
  const screening = {
    rows: mostPressingFirst(rows),
    passedOver: passedOver.filter(({ file }) => isIn(file, shard)),
    shard,
  };
  // Vega is loaded once the jobs have given their memory back.
  const { screeningHtml } = await import('../../report/screening/page.ts');
  const page = await screeningHtml(screening);
  // Somebody may have saved the table while the papers were audited.
  prepareOutputs(out, names, force);
  writeOutput(out, names.csv, screeningCsv(screening));
  writeOutput(out, names.json, screeningJson(screening));
  writeOutput(out, names.html, page);
  return screening;
}
