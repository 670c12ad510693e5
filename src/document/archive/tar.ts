import { damaged, type Entry, plainPath, refuseCrowded } from './entries.ts';

const BLOCK = 512;
const LONGEST_PATH = 4096;

const textAt = (bytes: Uint8Array, start: number, length: number): string =>
  new TextDecoder().decode(bytes.subarray(start, start + length)).split('\0')[0];

/** The plain files of a tar archive. Links and devices are none. */
export function tarEntries(name: string, bytes: Uint8Array): Entry[] {
  const entries: Entry[] = [];
  let longPath: string | undefined;
  for (let at = 0, count = 1; at < bytes.length && bytes[at] !== 0; count++) {
    const header = bytes.subarray(at, at + BLOCK);
    const size = Number(`0o${textAt(header, 124, 12).trim() || 0}`);
    const contents = bytes.subarray(at + BLOCK, at + BLOCK + size);
    if (header.length < BLOCK || contents.length !== size) throw damaged(name);
    refuseCrowded(name, count);
    const type = textAt(header, 156, 1);
    // GNU tar keeps dates where the standard has the start of the path.
    const folder = textAt(header, 257, 6) === 'ustar' ? textAt(header, 345, 155) : '';
    const path = plainPath(longPath ?? `${folder}/${textAt(header, 0, 100)}`);
    if (type === '' || type === '0') entries.push({ path, size, unpack: () => contents });
    // A long path comes in an entry of its own, before that of its file.
    if (type === 'L') longPath = textAt(contents, 0, LONGEST_PATH);
    else longPath = type === 'x' ? /^\d+ path=(.*)$/m.exec(textAt(contents, 0, LONGEST_PATH))?.[1] : undefined;
    at += BLOCK * (1 + Math.ceil(size / BLOCK));
  }
  return entries;
}
