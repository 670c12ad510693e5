import { InputError, wholeFile } from '../../../../math/input-error.ts';
import { LIMITS } from '../../../../math/limits.ts';
import { spent } from './budget.ts';
import type { CoreDocument } from './core.ts';
import { coreDocument } from './load-core.ts';

/** Why a file, or one page of it, could not be read. */
export function refusal(name: string, error: unknown, page?: number): InputError {
  const refuse = (problem: string, remedy: string) => new InputError(problem, remedy, wholeFile(name));
  if (spent.excess)
    return refuse(`The PDF ${spent.excess}`, 'Save a new PDF with only the pages about the model and its results.');
  if ((error as Error | undefined)?.name === 'PasswordException')
    return refuse(
      'The PDF is encrypted, and needs a password',
      'Open it with its password and save a copy without one, or ask the authors for such a copy.',
    );
  return refuse(
    page ? `Page ${page} of the PDF is damaged` : 'The PDF is damaged or incomplete',
    'Download or export it again. If a viewer shows all of it, save a new PDF from there.',
  );
}

async function parse(document: CoreDocument, recover: boolean): Promise<void> {
  document.checkHeader();
  document.parseStartXRef();
  document.parse(recover);
  await document.checkFirstPage(recover);
  await document.checkLastPage(recover);
}

/** A file that was cut short may still open, without the fonts or pages that came last. */
function isWhole(bytes: Uint8Array): boolean {
  const end = bytes.findLastIndex((byte) => byte > 32) + 1;
  return /%%EOF|startxref|trailer/.test(String.fromCharCode(...bytes.subarray(Math.max(0, end - 1024), end)));
}

export async function openDocument(name: string, bytes: Uint8Array): Promise<CoreDocument> {
  if (bytes.length === 0) throw refusal(name, undefined);
  const document = await coreDocument(bytes);
  try {
    await parse(document, false).catch((error: Error) => {
      if (error.name !== 'XRefParseException' || !isWhole(bytes)) throw error;
      return parse(document, true);
    });
    if (spent.excess || !(document.numPages > 0)) throw new RangeError('No pages');
  } catch (error) {
    throw refusal(name, error);
  }
  if (document.numPages > LIMITS.pages)
    throw new InputError(
      `The PDF has ${document.numPages} pages, more than the limit of ${LIMITS.pages}`,
      'Save a new PDF with only the pages about the model and its results.',
      wholeFile(name),
    );
  return document;
}
