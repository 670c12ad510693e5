import { decode, NO_FILES } from '../../formats/decode.ts';
import { type PackedKind, packedKindOf } from '../../formats/file-kind.ts';
import { say } from '../../language/say.ts';
import { excerpt, InputError, wholeFile } from '../../math/input-error.ts';
import { listed } from '../../model/numbers.ts';
import { readLatex } from '../latex/read-latex.ts';
import type { OpenedPaper } from '../open-paper.ts';
import { documentOf } from '../read-document.ts';
import type { Entry } from './entries.ts';
import { gunzipped } from './inflate.ts';
import { documentsIn, isSideFile } from './main-file.ts';
import { isWordPackage, refuseOtherPackage } from './packages.ts';
import { Sources } from './sources.ts';
import { tarEntries } from './tar.ts';
import { zipEntries } from './zip.ts';

/** Opens a file that an archive holds. It is passed in, since this reader knows no other. */
type Open = (kind: 'pdf' | 'compound', name: string, bytes: Uint8Array) => Promise<OpenedPaper>;

/** An archive may hold one paper in several formats. Those that lose least come first. */
const FORMATS = [/\.n?xml$/i, /\.doc[xm]$/i, /\.pdf$/i, /\.doc$/i];

const pathsOf = (entries: Entry[]): string =>
  listed([...entries.slice(0, 4).map(({ path }) => excerpt(path)), ...(entries.length > 4 ? ['others'] : [])]);

const openWord = async (name: string, entries: Entry[]): Promise<OpenedPaper> =>
  (await import('../word/read-word.ts')).readWord(name, entries);

/** An archive in an archive is not opened, so that the limits hold for the whole. */
async function openInner(name: string, bytes: Uint8Array, open: Open): Promise<OpenedPaper> {
  const kind = packedKindOf(bytes);
  if (kind === 'pdf' || kind === 'compound') return open(kind, name, bytes);
  const entries = kind === 'zip' ? zipEntries(name, bytes) : [];
  if (isWordPackage(entries)) return openWord(name, entries);
  if (kind) throw new InputError('This is an archive inside an archive', 'Unpack the outer one.', wholeFile(name));
  const file = decode(name, bytes);
  return { file, document: documentOf(file, NO_FILES) };
}

function papersIn(sources: Sources): Entry[] {
  const isArticle = (entry: Entry): boolean =>
    !/\.xml$/i.test(entry.path) || /<article[\s>]/.test(sources.open(entry).text);
  const papers = sources.entries.filter(
    (entry) => FORMATS.some((ending) => ending.test(entry.path)) && isArticle(entry),
  );
  const main = papers.filter(({ path }) => !isSideFile(path));
  const groups = FORMATS.map((ending) => (main.length > 0 ? main : papers).filter(({ path }) => ending.test(path)));
  return groups.find((group) => group.length > 0) ?? [];
}

function openLatex(sources: Sources, [main, ...others]: Entry[]): OpenedPaper {
  const file = sources.open(main);
  const document = readLatex(file, sources);
  if (others.length > 0) {
    const message = say`Of the documents in the archive, ${excerpt(main.path)} was read, and not ${pathsOf(others)}.`;
    document.blocks.push({ kind: 'unreadable', what: 'text', message, place: wholeFile(sources.name) });
  }
  return { file, document };
}

function openEntries(name: string, entries: Entry[], open: Open): OpenedPaper | Promise<OpenedPaper> {
  if (isWordPackage(entries)) return openWord(name, entries);
  refuseOtherPackage(name, entries);
  const sources = new Sources(
    name,
    entries.filter(({ path }) => !/(^|\/)(\.|__MACOSX\/|~\$)/.test(path)),
  );
  const documents = documentsIn(sources);
  if (documents.length > 0) return openLatex(sources, documents);
  const papers = papersIn(sources);
  if (papers.length === 1) return openInner(sources.nameOf(papers[0]), papers[0].unpack(), open);
  throw new InputError(
    papers.length > 0
      ? `This archive holds no LaTeX, and several files that may be the paper: ${pathsOf(papers)}`
      : 'This archive holds no paper: no LaTeX (.tex), JATS, Word or PDF file',
    'Unpack it, and open the paper itself.',
    wholeFile(name),
  );
}

/** A Word file, an archive that holds a paper, or one gzipped file, as arXiv gives a paper that has no figures. */
export async function readArchive(kind: PackedKind, name: string, bytes: Uint8Array, open: Open): Promise<OpenedPaper> {
  if (kind === 'zip') return openEntries(name, zipEntries(name, bytes), open);
  const contents = kind === 'gzip' ? gunzipped(name, bytes) : bytes;
  return packedKindOf(contents) === 'tar'
    ? openEntries(name, tarEntries(name, contents), open)
    : openInner(name.replace(/\.gz$/i, ''), contents, open);
}
