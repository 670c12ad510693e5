import { execFileSync } from 'node:child_process';
import { readdirSync, statSync } from 'node:fs';
import { join } from 'node:path';
import { ROOT } from './command.js';

const changedAt = (...path) => statSync(join(ROOT, ...path), { throwIfNoEntry: false })?.mtimeMs ?? 0;

/** The tests run `lib/`, so it must never be older than the source. */
export default function setup() {
  const compiledAt = changedAt('lib', 'digest.txt');
  if (['', ...readdirSync(join(ROOT, 'src'), { recursive: true })].some((name) => changedAt('src', name) > compiledAt))
    execFileSync(process.execPath, ['scripts/compile.mjs', '--no-types'], { cwd: ROOT, stdio: 'inherit' });
}
