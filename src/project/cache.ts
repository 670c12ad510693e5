import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync, statSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Audit } from '../audit/results.ts';
import { type Files, idOf } from '../formats/decode.ts';
import { currentLanguage, ENGLISH } from '../language/language.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import type { Card } from '../report/home.ts';
import { DISK, writeWhole } from './disk.ts';
import { engineDigest } from './package.ts';
import type { Page } from './page-store.ts';

/** What the catalogue needs of every case at once. */
export interface Summary {
  key: string;
  audit: Audit;
  card: Card;
  /** The names of the files beside its page. */
  files: string[];
  /** Each file that the case asked for, by the steps that lead to it, with the digest of what it got. */
  dependencies: [string[], string][];
}

export const digestOf = (text: string | Buffer): string => createHash('sha256').update(text).digest('hex').slice(0, 32);
const digestOfFile = (file: SourceFile | undefined): string => (file ? digestOf(file.text) : '');

/** Starts the name of all that is kept in another language than English, so that two languages can share a cache. */
const languagePrefix = (): string => (currentLanguage().code === ENGLISH.code ? '' : `${currentLanguage().code}-`);

let engine: string | undefined;

/** No path goes into a key, so a cache filled on one machine serves another. */
export function keyOf(file: SourceFile): string {
  engine ??= engineDigest();
  return languagePrefix() + digestOf(JSON.stringify([engine, idOf(file), file.text]));
}

/** The disk, with a record of all that is read from it. */
export function recordingFiles(): Files & { dependencies: Summary['dependencies']; found: SourceFile[] } {
  const steps = new Map<string, string[]>();
  const dependencies: Summary['dependencies'] = [];
  const found: SourceFile[] = [];
  const read: Files['read'] = (path, from) => {
    const [file, route] = [DISK.read(path, from), [...(steps.get(from.name) ?? []), path]];
    dependencies.push([route, digestOfFile(file)]);
    if (file && !steps.has(file.name)) found.push(file);
    if (file) steps.set(file.name, route);
    return file;
  };
  return { read, list: DISK.list, dependencies, found };
}

function readPart(folder: string, name: string): Buffer {
  try {
    return readFileSync(join(folder, name));
  } catch {
    return Buffer.alloc(0);
  }
}

/** Keeps some data under its digest, so that damage is seen. */
export function storeRecord(folder: string, name: string, data: unknown): void {
  const text = JSON.stringify(data);
  writeWhole(join(folder, name), `${digestOf(text)}\n${text}`);
}

/** For a record that only saves time, so that a read-only cache does without it. */
export function keepRecord(folder: string, name: string, data: unknown): void {
  try {
    storeRecord(folder, name, data);
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
  }
}

export function readRecord<Data>(folder: string, name: string): Data | undefined {
  const [digest, text = ''] = readPart(folder, name).toString().split('\n');
  return digest === digestOf(text) ? JSON.parse(text) : undefined;
}

/** The summary is written last. It starts with the digests of itself and the page, so damage of any kind is seen. */
export function store(folder: string, summary: Summary, page: Page): void {
  const [body, files, text] = [page.body, JSON.stringify(page.files), JSON.stringify(summary)];
  writeWhole(join(folder, `${summary.key}.body`), body);
  writeWhole(join(folder, `${summary.key}.files`), files);
  writeWhole(join(folder, `${summary.key}.summary`), `${[body, files, text].map(digestOf)}\n${text}`);
}

function isCurrent(dependencies: Summary['dependencies'], file: SourceFile): boolean {
  const follow = (route: string[]): SourceFile | undefined =>
    route.reduce<SourceFile | undefined>((from, path) => from && DISK.read(path, from), file);
  return dependencies.every(([route, digest]) => digestOfFile(follow(route)) === digest);
}

const PAGE_PARTS = ['body', 'files'];

/** What the disk says of the files of a page. No program can write to one and leave this as it was. */
function stampOf(folder: string, key: string): string {
  try {
    const stats = PAGE_PARTS.map((ending) => statSync(`${folder}/${key}.${ending}`));
    return stats.map(({ ino, size, mtimeMs, ctimeMs }) => [ino, size, mtimeMs, ctimeMs]).join();
  } catch {
    return '';
  }
}

/** The entries of the cases. A page that was found whole is not read again until its files are touched. */
export class Entries {
  private readonly folder: string;
  private readonly record = `${languagePrefix()}checked`;
  private readonly checked: Map<string, string>;

  constructor(folder: string) {
    this.folder = folder;
    this.checked = new Map(readRecord<[string, string][]>(folder, this.record));
  }

  /** The kept summary of a case, if it is whole and nothing that it was made from has changed. */
  lookUp(file: SourceFile): Summary | undefined {
    const key = keyOf(file);
    const [head, text = ''] = readPart(this.folder, `${key}.summary`).toString().split('\n');
    const digests = head.split(',');
    if (digests.pop() !== digestOf(text) || !this.isWhole(key, digests.join())) return undefined;
    const summary: Summary = JSON.parse(text);
    return summary.key === key && isCurrent(summary.dependencies, file) ? summary : undefined;
  }

  /** Notes the entries that are whole, for the next build. Those that were just made are checked first. */
  keepChecks(keys: string[]): void {
    for (const key of keys.filter((key) => !this.checked.has(key))) {
      const [head] = readPart(this.folder, `${key}.summary`).toString().split('\n');
      this.isWhole(key, head.split(',').slice(0, -1).join());
    }
    if (keys.length > 0)
      keepRecord(
        this.folder,
        this.record,
        keys.map((key) => [key, this.checked.get(key)]),
      );
  }

  private isWhole(key: string, digests: string): boolean {
    const stamp = `${digests} ${stampOf(this.folder, key)}`;
    const isWhole =
      this.checked.get(key) === stamp ||
      PAGE_PARTS.map((ending) => digestOf(readPart(this.folder, `${key}.${ending}`))).join() === digests;
    if (isWhole) this.checked.set(key, stamp);
    else this.checked.delete(key);
    return isWhole;
  }
}

/** A paper has no page, so its entry is one file. Its ending is in the key, since that says how it is read. */
const paperKeyOf = (file: SourceFile): string => languagePrefix() + digestOf(keyOf(file) + basename(file.name));

/** What the cache knows a file by, where it is not text. */
export const standInFor = (name: string, bytes: Buffer): SourceFile => ({ name, text: digestOf(bytes) });

export function storePaper(
  folder: string,
  file: SourceFile,
  audits: Audit[],
  dependencies: Summary['dependencies'],
): void {
  storeRecord(folder, `${paperKeyOf(file)}.paper`, { audits, dependencies });
}

export function lookUpPaper(folder: string, file: SourceFile): Audit[] | undefined {
  const kept = readRecord<Pick<Summary, 'dependencies'> & { audits: Audit[] }>(folder, `${paperKeyOf(file)}.paper`);
  return kept && isCurrent(kept.dependencies, file) ? kept.audits : undefined;
}

/** Removes the entries in this language that no case needs any more, and nothing but entries. */
export function prune(folder: string, keys: Set<string>): void {
  for (const name of readdirSync(folder)) {
    const [, key, prefix] = /^((.*)[\da-f]{32})\.(body|files|summary|paper)$/.exec(name) ?? [];
    if (prefix === languagePrefix() && !keys.has(key)) rmSync(join(folder, name), { force: true });
  }
}
