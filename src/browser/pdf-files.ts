// The PDF libraries come ready-made and are large. The site serves them as they are, and the bundler never sees them.

/** Under the top of the catalogue. */
export const PDF_FOLDER = 'workbench/pdf';

/** The viewer is the build that older browsers can run. Hosts know the type of `.js`, and not always that of `.mjs`. */
export const PDF_FILES = {
  viewer: { from: 'pdfjs-dist/legacy/build/pdf.min.mjs', served: 'viewer.js' },
  viewerWorker: { from: 'pdfjs-dist/legacy/build/pdf.worker.min.mjs', served: 'viewer-worker.js' },
  reader: { from: 'pdfjs-dist/build/pdf.worker.min.mjs', served: 'reader.js' },
  writer: { from: 'pdf-lib/dist/pdf-lib.esm.min.js', served: 'writer.js', importedAs: 'pdf-lib' },
};
