import { type Files, filesInMemory, idOf } from '../../../formats/decode.ts';
import { readCase } from '../../../formats/read-case.ts';
import { readDraft } from '../../../formats/read-draft.ts';
import { memoized } from '../../../math/collections.ts';
import type { Case } from '../../../model/case.ts';
import type { Mark } from '../../../reading/draft/marks.ts';
import type { Imported } from '../../../reading/import-file.ts';
import { type Applied, applyReview } from '../../../reading/review/apply-review.ts';
import type { Review } from '../../../reading/review/correction.ts';
import { type Dossier, dossierOf } from '../../../report/data/dossier.ts';
import { reviewOf, UNTITLED_CASE, type Work } from '../work.ts';
import { chosenIn, type Reading } from './reading.ts';
import { CASE_FILE, MODEL_FILE, type Request } from './request.ts';

/** One model in the workbench, as it stands now. */
export interface Audited {
  /** The name of its case's file, without the ending, and that of its model's. */
  id: string;
  modelName: string;
  texts: Pick<Work, 'model' | 'study'>;
  study: Case;
  dossier: Dossier;
  marks: Mark[];
  /** Absent where it is edited as text. */
  applied?: Applied[];
}

/** The last audit of each draft, so that a correction to one model leaves the others alone. */
const lastAudit = memoized((_draft: Imported): { review?: string; audited?: Audited } => ({}));

function fromDraft(draft: Imported, review: Review): Audited {
  const last = lastAudit(draft);
  if (last.audited && last.review === JSON.stringify(review)) return last.audited;
  const { id, applied, ...texts } = applyReview(draft, review);
  const study = readDraft({ id, ...texts });
  const audited = {
    id,
    modelName: `${id}.yaml`,
    texts,
    study,
    dossier: dossierOf(study),
    marks: draft.marks ?? [],
    applied,
  };
  Object.assign(last, { review: JSON.stringify(review), audited });
  return audited;
}

function fromEditors({ model, study: text, others }: Work, marks: Mark[] = []): Audited {
  let modelName = 'model.yaml';
  const files: Files = {
    list: () => [],
    read(path, from) {
      if (!/\.yaml$/.test(path) || model.trim() === '') return filesInMemory(others).read(path, from);
      modelName = path.replace(/^.*\//, '').replace(/yaml$/, /^\s*</.test(model) ? 'xml' : 'yaml');
      return { name: MODEL_FILE, text: model };
    },
  };
  const texts = { model, study: text.trim() ? text : UNTITLED_CASE };
  const study = readCase({ name: CASE_FILE, text: texts.study }, files);
  return { id: idOf({ name: modelName, text: '' }), modelName, texts, study, dossier: dossierOf(study), marks };
}

/** Every model of the paper with its corrections, or else the one that is in the editors. */
export function studiesOf(request: Request, reading: Reading): { all: Audited[]; shown: Audited } {
  const [{ work }, chosen] = [request, chosenIn(reading, request)];
  const all = work.fresh
    ? reading.drafts.map((draft, i) => fromDraft(draft, reviewOf(work, i)))
    : [fromEditors(work, reading.drafts[chosen]?.marks)];
  return { all, shown: all[work.fresh ? chosen : 0] };
}
