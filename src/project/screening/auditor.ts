// A thread's limit on memory covers its heap alone, and V8 may end the whole process when it is passed. So each job has a process.
import { type ChildProcess, fork } from 'node:child_process';
import { once } from 'node:events';
import { join } from 'node:path';
import { currentLanguage } from '../../language/language.ts';
import { excerpt } from '../../math/input-error.ts';
import type { Problem } from '../../report/screening/rows.ts';
import { packageRoot } from '../package.ts';
import type { Hand } from '../pool.ts';
import type { PaperRecord } from './records.ts';

export interface Limits {
  seconds: number;
  megabytes: number;
}

export type Reply = 'ready' | PaperRecord | { bug: string };

export interface Report {
  reply: Reply;
  /** How much of its limit the process holds. */
  memoryShare: number;
}

/** A fresh process is slow until V8 has compiled its code again, so one is kept for as long as it stays lean. */
const RETIRE_AT_SHARE = 0.8;
/** What is not the old heap: Node, compiled code, young objects and the bytes of a file. */
const BESIDE_HEAP_MB = 150;
const START_SECONDS = 120;
/** The guard and the system kill a process that takes too much, and V8 aborts it. Windows has statuses for these. */
const WANT_OF_MEMORY: unknown[] = process.platform === 'win32' ? [1, 134] : ['SIGKILL', 'SIGABRT'];

const crash = (detail: string): Problem => ({
  kind: 'crashed',
  message: `${excerpt(detail, 300)}. This is a bug in epiaudit, not in the paper. Please report it.`,
});

const startProcess = (folder: string, { megabytes }: Limits): ChildProcess =>
  fork(
    join(packageRoot(), 'lib', 'project', 'screening', 'guard-process.js'),
    [currentLanguage().code, String(megabytes)],
    {
      cwd: folder,
      // Left to itself, a newer Node lets young objects take much of the limit.
      execArgv: [`--max-old-space-size=${megabytes - BESIDE_HEAP_MB}`, '--max-semi-space-size=16'],
      stdio: ['ignore', 'ignore', 'ignore', 'ipc'],
    },
  );

/** The next report of a process, or why none came. */
function answerOf(child: ChildProcess, { seconds, megabytes }: Limits): Promise<Report | Problem> {
  return new Promise((resolve) => {
    const settle = (answer: Report | Problem): void => {
      clearTimeout(timer);
      child.off('message', onReport).off('exit', onEnd).off('error', onError);
      resolve(answer);
    };
    const onReport = ({ reply, memoryShare }: Report): void =>
      settle(reply !== 'ready' && 'bug' in reply ? crash(reply.bug) : { reply, memoryShare });
    const onError = (error: Error): void => settle(crash(String(error)));
    const onEnd = (): void =>
      settle(
        WANT_OF_MEMORY.includes(child.signalCode ?? child.exitCode)
          ? {
              kind: 'out-of-memory',
              message: `The audit needed more than ${megabytes} MB. Run again with a larger --memory.`,
            }
          : crash(`The audit ended with ${child.signalCode ?? `status ${child.exitCode}`}`),
      );
    const timer = setTimeout(settle, 1000 * seconds, {
      kind: 'timed-out',
      message: `The audit took more than ${seconds} s. Run again with a longer --timeout.`,
    } satisfies Problem);
    child.on('message', onReport).on('exit', onEnd).on('error', onError);
    if (child.exitCode !== null || child.signalCode !== null) onEnd();
  });
}

/** Audits one paper at a time within limits, in a process that it replaces whenever it must. */
export class Auditor implements Hand<string, PaperRecord | Problem> {
  private readonly folder: string;
  private readonly limits: Limits;
  private child: ChildProcess | undefined;
  private isDismissed = false;

  constructor(folder: string, limits: Limits) {
    this.folder = folder;
    this.limits = limits;
  }

  async perform(file: string): Promise<PaperRecord | Problem> {
    const wasUsed = !!this.child;
    const outcome = await this.attempt(file);
    // What earlier papers left behind must not be held against this one.
    const isUnfair = wasUsed && 'kind' in outcome && outcome.kind !== 'timed-out';
    return isUnfair && !this.isDismissed ? this.attempt(file) : outcome;
  }

  dismiss(): Promise<void> {
    this.isDismissed = true;
    return this.retire();
  }

  private async attempt(file: string): Promise<PaperRecord | Problem> {
    const answer = await this.ask(file);
    if ('kind' in answer || answer.memoryShare > RETIRE_AT_SHARE) await this.retire();
    return 'kind' in answer ? answer : (answer.reply as PaperRecord);
  }

  private async ask(file: string): Promise<Report | Problem> {
    const isNew = !this.child;
    const child = this.child ?? startProcess(this.folder, this.limits);
    this.child = child;
    // The paper's time starts once the engine is loaded.
    const start = isNew && (await answerOf(child, { ...this.limits, seconds: START_SECONDS }));
    if (start && 'kind' in start) return start;
    // A process that has just died cannot be sent to, and its end is the answer.
    child.send(file, () => {});
    return answerOf(child, this.limits);
  }

  private async retire(): Promise<void> {
    const { child } = this;
    this.child = undefined;
    if (child?.kill('SIGKILL')) await once(child, 'exit');
  }
}
