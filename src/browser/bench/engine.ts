import type { Progress } from '../../document/open-paper.ts';
import { currentLanguage } from '../../language/language.ts';
import { say } from '../../language/say.ts';
import type { Jobs, Order, Reply } from './worker.ts';

/** What a job ends with when the engine is stopped under it. */
export class Stopped extends Error {}

interface Pending {
  resolve(result: never): void;
  reject(error: Error): void;
  onProgress?: Progress;
}

/** The readers and the audit, in a worker, so that the page stays alive and a runaway model can be ended. */
export class Engine {
  private readonly pending = new Map<number, Pending>();
  private worker: Worker | undefined;
  private count = 0;

  run<Job extends keyof Jobs>(
    job: Job,
    request: Parameters<Jobs[Job]>[0],
    onProgress?: Progress,
  ): Promise<Awaited<ReturnType<Jobs[Job]>>> {
    const order: Order = { id: ++this.count, job, request };
    this.worker ??= this.start();
    this.worker.postMessage(order);
    return new Promise((resolve, reject) => this.pending.set(order.id, { resolve, reject, onProgress }));
  }

  /** Ends whatever is running. An idle worker stays, since it holds the reading. */
  stop(reason: Error = new Stopped()): void {
    if (this.pending.size === 0) return;
    this.worker?.terminate();
    this.worker = undefined;
    for (const { reject } of this.pending.values()) reject(reason);
    this.pending.clear();
  }

  private start(): Worker {
    const worker = new Worker(new URL('./worker.ts', import.meta.url), { type: 'module' });
    worker.postMessage(currentLanguage());
    worker.addEventListener('message', ({ data }: MessageEvent<Reply>) => {
      const job = this.pending.get(data.id);
      if ('progress' in data) return job?.onProgress?.(...data.progress);
      this.pending.delete(data.id);
      if ('failure' in data) job?.reject(new Error(data.failure));
      else job?.resolve(data.result as never);
    });
    worker.addEventListener('error', ({ message }) =>
      this.stop(new Error(say`The audit failed: ${message ?? say`the engine could not be loaded`}`)),
    );
    return worker;
  }
}
