import { groupBy } from '../../math/collections.ts';
import { InputError, lineAt, type SourceFile } from '../../math/input-error.ts';
import { counted } from '../../model/numbers.ts';
import { type Files, filesInMemory, idOf, NO_FILES } from '../decode.ts';
import { readCase } from '../read-case.ts';
import { readSbml } from '../sbml/read-sbml.ts';
import { readXml } from '../xml.ts';
import { type DraftClaim, draftClaims } from './draft-claims.ts';
import { draftModel } from './draft-model.ts';
import { draftFromModel } from './draft-sbml.ts';
import { fromJats } from './from-jats.ts';
import { fromLatex } from './from-latex.ts';
import { fromText } from './from-text.ts';
import { givenValues } from './given-values.ts';
import type { Manuscript, Unread } from './manuscript.ts';
import { passagesOf } from './passages.ts';
import { printedSystems } from './printed-systems.ts';
import { tried } from './symbols.ts';
import { type Draft, toYaml, unlessEmpty } from './yaml-writer.ts';

/** The two files of a case, drafted from a manuscript or from SBML. */
export interface Imported {
  id: string;
  model: string;
  study: string;
  unread: Unread[];
  /** The drafts of the paper's other models, each with an id of its own. */
  others?: Imported[];
}

const MOST_LISTED = 60;
const LONGEST_LINE = 100_000;

export const unreadText = ({ message, place }: Unread): string =>
  place ? `Line ${lineAt(place.file.text, place.start)}: ${message}` : message;

function caseText(front: Draft, unread: Unread[]): string {
  const items = unread.map((item) => `- ${unreadText(item).replace(/[\\`*_[\]<>$#|&~:]/g, '\\$&')}\n`);
  return `---\n${toYaml(front)}---\n${items.length > 0 ? `\n## What the import could not read\n\n${items.join('')}` : ''}`;
}

function refuseWithoutSystem(file: SourceFile, unread: Unread[]): never {
  const garbled = [...file.text.matchAll(/^.*\bd[tS]\b.*$/gm)];
  const gaps = file.text.match(/\[[^\]\n]{0,30}(missing|illegible|omitted)[^\]\n]{0,30}\]/gi)?.length ?? 0;
  const signs = [
    ...unread.slice(0, 2).map(({ message }) => message),
    garbled.length > 0 && unread.length === 0
      ? `${counted(garbled.length, 'line')} may be remains of derivatives, as a scan or a PDF leaves them.`
      : '',
    gaps > 0 ? `Text is marked as missing in ${counted(gaps, 'place')}.` : '',
  ];
  const place = unread[0]?.place ?? {
    file,
    start: garbled[0]?.index ?? 0,
    end: (garbled[0]?.index ?? 0) + (garbled[0]?.[0].length ?? 1),
  };
  throw new InputError(
    ['No system of differential equations could be read, so nothing was drafted.', ...signs]
      .filter(Boolean)
      .join(' ')
      .replace(/\.$/, ''),
    'Import the LaTeX source or the JATS XML if there is one. Otherwise type the equations, as in dS/dt = -beta S I.',
    place,
  );
}

function claimsDraft(claims: DraftClaim[]): Draft {
  const settings = [...new Set(claims.flatMap(({ scenario }) => (scenario ? [JSON.stringify(scenario)] : [])))];
  const byKind = groupBy(claims, ({ kind }) => kind);
  const entries = claims.map((claim): Draft => {
    const position = byKind.get(claim.kind)?.indexOf(claim) ?? 0;
    const scenario = claim.scenario && `setting-${settings.indexOf(JSON.stringify(claim.scenario)) + 1}`;
    return {
      id: position === 0 ? claim.kind : `${claim.kind}-${position + 1}`,
      says: claim.says,
      label: claim.label,
      at: claim.at,
      scenario,
    };
  });
  return {
    scenarios: unlessEmpty(settings.map((setting, i) => [`setting-${i + 1}`, JSON.parse(setting)])),
    claims: entries.length > 0 ? entries : undefined,
  };
}

/** Reads a draft back, so that what is written is known to open. */
function problemWith({ id, model, study }: Imported): InputError | undefined {
  const read = tried(() =>
    readCase({ name: `${id}.md`, text: study }, filesInMemory([{ name: `${id}.yaml`, text: model }])),
  );
  return read instanceof InputError ? read : undefined;
}

function fromManuscript(id: string, file: SourceFile, manuscript: Manuscript): Imported {
  const { unread, paper } = manuscript;
  const long = manuscript.lines.find(({ text }) => text.length > LONGEST_LINE);
  if (long)
    throw new InputError(
      `This line is longer than the limit of ${LONGEST_LINE} characters`,
      'Break it up.',
      long.place,
    );
  const passages = passagesOf(manuscript);
  const printed = printedSystems(passages, unread);
  if (printed.length === 0) refuseWithoutSystem(file, unread);
  const evidence = {
    passages,
    unread,
    given: givenValues(passages),
    allStates: new Set(printed.flat().map(({ state }) => state)),
  };
  const model = draftModel(printed, evidence, paper.title ?? id);
  if (model.systems.get('')?.rates.size === 0) refuseWithoutSystem(file, unread);
  const claims = draftClaims(model, evidence);
  const listed = [...new Map(unread.map((item) => [item.message, item])).values()].slice(0, MOST_LISTED);
  const front: Draft = {
    title: paper.title ?? id,
    unreviewed: 'true',
    transcription: `Drafted by epiaudit import from ${file.name.replace(/^.*[\\/]/, '')}.`,
    paper:
      paper.title || paper.authors.length > 0
        ? { ...paper, authors: paper.authors.length > 0 ? paper.authors : undefined }
        : undefined,
    model: id,
    ...claimsDraft(claims),
  };
  return { id, model: toYaml(model.draft), study: caseText(front, listed), unread: listed };
}

function draftOf(id: string, file: SourceFile, files: Files): Imported {
  const isXml = /\.(xml|nxml|sbml)$/i.test(file.name) || /^\s*<(\?xml|sbml|article|!DOCTYPE)/.test(file.text);
  const root = isXml ? readXml(file) : undefined;
  if (root?.name === 'sbml') {
    const model = readSbml(file);
    if (model.states.length === 0)
      throw new InputError(
        'Nothing in this SBML model changes with time',
        'A case needs at least one state.',
        root.place,
      );
    return {
      id,
      model: toYaml(draftFromModel(model)),
      study: caseText({ title: model.name, unreviewed: 'true', model: id }, []),
      unread: [],
    };
  }
  const isLatex = /\.tex$/i.test(file.name) || /\\(documentclass|begin\{(document|tabular))/.test(file.text);
  return fromManuscript(id, file, root ? fromJats(root) : isLatex ? fromLatex(file, files) : fromText(file));
}

/** Drafts a model and a case from SBML, or from a manuscript in LaTeX, Markdown, text or JATS. */
export function importFile(file: SourceFile, files: Files = NO_FILES, name = idOf(file)): Imported {
  const id =
    name
      .normalize('NFKD')
      .replace(/\p{M}/gu, '')
      .replace(/[^\w.-]+/g, '-')
      .replace(/^[-_.]+|[-.]+$/g, '') || 'imported';
  const draft = draftOf(id, file, files);
  const problem = problemWith(draft);
  if (problem)
    throw new InputError(`What was read from this file makes no valid model: ${problem.message}`, problem.remedy, {
      file,
      start: 0,
      end: 1,
    });
  return draft;
}
