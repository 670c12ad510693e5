import { say } from '../language/say.ts';
import type { Case } from '../model/case.ts';
import { attempt, Doubt } from '../solver/doubt.ts';
import { drawPanel } from './chart.ts';
import type { Dossier } from './data/dossier.ts';
import { notationFor } from './data/notation.ts';
import type { SystemView } from './data/system-view.ts';
import type { Figure } from './figures/figure.ts';
import { flowDiagram } from './flow-diagram.ts';
import { type Content, html, told } from './html.ts';
import { sentence } from './typeset.ts';

/** A case page as it is written: it numbers the figures, and knows what the prose has already placed. */
export class Article {
  readonly study: Case;
  readonly dossier: Dossier;
  /** The way from the page to the top of the site. */
  readonly root: string;
  /** The charts, by their number. */
  readonly figures = new Map<number, Figure>();
  readonly placed = new Set<string>();
  private count = 0;

  constructor(study: Case, dossier: Dossier, root: string) {
    this.study = study;
    this.dossier = dossier;
    this.root = root;
  }

  /** What the prose has not placed yet. */
  async unlessPlaced(key: string, make: () => Content | Promise<Content>): Promise<Content> {
    return this.placed.has(key) ? undefined : make();
  }

  sentence(message: string): Content {
    return sentence(message, notationFor(this.study, message));
  }

  /** A numbered chart. One that cannot be computed gives its reason if it was asked for by name. */
  async chart(compute: () => Figure, options: { caption?: string; name?: string } = {}): Promise<Content> {
    const figure = attempt(compute);
    if (figure instanceof Doubt)
      return (
        options.name &&
        html`<p class="muted">${told`We draw no ${options.name}: ${this.sentence(figure.message)}.`}</p>`
      );
    const number = ++this.count;
    this.figures.set(number, figure);
    const panels: Content[] = [];
    for (const panel of figure.panels) panels.push(await drawPanel(panel));
    return html`<figure id="figure-${number}" data-figure="${number}" class="${panels.length > 1 && 'wide'}"><div class="panels">${panels}</div>
      <figcaption><strong>${say`Figure ${number}`}.</strong> ${options.caption && [this.sentence(options.caption), ' ']}${this.sentence(figure.caption)}
      <span class="tools"><a href="figure-${number}.csv" download aria-label="${say`CSV of figure ${number}`}">CSV</a> <button type="button" data-explore hidden aria-label="${say`Explore figure ${number}`}">${say`Explore`}</button></span></figcaption></figure>`;
  }

  diagram({ id, name, flows }: SystemView): Content {
    if (!flows || flows.nodes.length === 0) return undefined;
    const number = ++this.count;
    const has = (kind: string): boolean => flows.edges.some((edge) => edge.kind === kind);
    return html`<figure id="figure-${number}" class="wide">${flowDiagram(flows)}<figcaption><strong>${say`Figure ${number}`}.</strong>
      ${id ? say`The flows that we infer from “${name}”.` : say`The flows that we infer from the equations.`} ${say`Infected states are shaded, and each box holds its own gains and losses.`}
      ${has('influence') && say`A dotted arrow feeds a state without leaving another.`} ${has('imbalance') && say`A heavy dashed arrow leaves at one rate and arrives at another.`}</figcaption></figure>`;
  }
}
