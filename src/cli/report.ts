import { readCase } from '../formats/read-case.ts';
import { readDraft } from '../formats/read-draft.ts';
import type { Case } from '../model/case.ts';
import { DISK, readSource, writeNew } from '../project/disk.ts';
import { isPaperAt } from '../project/targets.ts';
import { dossierOf } from '../report/data/dossier.ts';
import { reportHtml, reportMarkdown } from '../report/referee.ts';

export interface ReportOptions {
  format?: 'markdown' | 'md' | 'html';
  html?: boolean;
  out?: string;
  force?: boolean;
}

async function casesAt(path: string): Promise<Case[]> {
  if (!isPaperAt(path)) return [readCase(readSource(path), DISK)];
  const { draftsAt } = await import('../project/papers.ts');
  return (await draftsAt(path, DISK)).map(readDraft);
}

export async function reportCommand(path: string, { format, html, out, force = false }: ReportOptions): Promise<void> {
  const asHtml = format ? format === 'html' : html || /\.html?$/i.test(out ?? '');
  const text = (asHtml ? reportHtml : reportMarkdown)((await casesAt(path)).map(dossierOf));
  if (out) writeNew(new Map([[out, text]]), force);
  else process.stdout.write(text);
}
