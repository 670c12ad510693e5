import { parentPort, workerData } from 'node:worker_threads';
import { useLanguage } from '../language/language.ts';
import { auditFile } from './audit-files.ts';
import type { Job } from './pool.ts';

useLanguage(workerData.language);

parentPort?.on('message', async (job: Job) => {
  const { path, cache, isPaper } = job;
  const outcome = cache && !isPaper ? (await import('./make-entry.ts')).makeEntry(path, cache) : auditFile(job);
  parentPort?.postMessage(await outcome);
});
