import { mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

/** What only the page of a case needs. Each part is a file of the cache. */
export interface Page {
  body: string;
  files: Record<string, string>;
}

/** Stands for a body that is put in later. No escaped text or attribute can hold both its bracket and its quotes. */
export const BODY_MARK = '<template id="epiaudit-body"></template>';

// The cache was checked when the catalogue was loaded, so these read it as it is.

export const bodyOf = (folder: string, key: string): string => readFileSync(join(folder, `${key}.body`), 'utf8');

export const filesOf = (folder: string, key: string): Page['files'] =>
  JSON.parse(readFileSync(join(folder, `${key}.files`), 'utf8'));

export function writeFiles(folder: string, key: string, beside: string): void {
  mkdirSync(beside, { recursive: true });
  for (const [name, text] of Object.entries(filesOf(folder, key))) writeFileSync(join(beside, name), text);
}

/** Puts a body in the place of its mark, as bytes: decoding and encoding every body slows a large rebuild. */
export function fillBody(folder: string, key: string, page: string): void {
  const frame = readFileSync(page);
  const at = frame.indexOf(BODY_MARK);
  // A page of the same name in public/ has taken the place of ours.
  if (at < 0) return;
  const body = readFileSync(join(folder, `${key}.body`));
  writeFileSync(page, Buffer.concat([frame.subarray(0, at), body, frame.subarray(at + BODY_MARK.length)]));
}
