import { decode, type Files, refuseLarge } from '../../formats/decode.ts';
import { memoized } from '../../math/collections.ts';
import type { SourceFile } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { type Entry, folderOf, plainPath, refuseUnpacked } from './entries.ts';

/** The text files of an archive. Each is named as if the archive were its folder. */
export class Sources implements Files {
  readonly name: string;
  readonly entries: Entry[];
  private readonly byPath: Map<string, Entry>;
  private unpacked = 0;

  constructor(name: string, entries: Entry[]) {
    this.name = name;
    this.entries = entries;
    // Windows and macOS let an author get the case of a name wrong.
    this.byPath = new Map([
      ...entries.map((entry) => [entry.path.toLowerCase(), entry] as const),
      ...entries.map((entry) => [entry.path, entry] as const),
    ]);
  }

  nameOf = ({ path }: Entry): string => `${this.name}/${path}`;
  pathOf = ({ name }: SourceFile): string => name.slice(this.name.length + 1);

  open = memoized((entry: Entry): SourceFile => {
    refuseLarge(this.nameOf(entry), entry.size);
    this.unpacked += entry.size;
    refuseUnpacked(this.name, this.unpacked, LIMITS.markupBytes);
    return decode(this.nameOf(entry), entry.unpack());
  });

  /** Overleaf runs LaTeX in the top folder wherever the main file lies, so the folders above it are tried too. */
  find(path: string, from: SourceFile): Entry | undefined {
    for (let folder = folderOf(this.pathOf(from)); ; folder = folderOf(folder.slice(0, -1))) {
      const sought = plainPath(folder + path);
      const entry = this.byPath.get(sought) ?? this.byPath.get(sought.toLowerCase());
      if (entry || !folder) return entry;
    }
  }

  read(path: string, from: SourceFile): SourceFile | undefined {
    const entry = this.find(path, from);
    return entry && this.open(entry);
  }

  list(folder: string, from: SourceFile): string[] {
    const sought = plainPath(folderOf(this.pathOf(from)) + folder);
    return this.entries
      .filter(({ path }) => plainPath(folderOf(path)) === sought)
      .map(({ path }) => path.slice(folderOf(path).length));
  }
}
