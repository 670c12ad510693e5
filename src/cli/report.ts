import { readCase } from '../formats/read-case.ts';
import { DISK, readSource, writeNew } from '../project/disk.ts';
import { dossierOf } from '../report/data/dossier.ts';
import { reportHtml, reportMarkdown } from '../report/referee.ts';

export interface ReportOptions {
  format?: 'markdown' | 'md' | 'html';
  html?: boolean;
  out?: string;
  force?: boolean;
}

export function reportCommand(path: string, { format, html, out, force = false }: ReportOptions): void {
  const asHtml = format ? format === 'html' : html || /\.html?$/i.test(out ?? '');
  const text = (asHtml ? reportHtml : reportMarkdown)(dossierOf(readCase(readSource(path), DISK)));
  if (out) writeNew(new Map([[out, text]]), force);
  else process.stdout.write(text);
}
