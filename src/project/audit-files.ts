import { auditCase } from '../audit/audit-case.ts';
import type { Audit } from '../audit/results.ts';
import { readCase } from '../formats/read-case.ts';
import { DISK, readSource } from './disk.ts';
import { type Outcome, outcomeOf } from './outcome.ts';

/** With fewer cases than this, starting threads costs more than it saves. */
const WORTH_THREADS = 12;

export const auditFile = (path: string): Outcome<Audit> =>
  outcomeOf(path, () => auditCase(readCase(readSource(path), DISK)));

export async function auditFiles(paths: string[]): Promise<Outcome<Audit>[]> {
  if (paths.length < WORTH_THREADS) return paths.map(auditFile);
  const { onAllCores } = await import('./pool.ts');
  return onAllCores(paths.map((path) => ({ path })));
}
