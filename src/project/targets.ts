import { basename, dirname, relative, resolve } from 'node:path';
import { isPaper, isSbml, PACKED_ENDING, PAPER_ENDING } from '../formats/file-kind.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import { caseFilesIn, filesIn, isPacked, kindOf, readSource } from './disk.ts';

/** A file to audit: a case, or a paper that must be read first. */
export interface Target {
  path: string;
  isPaper?: boolean;
}

/** Why a file cannot be read is reported when its turn comes. */
function peek(path: string): SourceFile | undefined {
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

/** The papers in a folder. SBML models, notices and the files that a LaTeX source includes are none. */
function papersIn(folder: string): string[] {
  const paths = filesIn(folder, PAPER_ENDING).filter((path) => !/^(readme|licen[cs]e)\./i.test(basename(path)));
  const included = new Set(
    paths
      .filter((path) => /\.tex$/i.test(path))
      .flatMap((path) =>
        [...(peek(path)?.text ?? '').matchAll(/\\(?:input|include|subfile)\s*\{([^{}]+)\}/g)].map(([, name]) =>
          resolve(dirname(path), name.trim().replace(/(\.tex)?$/, '.tex')),
        ),
      ),
  );
  return paths.filter((path) => !included.has(resolve(path)) && !isSbml(peek(path) ?? { name: path, text: '' }));
}

/** What a path stands for. A folder means its cases, or its papers if it has no case. */
export function targetsIn(given: string): Target[] {
  if (kindOf(given) !== 'folder') return [{ path: given, isPaper: isPaperAt(given) }];
  const cases = caseFilesIn(given);
  if (kindOf(resolve(given, 'content')) === 'folder' || !cases.every(isPaperAt)) return cases.map((path) => ({ path }));
  return papersIn(given).map((path) => ({ path, isPaper: true }));
}
