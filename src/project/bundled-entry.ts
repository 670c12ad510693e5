// Loading the engine, Vega and the rest module by module takes longer than making a page, so threads take them from
// one bundle, with V8's compiled code kept beside it.
import { createRequire } from 'node:module';
import type * as entry from './make-entry.ts';

let bundle: { exports: typeof entry; keep(): void } | undefined;

export const makeEntry: typeof entry.makeEntry = async (path, cache) => {
  const opened = bundle ?? createRequire(import.meta.url)('../../bin/quick-start.cjs').open('entry.cjs', 'entry');
  bundle = opened;
  const outcome = await opened.exports.makeEntry(path, cache);
  if ('result' in outcome) opened.keep();
  return outcome;
};
