import type { Case } from '../model/case.ts';
import { filesInMemory } from './decode.ts';
import { readCase } from './read-case.ts';

/** The texts of a drafted model and its case. */
interface DraftTexts {
  id: string;
  model: string;
  study: string;
}

/** The draft of a paper's main model, then those of its others. */
export const everyDraft = <Draft extends { others?: Draft[] }>(main: Draft): Draft[] => [main, ...(main.others ?? [])];

/** A draft as a case, with no file written. */
export const readDraft = ({ id, model, study }: DraftTexts): Case =>
  readCase({ name: `${id}.md`, text: study }, filesInMemory([{ name: `${id}.yaml`, text: model }]));
