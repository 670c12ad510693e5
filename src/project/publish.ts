import {
  cpSync,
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
import { DraftFolder, fileIn, type SiteFile } from './draft-folder.ts';

/** Lists what a build wrote. It marks the folder as ours, and tells our files from those that others put there. */
export const MANIFEST = '.epiaudit-files';

/** From this many files, linking them all and deleting the old links is a good part of a rebuild. */
const WORTH_A_SPARE = 2000;

export function filesUnder(folder: string, under = ''): string[] {
  return readdirSync(`${folder}/${under}`, { withFileTypes: true }).flatMap((entry) =>
    entry.isDirectory() ? filesUnder(folder, `${under}${entry.name}/`) : under + entry.name,
  );
}

function isRunning(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

function moved(from: string, to: string): boolean {
  try {
    renameSync(from, to);
    return true;
  } catch {
    // It is not there, another build was quicker, or the two are on different disks.
    return false;
  }
}

/** The folder of a site, which is replaced whole or not at all. */
export class Destination {
  readonly folder: string;
  /** Where the new site is written first. */
  readonly draft: DraftFolder;
  private readonly previous: string;
  private readonly spare: string;
  /** How many files the draft started with. */
  private shared = 0;

  /** A large site that is replaced is kept at `spare`, since it is nearly the next draft. Nothing in it is trusted. */
  constructor(out: string, spare: string) {
    this.folder = kindOf(out) ? realpathSync(out) : resolve(out);
    const beside = (ending: string): string =>
      join(dirname(this.folder), `.${basename(this.folder)}-epiaudit-${ending}`);
    [this.draft, this.previous, this.spare] = [new DraftFolder(beside(`${process.pid}`)), beside('previous'), spare];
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
      if (pid === process.pid || (pid > 0 && !isRunning(pid))) rmSync(path, { recursive: true, force: true });
    }
  }

  /** Starts the draft with those of some files that are still to be had as they were written. */
  startFrom(files: SiteFile[]): void {
    const { draft, spare } = this;
    if (lstatSync(spare, { throwIfNoEntry: false })?.isDirectory() && moved(spare, draft.path))
      draft.keepOnly(new Map(files.map((file) => [file.name, file])));
    for (const file of files) if (!draft.files.has(file.name)) draft.adopt(this.folder, file);
    this.shared = draft.files.size;
  }

  /** Puts the draft in the site's place. Files that others added to the old site, such as a CNAME, are kept and returned. */
  commit(): SiteFile[] {
    const { draft, folder, previous } = this;
    writeFileSync(join(draft.path, MANIFEST), [...draft.files.keys()].sort().join('\n'));
    const ours = new Set(
      kindOf(join(folder, MANIFEST)) ? [MANIFEST, ...readFileSync(join(folder, MANIFEST), 'utf8').split('\n')] : [],
    );
    const theirs = kindOf(folder) ? filesUnder(folder).filter((file) => !ours.has(file)) : [];
    for (const name of theirs) {
      if (lstatSync(join(draft.path, name), { throwIfNoEntry: false })) {
        throw new InputError(
          `${relative('.', join(folder, name))}: the site now has a file of this name, and epiaudit did not write this one`,
          'Move it away, and build again.',
        );
      }
      cpSync(join(folder, name), join(draft.path, name), { verbatimSymlinks: true });
    }
    const added = theirs.map((name) => fileIn(draft.path, name));
    onDisk(folder, 'replaced', () => {
      rmSync(previous, { recursive: true, force: true });
      if (kindOf(folder)) renameSync(folder, previous);
      renameSync(draft.path, folder);
    });
    try {
      this.putAway(previous);
    } catch {
      // The new site is in place, and the next build tries again.
    }
    return added;
  }

  discard(): void {
    this.putAway(this.draft.path);
  }

  private putAway(site: string): void {
    if (this.shared < WORTH_A_SPARE || !moved(site, this.spare)) rmSync(site, { recursive: true, force: true });
  }
}
