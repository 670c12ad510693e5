import { readFileSync } from 'node:fs';
import { join } from 'node:path';

/** What only the page of a case needs. */
export interface Page {
  body: string;
  files: Record<string, string>;
}

let lastRead: [string, Page] | undefined;

/** A page from the cache. A build asks for the files of one case in a row, so the last page is kept at hand. */
export function pageOf(folder: string, key: string): Page {
  const path = join(folder, `${key}.page`);
  if (import.meta.env.DEV || lastRead?.[0] !== path) {
    const text = readFileSync(path, 'utf8');
    lastRead = [path, JSON.parse(text.slice(text.indexOf('{')))];
  }
  return lastRead[1];
}
