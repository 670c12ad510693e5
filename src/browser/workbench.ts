import { InputError, type SourceFile } from '../math/input-error.ts';
import { html } from '../report/html.ts';
import { BLANK, EXAMPLE, opened, pasted, readFiles } from './bench-files.ts';
import type { BenchAnswer, Pane, Problem, Work } from './bench-worker.ts';
import { download, fetchJson, find, findAll, keepInAddress, siteRoot } from './dom.ts';
import { Editor } from './editor.ts';
import { LatestWorker } from './latest-worker.ts';

const PANES: Pane[] = ['paste', 'model', 'study'];
const TYPING_PAUSE_MS = 250;
const storageKey = (): string => `epiaudit ${siteRoot()}`;

function savedWork(): Work {
  try {
    const saved = { ...BLANK, ...JSON.parse(localStorage.getItem(storageKey()) ?? '{}') };
    return PANES.every((pane) => typeof saved[pane] === 'string') ? saved : BLANK;
  } catch {
    return BLANK;
  }
}

export class Workbench {
  private readonly bench: HTMLElement;
  private readonly editors: Map<Pane, Editor>;
  private readonly worker: LatestWorker<{ work: Work; root: string }, BenchAnswer>;
  private work = savedWork();
  private result: BenchAnswer['result'];
  private isSaved = true;
  private timer = 0;

  constructor(bench: HTMLElement) {
    this.bench = bench;
    this.worker = new LatestWorker(
      () => new Worker(new URL('./bench-worker.ts', import.meta.url), { type: 'module' }),
      (answer, isLatest) => isLatest && this.timer === 0 && this.show(answer),
      (message) => this.say(`The audit failed: ${message}`),
    );
    this.editors = new Map(PANES.map((pane) => [pane, this.editorFor(pane)]));
    find('[data-clear]').addEventListener('click', () => this.replace(BLANK));
    const picker = find<HTMLSelectElement>('[data-models] select');
    picker.addEventListener('change', () => this.choose(picker.selectedIndex));
    find('[data-stop]').addEventListener('click', () => {
      this.cancel();
      this.say('Stopped. Change the model to run it again.');
    });
    for (const button of findAll('[data-download]'))
      button.addEventListener('click', () => this.save(button.dataset.download ?? ''));
    this.change(this.work);
  }

  async open(files: File[]): Promise<void> {
    try {
      this.replace(opened(await readFiles(files), this.work));
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      this.say(`${error.place?.file.name}: ${error.message}. ${error.remedy}`);
    }
  }

  async startFrom(id: string): Promise<void> {
    keepInAddress([]);
    if (id)
      this.replace(
        id === '/example'
          ? EXAMPLE
          : opened(await fetchJson<SourceFile[]>(`${siteRoot()}cases/${encodeURIComponent(id)}/source.json`), BLANK),
      );
  }

  /** Takes over from the plain field that stood in for the editor, with whatever was typed there. */
  private editorFor(pane: Pane): Editor {
    const host = find(`[data-editor=${pane}]`, this.bench);
    const field = find<HTMLTextAreaElement>('textarea', host);
    const edited = (text: string): Work =>
      pane === 'paste' ? pasted(text, this.work) : { ...this.work, [pane]: text, fresh: false };
    if (field.value) this.work = edited(field.value);
    const editor = new Editor(host, this.work[pane], (text) => this.change(edited(text)));
    if (document.activeElement === field) editor.focusAtEnd();
    field.remove();
    return editor;
  }

  /** Other work in the place of what is there, which the user must agree to lose. */
  private replace(work: Work): void {
    const loses = PANES.some(
      (pane) =>
        this.work[pane].trim() && !work[pane].includes(this.work[pane]) && (pane === 'paste' || !this.work.fresh),
    );
    if (loses && !confirm('Replace what is in the workbench?')) return;
    for (const pane of PANES)
      find<HTMLDetailsElement>(`[data-pane=${pane}]`).open =
        pane === 'paste' ? work.fresh || work === BLANK : !work.fresh && work[pane] !== '';
    this.cancel();
    this.change(work);
  }

  /** Drafts another model of the manuscript into the editors. */
  private choose(chosen: number): void {
    if (this.work.fresh || confirm('Replace your edits with the draft of this model?'))
      this.change({ ...this.work, chosen, fresh: true });
    else this.listModels();
  }

  private listModels(): void {
    const { models, chosen } = this.work;
    find('[data-models]').hidden = models.length < 2;
    find('[data-models] span').textContent = `The manuscript has ${models.length} models. Show`;
    find('[data-models] select').replaceChildren(
      ...models.map((name, i) => new Option(name, `${i}`, false, i === chosen)),
    );
  }

  private keep(work: Work): void {
    this.work = work;
    this.listModels();
    for (const [pane, editor] of this.editors) editor.replace(work[pane]);
    try {
      if (PANES.some((pane) => work[pane])) localStorage.setItem(storageKey(), JSON.stringify(work));
      else localStorage.removeItem(storageKey());
      this.isSaved = true;
    } catch {
      this.isSaved = false;
    }
  }

  private change(work: Work): void {
    this.keep(work);
    clearTimeout(this.timer);
    this.timer = 0;
    if (!work.fresh && !work.model.trim() && !work.study.trim()) {
      this.cancel();
      this.show({ problems: [] });
      return;
    }
    this.say('Computing…', true);
    this.timer = window.setTimeout(() => {
      this.timer = 0;
      this.worker.ask({ work: this.work, root: siteRoot() });
    }, TYPING_PAUSE_MS);
  }

  private cancel(): void {
    clearTimeout(this.timer);
    this.timer = 0;
    this.worker.stop();
  }

  private say(text: string, isRunning = false): void {
    find('[data-status]').textContent =
      `${text}${this.isSaved ? '' : ' This browser cannot keep your work, so download it before you leave.'}`;
    find('[data-stop]').hidden = !isRunning;
  }

  private show({ drafted, problems, result }: BenchAnswer): void {
    if (drafted) this.keep({ ...this.work, ...drafted });
    for (const [pane, editor] of this.editors) editor.underline(problems.filter((problem) => problem.pane === pane));
    const error = problems.find(({ severity }) => severity === 'error');
    if (error?.pane) find<HTMLDetailsElement>(`[data-pane=${error.pane}]`).open = true;
    const list = (items: Problem[]) => html`<ul>${items.map(({ message }) => html`<li>${message}</li>`)}</ul>`;
    // An audit lists what was not read itself, so here it is listed only when there is none.
    find('[data-problems]').innerHTML =
      html`${error && html`<div class="notice error"><strong>This cannot be read yet</strong>${list(problems)}</div>`}`.markup;
    this.result = result;
    find('[data-result]').innerHTML = result?.markup ?? '';
    for (const button of findAll<HTMLButtonElement>('[data-download]'))
      button.disabled = !result && !this.work[button.dataset.download as Pane];
    this.say(result ? 'Up to date.' : error ? 'No audit yet.' : 'The audit will appear here.');
  }

  private save(what: string): void {
    const { modelName = 'model.yaml', studyName = 'case.md', html: page = '', markdown = '' } = this.result ?? {};
    const study = this.work.study || `---\ntitle: Untitled\nmodel: model\n---\n`;
    const files: Record<string, [string, string]> = {
      model: [modelName, this.work.model],
      study: [studyName, study],
      html: ['report.html', page],
      markdown: ['report.md', markdown],
    };
    download(...files[what]);
  }
}
