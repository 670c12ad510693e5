import { availableParallelism } from 'node:os';
import { join } from 'node:path';
import { Worker } from 'node:worker_threads';
import { currentLanguage } from '../language/language.ts';
import type { Outcome } from './outcome.ts';
import { packageRoot } from './package.ts';
import type { Target } from './targets.ts';

/** A file to audit. With a cache the audit is kept there, and the page of a case too. */
export interface Job extends Target {
  cache?: string;
}

/** Each thread holds an engine and a copy of Vega, so their number bounds the memory. */
const MOST_THREADS = 8;
const PROGRESS_EVERY_MS = 2000;

function progress(total: number): () => void {
  let [done, shownAt] = [0, Date.now()];
  return () => {
    if (++done < total && Date.now() - shownAt > PROGRESS_EVERY_MS) {
      shownAt = Date.now();
      process.stderr.write(`Audited ${done} of ${total} files\n`);
    }
  };
}

/** Runs jobs on worker threads, each taking the next when it is free, and returns their outcomes in order. */
export async function onAllCores<Result>(jobs: Job[]): Promise<Outcome<Result>[]> {
  const outcomes: Outcome<Result>[] = [];
  const tick = progress(jobs.length);
  const workers = Array.from(
    { length: Math.min(availableParallelism(), MOST_THREADS, jobs.length) },
    () =>
      new Worker(join(packageRoot(), 'lib', 'project', 'worker.js'), {
        execArgv: [],
        workerData: { language: currentLanguage() },
        resourceLimits: { stackSizeMb: 8 },
      }),
  );
  let next = 0;
  const drain = (worker: Worker): Promise<void> =>
    new Promise((resolve, reject) => {
      let current = 0;
      const feed = (): void => {
        current = next++;
        if (current < jobs.length) worker.postMessage(jobs[current]);
        else resolve();
      };
      worker.on('error', reject).on('message', (outcome: Outcome<Result>) => {
        outcomes[current] = outcome;
        tick();
        feed();
      });
      feed();
    });
  try {
    await Promise.all(workers.map(drain));
  } finally {
    await Promise.all(workers.map((worker) => worker.terminate()));
  }
  return outcomes;
}
