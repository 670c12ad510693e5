import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What only the page of a case needs. Each part is a file of the cache. */
export interface Page {
  body: string;
  files: Record<string, string>;
}

// The cache was checked when the catalogue was loaded, so these read it as it is.

export const bodyOf = (folder: string, key: string): string => readFileSync(join(folder, `${key}.body`), 'utf8');

export const filesOf = (folder: string, key: string): Page['files'] =>
  JSON.parse(readFileSync(join(folder, `${key}.files`), 'utf8'));
