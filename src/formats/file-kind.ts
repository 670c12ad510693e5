import type { SourceFile } from '../math/input-error.ts';
import { unfencedCase } from './fences.ts';

export const PACKED_ENDING = /\.(pdf|docx?|docm|zip|tgz|tar(\.gz)?)$/i;
export const PAPER_ENDING = new RegExp(String.raw`\.(n?xml|tex|txt|md|markdown)(\.gz)?$|${PACKED_ENDING.source}`, 'i');

/** A Word file is a zip archive. An old or encrypted one is a compound file. */
export type PackedKind = 'pdf' | 'zip' | 'gzip' | 'tar' | 'compound';

/** What a file that is not text holds, by its first kilobyte. */
export function packedKindOf(bytes: Uint8Array): PackedKind | undefined {
  const head = String.fromCharCode(...bytes.subarray(0, 1024));
  if (/^PK(\cC\cD|\cE\cF)/.test(head)) return 'zip';
  if (head.startsWith('\x1f\x8b')) return 'gzip';
  if (head.startsWith('\xd0\xcf\x11\xe0')) return 'compound';
  if (head.startsWith('ustar', 257)) return 'tar';
  return /(^|[\r\n\xbf])%PDF-\d/.test(head) ? 'pdf' : undefined;
}

/** The keys of a case that the front matter of a manuscript has no use for. */
const CASE_KEY = `["']?(?:model|claims|scenarios|until|unreviewed|reading|transcription)["']?\\s*:`;
const HEAD = 20_000;

export const isSbml = ({ text }: SourceFile): boolean =>
  /^\s*</.test(text) && /<(\w+:)?sbml[\s>/]/.test(text.slice(0, HEAD));

/** Whether a file is meant as a case, even a broken one, which should get a case's errors. */
export function looksLikeCase(file: SourceFile): boolean {
  const text = unfencedCase(file.text);
  const opening = /^\s*---[^\S\n]*\n/.exec(text)?.[0] ?? '';
  const rest = text.slice(opening.length);
  // Where the dashes were forgotten, the keys stand in the first paragraph.
  const end = rest.search(opening ? /^(---|\.\.\.)[^\S\n]*$/m : /\n\n|$/);
  if (end < 0) return true;
  const front = rest.slice(0, end);
  const indent = /^([ \t]*)[^\s#]/m.exec(front.slice(0, HEAD))?.[1] ?? '';
  const before = opening && front.trimStart().startsWith('{') ? '[{,]\\s*' : `^${indent}`;
  return new RegExp(before + CASE_KEY, 'm').test(front);
}

export const isPaper = (file: SourceFile): boolean =>
  PAPER_ENDING.test(file.name) && !isSbml(file) && !looksLikeCase(file);
