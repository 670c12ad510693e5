import { say } from '../../language/say.ts';
import { counted } from '../../model/numbers.ts';
import type { Look } from '../../report/review/items.ts';
import { find } from '../dom.ts';
import type { Bar } from './bar.ts';
import { Engine, Stopped } from './engine.ts';
import type { AuditView } from './jobs/audit.ts';
import type { Request } from './jobs/request.ts';
import type { PaperSide } from './paper-side.ts';
import { hasPaper, sourceOf } from './work.ts';

const verdictsChanged = (before: Record<string, Look>, after: Record<string, Look> = {}): number =>
  Object.entries(after).filter(([key, { style }]) => key in before && before[key].style !== style).length;

/** Brings the page up to date with the work: the verdicts, then the paper's marks, then the rest if it is unfolded. */
export class Runner {
  readonly engine = new Engine();
  private readonly analysis = find<HTMLDetailsElement>('[data-analysis]');
  private readonly bar: Bar;
  private readonly paper: PaperSide;
  private readonly onAudit: (view: AuditView) => void;
  /** The newest request, until all its steps are done. */
  private wanted: Request | undefined;
  private shownPaper: string | undefined;
  private looks: Record<string, Look> = {};
  private isRunning = false;
  private timer = 0;

  constructor(bar: Bar, paper: PaperSide, onAudit: (view: AuditView) => void) {
    [this.bar, this.paper, this.onAudit] = [bar, paper, onAudit];
  }

  /** A request that is overtaken while it runs shows nothing. */
  ask(request: Request, pause = 0): void {
    clearTimeout(this.timer);
    this.wanted = request;
    this.bar.say(say`Computing…`, 'running');
    this.timer = window.setTimeout(() => this.run(), pause);
  }

  stop(): void {
    clearTimeout(this.timer);
    [this.wanted, this.shownPaper] = [undefined, undefined];
    this.engine.stop();
  }

  private async run(): Promise<void> {
    const request = this.wanted;
    if (this.isRunning || !request) return;
    this.isRunning = true;
    try {
      await this.steps(request);
    } catch (error) {
      if (!(error instanceof Stopped) && request === this.wanted) {
        this.onAudit({ problems: [{ from: 0, to: 0, severity: 'error', message: (error as Error).message }] });
        this.bar.say(say`No audit yet.`);
      }
    }
    this.isRunning = false;
    if (request === this.wanted) this.wanted = undefined;
    else this.run();
  }

  private async steps(request: Request): Promise<void> {
    const { engine, bar } = this;
    const isStale = (): boolean => request !== this.wanted;
    const paper = `${request.work.chosen} ${sourceOf(request.work)}`;
    const isNew = paper !== this.shownPaper;
    if (isNew && hasPaper(request.work)) bar.say(say`Reading…`, 'running');
    const view = await engine.run('auditView', request, (done, of) => {
      if (done < of) bar.say(say`Reading page ${done + 1} of ${of}…`, 'running', done / of);
      else bar.say(say`Finding the model…`, 'running');
    });
    if (isStale()) return;
    const changed = isNew ? 0 : verdictsChanged(this.looks, view.looks);
    this.looks = view.looks ?? {};
    this.onAudit(view);
    if (isNew) {
      bar.say(say`Marking the paper…`, 'running');
      const marked = await engine.run('paperView', request);
      if (isStale()) return;
      this.shownPaper = paper;
      this.paper.show(marked);
    }
    const rest = view.isAudited && this.analysis.open ? await engine.run('analysisView', request) : '';
    if (isStale()) return;
    find('div', this.analysis).innerHTML = rest;
    bar.say(
      view.isAudited
        ? `${say`Up to date.`}${changed > 0 ? ` ${say`${counted(changed, 'verdict')} changed.`}` : ''}`
        : say`No audit yet.`,
    );
  }
}
