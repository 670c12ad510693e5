import { say } from '../language/say.ts';
import type { SourceFile } from '../math/input-error.ts';
import type { Move, MovingAnswer, RestingAnswer } from '../report/live-answers.ts';
import { fetchJson, find, findAll, keepInAddress } from './dom.ts';
import { LatestWorker } from './latest-worker.ts';
import { LiveResults } from './live-results.ts';
import type { LiveSetup } from './live-worker.ts';
import { loadLanguage } from './page-language.ts';

function startWorker(setup: LiveSetup): Worker {
  const worker = new Worker(new URL('./live-worker.ts', import.meta.url), { type: 'module' });
  worker.postMessage(setup);
  return worker;
}

/** The pause after a move before the slower work starts: the whole audit, the equilibria and the address. */
const SETTLE_MS = 100;

interface Control {
  name: string;
  row: HTMLElement;
  slider: HTMLInputElement;
  field: HTMLInputElement;
}

class LiveModel {
  private readonly panel: HTMLElement;
  private readonly controls: Control[];
  private readonly scenario: HTMLSelectElement | null;
  private readonly own = new Map<string, number>();
  private readonly hidden = new Set<string>();
  private readonly results: LiveResults;
  private readonly moving: LatestWorker<Move, MovingAnswer>;
  private readonly resting: LatestWorker<Move, RestingAnswer>;
  private waiting: string[] = [];
  /** Whether the values are those that the last whole audit was asked for. */
  private isResting = false;
  private timer = 0;

  constructor(panel: HTMLElement, setup: Omit<LiveSetup, 'wanted'>) {
    this.panel = panel;
    this.scenario = panel.querySelector('select');
    this.controls = findAll('[data-input]', panel).map((row) => ({
      name: row.dataset.input ?? '',
      row,
      slider: find('[type=range]', row),
      field: find('[type=number]', row),
    }));
    this.results = new LiveResults(panel);
    const fail = (message: string): void => this.tell(say`These values could not be computed: ${message}`);
    const workerFor = (wanted: LiveSetup['wanted']) => () => startWorker({ ...setup, wanted });
    this.moving = new LatestWorker(workerFor('moving'), (answer, isLatest) => this.showMoving(answer, isLatest), fail);
    this.resting = new LatestWorker(
      workerFor('resting'),
      (answer, isLatest) => isLatest && this.showResting(answer),
      fail,
    );
  }

  start(): void {
    const asked = new URLSearchParams(location.search);
    const scenario = [...(this.scenario?.options ?? [])].find(({ value }) => value === asked.get('scenario'));
    if (scenario && this.scenario?.value === '') scenario.selected = true;
    for (const { name } of this.controls) this.take(name, asked.get(`set.${name}`) ?? '');
    for (const input of findAll<HTMLInputElement>('[data-touched]', this.panel)) this.read(input);
    for (const box of findAll<HTMLInputElement>('.key input', this.panel)) this.read(box);
    this.panel.addEventListener('input', ({ target }) => {
      this.read(target as HTMLInputElement);
      if (target !== this.scenario) return this.move();
      this.results.forgetVerdicts();
      this.rest();
    });
    find('[data-reset]', this.panel).addEventListener('click', () => {
      this.own.clear();
      this.results.forgetVerdicts();
      this.move();
    });
    // With nothing moved yet, this only readies the quick worker.
    this.move();
    if (this.own.size === 0 || this.scenario?.value) this.rest();
  }

  private take(name: string, text: string): void {
    if (text.trim() !== '' && Number.isFinite(Number(text))) this.own.set(name, Number(text));
    else if (this.own.delete(name)) this.results.forgetVerdicts();
  }

  private read(input: HTMLInputElement): void {
    if (input.matches('.key input')) this.hidden[input.checked ? 'delete' : 'add'](input.value);
    const control = this.controls.find(({ row }) => row.contains(input));
    if (!control) return;
    this.take(control.name, input.value);
    (input === control.slider ? control.field : control.slider).value = input.value;
  }

  private request(): Move {
    const look = { log: find<HTMLInputElement>('[data-log]', this.panel).checked, hidden: [...this.hidden] };
    return { scenario: this.scenario?.value ?? '', values: [...this.own], look, waiting: this.waiting };
  }

  private move(): void {
    this.moving.ask(this.request());
    clearTimeout(this.timer);
    this.isResting = false;
    for (const { name, row } of this.controls) row.classList.toggle('changed', this.own.has(name));
    this.results.setBusy(true);
  }

  private rest(): void {
    clearTimeout(this.timer);
    this.isResting = true;
    this.results.setBusy(true);
    this.resting.ask(this.request());
    keepInAddress([
      ['scenario', this.scenario?.value ?? ''],
      ...[...this.own].map(([name, value]): [string, string] => [`set.${name}`, String(value)]),
    ]);
  }

  private tell(text: string): void {
    find('[data-status]', this.panel).textContent = text;
  }

  private showR0(words: string): void {
    const chosen = this.scenario?.selectedOptions[0];
    const label = chosen?.text ?? find('.results', this.panel).dataset.label ?? '';
    const version = chosen?.parentElement?.matches('optgroup + optgroup') ? `${label} ${say`(our correction)`}` : label;
    this.tell(`${this.own.size > 0 ? say`${version}, with your own values` : version}: ${words}`);
  }

  private showMoving(answer: MovingAnswer, isLatest: boolean): void {
    if (this.isResting) return;
    this.showR0(answer.r0Words);
    this.results.showMoving(answer);
    if (isLatest) this.timer = window.setTimeout(() => this.rest(), SETTLE_MS);
  }

  private showResting(answer: RestingAnswer): void {
    if (!this.isResting) return;
    this.waiting = answer.waiting;
    this.showR0(answer.r0Words);
    this.results.showResting(answer);
    const values = new Map(answer.inputs);
    for (const { name, row, slider, field } of this.controls) {
      const value = values.get(name);
      row.hidden = value === undefined;
      if (field !== document.activeElement)
        field.value = typeof value === 'number' ? String(this.own.get(name) ?? Number(value.toPrecision(6))) : '';
      if (slider !== document.activeElement) slider.value = String(value ?? slider.defaultValue);
    }
  }
}

export async function startLive(panel: HTMLElement, here: string): Promise<void> {
  const note = ({ target }: Event): void => (target as HTMLElement).setAttribute('data-touched', '');
  panel.addEventListener('input', note);
  const [source, language] = await Promise.all([fetchJson<SourceFile[]>(`${here}source.json`), loadLanguage()]);
  panel.removeEventListener('input', note);
  new LiveModel(panel, { source, language }).start();
}
