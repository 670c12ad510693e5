import { createHash } from 'node:crypto';
import { readdirSync, readFileSync, rmSync } from 'node:fs';
import { basename, join } from 'node:path';
import type { Audit } from '../audit/results.ts';
import { type Files, idOf } from '../formats/decode.ts';
import type { SourceFile } from '../math/input-error.ts';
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

/** No path goes into a key, so a cache filled on one machine serves another. */
export const keyOf = (file: SourceFile): string => digestOf(JSON.stringify([engineDigest(), idOf(file), file.text]));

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

/** The kept summary of a case, if it is whole and nothing that it was made from has changed. */
export function lookUp(folder: string, file: SourceFile): Summary | undefined {
  const key = keyOf(file);
  const [body, files, kept] = ['body', 'files', 'summary'].map((ending) => readPart(folder, `${key}.${ending}`));
  const [digests, text = ''] = kept.toString().split('\n');
  if (digests !== [body, files, text].map(digestOf).join()) return undefined;
  const summary: Summary = JSON.parse(text);
  return summary.key === key && isCurrent(summary.dependencies, file) ? summary : undefined;
}

/** A paper has no page, so its entry is one file. Its ending is in the key, since that says how it is read. */
const paperKeyOf = (file: SourceFile): string => digestOf(keyOf(file) + basename(file.name));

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

/** Removes the entries that no case needs any more, and nothing but entries. */
export function prune(folder: string, keys: Set<string>): void {
  for (const name of readdirSync(folder)) {
    const key = /^([\da-f]{32})\.(body|files|summary|paper)$/.exec(name)?.[1];
    if (key && !keys.has(key)) rmSync(join(folder, name), { force: true });
  }
}
