import { copyFileSync, linkSync, lstatSync, mkdirSync, readdirSync, rmdirSync, rmSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { onDisk } from './disk.ts';

/** A file of a site, by its path there, with what tells whether it has been touched since. */
export interface SiteFile {
  name: string;
  size: number;
  modified: number;
}

export function fileIn(folder: string, name: string): SiteFile {
  const { size, mtimeMs } = lstatSync(`${folder}/${name}`);
  return { name, size, modified: mtimeMs };
}

/** Whether a folder still has a file as it was written. */
export function holds(folder: string, { name, size, modified }: SiteFile): boolean {
  try {
    const found = lstatSync(`${folder}/${name}`);
    return found.size === size && found.mtimeMs === modified;
  } catch {
    return false;
  }
}

/** The next site. Its files may be hard links to those of the site in place, so they are replaced and never written to. */
export class DraftFolder {
  readonly path: string;
  readonly files = new Map<string, SiteFile>();
  private readonly folders = new Set<string>();

  constructor(path: string) {
    this.path = path;
  }

  /** Of what the folder holds already, keeps the wanted files that are untouched, and deletes all else. */
  keepOnly(wanted: ReadonlyMap<string, SiteFile>, under = ''): void {
    for (const entry of readdirSync(`${this.path}/${under}`, { withFileTypes: true })) {
      const [name, before] = [under + entry.name, this.files.size];
      const file = wanted.get(name);
      if (entry.isDirectory()) this.keepOnly(wanted, `${name}/`);
      else if (file && holds(this.path, file)) this.files.set(name, file);
      if (this.files.size === before) rmSync(`${this.path}/${name}`, { recursive: true });
    }
  }

  /** Takes a file from another folder, if it is there untouched. */
  adopt(from: string, file: SiteFile): void {
    const { name } = file;
    try {
      linkSync(`${from}/${name}`, this.placeOf(name));
      // It is checked once it is ours, since another build may replace that folder at any time.
      if (holds(this.path, file)) this.files.set(name, file);
      else this.remove(name);
    } catch {
      // Some file systems have no hard links.
      if (holds(from, file)) this.copy(name, `${from}/${name}`);
      else this.remove(name);
    }
  }

  write(name: string, content: string | Uint8Array): void {
    this.put(name, (path) => writeFileSync(path, content));
  }

  copy(name: string, from: string): void {
    this.put(name, (path) => copyFileSync(from, path));
  }

  /** Deletes a file, and the folders that it leaves empty. */
  remove(name: string): void {
    this.files.delete(name);
    try {
      rmSync(`${this.path}/${name}`, { force: true });
      for (let folder = dirname(name); folder !== '.'; folder = dirname(folder)) {
        rmdirSync(`${this.path}/${folder}`);
        this.folders.delete(folder);
      }
    } catch {
      // The folder holds more.
    }
  }

  private put(name: string, create: (path: string) => void): void {
    if (this.files.has(name)) this.remove(name);
    onDisk(`${this.path}/${name}`, 'written', () => create(this.placeOf(name)));
    this.files.set(name, fileIn(this.path, name));
  }

  private placeOf(name: string): string {
    const folder = dirname(name);
    if (!this.folders.has(folder)) mkdirSync(`${this.path}/${folder}`, { recursive: true });
    this.folders.add(folder);
    return `${this.path}/${name}`;
  }
}
