import { parentPort, workerData } from 'node:worker_threads';
import { useLanguage } from '../language/language.ts';
import { makeEntry } from './bundled-entry.ts';
import type { Job } from './pool.ts';

useLanguage(workerData.language);

parentPort?.on('message', async (job: Job) => {
  const { path, cache, isPaper } = job;
  const outcome = cache && !isPaper ? makeEntry(path, cache) : (await import('./audit-files.ts')).auditFile(job);
  parentPort?.postMessage(await outcome);
});
