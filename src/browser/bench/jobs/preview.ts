import { readDraft } from '../../../formats/read-draft.ts';
import { InputError } from '../../../math/input-error.ts';
import { applyReview } from '../../../reading/review/apply-review.ts';
import { type Correction, type Field, withCorrection } from '../../../reading/review/correction.ts';
import { previewOf } from '../../../report/review/preview.ts';
import { reviewOf } from '../work.ts';
import { chosenIn, readingOf } from './reading.ts';
import { adviceOf, type Request } from './request.ts';

export type Preview =
  { correction: Correction; markup: string } | { error: string; at?: { field: Field; start: number; end: number } };

/** Some remedies are for the writer of a model's file, which the person here never sees. */
const withoutFileAdvice = (advice: string): string =>
  advice
    .replace(/ ?(Otherwise add|Add) it under parameters\./, '')
    .replace(/, or set "decimal.*|Write \{ range.*/, '.')
    .replace('. .', '.');

/** How a correction would be understood, or what is wrong with it. */
export async function preview(request: Request & { correction: Correction }): Promise<Preview> {
  const { work, correction } = request;
  const reading = await readingOf(request);
  const chosen = chosenIn(reading, request);
  const corrections = withCorrection(reviewOf(work, chosen).corrections, correction);
  try {
    const draft = applyReview(reading.drafts[chosen], { corrections, confirmed: false }, correction);
    const effect = draft.applied.find((applied) => applied.correction === correction);
    if (!effect) throw new Error('A correction was neither applied nor refused');
    // An equation is known by its left side, whichever one's form it was typed into.
    return {
      correction: { ...correction, name: effect.items[0].name },
      markup: previewOf(effect, readDraft(draft)).markup,
    };
  } catch (error) {
    if (!(error instanceof InputError)) throw error;
    const { place } = error;
    const field = (['text', 'unit', 'setting'] as const).find((name) => name === place?.file.name);
    return {
      error: withoutFileAdvice(adviceOf(error)),
      at: field && place && { field, start: place.start, end: place.end },
    };
  }
}
