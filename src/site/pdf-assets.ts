import { copyFileSync, mkdirSync, readdirSync, readFileSync } from 'node:fs';
import type { IncomingMessage, ServerResponse } from 'node:http';
import { createRequire } from 'node:module';
import { dirname, extname, join } from 'node:path';
import { PDF_FILES, PDF_FOLDER } from '../browser/pdf-files.ts';

/** What pdf.js fetches when a paper needs it: encodings, the fonts that a PDF may leave out, and image decoders. */
const DATA_FOLDERS = ['cmaps', 'standard_fonts', 'wasm', 'iccs'];
const TYPES: Record<string, string> = { '.js': 'text/javascript', '.wasm': 'application/wasm' };

/** The file on disk for each path under the folder. */
function pdfAssets(): Map<string, string> {
  const { resolve } = createRequire(import.meta.url);
  const pdfjs = dirname(resolve('pdfjs-dist/package.json'));
  return new Map([
    ...Object.values(PDF_FILES).map(({ from, served }): [string, string] => [served, resolve(from)]),
    ['LICENSE_PDFJS', join(pdfjs, 'LICENSE')],
    ['LICENSE_PDF_LIB', resolve('pdf-lib/LICENSE.md')],
    ...DATA_FOLDERS.flatMap((folder) =>
      readdirSync(join(pdfjs, folder)).map((name): [string, string] => [
        `${folder}/${name}`,
        join(pdfjs, folder, name),
      ]),
    ),
  ]);
}

export function copyPdfFiles(catalogue: string): void {
  for (const folder of DATA_FOLDERS) mkdirSync(join(catalogue, PDF_FOLDER, folder), { recursive: true });
  for (const [path, file] of pdfAssets()) copyFileSync(file, join(catalogue, PDF_FOLDER, path));
}

/** The same under the development server. */
export function servePdfFiles({ url = '' }: IncomingMessage, response: ServerResponse, next: () => void): void {
  const path = url.replace(/\?.*/, '').split(`/${PDF_FOLDER}/`)[1];
  const file = path && pdfAssets().get(path);
  if (file)
    response.setHeader('content-type', TYPES[extname(path)] ?? 'application/octet-stream').end(readFileSync(file));
  else next();
}

/** A plugin for the bundler, which points our imports of the libraries at the copies. `root` is the catalogue's path. */
export function leaveOutPdfFiles(root: string) {
  const served = new Map(
    Object.values(PDF_FILES).map((file) => ['importedAs' in file ? file.importedAs : file.from, file.served]),
  );
  const handler = (id: string, importer = '') =>
    served.has(id) && /[\\/](document[\\/]pdf|report[\\/]marks)[\\/]/.test(importer)
      ? { id: `${root}${PDF_FOLDER}/${served.get(id)}`, external: 'absolute' as const }
      : undefined;
  return { name: 'epiaudit-pdf-files', enforce: 'pre' as const, resolveId: { filter: { id: /^pdf/ }, handler } };
}
