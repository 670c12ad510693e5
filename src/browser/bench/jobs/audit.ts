import type { Progress } from '../../../document/open-paper.ts';
import { applyReview } from '../../../reading/review/apply-review.ts';
import { unreadText } from '../../../reading/unread.ts';
import { Article } from '../../../report/article.ts';
import { remainingSections } from '../../../report/case-page.ts';
import { modelTitle } from '../../../report/headline.ts';
import { html } from '../../../report/html.ts';
import { Items, type Look } from '../../../report/review/items.ts';
import { panelContents, refusedPanel, reviewPanel } from '../../../report/review/panel.ts';
import { tallyText } from '../../../report/terminal.ts';
import { reviewed, reviewOf, type Work } from '../work.ts';
import { chosenIn, type Reading, readingOf } from './reading.ts';
import { adviceOf, type Problem, problemAt, problemOf, type Request } from './request.ts';
import { studiesOf } from './studies.ts';

export interface AuditView {
  /** What the paper's draft now makes of the work. */
  drafted?: Partial<Work>;
  /** To underline in the editors. An error that has no `panel` to explain it is also shown. */
  problems: Problem[];
  panel?: string;
  contents?: string;
  looks?: Record<string, Look>;
  isAudited?: boolean;
}

function refused({ work }: Request, { refusal, drafts: [blank] }: Reading): AuditView {
  const drafted = { model: '', study: '', models: [], reviews: {} };
  const problems = [problemOf(refusal, work)];
  if (!blank || !refusal) return { drafted, problems };
  const items = new Items(blank.marks ?? [], []);
  const panel = refusedPanel(adviceOf(refusal), blank.unread.map(unreadText), items);
  return { drafted, problems, panel: panel.markup, looks: items.looks };
}

function audited(request: Request, reading: Reading): AuditView {
  const [{ work, root }, chosen] = [request, chosenIn(reading, request)];
  const { all, shown } = studiesOf(request, reading);
  const { study, dossier, marks, applied, texts } = shown;
  const items = new Items(marks, applied);
  const panel = reviewPanel(study, dossier, items, root).markup;
  const view = { panel, contents: panelContents(dossier).markup, looks: items.looks, isAudited: true };
  if (!applied) return { ...view, problems: [] };
  const { reviews } = reviewed({ ...work, chosen }, { corrections: applied.map(({ correction }) => correction) });
  const models = all.map((each, i) => `${modelTitle(each.dossier, i)}: ${tallyText(each.dossier.claims)}`);
  const problems = reading.drafts[chosen].unread.map((item) =>
    problemAt(item.place, 'warning', unreadText(item), work),
  );
  return { ...view, problems, drafted: { ...texts, models, chosen, reviews } };
}

export async function auditView(request: Request, onProgress: Progress): Promise<AuditView> {
  const [{ work }, reading] = [request, await readingOf(request, onProgress)];
  const [blank] = reading.drafts;
  const isRefused =
    work.fresh && reading.refusal && !(blank && applyReview(blank, reviewOf(work, 0)).applied.length > 0);
  try {
    return isRefused ? refused(request, reading) : audited(request, reading);
  } catch (error) {
    return { problems: [problemOf(error, work)] };
  }
}

/** The rest of a case's page. Its charts are slow to draw, so it is made only when it is looked at. */
export async function analysisView(request: Request): Promise<string> {
  const { study, dossier } = studiesOf(request, await readingOf(request)).shown;
  const article = new Article(study, dossier, request.root);
  article.placed.add('equations ').add('parameters ');
  return html`${await remainingSections(article)}`.markup;
}
