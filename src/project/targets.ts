import { basename, dirname, relative, resolve } from 'node:path';
import { isPaper, isSbml, PACKED_ENDING, PAPER_ENDING } from '../formats/file-kind.ts';
import { reachable } from '../math/collections.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import { caseFilesIn, filesIn, isPacked, kindOf, readSource } from './disk.ts';

/** A file to audit: a case, or a paper that must be read first. */
export interface Target {
  path: string;
  isPaper?: boolean;
}

/** Why a file cannot be read is reported when its turn comes. */
export function peek(path: string): SourceFile | undefined {
  try {
    return readSource(path);
  } catch (error) {
    if (error instanceof InputError) return undefined;
    throw error;
  }
}

const isInContent = (path: string): boolean =>
  basename(dirname(resolve(path))) === 'content' || relative('.', dirname(path)).split(/[\\/]/).includes('content');

export function isPaperAt(path: string): boolean {
  const isMarkdown = /\.md$/i.test(path);
  if (isMarkdown && isInContent(path)) return false;
  if (PACKED_ENDING.test(path) || isPacked(path)) return true;
  const file = peek(path);
  return !!file && isPaper(file) && !(isMarkdown && file.text.trim() === '');
}

export const isNotice = (path: string): boolean => /^(readme|licen[cs]e)\./i.test(basename(path));

const INCLUDE = /\\(input|include|subfile|includegraphics)\*?\s*(?:\[[^[\]]{0,200}\]\s*)?\{([^{}]{1,300})\}/g;

/** The sources and PDF figures that a LaTeX file names, outside its comments. */
function namedIn(path: string): string[] {
  const text = (peek(path)?.text ?? '').replace(/(?<!\\)%.*/g, '');
  return [...text.matchAll(INCLUDE)].map(([, command, name]) =>
    command === 'includegraphics'
      ? name.trim().replace(/(\.pdf)?$/i, (ending) => ending || '.pdf')
      : name.trim().replace(/(\.tex)?$/, '.tex'),
  );
}

/** The full paths of all that the LaTeX sources among some files include. At any depth, names start from the main file. */
export function includedBy(paths: string[]): Set<string> {
  const names = new Map(paths.filter((path) => /\.tex$/i.test(path)).map((path) => [resolve(path), namedIn(path)]));
  return new Set(
    [...names.keys()].flatMap((main) => {
      const parts = (path: string): string[] => (names.get(path) ?? []).map((name) => resolve(dirname(main), name));
      return [...reachable([main], parts)].slice(1);
    }),
  );
}

/** The papers in a folder. SBML models, notices and the files that a LaTeX source includes are none. */
function papersIn(folder: string): string[] {
  const paths = filesIn(folder, PAPER_ENDING).filter((path) => !isNotice(path));
  const included = includedBy(paths);
  return paths.filter((path) => !included.has(resolve(path)) && !isSbml(peek(path) ?? { name: path, text: '' }));
}

/** What a path stands for. A folder means its cases, or its papers if it has no case. */
export function targetsIn(given: string): Target[] {
  if (kindOf(given) !== 'folder') return [{ path: given, isPaper: isPaperAt(given) }];
  const cases = caseFilesIn(given);
  if (kindOf(resolve(given, 'content')) === 'folder' || !cases.every(isPaperAt)) return cases.map((path) => ({ path }));
  return papersIn(given).map((path) => ({ path, isPaper: true }));
}

/** One part of a run that is spread over several machines. `index` counts from 1. */
export interface Shard {
  index: number;
  count: number;
}

export function readShard(text: string): Shard {
  const [index, count] = (/^(\d+)\/(\d+)$/.exec(text) ?? []).slice(1).map(Number);
  if (!(index >= 1 && index <= count && Number.isSafeInteger(count)))
    throw new InputError(`"${text}" is not a shard`, 'Write --shard 2/4 for the second of four.');
  return { index, count };
}
