import { parentPort } from 'node:worker_threads';
import { auditFile } from './audit-files.ts';
import type { Job } from './pool.ts';

parentPort?.on('message', async ({ path, cache }: Job) => {
  parentPort?.postMessage(cache ? await (await import('./make-entry.ts')).makeEntry(path, cache) : auditFile(path));
});
