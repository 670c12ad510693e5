// A site is made in parts, and a build makes again only those whose sources have changed or whose files were touched.
import { keepRecord, readRecord } from './cache.ts';
import type { DraftFolder, SiteFile } from './draft-folder.ts';
import type { Destination } from './publish.ts';

const RECORD = 'last-build';

/** Where a part puts its files. */
export type Writer = Pick<DraftFolder, 'write' | 'copy'>;

export interface Part {
  name: string;
  /** Of all that its files are made from. */
  digest: string;
  make(writer: Writer): void;
}

interface Made {
  digest: string;
  files: SiteFile[];
  /** Those of its files in whose place public/ had another. */
  overlaid: string[];
}

interface Written<Notes> {
  /** The digest of what every part depends on: the engine, the settings and the site's address. */
  common: string;
  parts: [name: string, made: Made][];
  notes: Notes;
}

/** `Notes` are whatever else a build wants of the one before it. */
export class LastBuild<Notes> {
  readonly notes: Notes | undefined;
  private readonly parts: Map<string, Made>;
  private readonly cache: string;
  private readonly common: string;
  private readonly draft: DraftFolder;
  private readonly overlay: ReadonlyMap<string, Part>;

  /** Starts the draft as a twin of the last site. The `overlay` has a part for each file of public/, by its name. */
  constructor(cache: string, common: string, destination: Destination, overlay: ReadonlyMap<string, Part>) {
    const record = readRecord<Written<Notes>>(cache, RECORD);
    const last = record?.common === common ? record : undefined;
    [this.cache, this.common, this.draft, this.overlay] = [cache, common, destination.draft, overlay];
    [this.notes, this.parts] = [last?.notes, new Map(last?.parts)];
    destination.startFrom([...this.parts.values()].flatMap(({ files }) => files));
  }

  /** Whether the draft has a part as it would be made now. */
  has({ name, digest }: Pick<Part, 'name' | 'digest'>): boolean {
    const made = this.parts.get(name);
    return (
      made?.digest === digest &&
      made.overlaid.every((file) => this.overlay.has(file)) &&
      made.files.every((file) => this.draft.files.has(file.name) && !this.isOverlaid(file.name, name))
    );
  }

  /** Makes the draft the site of these parts and the overlay, and nothing else. */
  update(own: Part[]): void {
    const wanted = [...this.overlay.values(), ...own];
    const kept = new Set(wanted.filter((part) => this.has(part)).map(({ name }) => name));
    for (const [name, { files }] of this.parts) {
      if (kept.has(name)) continue;
      for (const file of files) this.draft.remove(file.name);
      this.parts.delete(name);
    }
    for (const part of wanted) if (!kept.has(part.name)) this.parts.set(part.name, this.make(part));
  }

  /** Notes what this build wrote, for the next. */
  save(notes: Notes): void {
    const now = (files: SiteFile[]): SiteFile[] => files.flatMap(({ name }) => this.draft.files.get(name) ?? []);
    const parts = [...this.parts].map(([name, made]): [string, Made] => [name, { ...made, files: now(made.files) }]);
    keepRecord(this.cache, RECORD, { common: this.common, parts, notes } satisfies Written<Notes>);
  }

  private isOverlaid(file: string, part: string): boolean {
    return (this.overlay.get(file)?.name ?? part) !== part;
  }

  private make(part: Part): Made {
    const made: Made = { digest: part.digest, files: [], overlaid: [] };
    const put = (name: string, act: () => void): void => {
      if (this.isOverlaid(name, part.name)) made.overlaid.push(name);
      else {
        act();
        made.files.push(this.draft.files.get(name) as SiteFile);
      }
    };
    part.make({
      write: (name, content) => put(name, () => this.draft.write(name, content)),
      copy: (name, from) => put(name, () => this.draft.copy(name, from)),
    });
    return made;
  }
}
