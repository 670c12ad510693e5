import { say } from '../language/say.ts';
import { formatNumber } from '../model/numbers.ts';
import type { Panel } from '../report/figures/figure.ts';
import type { MovingAnswer, RestingAnswer } from '../report/live-answers.ts';
import { element, find, findAll } from './dom.ts';
import { morph } from './morph.ts';

/** The verdicts, the chart and the equilibria beside the sliders. */
export class LiveResults {
  private readonly chart: HTMLElement;
  private readonly verdicts: HTMLElement;
  private readonly equilibria: HTMLElement;
  private readonly note: HTMLElement;
  /** The last whole verdict on each claim, and the numbers that it rests on. */
  private settled = new Map<string, { basis: string; outcome: string }>();
  private panels: Panel[] = [];

  constructor(panel: HTMLElement) {
    [this.chart, this.verdicts, this.equilibria, this.note] = ['chart', 'verdicts', 'equilibria', 'note'].map((name) =>
      find(`[data-${name}]`, panel),
    );
    this.chart.addEventListener('pointermove', (event) => this.readOut(event));
  }

  /** Marks what waits for the slider to rest. */
  setBusy(isBusy: boolean): void {
    for (const part of [this.verdicts, this.equilibria])
      if (part.ariaBusy !== String(isBusy)) part.ariaBusy = String(isBusy);
  }

  /** A printed value has a rounding that the reader's own had not, so no verdict outlasts a return to one. */
  forgetVerdicts(): void {
    this.settled.clear();
  }

  showMoving({ sketches, claims }: MovingAnswer): void {
    this.draw(sketches);
    const outcomes = this.outcomes();
    for (const { id, basis, outcome } of claims) {
      const [cell, settled] = [outcomes.get(id), this.settled.get(id)];
      if (cell) morph(cell, basis && settled?.basis === basis ? settled.outcome : outcome);
    }
  }

  showResting({ sketches, panels, note, verdicts, equilibria, bases }: RestingAnswer): void {
    this.draw(sketches);
    for (const extra of [...this.chart.children].slice(sketches.length)) extra.remove();
    morph(this.verdicts, verdicts);
    morph(this.equilibria, equilibria);
    const outcomes = this.outcomes();
    this.settled = new Map(bases.map(([id, basis]) => [id, { basis, outcome: outcomes.get(id)?.innerHTML ?? '' }]));
    [this.note.textContent, this.panels] = [note, panels];
    this.setBusy(false);
  }

  private outcomes(): Map<string | undefined, HTMLElement> {
    return new Map(findAll('[data-claim]', this.verdicts).map((row) => [row.dataset.claim, find('.outcome', row)]));
  }

  /** Panels beyond these are of other values, and are dimmed until they are drawn again. */
  private draw(sketches: string[]): void {
    for (const [i, markup] of sketches.entries())
      morph(this.chart.children[i] ?? this.chart.appendChild(element('div')), markup);
    for (const [i, box] of [...this.chart.children].entries()) box.classList.toggle('stale', i >= sketches.length);
  }

  /** Gives the values under the pointer, which the styles show. */
  private readOut({ target, clientX }: PointerEvent): void {
    const plot = (target as Element).closest<HTMLElement>('.plot');
    const lines = plot && this.panels[findAll('.plot', this.chart).indexOf(plot)]?.series?.filter(({ thin }) => !thin);
    if (!lines?.length) return;
    const { left, width } = find('svg', plot as HTMLElement).getBoundingClientRect();
    const wanted = ((clientX - left) / width) * (lines[0].points.at(-1)?.[0] ?? 0);
    const nearest = lines.map(({ points }) => points.find(([time]) => time >= wanted) ?? points[points.length - 1]);
    const values = lines.map(({ name }, i) => `${name} ${formatNumber(nearest[i][1], 4)}`.trim()).join('  ');
    plot?.setAttribute('data-readout', say`${values} at ${formatNumber(nearest[0][0], 4)}`);
  }
}
