import type { View } from 'vega';
import { Handler } from 'vega-tooltip';
import { say } from '../language/say.ts';
import { viewOf } from '../report/chart.ts';
import { describePanel } from '../report/chart-words.ts';
import type { Figure, Panel } from '../report/figures/figure.ts';
import { html } from '../report/html.ts';
import { findAll } from './dom.ts';

const LOG = '\tlog';
const tooltip = new Handler({ disableDefaultStyle: true });

/** A figure with tooltips, a switch for each series, and a logarithmic axis. */
export class Explorer {
  private readonly drawing: HTMLElement;
  private readonly switches = document.createElement('div');
  private readonly chosen = new Map<string, boolean>();
  private views: View[] = [];
  private figure: Figure = { caption: '', panels: [] };
  private turn = 0;

  constructor(drawing: HTMLElement) {
    this.drawing = drawing;
    this.switches.className = 'toolbar switches';
    drawing.before(this.switches);
    this.switches.addEventListener('change', ({ target }) => {
      const { value, checked } = target as HTMLInputElement;
      this.chosen.set(value, checked);
      this.show(this.figure);
    });
  }

  async show(figure: Figure): Promise<void> {
    this.figure = figure;
    this.showSwitches();
    const turn = ++this.turn;
    const panels = figure.panels
      .map((panel) => this.asChosen(panel))
      .filter(({ series }) => !series || series.some(({ points }) => points.length > 0));
    const drawn = await Promise.all(
      panels.map(async (panel) => {
        const box = Object.assign(document.createElement('div'), {
          className: 'panel',
          role: 'img',
          ariaLabel: describePanel(panel),
        });
        const inner = box.appendChild(Object.assign(document.createElement('div'), { ariaHidden: 'true' }));
        return {
          box,
          view: await viewOf(panel, true).renderer('svg').tooltip(tooltip.call).initialize(inner).hover().runAsync(),
        };
      }),
    );
    const views = drawn.map(({ view }) => view);
    for (const view of turn === this.turn ? this.views : views) view.finalize();
    if (turn !== this.turn) return;
    this.views = views;
    this.drawing.replaceChildren(...drawn.map(({ box }) => box));
  }

  private asChosen(panel: Panel): Panel {
    const series = panel.series?.map((line) => (this.chosen.get(line.name) === false ? { ...line, points: [] } : line));
    return { ...panel, series, y: { ...panel.y, log: panel.bars ? false : (this.chosen.get(LOG) ?? panel.y.log) } };
  }

  /** The switches are rebuilt only when the series change, so that the one in focus stays so. */
  private showSwitches(): void {
    const { panels } = this.figure;
    const names = [...new Set(panels.flatMap(({ series = [] }) => series.map(({ name }) => name)))].filter(Boolean);
    const values = [...(names.length > 1 ? names : []), ...(panels.some(({ series }) => series) ? [LOG] : [])];
    if (
      values.join() ===
      findAll<HTMLInputElement>('input', this.switches)
        .map(({ value }) => value)
        .join()
    )
      return;
    const isOn = (value: string): boolean => this.chosen.get(value) ?? (value !== LOG || !!panels[0].y.log);
    this.switches.innerHTML =
      html`${values.map((value) => html`<label><input type="checkbox" value="${value}"${isOn(value) && ' checked'}> ${value === LOG ? say`Log axis` : value}</label>`)}`.markup;
  }
}
