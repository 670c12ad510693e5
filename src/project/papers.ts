// The reader of papers is large, so only commands that meet a paper load this file.

import { auditCase } from '../audit/audit-case.ts';
import type { Audit } from '../audit/results.ts';
import { type OpenedPaper, openPacked } from '../document/open-paper.ts';
import { documentOf } from '../document/read-document.ts';
import type { Files } from '../formats/decode.ts';
import { packedKindOf } from '../formats/file-kind.ts';
import { everyDraft, readDraft } from '../formats/read-draft.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import type { Paper } from '../model/case.ts';
import { type Imported, importBytes, importFile, importOpened, packedId } from '../reading/import-file.ts';
import { lookUpPaper, recordingFiles, standInFor, storePaper } from './cache.ts';
import { isPacked, readPacked, readSource } from './disk.ts';
import { type Outcome, refusalOf } from './outcome.ts';

/** Is told a paper's title and authors as soon as it is open, though no model may be found in it. */
type OnOpened = (paper: Paper) => void;

function importTelling(opened: OpenedPaper, id: string | undefined, onOpened: OnOpened): Imported {
  onOpened(opened.document.paper);
  return importOpened(opened, id);
}

/** The reader sees a gzipped file under the name of its contents. */
function draftsOfText(file: SourceFile, files: Files, id?: string, onOpened?: OnOpened): Imported[] {
  const unpacked = { ...file, name: file.name.replace(/\.gz$/i, '') };
  try {
    return everyDraft(
      onOpened
        ? importTelling({ file: unpacked, document: documentOf(unpacked, files) }, id, onOpened)
        : importFile(unpacked, files, id),
    );
  } catch (error) {
    if (!(error instanceof InputError) || error.place?.file.name !== unpacked.name) throw error;
    throw new InputError(error.message, error.remedy, {
      ...error.place,
      file: { ...error.place.file, name: file.name },
    });
  }
}

/** The bytes of a PDF, a Word file or an archive, and the text of any other file. */
const contentsAt = (path: string): Buffer | SourceFile => (isPacked(path) ? readPacked(path) : readSource(path));

async function draftsOf(
  path: string,
  contents: Buffer | SourceFile,
  files: Files,
  id?: string,
  onOpened?: OnOpened,
): Promise<Imported[]> {
  if ('text' in contents) return draftsOfText(contents, files, id, onOpened);
  const kind = packedKindOf(contents);
  return everyDraft(
    onOpened && kind
      ? importTelling(await openPacked(kind, path, contents), id ?? packedId(path), onOpened)
      : await importBytes(path, contents, files, id),
  );
}

/** The drafts of all the models in a file. With `onOpened`, it is taken as a paper and never as SBML. */
export const draftsAt = async (path: string, files: Files, id?: string, onOpened?: OnOpened): Promise<Imported[]> =>
  draftsOf(path, contentsAt(path), files, id, onOpened);

/** A claim's line is one of a draft that nobody sees. Its `at` says where it stands in the paper. */
export const withoutLines = (audit: Audit): Audit => ({
  ...audit,
  claims: audit.claims.map((claim) => ({ ...claim, line: 1 })),
});

/** An audit for each model of a paper. Bad input comes back as data, since the caller may be in another bundle. */
export async function auditPaper(path: string, cache?: string): Promise<Outcome<Audit[]>> {
  try {
    const disk = recordingFiles();
    const contents = contentsAt(path);
    const key = cache && ('text' in contents ? contents : standInFor(path, contents));
    const kept = key && lookUpPaper(cache, key);
    if (kept) return { path, result: kept };
    const audits = (await draftsOf(path, contents, disk)).map((draft) => withoutLines(auditCase(readDraft(draft))));
    if (key) storePaper(cache, key, audits, disk.dependencies);
    return { path, result: audits };
  } catch (error) {
    return refusalOf(path, error);
  }
}
