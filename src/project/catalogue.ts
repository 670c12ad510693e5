import { basename, dirname, join, resolve } from 'node:path';
import { type Audit, unmetExpectations } from '../audit/results.ts';
import { currentLanguage, inLanguage } from '../language/language.ts';
import { groupBy } from '../math/collections.ts';
import { InputError } from '../math/input-error.ts';
import { auditFiles } from './audit-files.ts';
import { Entries, prune, type Summary } from './cache.ts';
import { caseFilesIn, kindOf, readSource } from './disk.ts';
import { type Outcome, outcomeOf, refusalsIn, resultsIn } from './outcome.ts';
import { onAllCores } from './pool.ts';
import type { Target } from './targets.ts';

const CACHE_FOLDER = '.epiaudit';

export const cacheOf = (folder: string): string => join(folder, CACHE_FOLDER);

export interface Catalogue {
  cache: string;
  summaries: Summary[];
  /** How many cases were not in the cache. */
  audited: number;
}

/** A catalogue that must not be published. The message says why, file by file. */
export class CatalogueError extends Error {
  override name = 'CatalogueError';
  readonly status: 1 | 2;

  constructor(problems: string[], status: 1 | 2) {
    super([...new Set(problems)].join('\n'));
    this.status = status;
  }
}

async function summariesOf(
  paths: string[],
  cache: string,
  entries = new Entries(cache),
): Promise<{ outcomes: Outcome<Summary>[]; audited: number }> {
  const kept = paths.map((path) => outcomeOf(path, () => entries.lookUp(readSource(path))));
  const stale = kept.filter((outcome) => 'result' in outcome && !outcome.result);
  const made = await onAllCores<Summary>(stale.map(({ path }) => ({ path, cache })));
  const byPath = new Map(made.map((outcome) => [outcome.path, outcome]));
  return {
    outcomes: kept.map((outcome) => byPath.get(outcome.path) ?? (outcome as Outcome<Summary>)),
    audited: stale.length,
  };
}

function cacheBeside(path: string): string {
  let folder = dirname(resolve(path));
  while (basename(folder) !== 'content' && folder !== dirname(folder)) folder = dirname(folder);
  return join(basename(folder) === 'content' ? dirname(folder) : '.', CACHE_FOLDER);
}

/** Audits that also fill the cache which a build reads. */
export async function cachedAudits(targets: Target[], folder?: string): Promise<Outcome<Audit>[]> {
  const cache = folder ?? cacheBeside(targets[0]?.path ?? '.');
  const cases = targets.filter(({ isPaper }) => !isPaper).map(({ path }) => path);
  const ofCases = (await summariesOf(cases, cache)).outcomes.map((outcome) =>
    'result' in outcome ? { path: outcome.path, result: outcome.result.audit } : outcome,
  );
  const ofPapers = await auditFiles(targets.filter(({ isPaper }) => isPaper).map((paper) => ({ ...paper, cache })));
  const byPath = groupBy([...ofCases, ...ofPapers], ({ path }) => path);
  return targets.flatMap(({ path }) => byPath.get(path) ?? []);
}

function idProblems(cases: { path: string; result: Summary }[]): string[] {
  const twins = [...groupBy(cases, ({ result }) => result.audit.id.toLowerCase()).values()].filter(
    (group) => group.length > 1,
  );
  const unfit = cases.filter(({ result }) => !/^[\p{L}\p{N}][\p{L}\p{N}_. ()+-]*$/u.test(result.audit.id));
  return [
    ...twins.map(
      ([one, other]) =>
        `${other.path}:1: this case has the same name as ${one.path}\nRename one, since the name is the address of its page.`,
    ),
    ...unfit.map(
      ({ path }) =>
        `${path}:1: the name of this file cannot be the address of a page\nUse letters, digits, spaces and hyphens.`,
    ),
  ];
}

export function contentFolder(folder: string): string {
  const content = join(folder, 'content');
  if (kindOf(content) === 'folder') return content;
  throw new InputError(
    `${content}: there is no such folder`,
    'A catalogue keeps its cases in content/. "epiaudit init" writes one.',
  );
}

/** Brings the cache up to date with a folder of cases. Contradictions are fine; bad input and an unmet `expect` are not. */
export async function loadCatalogue(folder: string, cache = cacheOf(folder)): Promise<Catalogue> {
  const [language, entries] = [currentLanguage(), new Entries(cache)];
  const { outcomes, audited } = await summariesOf(caseFilesIn(contentFolder(folder)), cache, entries);
  const cases = resultsIn(outcomes);
  const refused = [...refusalsIn(outcomes).map(({ text }) => text), ...idProblems(cases)];
  const unmet = cases.flatMap(({ path, result }) =>
    unmetExpectations(result.audit).map(
      ({ line, id, verdict, expect }) =>
        `${path}:${line}: the claim "${id}" is ${verdict}, but "expect" says ${expect}\nLook at the claim again, and mend the model or "expect".`,
    ),
  );
  if (refused.length + unmet.length > 0) throw new CatalogueError([...refused, ...unmet], refused.length > 0 ? 2 : 1);
  const summaries = cases.map(({ result }) => result);
  const keys = summaries.map(({ key }) => key);
  entries.keepChecks(keys);
  if (kindOf(cache) && resolve(cache) === resolve(cacheOf(folder)))
    inLanguage(language, () => prune(cache, new Set(keys)));
  return { cache: resolve(cache), summaries, audited };
}
