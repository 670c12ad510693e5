import { auditCase } from '../audit/audit-case.ts';
import type { Audit } from '../audit/results.ts';
import { readCase } from '../formats/read-case.ts';
import { DISK, readSource } from './disk.ts';
import { type Outcome, outcomeOf } from './outcome.ts';
import type { Job } from './pool.ts';

/** With fewer cases than this, starting threads costs more than it saves. */
const WORTH_THREADS = 12;
const CASES_PER_PAPER = 2;

export async function auditFile({ path, isPaper, cache }: Job): Promise<Outcome<Audit[]>> {
  if (isPaper) return (await import('./papers.ts')).auditPaper(path, cache);
  return outcomeOf(path, () => [auditCase(readCase(readSource(path), DISK))]);
}

/** An outcome for each case, and for each model of each paper. */
export async function auditFiles(jobs: Job[]): Promise<Outcome<Audit>[]> {
  const work = jobs.reduce((sum, { isPaper }) => sum + (isPaper ? CASES_PER_PAPER : 1), 0);
  const outcomes = await (work < WORTH_THREADS
    ? Promise.all(jobs.map(auditFile))
    : (await import('./pool.ts')).onAllCores<Audit[]>(jobs));
  return outcomes.flatMap((outcome): Outcome<Audit>[] =>
    'result' in outcome ? outcome.result.map((result) => ({ path: outcome.path, result })) : [outcome],
  );
}
