import { mkdirSync, readdirSync, readFileSync, renameSync, statSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { decode, type Files, refuseLarge } from '../formats/decode.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';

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

export function readSource(path: string): SourceFile {
  const kind = kindOf(path);
  if (kind !== 'file')
    throw new InputError(
      `${path}: ${kind ? 'this is a folder, not a file' : 'there is no such file'}`,
      'Check the path.',
    );
  refuseLarge(path, statSync(path).size);
  return decode(
    path,
    onDisk(path, 'read', () => readFileSync(path)),
  );
}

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

/** The case files at a path: the file itself, or those in a folder and below it. A catalogue stands for its `content`. */
export function caseFilesIn(path: string): string[] {
  if (kindOf(path) !== 'folder') return [path];
  if (kindOf(join(path, 'content')) === 'folder') return caseFilesIn(join(path, 'content'));
  return onDisk(path, 'read', () => readdirSync(path, { withFileTypes: true }))
    .filter(({ name }) => !/^([._]|node_modules$|readme\.md$)/i.test(name))
    .sort((a, b) => (a.name < b.name ? -1 : 1))
    .flatMap((entry) =>
      entry.isDirectory()
        ? caseFilesIn(join(path, entry.name))
        : /\.md$/i.test(entry.name)
          ? [join(path, entry.name)]
          : [],
    );
}

/** Writes a file whole or not at all. */
export function writeWhole(path: string, text: string): void {
  onDisk(path, 'written', () => {
    mkdirSync(dirname(path), { recursive: true });
    const draft = `${path}.${process.pid}-${Math.random().toString(36).slice(2)}.tmp`;
    writeFileSync(draft, text);
    renameSync(draft, path);
  });
}

/** Writes several files, or none if any is in the way. */
export function writeNew(files: ReadonlyMap<string, string>, force: boolean): void {
  const taken = [...files.keys()].filter((path) => kindOf(path) === 'folder' || (!force && kindOf(path)));
  if (taken.length > 0)
    throw new InputError(
      `${taken.join(', ')}: already there, so nothing was written`,
      'Choose another place, or add --force to overwrite.',
    );
  for (const [path, text] of files) writeWhole(path, text);
}
