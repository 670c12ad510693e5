import { type OpenedPaper, openPacked } from '../document/open-paper.ts';
import { documentOf } from '../document/read-document.ts';
import { decode, type Files, filesInMemory, idOf, NO_FILES } from '../formats/decode.ts';
import { packedKindOf } from '../formats/file-kind.ts';
import { readCase } from '../formats/read-case.ts';
import { readSbml } from '../formats/sbml/read-sbml.ts';
import { InputError, type SourceFile } from '../math/input-error.ts';
import { caseText, draftsOf } from './draft/case.ts';
import { draftFromModel } from './draft/from-sbml.ts';
import type { Mark } from './draft/marks.ts';
import { toYaml } from './draft/yaml.ts';
import { readPaper } from './read-paper.ts';
import type { Unread } from './unread.ts';

/** The two files of a case, drafted from a paper or from SBML. */
export interface Imported {
  id: string;
  model: string;
  study: string;
  unread: Unread[];
  /** Where each equation, value, claim and unread passage stands in the paper. */
  marks?: Mark[];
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

const safeId = (name: string): string =>
  name
    .normalize('NFKD')
    .replace(/\p{M}/gu, '')
    .replace(/[^\w.-]+/g, '-')
    .replace(/^[-_.]+|[-.]+$/g, '') || 'imported';

/** arXiv names a file by its number, whose last part is no ending. */
export const packedId = (name: string): string =>
  idOf({ name: `${name.replace(/(\.[a-z]+)?(\.gz)?$/i, '')}.`, text: '' });

function checked(drafts: Imported[], file: SourceFile): Imported {
  for (const draft of drafts) checkOpens(draft, file);
  const [first, ...others] = drafts;
  return others.length > 0 ? { ...first, others } : first;
}

/** Drafts a model and a case from a paper that is open. */
export const importOpened = ({ file, document }: OpenedPaper, name = idOf(file)): Imported =>
  checked(draftsOf(safeId(name), file, document.paper, readPaper(document, file)), file);

/** Drafts a model and a case from SBML, or from a paper in LaTeX, Markdown, text or JATS. */
export function importFile(file: SourceFile, files: Files = NO_FILES, name = idOf(file)): Imported {
  const isSbml =
    /^\s*</.test(file.text) && /<(\w+:)?sbml[\s>]/.test(file.text.replace(/<!--[\s\S]*?-->/g, '').slice(0, 2000));
  return isSbml
    ? checked([fromSbml(safeId(name), file)], file)
    : importOpened({ file, document: documentOf(file, files) }, name);
}

/** As `importFile`, from the bytes of a file in any format: also PDF, Word, or an archive of LaTeX sources. */
export async function importBytes(
  name: string,
  bytes: Uint8Array,
  files: Files = NO_FILES,
  id?: string,
): Promise<Imported> {
  const kind = packedKindOf(bytes);
  if (!kind) return importFile(decode(name, bytes), files, id);
  return importOpened(await openPacked(kind, name, bytes), id ?? packedId(name));
}
