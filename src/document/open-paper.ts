import { refuseLarge } from '../formats/decode.ts';
import type { PackedKind } from '../formats/file-kind.ts';
import type { SourceFile } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';
import type { Document } from './document.ts';
import type { Transcript } from './transcript.ts';

export interface OpenedPaper {
  /** The main file, or the transcript of one that is not text. */
  file: SourceFile;
  document: Document;
  /** Where its places are printed, if it has pages. */
  transcript?: Transcript;
}

/** Told how many pages are done, of how many. */
export type Progress = (done: number, of: number) => void;

/** A paper that is not a text file. Each reader is large, and loads only when a file needs it. */
export async function openPacked(
  kind: PackedKind,
  name: string,
  bytes: Uint8Array,
  onProgress?: Progress,
): Promise<OpenedPaper> {
  refuseLarge(name, bytes.length, LIMITS.packedBytes);
  if (kind === 'pdf') return (await import('./pdf/read-pdf.ts')).readPdf(name, bytes, onProgress);
  if (kind === 'compound') return (await import('./archive/refuse-compound.ts')).refuseCompound(name, bytes);
  const { readArchive } = await import('./archive/read-archive.ts');
  return readArchive(kind, name, bytes, (...inner) => openPacked(...inner, onProgress));
}
