import {
  closeSync,
  mkdirSync,
  openSync,
  readdirSync,
  readFileSync,
  readSync,
  renameSync,
  rmSync,
  statSync,
  writeFileSync,
} from 'node:fs';
import { createRequire } from 'node:module';
import { dirname, join } from 'node:path';
import { decode, type Files, refuseLarge } from '../formats/decode.ts';
import { packedKindOf } from '../formats/file-kind.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import { LIMITS } from '../math/limits.ts';

export function kindOf(path: string): 'file' | 'folder' | undefined {
  try {
    const stats = statSync(path);
    return stats.isDirectory() ? 'folder' : stats.isFile() ? 'file' : undefined;
  } catch {
    return undefined;
  }
}

/** Turns a failure of the file system into an input error. */
export function onDisk<Result>(path: string, verb: string, act: () => Result): Result {
  try {
    return act();
  } catch (error) {
    const { code, syscall } = error as NodeJS.ErrnoException;
    if (!syscall) throw error;
    throw new InputError(`${path}: cannot be ${verb} (${code})`, 'Check the path and its permissions.');
  }
}

/** The contents of a gzipped file, unpacked no further than the limit; any other file as it is. */
function unpacked(path: string, bytes: Buffer): Buffer {
  if (bytes[0] !== 0x1f || bytes[1] !== 0x8b) return bytes;
  // Loading zlib would slow the start of every command.
  const { gunzipSync }: typeof import('node:zlib') = createRequire(import.meta.url)('node:zlib');
  try {
    return gunzipSync(bytes, { maxOutputLength: LIMITS.fileBytes });
  } catch (error) {
    if ((error as NodeJS.ErrnoException).code === 'ERR_BUFFER_TOO_LARGE') refuseLarge(path, Number.POSITIVE_INFINITY);
    const place = { file: { name: path, text: '' }, start: 0, end: 0 };
    throw new InputError('This gzipped file is damaged or cut short', 'Download it again.', place);
  }
}

function readBytes(path: string, limit: number): Buffer {
  const kind = kindOf(path);
  if (kind !== 'file')
    throw new InputError(
      `${path}: ${kind ? 'this is a folder, not a file' : 'there is no such file'}`,
      'Check the path.',
    );
  refuseLarge(path, statSync(path).size, limit);
  return onDisk(path, 'read', () => readFileSync(path));
}

export const readSource = (path: string): SourceFile => decode(path, unpacked(path, readBytes(path, LIMITS.fileBytes)));

function headOf(path: string): Buffer {
  const [head, handle] = [Buffer.alloc(1024), openSync(path, 'r')];
  try {
    return head.subarray(0, readSync(handle, head));
  } finally {
    closeSync(handle);
  }
}

/** Whether a file is a PDF, a Word file or an archive, whatever its name. A gzipped text is none. */
export function isPacked(path: string): boolean {
  const kind = kindOf(path) === 'file' && packedKindOf(onDisk(path, 'read', () => headOf(path)));
  return !!kind && (kind !== 'gzip' || !/\.(n?xml|sbml|tex|txt|md|markdown|ya?ml)\.gz$/i.test(path));
}

export const readPacked = (path: string): Buffer => readBytes(path, LIMITS.packedBytes);

export const DISK: Files = {
  read(path, from) {
    const found = join(dirname(from.name), path);
    return kindOf(found) === 'file' ? readSource(found) : undefined;
  },
  list(folder, from) {
    const found = join(dirname(from.name), folder);
    return kindOf(found) === 'folder' ? readdirSync(found) : [];
  },
};

/** The files with some ending in a folder and below it. A catalogue stands for its `content`. */
export function filesIn(folder: string, ending: RegExp): string[] {
  if (kindOf(join(folder, 'content')) === 'folder') return filesIn(join(folder, 'content'), ending);
  return onDisk(folder, 'read', () => readdirSync(folder, { withFileTypes: true }))
    .filter(({ name }) => !/^([._]|~\$|node_modules$|readme\.md$)/i.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) => {
      const path = join(folder, entry.name);
      return entry.isDirectory() ? filesIn(path, ending) : ending.test(entry.name) ? [path] : [];
    });
}

/** The case files at a path: the file itself, or those in a folder. */
export const caseFilesIn = (path: string): string[] => (kindOf(path) === 'folder' ? filesIn(path, /\.md$/i) : [path]);

function writeBeside(path: string, text: string | Uint8Array): string {
  return onDisk(path, 'written', () => {
    mkdirSync(dirname(path), { recursive: true });
    const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    writeFileSync(draft, text);
    return draft;
  });
}

/** Writes a file whole or not at all. */
export function writeWhole(path: string, text: string): void {
  const draft = writeBeside(path, text);
  onDisk(path, 'written', () => renameSync(draft, path));
}

/** Writes several files, or none if any is in the way. */
export function writeNew(files: ReadonlyMap<string, string | Uint8Array>, force: boolean): void {
  const taken = [...files.keys()].filter((path) => kindOf(path) === 'folder' || (!force && kindOf(path)));
  if (taken.length > 0)
    throw new InputError(
      `${taken.join(', ')}: already there, so nothing was written`,
      'Choose another place, or add --force to overwrite.',
    );
  // All are written under other names first, since a full disk or a read-only folder may stop any of them.
  const drafts = new Map<string, string>();
  try {
    for (const [path, text] of files) drafts.set(path, writeBeside(path, text));
    for (const [path, draft] of drafts) onDisk(path, 'written', () => renameSync(draft, path));
  } finally {
    for (const draft of drafts.values()) rmSync(draft, { force: true });
  }
}
