import {
  copyFileSync,
  cpSync,
  linkSync,
  lstatSync,
  mkdirSync,
  readdirSync,
  readFileSync,
  realpathSync,
  renameSync,
  rmSync,
  writeFileSync,
} from 'node:fs';
import { basename, dirname, join, relative, resolve } from 'node:path';
import { InputError } from '../math/input-error.ts';
import { kindOf, onDisk } from './disk.ts';

/** Lists what a build wrote. It marks the folder as ours, and tells our files from those that others put there. */
const MANIFEST = '.epiaudit-files';

/** A file of a site, by its path there, with what tells whether it has been touched since. */
export interface SiteFile {
  name: string;
  size: number;
  modified: number;
}

function fileIn(folder: string, name: string): SiteFile {
  const { size, mtimeMs } = lstatSync(`${folder}/${name}`);
  return { name, size, modified: mtimeMs };
}

export function filesUnder(folder: string): string[] {
  return readdirSync(folder, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(join(folder, entry.name)).map((name) => `${entry.name}/${name}`) : [entry.name],
  );
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The folder of a site, which is replaced whole or not at all. */
export class Destination {
  /** Where the new site is written first. */
  readonly draft: string;
  private readonly folder: string;
  private readonly previous: string;

  constructor(out: string) {
    this.folder = kindOf(out) ? realpathSync(out) : resolve(out);
    const beside = (ending: string): string =>
      join(dirname(this.folder), `.${basename(this.folder)}-epiaudit-${ending}`);
    [this.draft, this.previous] = [beside(`${process.pid}`), beside('previous')];
    // A build that was killed between its two renames left the last good site here.
    if (!kindOf(this.folder) && kindOf(this.previous)) renameSync(this.previous, this.folder);
    const kind = kindOf(this.folder);
    if (kind === 'file' || (kind && readdirSync(this.folder).length > 0 && !kindOf(join(this.folder, MANIFEST)))) {
      throw new InputError(
        `${out}: this ${kind} holds something that epiaudit did not write, so it is left alone`,
        'Choose an empty or new folder with --out.',
      );
    }
    onDisk(out, 'written', () => mkdirSync(dirname(this.folder), { recursive: true }));
    for (const path of readdirSync(dirname(this.folder)).map((name) => join(dirname(this.folder), name))) {
      const pid = path.startsWith(beside('')) ? Number(path.slice(beside('').length)) : 0;
      if (pid > 0 && !isRunning(pid)) rmSync(path, { recursive: true, force: true });
    }
  }

  /** Whether the site in place still has some files as they were written. */
  holds(files: SiteFile[]): boolean {
    try {
      return files.every(({ name, size, modified }) => {
        const found = fileIn(this.folder, name);
        return found.size === size && found.modified === modified;
      });
    } catch {
      return false;
    }
  }

  /** Gives the draft files of the site in place. They are linked, so nothing may write to them afterwards. */
  carryOver(files: SiteFile[]): void {
    for (const parent of new Set(files.map(({ name }) => dirname(name))))
      mkdirSync(join(this.draft, parent), { recursive: true });
    for (const { name } of files) {
      const [from, to] = [`${this.folder}/${name}`, `${this.draft}/${name}`];
      try {
        linkSync(from, to);
      } catch {
        // Some file systems have no hard links.
        copyFileSync(from, to);
      }
    }
  }

  /** Puts the draft in the site's place, and lists it. Files that others added to the old site, such as a CNAME, are kept. */
  commit(): { written: SiteFile[]; added: SiteFile[] } {
    const { draft, folder, previous } = this;
    // Without this file GitHub Pages drops folders that start with an underscore.
    writeFileSync(join(draft, '.nojekyll'), '');
    const names = filesUnder(draft).sort();
    writeFileSync(join(draft, MANIFEST), names.join('\n'));
    const ours = new Set(
      kindOf(join(folder, MANIFEST)) ? [MANIFEST, ...readFileSync(join(folder, MANIFEST), 'utf8').split('\n')] : [],
    );
    const theirs = kindOf(folder) ? filesUnder(folder).filter((file) => !ours.has(file)) : [];
    for (const name of theirs) {
      if (lstatSync(join(draft, name), { throwIfNoEntry: false })) {
        throw new InputError(
          `${relative('.', join(folder, name))}: the site now has a file of this name, and epiaudit did not write this one`,
          'Move it away, and build again.',
        );
      }
      cpSync(join(folder, name), join(draft, name), { verbatimSymlinks: true });
    }
    const [written, added] = [names, theirs].map((some) => some.map((name) => fileIn(draft, name)));
    onDisk(folder, 'replaced', () => {
      rmSync(previous, { recursive: true, force: true });
      if (kindOf(folder)) renameSync(folder, previous);
      renameSync(draft, folder);
    });
    try {
      rmSync(previous, { recursive: true, force: true });
    } catch {
      // The new site is in place, and the next build tries again.
    }
    return { written, added };
  }

  discard(): void {
    rmSync(this.draft, { recursive: true, force: true });
  }
}
