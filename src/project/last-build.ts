// A rebuild takes the scripts, and the folder of each unchanged case, from the site in place.
import { existsSync, rmSync } from 'node:fs';
import { join } from 'node:path';
import { groupBy } from '../math/collections.ts';
import { InputError } from '../math/input-error.ts';
import { digestOf, readRecord, storeRecord } from './cache.ts';
import type { Catalogue } from './catalogue.ts';
import { dependencyVersions } from './installation.ts';
import { engineDigest } from './package.ts';
import { type Destination, filesUnder, type SiteFile } from './publish.ts';

const RECORD = 'last-build';
const ASSETS = '_astro';

/** The file that each page's script is bundled into. */
export type Scripts = Record<string, string | undefined>;

interface Written {
  /** The digest of all that a page depends on besides its case. */
  frame: string;
  scripts: Scripts;
  assets: SiteFile[];
  /** The files of each case, by the digest of what they were made from. */
  cases: Record<string, SiteFile[] | undefined>;
}

export class LastBuild {
  /** The files in place that a new build would only write again, by the id of their case. */
  readonly unchanged = new Map<string, SiteFile[]>();
  private readonly digests = new Map<string, string>();
  private readonly destination: Destination;
  private readonly cache: string;
  private readonly frame: string;
  private readonly last: Written | undefined;

  /** `settings` are all those that shape a page, with the site's address. */
  constructor({ cache, summaries }: Catalogue, settings: unknown, publicFolder: string, destination: Destination) {
    // Files in public/ can take the place of ours.
    const isOverlaid = (...path: string[]): boolean => existsSync(join(publicFolder, ...path));
    [this.destination, this.cache] = [destination, cache];
    this.frame = digestOf(JSON.stringify([engineDigest(), dependencyVersions(), settings, isOverlaid(ASSETS)]));
    const last = readRecord<Written>(cache, RECORD);
    this.last = last?.frame === this.frame && !isOverlaid(ASSETS) && destination.holds(last.assets) ? last : undefined;
    for (const { key, dependencies, card } of summaries.filter(({ card }) => !isOverlaid('cases', card.id))) {
      const digest = digestOf(JSON.stringify([key, dependencies]));
      const files = this.last?.cases[digest];
      this.digests.set(card.id, digest);
      if (files && destination.holds(files)) this.unchanged.set(card.id, files);
    }
  }

  /** Undefined where nothing can be taken from the site in place. */
  get scripts(): Scripts | undefined {
    return this.last?.scripts;
  }

  /**
   * Completes a draft that lacks the scripts and the unchanged cases. False if they do not fit after all: an updated
   * package has changed a style, or another build has replaced the site meanwhile.
   */
  complete(): boolean {
    const { destination, last } = this;
    if (!last) return true;
    const [assets, known] = [join(destination.draft, ASSETS), new Set(last.assets.map(({ name }) => name))];
    const files = [last.assets, ...this.unchanged.values()].flat();
    if (!filesUnder(assets).every((name) => known.has(`${ASSETS}/${name}`)) || !destination.holds(files)) return false;
    rmSync(assets, { recursive: true });
    destination.carryOver(files);
    return true;
  }

  /** Notes what this build wrote, for the next. */
  replaceWith(written: SiteFile[], scripts: Scripts): void {
    const assets = written.filter(({ name }) => name.startsWith(`${ASSETS}/`));
    const byId = groupBy(written, ({ name }) => /^cases\/([^/]+)\//.exec(name)?.[1]);
    const cases = Object.fromEntries([...this.digests].map(([id, digest]) => [digest, byId.get(id)]));
    try {
      storeRecord(this.cache, RECORD, { frame: this.frame, scripts, assets, cases } satisfies Written);
    } catch (error) {
      // The record only saves time, so a read-only cache does without it.
      if (!(error instanceof InputError)) throw error;
    }
  }
}
