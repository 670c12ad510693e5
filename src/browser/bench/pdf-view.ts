import type { PDFDocumentLoadingTask } from 'pdfjs-dist';
import { indices } from '../../math/collections.ts';
import { LIMITS } from '../../math/limits.ts';
import { element, siteRoot } from '../dom.ts';
import { PDF_FILES, PDF_FOLDER } from '../pdf-files.ts';
import type { PageMark } from './jobs/paper-view.ts';
import { bytesOf } from './opening.ts';
import { layMarks } from './page-marks.ts';
import { type PdfJs, PdfPage } from './pdf-page.ts';

const RESIZE_PAUSE_MS = 120;

/** The pages of a PDF, in a box that scrolls. */
export class PdfView {
  readonly column = element('div', 'pages');
  /** Whether the file could be shown. Why not is for the reader of papers to say. */
  readonly opened: Promise<boolean>;
  private readonly near = new Set<PdfPage>();
  private readonly watchers: { disconnect(): void }[] = [];
  private pages: PdfPage[] = [];
  private loading: PDFDocumentLoadingTask | undefined;
  private isClosed = false;

  constructor(file: File, scroller: HTMLElement) {
    this.opened = this.open(file, scroller).then(
      () => true,
      () => false,
    );
  }

  close(): void {
    this.isClosed = true;
    for (const watcher of this.watchers) watcher.disconnect();
    this.loading?.destroy();
  }

  mark(marks: PageMark[]): void {
    layMarks(this.pages, marks);
  }

  private async open(file: File, scroller: HTMLElement): Promise<void> {
    const folder = new URL(`${siteRoot()}${PDF_FOLDER}/`, location.href).href;
    const [pdfjs, data] = await Promise.all([
      import(/* @vite-ignore */ folder + PDF_FILES.viewer.served) as Promise<PdfJs>,
      bytesOf(file),
    ]);
    if (this.isClosed) return;
    pdfjs.GlobalWorkerOptions.workerSrc = folder + PDF_FILES.viewerWorker.served;
    this.loading = pdfjs.getDocument({
      data,
      cMapUrl: `${folder}cmaps/`,
      standardFontDataUrl: `${folder}standard_fonts/`,
      wasmUrl: `${folder}wasm/`,
      iccUrl: `${folder}iccs/`,
      isEvalSupported: false,
      enableXfa: false,
      verbosity: 0,
    });
    const pdf = await this.loading.promise;
    const pages = await Promise.all(indices(Math.min(pdf.numPages, LIMITS.pages)).map((i) => pdf.getPage(i + 1)));
    this.pages = pages.map((page) => new PdfPage(page, pdfjs));
    this.column.append(...this.pages.map(({ sheet }) => sheet));
    if (!this.isClosed) this.watch(scroller);
  }

  private watch(scroller: HTMLElement): void {
    const onScreen = new IntersectionObserver(
      (entries) => {
        for (const { target, isIntersecting } of entries) {
          const page = this.pages.find(({ sheet }) => sheet === target) as PdfPage;
          this.near[isIntersecting ? 'add' : 'delete'](page);
          page[isIntersecting ? 'draw' : 'erase']();
        }
      },
      { root: scroller, rootMargin: '80% 0px' },
    );
    let timer = 0;
    const resized = new ResizeObserver(() => {
      clearTimeout(timer);
      timer = window.setTimeout(() => {
        if (!this.isClosed) for (const page of this.near) page.draw();
      }, RESIZE_PAUSE_MS);
    });
    for (const { sheet } of this.pages) onScreen.observe(sheet);
    resized.observe(this.column);
    this.watchers.push(onScreen, resized);
  }
}
