import { fromTotals } from '../analysis/missing.ts';
import { Setting } from '../analysis/setting.ts';
import { writeLatex } from '../formats/latex/write-latex.ts';
import { writeSbml } from '../formats/sbml/write-sbml.ts';
import type { ScriptOptions } from '../formats/scripts/plan.ts';
import { writePython } from '../formats/scripts/write-python.ts';
import { writeR } from '../formats/scripts/write-r.ts';
import { ENGLISH, inLanguage } from '../language/language.ts';
import { memoized } from '../math/collections.ts';
import { num } from '../math/expression.ts';
import { InputError } from '../math/input-error.ts';
import type { Case } from '../model/case.ts';
import type { Model, State } from '../model/model.ts';
import { citationText } from './citation.ts';

/** The model with the initial values that its declared totals fix, as `simulate` takes it. */
function withTotalsFilled(model: Model): Model {
  if (model.totals.length === 0) return model;
  const { changes } = fromTotals(new Setting(model));
  const filled = (state: State): State => {
    const value = changes.get(state.initial.name);
    if (value === undefined) return state;
    return { ...state, initial: { ...state.initial, value: num(value), at: 'what the total leaves' } };
  };
  return { ...model, states: model.states.map(filled) };
}

type Writer = (model: Model, options: ScriptOptions) => string;

const filling =
  (write: Writer): Writer =>
  (model, options) =>
    write(withTotalsFilled(model), options);

/** The formats of `export`, each with the name of its file on a case's page. */
export const FORMATS = {
  r: { file: 'model.R', write: filling(writeR) },
  python: { file: 'model.py', write: filling(writePython) },
  latex: { file: 'model.tex', write: filling(writeLatex) },
  sbml: { file: 'model.xml', write: writeSbml as Writer },
};

/** What an export says of the case that it comes from. Code is English in every language of the site. */
export function exportOptionsOf({ title, paper, until, unreviewed, transcription }: Case): ScriptOptions {
  const draft = 'This is an unreviewed draft: no person has checked it against the paper.';
  return {
    title,
    citation: inLanguage(ENGLISH, () => citationText(paper)),
    licence: paper.licence,
    remarks: [...(unreviewed ? [draft] : []), ...(transcription ? [`Transcription: ${transcription}`] : [])],
    until,
  };
}

/** The files in which a reader takes a case's model away, by name. A format that cannot carry the model is left out. */
export const takeAwayFiles = memoized((study: Case): Record<string, string> => {
  const [files, options]: [Record<string, string>, ScriptOptions] = [{}, exportOptionsOf(study)];
  for (const { file, write } of Object.values(FORMATS)) {
    try {
      files[file] = write(study.model, options);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return files;
});
