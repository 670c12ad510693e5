import type { Dossier } from './data/dossier.ts';
import { outlineOf } from './referee/compose.ts';
import { outlineToMarkdown } from './referee/markdown.ts';
import { outlineToHtml } from './referee/page.ts';

/** Comments for the authors on a case, or on each of the models of one paper. */
export const reportMarkdown = (dossiers: Dossier | Dossier[]): string =>
  outlineToMarkdown(outlineOf([dossiers].flat()));

/** The same as one file with nothing to fetch: its maths is MathML, which needs no fonts or styles. */
export const reportHtml = (dossiers: Dossier | Dossier[]): string => outlineToHtml(outlineOf([dossiers].flat()));
