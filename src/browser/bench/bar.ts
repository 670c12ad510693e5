import { say } from '../../language/say.ts';
import { find, findAll } from '../dom.ts';
import type { Wanted } from './jobs/downloads.ts';
import { isBlank, nameOf, type Work } from './work.ts';

export interface BarActions {
  stop(): void;
  resume(): void;
  clear(): void;
  choose(model: number): void;
  download(wanted: Wanted): void;
}

/** What stands round the two sides: the paper's name, the progress, the choice of a model, and the downloads. */
export class Bar {
  /** Whether the browser has kept the work for the next visit. */
  isKept = true;

  constructor({ stop, resume, clear, choose, download }: BarActions) {
    const [picker, menu] = [find<HTMLSelectElement>('[data-models] select'), find<HTMLDetailsElement>('[data-menu]')];
    picker.addEventListener('change', () => choose(picker.selectedIndex));
    find('[data-stop]').addEventListener('click', stop);
    find('[data-resume]').addEventListener('click', resume);
    find('[data-clear]').addEventListener('click', clear);
    find('[data-open]').addEventListener('click', () => find('[data-file]').click());
    for (const button of findAll('[data-download]'))
      button.addEventListener('click', () => download(button.dataset.download as Wanted));
    addEventListener('click', ({ target }) => {
      if (!find('summary', menu).contains(target as Node)) menu.open = false;
    });
    addEventListener('keydown', ({ key }) => {
      if (key === 'Escape') menu.open = false;
    });
  }

  show(work: Work): void {
    const { models, chosen } = work;
    find('[data-bench]').classList.toggle('working', !isBlank(work));
    find('[data-name]').textContent = nameOf(work);
    find('[data-models]').hidden = models.length < 2;
    find('[data-models] span').textContent = say`The paper has ${models.length} models. Show`;
    find('[data-models] select').replaceChildren(
      ...models.map((text, i) => new Option(text, `${i}`, false, i === chosen)),
    );
  }

  /** Text that cannot be audited can still be saved. */
  offer(work: Work, isAudited: boolean, isPdf: boolean): void {
    find('[data-download=pdf]').hidden = !isPdf;
    for (const button of findAll<HTMLButtonElement>('[data-download]')) {
      const { download } = button.dataset;
      button.disabled = !isAudited && !((download === 'model' || download === 'study') && work[download]);
    }
  }

  say(text: string, state: 'idle' | 'running' | 'stopped' | 'failed' = 'idle', share?: number): void {
    const progress = find<HTMLProgressElement>('[data-progress]');
    find('[data-status]').textContent =
      `${text}${this.isKept ? '' : ` ${say`This browser cannot keep your work, so download it before you leave.`}`}`;
    find('[data-status]').classList.toggle('failed', state === 'failed');
    find('[data-stop]').hidden = state !== 'running';
    find('[data-resume]').hidden = state !== 'stopped';
    progress.hidden = state !== 'running';
    if (share === undefined) progress.removeAttribute('value');
    else progress.value = share;
  }
}
