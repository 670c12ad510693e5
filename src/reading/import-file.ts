import { documentOf } from '../document/read-document.ts';
import { type Files, filesInMemory, idOf, NO_FILES } from '../formats/decode.ts';
import { readCase } from '../formats/read-case.ts';
import { readSbml } from '../formats/sbml/read-sbml.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import { caseText, draftsOf } from './draft/case.ts';
import { draftFromModel } from './draft/from-sbml.ts';
import { toYaml } from './draft/yaml.ts';
import { readPaper } from './read-paper.ts';
import type { Unread } from './unread.ts';

/** The two files of a case, drafted from a paper or from SBML. */
export interface Imported {
  id: string;
  model: string;
  study: string;
  unread: Unread[];
  /** The drafts of the paper's other models, each with an id of its own. */
  others?: Imported[];
}

function fromSbml(id: string, file: SourceFile): Imported {
  const model = readSbml(file);
  if (model.states.length === 0)
    throw new InputError('Nothing in this SBML model changes with time', 'A case needs at least one state.', {
      file,
      start: 0,
      end: 1,
    });
  return {
    id,
    model: toYaml(draftFromModel(model)),
    study: caseText({ title: model.name, unreviewed: 'true', model: id }),
    unread: [],
  };
}

/** Reads a draft back, so that what is written is known to open. */
function checkOpens({ id, model, study }: Imported, file: SourceFile): void {
  try {
    readCase({ name: `${id}.md`, text: study }, filesInMemory([{ name: `${id}.yaml`, text: model }]));
  } catch (error) {
    if (!(error instanceof InputError)) throw error;

    throw new InputError(`What was read from this file makes no valid model: ${error.message}`, error.remedy, {
      file,
      start: 0,
      end: 1,
    });
  }
}

/** Drafts a model and a case from SBML, or from a paper in LaTeX, Markdown, text or JATS. */
export function importFile(file: SourceFile, files: Files = NO_FILES, name = idOf(file)): Imported {
  const id =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[-_.]+|[-.]+$/g, '') || 'imported';
  const isSbml =
    /^\s*</.test(file.text) && /<(\w+:)?sbml[\s>]/.test(file.text.replace(/<!--[\s\S]*?-->/g, '').slice(0, 2000));
  const document = isSbml ? undefined : documentOf(file, files);
  const drafts = document ? draftsOf(id, file, document.paper, readPaper(document, file)) : [fromSbml(id, file)];
  for (const draft of drafts) checkOpens(draft, file);
  const [first, ...others] = drafts;
  return others.length > 0 ? { ...first, others } : first;
}
