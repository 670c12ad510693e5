import { readdirSync, type Stats, statSync } from 'node:fs';
import { join } from 'node:path';
import { kindOf, onDisk } from './disk.ts';
import type { Part } from './last-build.ts';
import { MANIFEST } from './publish.ts';

/** Links are followed, so that the site holds files and not links out of itself. */
function filesOf(folder: string, under = ''): [name: string, stats: Stats][] {
  return onDisk(join(folder, under), 'read', () => readdirSync(join(folder, under))).flatMap((entry) => {
    const name = under + entry;
    const stats = onDisk(join(folder, name), 'read', () => statSync(join(folder, name)));
    return stats.isDirectory() ? filesOf(folder, `${name}/`) : stats.isFile() ? [[name, stats]] : [];
  });
}

/** Each file of a catalogue's public/ as a part of its site, by its name there. */
export function publicParts(catalogue: string): Map<string, Part> {
  const folder = join(catalogue, 'public');
  const files = kindOf(folder) === 'folder' ? filesOf(folder).filter(([name]) => name !== MANIFEST) : [];
  return new Map(
    files.map(([name, { ino, size, mtimeMs, ctimeMs }]) => [
      name,
      {
        name: `public/${name}`,
        digest: [ino, size, mtimeMs, ctimeMs].join(),
        make: ({ copy }) => copy(name, join(folder, name)),
      },
    ]),
  );
}
