import { phrase, say } from '../../language/say.ts';
import { counted } from '../../model/numbers.ts';
import type { PassedOver, Problem, Screening, Status } from './rows.ts';

export const UNREVIEWED = phrase(
  'Every paper was read automatically, and no person has checked any reading. Check a mismatch against the paper before you write to its authors. A confirmed result does not clear a paper.',
);

export const GROUPS: Record<Status, { title: string; meaning: string }> = {
  'contradicted-conclusion': {
    title: phrase('A conclusion is contradicted'),
    meaning: phrase('A conclusion does not follow from the model as we read it.'),
  },
  'contradicted-value': {
    title: phrase('A value or a formula is contradicted'),
    meaning: phrase('We could not reproduce a printed result from the model as we read it.'),
  },
  'worth-a-look': {
    title: phrase('A result is worth a look'),
    meaning: phrase('A printed result differs from ours. This may be our misreading, and no fault of the paper.'),
  },
  findings: {
    title: phrase('Something else was noticed'),
    meaning: phrase('No result differs, but an equation or a value looks unusual as we read it.'),
  },
  'not-read': {
    title: phrase('Not read'),
    meaning: phrase('We got no model from these files. That says nothing about the papers.'),
  },
  'nothing-decided': {
    title: phrase('Read, with nothing decided'),
    meaning: phrase('We read a model, but found no result that we could decide. That does not clear a paper.'),
  },
  confirmed: {
    title: phrase('Confirmed, as far as checked'),
    meaning: phrase(
      'The results that we could decide follow from the model. Others may have been missed, so that does not clear a paper.',
    ),
  },
};

export const PROBLEMS: Record<Problem['kind'], string> = {
  refused: phrase('No model was read'),
  'timed-out': phrase('Stopped at the time limit'),
  'out-of-memory': phrase('Stopped at the memory limit'),
  crashed: phrase('Stopped by a fault of epiaudit'),
};

export const REASONS: Record<PassedOver['reason'], string> = {
  closed: phrase('A folder that could not be opened'),
  case: phrase('A case study, which "epiaudit check" audits'),
  sbml: phrase('An SBML model'),
  included: phrase('A part of a LaTeX source that includes it'),
  notice: phrase('A README or a licence'),
  ending: phrase('Not a format of papers that we read'),
  hidden: phrase('A hidden or temporary file, or such a folder'),
  link: phrase('A link to a folder that is already met, or that holds this one'),
  screening: phrase('The records of another screening'),
};

export function screeningTitle({ rows, shard }: Screening): string {
  const papers = counted(rows.length, 'paper');
  return shard ? say`Screening, part ${shard.index} of ${shard.count}: ${papers}` : say`Screening of ${papers}`;
}
