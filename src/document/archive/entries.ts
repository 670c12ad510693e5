import { InputError, wholeFile } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';

/** A file in an archive. Its path is only a name: nothing is ever written to a disk. */
export interface Entry {
  path: string;
  size: number;
  unpack(): Uint8Array;
}

export const damaged = (name: string): InputError =>
  new InputError('This file is damaged or cut short', 'Download it, or save it, again.', wholeFile(name));

const TRIM = 'Keep only the text of the paper, without its figures and data.';

export function refuseUnpacked(name: string, size: number, limit: number = LIMITS.unpackedBytes): void {
  if (size > limit)
    throw new InputError(`This file unpacks to more than the limit of ${limit / 1e6} MB`, TRIM, wholeFile(name));
}

export function refuseCrowded(name: string, count: number): void {
  if (count > LIMITS.archiveEntries)
    throw new InputError(
      `This archive holds more than the limit of ${LIMITS.archiveEntries} files`,
      TRIM,
      wholeFile(name),
    );
}

/** A path from the top of the archive, with forward slashes and with no `.` or `..` left in it. */
export function plainPath(path: string): string {
  const parts: string[] = [];
  for (const part of path.split(/[\\/]/)) {
    if (part === '..') parts.pop();
    else if (part !== '' && part !== '.') parts.push(part);
  }
  return parts
    .join('/')
    .replace(/\p{Cc}/gu, ' ')
    .normalize();
}

export const folderOf = (path: string): string => path.slice(0, path.lastIndexOf('/') + 1);
