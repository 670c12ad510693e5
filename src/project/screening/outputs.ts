// An output is replaced only if a receipt shows that we wrote those very bytes, so a table with an editor's notes in it is safe.
import { lstatSync, mkdirSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { InputError } from '../../math/input-error.ts';
import { digestOf } from '../cache.ts';
import { kindOf, onDisk, writeWhole } from '../disk.ts';
import type { Shard } from '../targets.ts';
import { DRAFT_ENDING, digestAt, RECORDS, removeWhere } from './records.ts';

export type OutputNames = Record<'html' | 'csv' | 'json', string>;

export function outputNames(shard?: Shard): OutputNames {
  const part = shard ? `-part-${shard.index}-of-${shard.count}` : '';
  return { html: `index${part}.html`, csv: `screen${part}.csv`, json: `screen${part}.json` };
}

export const isOutputName = (name: string): boolean =>
  /^(index(-part-\d+-of-\d+)?\.html|screen(-part-\d+-of-\d+)?\.(csv|json))$/.test(name.replace(DRAFT_ENDING, ''));

const receiptFor = (name: string, digest: string): string => `${name}.${digest}.receipt`;

function isForeign(out: string, name: string): boolean {
  const path = join(out, name);
  if (!lstatSync(path, { throwIfNoEntry: false })) return false;
  return !kindOf(join(out, RECORDS, receiptFor(name, digestAt(path, Number.POSITIVE_INFINITY))));
}

/** Makes the folder for the outputs, unless something is in their way. */
export function prepareOutputs(out: string, names: OutputNames, force: boolean): void {
  if (kindOf(out) === 'file') throw new InputError(`${out}: this is a file, not a folder`, 'Give --out a folder.');
  const taken = onDisk(out, 'read', () =>
    Object.values(names).filter((name) => (force ? kindOf(join(out, name)) === 'folder' : isForeign(out, name))),
  );
  if (taken.length > 0)
    throw new InputError(
      `${taken.map((name) => join(out, name)).join(', ')}: already there, and not as "screen" wrote it`,
      `Move it away, or choose another --out${force ? '' : ', or add --force to overwrite'}.`,
    );
  onDisk(out, 'written', () => mkdirSync(join(out, RECORDS), { recursive: true }));
}

/** The new receipt comes before the file and the old one goes after it, so a kill at any point leaves the file ours. */
export function writeOutput(out: string, name: string, text: string): void {
  const receipt = receiptFor(name, digestOf(text));
  onDisk(out, 'written', () => writeFileSync(join(out, RECORDS, receipt), `${name}\n`));
  writeWhole(join(out, name), text);
  removeWhere(
    join(out, RECORDS),
    (other) => other !== receipt && other === receiptFor(name, other.split('.').at(-2) ?? ''),
  );
  removeWhere(out, (other) => other !== name && other.replace(DRAFT_ENDING, '') === name);
}
