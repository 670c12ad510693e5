import type { PDFPageProxy, RenderTask } from 'pdfjs-dist';
import type { Box } from '../../document/transcript.ts';
import { say } from '../../language/say.ts';
import { element } from '../dom.ts';

export type PdfJs = typeof import('pdfjs-dist');

/** Phones refuse a larger canvas. */
const MOST_PIXELS = 16_000_000;

/** One page of a PDF. It is drawn only while it is near the screen, and its marks lie over it at any size. */
export class PdfPage {
  readonly sheet = element('div', 'page');
  readonly marks = element('div', 'page-marks');
  /** In points. */
  readonly width: number;
  readonly height: number;
  private readonly page: PDFPageProxy;
  private readonly pdfjs: PdfJs;
  private canvas: HTMLCanvasElement | undefined;
  private task: RenderTask | undefined;
  private words: HTMLElement | undefined;
  private drawnAt = 0;

  constructor(page: PDFPageProxy, pdfjs: PdfJs) {
    [this.page, this.pdfjs] = [page, pdfjs];
    ({ width: this.width, height: this.height } = page.getViewport({ scale: 1 }));
    Object.assign(this.sheet, { role: 'group', ariaLabel: say`Page ${page.pageNumber}` });
    this.sheet.style.cssText = `aspect-ratio: ${this.width} / ${this.height}; --points: ${this.width}`;
    this.sheet.append(this.marks);
  }

  place(mark: HTMLElement, { left, top, right, bottom }: Box): void {
    const [across, down] = [this.width, this.height].map((size) => (points: number) => `${(100 * points) / size}%`);
    Object.assign(mark.style, {
      left: across(left),
      top: down(top),
      width: across(right - left),
      height: down(bottom - top),
    });
    this.marks.append(mark);
  }

  async draw(): Promise<void> {
    const shown = this.sheet.clientWidth / this.width;
    this.sheet.style.setProperty('--total-scale-factor', `${shown}`);
    const sharp = shown * Math.max(devicePixelRatio, 1.5);
    const scale = Math.min(sharp, Math.sqrt(MOST_PIXELS / (this.width * this.height)));
    if (scale === this.drawnAt || scale === 0) return;
    this.task?.cancel();
    this.drawnAt = scale;
    const viewport = this.page.getViewport({ scale });
    const canvas = Object.assign(element('canvas'), { width: viewport.width, height: viewport.height });
    const task = this.page.render({ canvas, viewport });
    this.task = task;
    // A drawing that was overtaken, or a page too damaged to draw, leaves the sheet as it was.
    if (
      !(await task.promise.then(
        () => this.task === task,
        () => false,
      ))
    )
      return;
    this.canvas?.remove();
    this.canvas = canvas;
    this.sheet.prepend(canvas);
    this.words ??= this.addWords();
  }

  erase(): void {
    this.task?.cancel();
    this.canvas?.remove();
    [this.canvas, this.task, this.drawnAt] = [undefined, undefined, 0];
  }

  /** Invisible text over the drawing, which can be selected, searched and read aloud. */
  private addWords(): HTMLElement {
    const container = element('div', 'page-words');
    this.marks.before(container);
    const viewport = this.page.getViewport({ scale: 1 });
    const layer = new this.pdfjs.TextLayer({ textContentSource: this.page.streamTextContent(), container, viewport });
    layer.render().catch(() => container.remove());
    return container;
  }
}
