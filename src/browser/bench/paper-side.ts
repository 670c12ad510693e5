import { unique } from '../../math/collections.ts';
import type { Look } from '../../report/review/items.ts';
import { find, findAll } from '../dom.ts';
import type { PaperView } from './jobs/paper-view.ts';
import type { Packed } from './opening.ts';
import { PdfView } from './pdf-view.ts';

const [LEAST_ZOOM, MOST_ZOOM, ZOOM_STEP] = [0.5, 4, 1.25];
/** In pixels. A page that is any narrower cannot be read. */
const LEGIBLE_PAGE = 640;

const keysOf = (piece: HTMLElement): string[] => JSON.parse(piece.dataset.marks ?? '[]');

/** The paper with its marks: the pages of a PDF, or any other format typeset. */
export class PaperSide {
  private readonly scroller = find('[data-paper]');
  private pdf: PdfView | undefined;
  private looks: Record<string, Look> = {};
  private selected: string | undefined;
  private zoom = 1;
  private isZoomChosen = false;

  constructor(onPick: (key: string) => void) {
    const pick = (event: Event): void => {
      const piece = (event.target as Element).closest<HTMLElement>('.mark');
      const keys = piece ? this.liveKeys(piece) : [];
      if (keys.length === 0) return;
      event.preventDefault();
      // Where marks lie on one another, each click goes on to the next.
      onPick(keys[(keys.indexOf(this.selected ?? '') + 1) % keys.length]);
    };
    this.scroller.addEventListener('click', pick);
    this.scroller.addEventListener('keydown', (event) => ['Enter', ' '].includes(event.key) && pick(event));
    for (const button of findAll('[data-zoom]'))
      button.addEventListener('click', () => {
        const step = Number(button.dataset.zoom);
        this.isZoomChosen = true;
        this.zoomTo(step === 0 ? 1 : this.zoom * ZOOM_STEP ** step);
      });
  }

  /** A PDF's pages are shown at once, while it is still being read. */
  start(packed?: Packed): void {
    this.pdf?.close();
    const pdf = packed?.kind === 'pdf' ? new PdfView(packed.file, this.scroller) : undefined;
    [this.pdf, this.looks, this.selected, this.isZoomChosen] = [pdf, {}, undefined, false];
    this.scroller.replaceChildren(...(pdf ? [pdf.column] : []));
    this.zoomTo(1);
    this.scroller.scrollTo(0, 0);
  }

  async show({ marks, article = '' }: PaperView): Promise<void> {
    const { pdf } = this;
    if (!pdf) this.scroller.innerHTML = article;
    else if (await pdf.opened) pdf.mark(marks ?? []);
    else pdf.column.remove();
    this.dress(this.looks);
  }

  /** Draws each mark as its item now stands. The first piece of each takes the focus, and shows the badge. */
  dress(looks: Record<string, Look>): void {
    this.looks = looks;
    const met = new Set<string>();
    for (const piece of findAll('[data-marks]', this.scroller)) {
      const keys = this.liveKeys(piece);
      const fresh = keys.filter((key) => !met.has(key));
      const isInMargin = 'margin' in piece.dataset;
      const badges = unique((isInMargin ? keys : this.pdf ? [] : fresh).map((key) => looks[key].badge ?? '')).join('');
      const label = fresh.map((key) => looks[key].label).join('; ') || null;
      piece.className = keys.length > 0 ? ['mark', ...keys.map((key) => looks[key].style)].join(' ') : '';
      piece.title = label ?? looks[keys[0]]?.label ?? '';
      piece.role = label && 'button';
      // Typeset words name their own mark. On a page they lie under it, and not in it.
      if (this.pdf) piece.ariaLabel = label;
      piece.dataset.badge = badges;
      if (label) piece.tabIndex = 0;
      else piece.removeAttribute('tabindex');
      for (const key of keys) met.add(key);
    }
    this.select(this.selected);
  }

  /** The pieces of an item's mark, which now stand out. */
  select(key: string | undefined): HTMLElement[] {
    this.selected = key;
    return findAll('.mark', this.scroller).filter((piece) =>
      piece.classList.toggle('selected', keysOf(piece).includes(key ?? '')),
    );
  }

  /** On a page, a mark's longest line shows where its column is. */
  reveal([first, ...rest]: HTMLElement[]): void {
    const lines = this.pdf ? rest.filter(({ parentElement }) => parentElement === first.parentElement) : [];
    const piece = lines.reduce((longest, line) => (line.offsetWidth > longest.offsetWidth ? line : longest), first);
    const width = this.scroller.clientWidth;
    if (this.pdf && !this.isZoomChosen && width < LEGIBLE_PAGE * 0.8) {
      const fitting = (0.92 * width * this.zoom) / piece.offsetWidth;
      this.zoomTo(Math.max(1, Math.min(fitting, LEGIBLE_PAGE / width)));
    }
    piece.scrollIntoView({ block: 'center', inline: 'center' });
  }

  private liveKeys(piece: HTMLElement): string[] {
    return keysOf(piece).filter((key) => Object.hasOwn(this.looks, key));
  }

  /** What is in the middle of the box stays there. */
  private zoomTo(zoom: number): void {
    const box = this.scroller;
    const across = (box.scrollLeft + box.clientWidth / 2) / box.scrollWidth;
    const down = (box.scrollTop + box.clientHeight / 2) / box.scrollHeight;
    this.zoom = Math.min(MOST_ZOOM, Math.max(LEAST_ZOOM, zoom));
    box.style.setProperty('--zoom', `${this.zoom}`);
    box.scrollTo(across * box.scrollWidth - box.clientWidth / 2, down * box.scrollHeight - box.clientHeight / 2);
  }
}
