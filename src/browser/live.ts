import type { SourceFile } from '../math/input-error.ts';
import type { Figure } from '../report/figures/figure.ts';
import { fetchJson, find, findAll, keepInAddress } from './dom.ts';
import { Explorer } from './explorer.ts';
import { LatestWorker } from './latest-worker.ts';
import type { LiveRequest, NumbersAnswer } from './live-worker.ts';

const startWorker = (): Worker => new Worker(new URL('./live-worker.ts', import.meta.url), { type: 'module' });

/** The pause after a move before the slower work starts: the chart, the tables, the verdicts and the address. */
const SETTLE_MS = 60;

interface Control {
  name: string;
  row: HTMLElement;
  slider: HTMLInputElement;
  field: HTMLInputElement;
}

class LiveModel {
  private readonly panel: HTMLElement;
  private readonly source: SourceFile[];
  private readonly controls: Control[];
  private readonly scenario: HTMLSelectElement | null;
  private readonly own = new Map<string, number>();
  private readonly explorer: Explorer;
  private readonly numbers: LatestWorker<LiveRequest, NumbersAnswer>;
  private readonly curve: LatestWorker<LiveRequest, Figure | string>;
  private readonly verdicts: LatestWorker<LiveRequest, string>;
  private timer = 0;

  constructor(panel: HTMLElement, source: SourceFile[]) {
    this.panel = panel;
    this.source = source;
    this.scenario = panel.querySelector('select');
    this.controls = findAll('[data-input]', panel).map((row) => ({
      name: row.dataset.input ?? '',
      row,
      slider: find('[type=range]', row),
      field: find('[type=number]', row),
    }));
    this.explorer = new Explorer(
      find('[data-chart]', panel).appendChild(Object.assign(document.createElement('div'), { className: 'panels' })),
    );
    const fail = (message: string): void => this.say(`These values could not be computed: ${message}`);
    this.numbers = new LatestWorker(startWorker, (answer, isLatest) => this.showNumbers(answer, isLatest), fail);
    this.curve = new LatestWorker(startWorker, (figure) => this.showCurve(figure), fail);
    this.verdicts = new LatestWorker(
      startWorker,
      (markup, isLatest) => {
        Object.assign(find('[data-verdicts]', panel), { innerHTML: markup, ariaBusy: String(!isLatest) });
      },
      fail,
    );
  }

  start(): void {
    const asked = new URLSearchParams(location.search);
    const scenario = [...(this.scenario?.options ?? [])].find(({ value }) => value === asked.get('scenario'));
    if (scenario && this.scenario?.value === '') scenario.selected = true;
    for (const { name } of this.controls) this.take(name, asked.get(`set.${name}`) ?? '');
    for (const input of findAll<HTMLInputElement>('[data-touched]', this.panel)) this.read(input);
    find('form', this.panel).addEventListener('input', ({ target }) => {
      this.read(target as HTMLInputElement);
      this.update();
    });
    find('[data-reset]', this.panel).addEventListener('click', () => {
      this.own.clear();
      this.update();
    });
    this.update();
  }

  private take(name: string, text: string): void {
    if (text.trim() !== '' && Number.isFinite(Number(text))) this.own.set(name, Number(text));
    else this.own.delete(name);
  }

  private read(input: HTMLInputElement): void {
    const control = this.controls.find(({ row }) => row.contains(input));
    if (!control) return;
    this.take(control.name, input.value);
    (input === control.slider ? control.field : control.slider).value = input.value;
  }

  private request(wanted: LiveRequest['wanted']): LiveRequest {
    return { source: this.source, scenario: this.scenario?.value ?? '', values: [...this.own], wanted };
  }

  private update(): void {
    this.numbers.ask(this.request('numbers'));
    for (const { name, row } of this.controls) row.classList.toggle('changed', this.own.has(name));
    find('[data-verdicts]', this.panel).ariaBusy = 'true';
  }

  private say(text: string): void {
    find('[data-status]', this.panel).textContent = text;
  }

  private showNumbers(answer: NumbersAnswer, isLatest: boolean): void {
    const version = this.scenario?.selectedOptions[0]?.text ?? 'As printed';
    const isCorrected = this.scenario?.selectedOptions[0]?.parentElement?.matches('optgroup + optgroup');
    const whose = `${version}${isCorrected ? ' (our correction)' : ''}${this.own.size > 0 ? ', with your own values' : ''}`;
    this.say(`${whose}: ${answer.r0Words}`);
    clearTimeout(this.timer);
    if (isLatest) this.timer = window.setTimeout(() => this.showRest(answer), SETTLE_MS);
  }

  private showCurve(figure: Figure | string): void {
    const note =
      typeof figure === 'string'
        ? `No curve: ${figure}.`
        : [figure.note, /The chart assumes.*/.exec(figure.caption)?.[0]].filter(Boolean).join(' ');
    find('[data-note]', this.panel).textContent = note.replaceAll('`', '');
    this.explorer.show(typeof figure === 'string' ? { caption: '', panels: [] } : figure);
  }

  private showRest({ inputs, equilibria }: NumbersAnswer): void {
    const values = new Map(inputs);
    for (const { name, row, slider, field } of this.controls) {
      const value = values.get(name);
      row.hidden = value === undefined;
      if (field !== document.activeElement)
        field.value = typeof value === 'number' ? String(this.own.get(name) ?? Number(value.toPrecision(6))) : '';
      if (slider !== document.activeElement) slider.value = String(value ?? slider.defaultValue);
    }
    find('[data-equilibria]', this.panel).innerHTML = equilibria;
    this.curve.ask(this.request('curve'));
    this.verdicts.ask(this.request('verdicts'));
    keepInAddress([
      ['scenario', this.scenario?.value ?? ''],
      ...[...this.own].map(([name, value]): [string, string] => [`set.${name}`, String(value)]),
    ]);
  }
}

export async function startLive(panel: HTMLElement, here: string): Promise<void> {
  const note = ({ target }: Event): void => (target as HTMLElement).setAttribute('data-touched', '');
  panel.addEventListener('input', note);
  const source = await fetchJson<SourceFile[]>(`${here}source.json`);
  panel.removeEventListener('input', note);
  new LiveModel(panel, source).start();
}
