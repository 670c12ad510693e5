// What lets a run resume: one small file a paper. No name holds anything of the machine, so shards merge by copying.
import { createHash } from 'node:crypto';
import { closeSync, openSync, readdirSync, readSync, rmSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { currentLanguage } from '../../language/language.ts';
import { LIMITS } from '../../math/limits.ts';
import type { Screened } from '../../report/screening/rows.ts';
import { digestOf, readRecord, storeRecord } from '../cache.ts';
import { kindOf, onDisk } from '../disk.ts';
import { engineDigest } from '../package.ts';

export const RECORDS = 'screen-records';

/** `writeWhole` leaves a file with this ending behind if it is killed. */
export const DRAFT_ENDING = /\.\d+-[a-z\d]+\.tmp$/;

export interface PaperRecord {
  screened: Screened;
  /** Each file that the paper asked to include, by its path from the screened folder, with what was there. */
  parts: [file: string, digest: string][];
}

const CHUNK = Buffer.allocUnsafe(1 << 20);

/** The digest of a file's bytes, or else why there is none, so that mending the file changes it too. */
export function digestAt(path: string, limit: number = LIMITS.packedBytes): string {
  if (kindOf(path) !== 'file') return 'missing';
  let handle: number | undefined;
  try {
    if (statSync(path).size > limit) return 'large';
    handle = openSync(path, 'r');
    const hash = createHash('sha256');
    for (let size = readSync(handle, CHUNK); size > 0; size = readSync(handle, CHUNK))
      hash.update(CHUNK.subarray(0, size));
    return hash.digest('hex').slice(0, 32);
  } catch {
    return 'closed';
  } finally {
    if (handle !== undefined) closeSync(handle);
  }
}

export const recordName = (folder: string, file: string): string =>
  `${digestOf(JSON.stringify([engineDigest(), currentLanguage().code, file, digestAt(join(folder, file))]))}.record`;

/** The kept audit of a paper, if it is whole and none of the files that the paper includes has changed. */
export function keptAudit(folder: string, out: string, name: string): Screened | undefined {
  const kept = readRecord<PaperRecord>(join(out, RECORDS), name);
  return kept?.parts.every(([file, digest]) => digestAt(join(folder, file)) === digest) ? kept.screened : undefined;
}

export const keepAudit = (out: string, name: string, record: PaperRecord): void =>
  storeRecord(join(out, RECORDS), name, record);

export function removeWhere(folder: string, test: (name: string) => boolean): void {
  onDisk(folder, 'written', () => {
    for (const name of readdirSync(folder).filter(test)) rmSync(join(folder, name), { force: true });
  });
}

/** A record quotes its paper, so it goes when the paper does. Files of any other name stay. */
export const pruneRecords = (out: string, needed: Set<string>): void =>
  removeWhere(
    join(out, RECORDS),
    (name) => /^[\da-f]{32}\.record$/.test(name.replace(DRAFT_ENDING, '')) && !needed.has(name),
  );
