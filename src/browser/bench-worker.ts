import { type Files, filesInMemory, idOf } from '../formats/decode.ts';
import { readCase } from '../formats/read-case.ts';
import { everyDraft, readDraft } from '../formats/read-draft.ts';
import { InputError, type Place, type SourceFile } from '../math/input-error.ts';
import { importFile } from '../reading/import-file.ts';
import { unreadText } from '../reading/unread.ts';
import { Article } from '../report/article.ts';
import { remainingSections } from '../report/case-page.ts';
import { dossierOf } from '../report/data/dossier.ts';
import { modelTitle } from '../report/headline.ts';
import { html } from '../report/html.ts';
import { reportHtml, reportMarkdown } from '../report/referee.ts';
import { claimsSection, findingsSection } from '../report/sections/claims.ts';
import { verdictBlock } from '../report/sections/summary.ts';
import { tallyText } from '../report/terminal.ts';

export type Pane = 'paste' | 'model' | 'study';

/** All that the workbench holds, and keeps across a reload. */
export interface Work extends Record<Pane, string> {
  /** The name of the pasted file, whose ending says what it is. */
  name: string;
  /** Tables and inputs that came with it. */
  others: SourceFile[];
  /** Whether the model and the case are still to be drafted from the paste. */
  fresh: boolean;
  /** What to call each model of the manuscript, and which of them is in the editors. */
  models: string[];
  chosen: number;
}

export interface Problem {
  pane?: Pane;
  from: number;
  to: number;
  severity: 'error' | 'warning';
  message: string;
}

export interface BenchAnswer {
  drafted?: Pick<Work, 'model' | 'study' | 'models' | 'chosen'>;
  problems: Problem[];
  result?: { markup: string; html: string; markdown: string; modelName: string; studyName: string };
}

async function audit(work: Work, root: string, answer: BenchAnswer, panes: Map<string, Pane>): Promise<void> {
  const others = filesInMemory(work.others);
  const drafts = work.fresh ? everyDraft(importFile({ name: work.name, text: work.paste }, others)) : [];
  const chosen = drafts[work.chosen] ? work.chosen : 0;
  if (work.fresh) {
    const { model, study, unread } = drafts[chosen];
    answer.drafted = { model, study, chosen, models: [] };
    answer.problems = unread.map((item) => problemAt(item.place, 'warning', unreadText(item), panes));
  }
  const { model, study } = answer.drafted ?? work;
  let modelName = 'model.yaml';
  const files: Files = {
    list: () => [],
    read(path, from) {
      if (!/\.yaml$/.test(path) || model.trim() === '') return others.read(path, from);
      modelName = path.replace(/^.*\//, '').replace(/yaml$/, /^\s*</.test(model) ? 'xml' : 'yaml');
      return { name: 'Model', text: model };
    },
  };
  const read = readCase(
    { name: 'Case', text: study.trim() ? study : '---\ntitle: Untitled\nmodel: model\n---\n' },
    files,
  );
  const dossier = dossierOf(read);
  // The report on a manuscript covers all its models, whichever is shown.
  const dossiers = work.fresh
    ? drafts.map((draft, i) => (i === chosen ? dossier : dossierOf(readDraft(draft))))
    : [dossier];
  if (answer.drafted)
    answer.drafted.models = dossiers.map((each, i) => `${modelTitle(each, i)}: ${tallyText(each.claims)}`);
  const article = new Article(read, dossier, root);
  const page = html`${verdictBlock(dossier)}${claimsSection(dossier, root)}${findingsSection(dossier, root)}${await remainingSections(article)}`;
  answer.result = {
    markup: page.markup,
    html: reportHtml(dossiers),
    markdown: reportMarkdown(dossiers),
    modelName,
    studyName: `${idOf({ name: modelName, text: '' })}.md`,
  };
}

function problemAt(
  place: Place | undefined,
  severity: Problem['severity'],
  message: string,
  panes: Map<string, Pane>,
): Problem {
  return { pane: panes.get(place?.file.name ?? ''), from: place?.start ?? 0, to: place?.end ?? 0, severity, message };
}

addEventListener('message', async ({ data: { work, root } }: MessageEvent<{ work: Work; root: string }>) => {
  const answer: BenchAnswer = { problems: [] };
  const panes = new Map<string, Pane>([
    [work.name, 'paste'],
    ['Model', 'model'],
    ['Case', 'study'],
  ]);
  try {
    await audit(work, root, answer, panes);
  } catch (error) {
    const where = error instanceof InputError && error.place ? `${error.place.file.name}, line ${error.line}: ` : '';
    const message =
      error instanceof InputError
        ? `${where}${error.message}. ${error.remedy}`
        : `This is a bug in epiaudit, not in your model: ${error}`;
    answer.problems.unshift(problemAt(error instanceof InputError ? error.place : undefined, 'error', message, panes));
  }
  postMessage(answer);
});
