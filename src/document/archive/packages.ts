import { InputError, wholeFile } from '../../math/input-error.ts';
import type { Entry } from './entries.ts';

export const FOR_SPREADSHEETS = 'Open the paper itself. A table of values can be saved as CSV, and named in a case.';
export const FOR_SLIDES = 'Open the paper itself, as Word, PDF, LaTeX or JATS.';
export const FOR_DOCUMENTS = 'Save it as a Word document (.docx), or as PDF.';

/** Other programs' files that are zip archives too, each by a part that only it has. */
const OTHERS: [part: RegExp, what: string, remedy: string][] = [
  [/^xl\/workbook\./, 'an Excel workbook', FOR_SPREADSHEETS],
  [/^ppt\/presentation\./, 'a PowerPoint presentation', FOR_SLIDES],
  [/^content\.xml$/, 'an OpenDocument file (.odt, .ods or .odp)', FOR_DOCUMENTS],
  [/^Index\/Document\.iwa$/, 'a file of Pages, Numbers or Keynote', FOR_DOCUMENTS],
  [/^META-INF\/container\.xml$/, 'an EPUB book', FOR_SLIDES],
];

/** Word on the web numbers the main part. */
export const WORD_BODY = /^word\/document\d*\.xml$/i;

export const isWordPackage = (entries: Entry[]): boolean => entries.some(({ path }) => WORD_BODY.test(path));

export function refuseOtherPackage(name: string, entries: Entry[]): void {
  const [, what, remedy] = OTHERS.find(([part]) => entries.some(({ path }) => part.test(path))) ?? [];
  if (what && remedy) throw new InputError(`This is ${what}, which cannot be read`, remedy, wholeFile(name));
}
