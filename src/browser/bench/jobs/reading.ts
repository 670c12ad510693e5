import { type OpenedPaper, openPacked, type Progress } from '../../../document/open-paper.ts';
import { documentOf } from '../../../document/read-document.ts';
import { Transcript } from '../../../document/transcript.ts';
import { filesInMemory } from '../../../formats/decode.ts';
import { isSbml } from '../../../formats/file-kind.ts';
import { everyDraft } from '../../../formats/read-draft.ts';
import { InputError } from '../../../math/input-error.ts';
import { blankDraft } from '../../../reading/draft/blank.ts';
import { type Imported, importFile, importOpened, packedId } from '../../../reading/import-file.ts';
import { bytesOf } from '../opening.ts';
import { hasPaper, sourceOf } from '../work.ts';
import type { Request } from './request.ts';

export interface Reading {
  /** Absent for SBML, and for a file other than a PDF that could not be opened. */
  paper?: OpenedPaper;
  drafts: Imported[];
  /** Why nothing was drafted. A paper that opened then has one blank draft, for its equations to be typed into. */
  refusal?: InputError;
}

function withoutText(name: string): OpenedPaper {
  const transcript = new Transcript(name);
  return { file: transcript.file, document: { paper: { authors: [] }, blocks: [] }, transcript };
}

async function read({ work, packed }: Request, onProgress?: Progress): Promise<Reading> {
  const [file, others] = [{ name: work.name, text: work.paste }, filesInMemory(work.others)];
  let paper: OpenedPaper | undefined;
  try {
    if (!hasPaper(work)) return { drafts: [] };
    if (isSbml(file)) return { drafts: [importFile(file)] };
    paper = packed
      ? await openPacked(packed.kind, work.name, await bytesOf(packed.file), onProgress)
      : { file, document: documentOf(file, others) };
    return { paper, drafts: everyDraft(importOpened(paper, packedId(work.name))) };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    // A scan still has pages to look at, and to type the equations from.
    if (packed?.kind === 'pdf') paper ??= withoutText(work.name);
    return { paper, drafts: paper ? [blankDraft(paper, error)] : [], refusal: error };
  }
}

let last: { source: string; reading: Promise<Reading> } | undefined;

/** A paper is read once, however often its reading is corrected. */
export function readingOf(request: Request, onProgress?: Progress): Promise<Reading> {
  const source = sourceOf(request.work);
  if (last?.source !== source) last = { source, reading: read(request, onProgress) };
  return last.reading;
}

export const chosenIn = ({ drafts }: Reading, { work }: Request): number => (drafts[work.chosen] ? work.chosen : 0);
