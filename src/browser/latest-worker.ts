import { say } from '../language/say.ts';

/** A worker that answers one request at a time, and skips those that a newer one has overtaken. */
export class LatestWorker<Request, Answer> {
  private readonly start: () => Worker;
  private readonly onAnswer: (answer: Answer, isLatest: boolean) => void;
  private readonly onFailure: (message: string) => void;
  private worker: Worker | undefined;
  private waiting: Request | undefined;
  private busy = false;

  constructor(
    start: () => Worker,
    onAnswer: (answer: Answer, isLatest: boolean) => void,
    onFailure: (message: string) => void,
  ) {
    this.start = start;
    this.onAnswer = onAnswer;
    this.onFailure = onFailure;
  }

  ask(request: Request): void {
    this.waiting = request;
    if (this.busy) return;
    this.worker ??= this.listenTo(this.start());
    this.worker.postMessage(request);
    [this.busy, this.waiting] = [true, undefined];
  }

  /** Ends whatever is running. The next request starts a new worker. */
  stop(): void {
    this.worker?.terminate();
    [this.worker, this.busy, this.waiting] = [undefined, false, undefined];
  }

  private listenTo(worker: Worker): Worker {
    worker.addEventListener('message', ({ data }) => {
      const next = this.waiting;
      this.busy = false;
      if (next) this.ask(next);
      this.onAnswer(data, !next);
    });
    worker.addEventListener('error', ({ message }) => {
      this.stop();
      this.onFailure(message ?? say`the engine could not be loaded`);
    });
    return worker;
  }
}
