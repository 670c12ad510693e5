import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What only the page of a case needs. */
export interface Page {
  body: string;
  files: Record<string, string>;
}

/** A page from the cache, which was checked when the catalogue was loaded. */
export function pageOf(folder: string, key: string): Page {
  const text = readFileSync(join(folder, `${key}.page`), 'utf8');
  return JSON.parse(text.slice(text.indexOf('{')));
}
