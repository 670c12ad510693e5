import type { OpenedPaper, Progress } from '../open-paper.ts';
import { Transcript } from '../transcript.ts';

export async function readPdf(name: string, _bytes: Uint8Array, _onProgress?: Progress): Promise<OpenedPaper> {
  const transcript = new Transcript(name);
  return { file: transcript.file, document: { paper: { authors: [] }, blocks: [] }, transcript };
}
