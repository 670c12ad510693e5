import { existsSync, readFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import { fileURLToPath } from 'node:url';

/** The root of this package, whether the code runs from `src`, from `lib` or from a bundle in `lib`. */
export function packageRoot(): string {
  let folder = dirname(fileURLToPath(import.meta.url));
  while (!existsSync(join(folder, 'package.json')) && folder !== dirname(folder)) folder = dirname(folder);
  return folder;
}

export const packageVersion = (): string =>
  JSON.parse(readFileSync(join(packageRoot(), 'package.json'), 'utf8')).version;

/** A digest of the compiled code, so that a cache never outlives the engine that filled it. */
export const engineDigest = (): string => readFileSync(join(packageRoot(), 'lib', 'digest.txt'), 'utf8');
