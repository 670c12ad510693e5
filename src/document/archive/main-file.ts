import { reachable, total } from '../../math/collections.ts';
import type { SourceFile } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import type { Entry } from './entries.ts';
import type { Sources } from './sources.ts';

const MOST_DOCUMENTS = 100;
const SIDE_WORDS =
  'supp(?:l[a-z]*|orting)?|si|esm|appendi[a-z]+|responses?|repl(?:y|ies)|rebuttal|answers?|reviewers?|cover(?:letter)?|letter|highlights|titlepage|diff|tracked|marked|old|backup|fig(?:ure)?s?|tables?';
const SIDE_NAME = new RegExp(`(?<![a-z])(?:${SIDE_WORDS})(?![a-z])`, 'i');
const SIDE_TITLE =
  /\\title\b[^\n]{0,80}?(?:supplementa|supporting information|(?:response|reply)s? to (?:the )?(?:review|refer|edit))/i;
const MAIN_NAME = /(?:^|\/)(?:main|ms|manuscript|paper)\.\w+$/i;
const NO_PAPER = /\\documentclass\s*(?:\[[^\]]{0,500}\])?\s*\{(?:standalone|subfiles|beamer|letter|scrlttr2|minimal)\}/;
const INPUT = /\\(?:input|include|subfile)\b\s*(?:\{([^{}\n]{1,200})\}|([\w./-]{1,200}))/g;

/** Whether a file's name says that it only goes with a paper, as a supplement or a letter does. */
export const isSideFile = (path: string): boolean => SIDE_NAME.test(path.replace(/(?<=[a-z])(?=[A-Z])/g, ' '));

const withoutComments = ({ text }: SourceFile): string => text.replace(/(?<!\\)%.*/g, '');

/** What speaks for a document being the paper, the weightiest first. */
function meritsOf(path: string, texts: string[]): number[] {
  const has = (pattern: RegExp): boolean => texts.some((text) => pattern.test(text));
  return [
    !isSideFile(path) && !has(SIDE_TITLE),
    MAIN_NAME.test(path),
    // A publisher's template is often left in the project, and is longer than the paper.
    !/sample|template|example|guide/i.test(path),
    has(/\\begin\s*\{abstract\}|\\abstract\b/i),
    total(texts.map(({ length }) => length)),
  ].map(Number);
}

/** The LaTeX documents of an archive, the likeliest to be the paper first. What another file inputs is no document. */
export function documentsIn(sources: Sources): Entry[] {
  const entries = sources.entries.filter(({ path }) => /\.(tex|ltx|latex)$/i.test(path));
  // A plot's data may be a large .tex file, and need not stop the reading of a paper that leaves it out.
  const small = entries.filter(({ size }) => size <= LIMITS.fileBytes);
  const texts = new Map(small.map((entry) => [entry, withoutComments(sources.open(entry))]));
  const inputs = new Map(
    [...texts].map(([entry, text]) => [
      entry,
      [...text.matchAll(INPUT)].map(([, braced, bare]) => (braced ?? bare).trim()),
    ]),
  );
  const partsOf = (main: Entry): Entry[] => {
    const from = sources.open(main);
    const find = (name: string): Entry | [] => sources.find(`${name}.tex`, from) ?? sources.find(name, from) ?? [];
    return [...reachable([main], (entry) => (inputs.get(entry) ?? []).flatMap(find))];
  };
  const begun = small.filter((entry) =>
    /\\(documentclass|documentstyle|begin\s*\{document\})/.test(texts.get(entry) ?? ''),
  );
  const candidates = (begun.length > 0 ? begun : small).filter((entry) => !NO_PAPER.test(texts.get(entry) ?? ''));
  const parts = new Map(candidates.slice(0, MOST_DOCUMENTS).map((entry) => [entry, partsOf(entry)]));
  const isPart = (entry: Entry): boolean =>
    [...parts].some(([other, its]) => its.includes(entry) && !parts.get(entry)?.includes(other));
  const ranked = [...parts]
    .filter(([entry]) => !isPart(entry))
    .map(([entry, its]) => ({
      entry,
      merits: meritsOf(
        entry.path,
        its.map((part) => texts.get(part) ?? ''),
      ),
    }))
    .sort((a, b) => b.merits.map((merit, i) => merit - a.merits[i]).find(Boolean) ?? 0);
  return small.length > 0 ? ranked.map(({ entry }) => entry) : entries;
}
