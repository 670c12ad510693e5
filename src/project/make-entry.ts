import { basename } from 'node:path';
import { readCase } from '../formats/read-case.ts';
import type { SourceFile } from '../math/input-error.ts';
import { Article } from '../report/article.ts';
import { badge } from '../report/badge.ts';
import { casePage } from '../report/case-page.ts';
import { figureRows } from '../report/chart.ts';
import { toCsvFile } from '../report/csv.ts';
import { dossierOf } from '../report/data/dossier.ts';
import { takeAwayFiles } from '../report/exports.ts';
import { cardOf } from '../report/home.ts';
import { renderProse } from '../report/prose.ts';
import { reportHtml } from '../report/referee.ts';
import { keyOf, recordingFiles, type Summary, store } from './cache.ts';
import { readSource } from './disk.ts';
import { type Outcome, refusalOf } from './outcome.ts';

async function make(path: string, cache: string): Promise<Summary> {
  const [file, disk] = [readSource(path), recordingFiles()];
  const study = readCase(file, disk);
  const dossier = dossierOf(study);
  const article = new Article(study, dossier, '../../');
  const body = await casePage(article, await renderProse(article));
  const portable = ({ name, text }: SourceFile): SourceFile => ({ name: basename(name), text });
  const files = {
    'audit.json': `${JSON.stringify(dossier, null, 2)}\n`,
    ...takeAwayFiles(study),
    'badge.svg': badge(dossier, dossier.unreviewed),
    'report.html': reportHtml(dossier),
    'source.json': JSON.stringify([file, ...disk.found].map(portable)),
    'figures.json': JSON.stringify(Object.fromEntries(article.figures)),
    ...Object.fromEntries(
      [...article.figures].map(([number, figure]) => [`figure-${number}.csv`, toCsvFile(figureRows(figure))]),
    ),
  };
  const { id, title, findings, sharedCauses, unreviewed, coverage } = dossier;
  const claims = dossier.claims.map(
    ({ tex: _tex, statement: _statement, shown: _shown, printedR0: _printed, ...result }) => result,
  );
  const summary = {
    key: keyOf(file),
    audit: { id, title, claims, findings, sharedCauses, unreviewed, coverage },
    card: cardOf(dossier),
    files: Object.keys(files),
    dependencies: disk.dependencies,
  };
  store(cache, summary, { body: body.markup, files });
  return summary;
}

/** Audits a case, makes its page and its files, and keeps them in the cache. */
export function makeEntry(path: string, cache: string): Promise<Outcome<Summary>> {
  return make(path, cache).then(
    (result) => ({ path, result }),
    (error) => refusalOf(path, error),
  );
}
