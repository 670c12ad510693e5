import { say } from '../../language/say.ts';
import { find } from '../dom.ts';
import type { Editor } from './editor.ts';
import type { Problem } from './jobs/request.ts';
import { BLANK, hasPaper, isBlank, isFromFile, PANES, type Pane, type Work } from './work.ts';

/** The manuscript, the model and the case as text. They are folded away, and their editors load when they are unfolded. */
export class TextEditors {
  private readonly fold = find<HTMLDetailsElement>('[data-texts]');
  private readonly editors = new Map<Pane, Editor>();
  private readonly onEdit: (pane: Pane, text: string) => void;
  private work = BLANK;
  private problems: Problem[] = [];
  private loading: Promise<void> | undefined;

  constructor(onEdit: (pane: Pane, text: string) => void) {
    this.onEdit = onEdit;
    const loadIfOpen = (): void => {
      if (this.fold.open) this.loading ??= this.load();
    };
    this.fold.addEventListener('toggle', loadIfOpen);
    loadIfOpen();
  }

  show(work: Work): void {
    this.work = work;
    this.pane('paste').hidden = !!work.packed;
    find('[data-redraft]').hidden = work.fresh || !hasPaper(work);
    find('summary', this.fold).textContent = isBlank(work) ? say`Paste equations, or write a model` : say`Edit as text`;
    for (const [pane, editor] of this.editors) editor.replace(work[pane]);
  }

  /** Unfolds what new work was written in. A paper from a file is shown as a paper. */
  unfoldFor(work: Work): void {
    this.fold.open = !isBlank(work) && !(work.fresh && isFromFile(work));
    for (const pane of PANES)
      this.pane(pane).open = pane === 'paste' ? work.fresh || isBlank(work) : !work.fresh && work[pane] !== '';
  }

  underline(problems: Problem[]): void {
    this.problems = problems;
    for (const [pane, editor] of this.editors) editor.underline(problems.filter((problem) => problem.pane === pane));
    const faulty = problems.find(({ severity }) => severity === 'error')?.pane;
    if (faulty) this.pane(faulty).open = true;
  }

  private pane(pane: Pane): HTMLDetailsElement {
    return find<HTMLDetailsElement>(`[data-pane=${pane}]`, this.fold);
  }

  /** Each takes over from the plain field that stood in for it, with whatever was typed there. */
  private async load(): Promise<void> {
    const { Editor } = await import('./editor.ts');
    for (const pane of PANES) {
      const host = find('[data-editor]', this.pane(pane));
      const field = find<HTMLTextAreaElement>('textarea', host);
      if (field.value) this.onEdit(pane, field.value);
      const editor = new Editor(host, this.work[pane], (text) => this.onEdit(pane, text));
      if (document.activeElement === field) editor.focusAtEnd();
      field.remove();
      this.editors.set(pane, editor);
    }
    this.underline(this.problems);
  }
}
