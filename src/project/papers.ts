// The reader of papers is large, so only commands that meet a paper load this file.
import { auditCase } from '../audit/audit-case.ts';
import type { Audit } from '../audit/results.ts';
import type { Files } from '../formats/decode.ts';
import { everyDraft, readDraft } from '../formats/read-draft.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import { type Imported, importFile } from '../reading/import-file.ts';
import { lookUpPaper, recordingFiles, storePaper } from './cache.ts';
import { readSource } from './disk.ts';
import { type Outcome, outcomeOf } from './outcome.ts';

/** The drafts of all the models in a file. The reader sees a gzipped one under the name of its contents. */
export function draftsOf(file: SourceFile, files: Files, id?: string): Imported[] {
  const unpacked = { ...file, name: file.name.replace(/\.gz$/i, '') };
  try {
    return everyDraft(importFile(unpacked, files, id));
  } catch (error) {
    if (!(error instanceof InputError) || error.place?.file.name !== unpacked.name) throw error;
    throw new InputError(error.message, error.remedy, {
      ...error.place,
      file: { ...error.place.file, name: file.name },
    });
  }
}

/** A claim's line is one of a draft that nobody sees. Its `at` says where it stands in the paper. */
const withoutLines = (audit: Audit): Audit => ({
  ...audit,
  claims: audit.claims.map((claim) => ({ ...claim, line: 1 })),
});

/** An audit for each model of a paper. Bad input comes back as data, since the caller may be in another bundle. */
export function auditPaper(path: string, cache?: string): Outcome<Audit[]> {
  return outcomeOf(path, () => {
    const [file, disk] = [readSource(path), recordingFiles()];
    const kept = cache && lookUpPaper(cache, file);
    if (kept) return kept;
    const audits = draftsOf(file, disk).map((draft) => withoutLines(auditCase(readDraft(draft))));
    if (cache) storePaper(cache, file, audits, disk.dependencies);
    return audits;
  });
}
