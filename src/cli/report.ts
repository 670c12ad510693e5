import { statSync } from 'node:fs';
import { readCase } from '../formats/read-case.ts';
import { readDraft } from '../formats/read-draft.ts';
import { InputError } from '../math/input-error.ts';
import type { Case } from '../model/case.ts';
import { DISK, kindOf, readSource, writeNew } from '../project/disk.ts';
import { chooseLanguage } from '../project/languages.ts';
import { isPaperAt } from '../project/targets.ts';
import { dossierOf } from '../report/data/dossier.ts';
import { reportHtml, reportMarkdown } from '../report/referee.ts';

export interface ReportOptions {
  format?: 'markdown' | 'md' | 'html' | 'pdf';
  html?: boolean;
  out?: string;
  force?: boolean;
  lang?: string;
}

async function casesAt(path: string): Promise<Case[]> {
  if (!isPaperAt(path)) return [readCase(readSource(path), DISK)];
  const { draftsAt } = await import('../project/papers.ts');
  return (await draftsAt(path, DISK)).map(readDraft);
}

function isSameFile(...paths: [string, string]): boolean {
  const [a, b] = paths.map((path) => (kindOf(path) ? statSync(path, { bigint: true }) : undefined));
  return !!a && a.dev === b?.dev && a.ino === b.ino;
}

export async function reportCommand(path: string, options: ReportOptions): Promise<void> {
  chooseLanguage(options.lang, path);
  const { out, force = false } = options;
  const format = options.format ?? (options.html ? 'html' : /\.(pdf|html?)$/.exec(out?.toLowerCase() ?? '')?.[1]);
  if (out && isSameFile(path, out))
    throw new InputError(
      `${out}: this is the file to report on, which is never overwritten`,
      'Give --out another name.',
    );
  if (format === 'pdf') {
    if (!out) throw new InputError('A marked-up PDF needs a file to go to', 'Add --out marked.pdf.');
    const { markedPaper } = await import('./marked-paper.ts');
    return writeNew(new Map([[out, await markedPaper(path)]]), force);
  }
  const text = (format?.startsWith('htm') ? reportHtml : reportMarkdown)((await casesAt(path)).map(dossierOf));
  if (out) writeNew(new Map([[out, text]]), force);
  else process.stdout.write(text);
}
