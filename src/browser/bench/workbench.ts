import { say } from '../../language/say.ts';
import { InputError, type SourceFile } from '../../math/input-error.ts';
import { itemKey } from '../../reading/draft/item.ts';
import { type Correction, withCorrection } from '../../reading/review/correction.ts';
import { download, fetchJson, find, keepInAddress, siteRoot, TYPING_PAUSE_MS } from '../dom.ts';
import { keepFiles, keptFiles } from '../file-store.ts';
import { Bar } from './bar.ts';
import { Stopped } from './engine.ts';
import type { AuditView } from './jobs/audit.ts';
import type { Wanted } from './jobs/downloads.ts';
import { adviceOf, type Request } from './jobs/request.ts';
import { asPacked, opened, openFiles, type Packed, stampOf } from './opening.ts';
import { Runner } from './runner.ts';
import { savedWork, saveWork } from './saved-work.ts';
import { Sides } from './sides.ts';
import { TextEditors } from './text-editors.ts';
import {
  BLANK,
  EXAMPLE,
  edited,
  hasPaper,
  isBlank,
  isFromFile,
  reviewed,
  reviewOf,
  type Work,
  wouldLose,
} from './work.ts';

/** Holds the work, and turns what the user does into changes of it. */
export class Workbench {
  private work = BLANK;
  private packed: Packed | undefined;
  private isFileKept = true;
  private isAudited = false;
  private readonly analysis = find<HTMLDetailsElement>('[data-analysis]');
  private readonly editors = new TextEditors((pane, text) => {
    this.sides.turnTo('paper');
    this.change(edited(this.work, pane, text), TYPING_PAUSE_MS);
  });
  private readonly bar = new Bar({
    stop: () => {
      this.runner.stop();
      this.bar.say(say`Stopped.`, 'stopped');
    },
    resume: () => this.change(this.work),
    clear: () => this.replace(BLANK),
    choose: (chosen) => this.redraft(chosen),
    download: (wanted) => this.download(wanted),
  });
  private readonly sides: Sides = new Sides({
    preview: (correction) =>
      this.runner.engine
        .run('preview', { ...this.request(), correction })
        .catch((error: Error) => ({ error: error.message || say`Stopped.` })),
    apply: (correction) => this.correct(withCorrection(this.corrections(), correction)),
    undo: (key) => this.correct(this.corrections().filter((correction) => itemKey(correction) !== key)),
    confirm: (confirmed) => this.change(reviewed(this.work, { confirmed })),
  });
  private readonly runner: Runner = new Runner(this.bar, this.sides.paper, (view) => this.show(view));

  constructor() {
    this.analysis.addEventListener('toggle', () => this.analysis.open && this.isAudited && this.change(this.work));
    find('[data-redraft] button').addEventListener('click', () => this.redraft(this.work.chosen));
  }

  /** Takes up the work of the last visit. */
  async restore(): Promise<void> {
    const work = savedWork();
    const file = work.packed && (await keptFiles('paper')).find((kept) => stampOf(kept) === work.packed);
    if (file) this.start(work, await asPacked(file));
    // Without its file, what was drafted from a paper is still a model and a case.
    else if (!isBlank(work)) this.start(work.packed ? { ...work, packed: undefined, fresh: false, models: [] } : work);
  }

  async open(files: File[]): Promise<void> {
    try {
      const { work, packed } = await openFiles(files, this.work);
      await this.replace(work, packed);
    } catch (error) {
      if (error instanceof InputError)
        this.bar.say(`${error.place?.file.name ?? files[0].name}: ${adviceOf(error)}`, 'failed');
      else if (error instanceof DOMException)
        this.bar.say(say`${files[0].name} cannot be opened. A folder must be zipped first.`, 'failed');
      else throw error;
    }
  }

  async startFrom(id: string): Promise<void> {
    keepInAddress([]);
    if (id === '/example') return this.replace(EXAMPLE);
    const files = await fetchJson<SourceFile[]>(`${siteRoot()}cases/${encodeURIComponent(id)}/source.json`);
    return this.replace({ ...opened(files, BLANK), name: id });
  }

  paste(text: string): void {
    if (isBlank(this.work)) this.replace(edited(BLANK, 'paste', text));
  }

  /** Other work in the place of what is there, which the user must agree to lose. */
  private async replace(work: Work, packed?: Packed): Promise<void> {
    if (wouldLose(this.work, work) && !confirm(say`Replace what is in the workbench?`)) return;
    this.start(work, packed);
    this.isFileKept = (await keepFiles('paper', packed ? [packed.file] : [])) || !packed;
  }

  private start(work: Work, packed?: Packed): void {
    this.runner.stop();
    this.packed = packed;
    this.show({ problems: [] });
    this.sides.audit.clear();
    this.sides.paper.start(packed);
    this.sides.turnTo('audit');
    this.editors.unfoldFor(work);
    this.analysis.open = !(hasPaper(work) && isFromFile(work));
    this.change(work);
  }

  private redraft(chosen: number): void {
    const isWanted = this.work.fresh || confirm(say`Replace your edits of the text with the reading of the paper?`);
    if (isWanted) this.change({ ...this.work, chosen, fresh: true });
    else this.bar.show(this.work);
  }

  private corrections(): Correction[] {
    return reviewOf(this.work, this.work.chosen).corrections;
  }

  private correct(corrections: Correction[]): void {
    this.change(reviewed(this.work, { corrections }));
  }

  private request(): Request {
    return { work: this.work, packed: this.packed, root: siteRoot() };
  }

  private keep(work: Work): void {
    this.work = work;
    this.bar.isKept = saveWork(work) && this.isFileKept;
    this.bar.show(work);
    this.editors.show(work);
  }

  private change(work: Work, pause = 0): void {
    this.keep(work);
    if (work.fresh || work.model.trim() || work.study.trim()) {
      this.runner.ask(this.request(), pause);
      return;
    }
    this.runner.stop();
    this.show({ problems: [] });
    if (!hasPaper(work)) this.sides.paper.start();
    this.bar.say('');
  }

  private show(view: AuditView): void {
    if (view.drafted) this.keep({ ...this.work, ...view.drafted });
    this.isAudited = view.isAudited ?? false;
    this.analysis.hidden = !this.isAudited;
    this.editors.underline(view.problems);
    this.sides.audit.show(view);
    this.sides.paper.dress(view.looks ?? {});
    this.bar.offer(this.work, this.isAudited, this.packed?.kind === 'pdf');
  }

  private async download(wanted: Wanted): Promise<void> {
    if (!this.isAudited)
      return wanted === 'model' ? download('model.yaml', this.work.model) : download('case.md', this.work.study);
    this.bar.say(say`Writing the file…`, 'running');
    try {
      download(...(await this.runner.engine.run('fileToDownload', { ...this.request(), wanted })));
      this.bar.say(say`Up to date.`);
    } catch (error) {
      if (!(error instanceof Stopped)) this.bar.say((error as Error).message, 'failed');
    }
  }
}
