import { readDraft } from '../../formats/read-draft.ts';
import { translated } from '../../language/say.ts';
import { InputError } from '../../math/input-error.ts';
import { correctClaim } from './correct-claim.ts';
import { correctEquation } from './correct-equation.ts';
import { correctValue } from './correct-value.ts';
import type { Correction, Effect, Review } from './correction.ts';
import { BY_HAND, type DraftTexts, type OpenDraft, openDraft, textsOf } from './open-draft.ts';
import { dropIdleParameters, reviseNotes } from './revise-notes.ts';

export interface Applied extends Effect {
  correction: Correction;
}

export interface Reviewed extends DraftTexts {
  applied: Applied[];
}

const CORRECT = { value: correctValue, equation: correctEquation, claim: correctClaim };

/** The draft with one more correction. It is read back, so that no correction leaves a draft that will not open. */
function corrected(id: string, before: OpenDraft, correction: Correction): [OpenDraft, Applied] {
  if (correction.kind === 'unread') throw new InputError('An unread passage cannot be corrected', 'Type what it says.');
  const draft = structuredClone(before);
  const effect = CORRECT[correction.kind](draft, correction);
  readDraft(textsOf(id, draft));
  return [draft, { ...effect, correction }];
}

/**
 * A draft as a person has reviewed it. A correction that no longer fits, as when the equation that brought its
 * parameter in is undone, is passed over. The one that is being `tried` must fit, and throws if it does not.
 */
export function applyReview(texts: DraftTexts, { corrections, confirmed }: Review, tried?: Correction): Reviewed {
  const { id, model, study } = texts;
  if (corrections.length === 0 && !confirmed) return { id, model, study, applied: [] };
  let draft = openDraft(texts);
  const applied: Applied[] = [];
  for (const correction of corrections) {
    try {
      const [next, effect] = corrected(id, draft, correction);
      draft = next;
      applied.push(effect);
    } catch (error) {
      if (!(error instanceof InputError) || correction === tried) throw error;
    }
  }
  if (applied.some(({ correction }) => correction.kind === 'equation')) dropIdleParameters(id, draft);
  reviseNotes(draft, applied);
  draft.study.transcription = [draft.study.transcription, correctionsText(applied)].filter(Boolean).join(' ');
  if (confirmed) draft.study.unreviewed = undefined;
  return { ...textsOf(id, draft), applied };
}

export const correctionsText = (applied: Effect[]): string | undefined =>
  applied.length > 0 ? `${translated(BY_HAND)}: ${applied.map(({ summary }) => summary).join('; ')}.` : undefined;
