import { once } from 'node:events';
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

/** A thread or a process that does one job at a time. */
export interface Hand<Task, Result> {
  perform(task: Task): Promise<Result>;
  dismiss(): Promise<unknown>;
}

/** Gives each hand the next task when it is free, and dismisses it when there is none. A throw stops them all. */
export async function shareOut<Task, Result>(
  tasks: Task[],
  hands: Hand<Task, Result>[],
  onDone: (result: Result, index: number) => void,
): Promise<void> {
  let next = 0;
  const drain = async (hand: Hand<Task, Result>): Promise<void> => {
    for (let index = next++; index < tasks.length; index = next++) onDone(await hand.perform(tasks[index]), index);
    await hand.dismiss();
  };
  try {
    await Promise.all(hands.map(drain));
  } finally {
    next = tasks.length;
    await Promise.all(hands.map((hand) => hand.dismiss()));
  }
}

/** A thread that runs a module of `lib/project`, in this thread's language. */
export const startThread = (module: string): Worker =>
  new Worker(join(packageRoot(), 'lib', 'project', module), {
    execArgv: [],
    workerData: { language: currentLanguage() },
    resourceLimits: { stackSizeMb: 8 },
  });

function threadHand<Result>(): Hand<Job, Result> {
  const worker = startThread('worker.js');
  return {
    async perform(job) {
      worker.postMessage(job);
      const [outcome] = await once(worker, 'message');
      return outcome;
    },
    dismiss: () => worker.terminate(),
  };
}

/** Runs jobs on worker threads, and returns their outcomes in order. */
export async function onAllCores<Result>(jobs: Job[]): Promise<Outcome<Result>[]> {
  const outcomes: Outcome<Result>[] = [];
  const tick = progress(jobs.length);
  const length = Math.min(availableParallelism(), MOST_THREADS, jobs.length);
  await shareOut(jobs, Array.from({ length }, threadHand<Outcome<Result>>), (outcome, index) => {
    outcomes[index] = outcome;
    tick();
  });
  return outcomes;
}
