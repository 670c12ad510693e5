import { writeSbml } from '../formats/sbml/write-sbml.ts';
import { InputError } from '../math/input-error.ts';
import type { Case } from '../model/case.ts';

const WRITERS: Record<string, (study: Case) => string> = {
  'model.xml': ({ model }) => writeSbml(model),
};

/** The files in which a reader takes a case's model away, by name. A format that cannot carry the model is left out. */
export function takeAwayFiles(study: Case): Record<string, string> {
  const files: Record<string, string> = {};
  for (const [name, write] of Object.entries(WRITERS)) {
    try {
      files[name] = write(study);
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
    }
  }
  return files;
}
