import { characterEntities } from 'character-entities';
import type { Files } from '../formats/decode.ts';
import { PACKED_ENDING } from '../formats/file-kind.ts';
import { readXml } from '../formats/xml.ts';
import { InputError, type SourceFile, wholeFile } from '../math/input-error.ts';
import { FOR_DOCUMENTS } from './archive/packages.ts';
import type { Document } from './document.ts';
import { readJats } from './jats/read-jats.ts';
import { readLatex } from './latex/read-latex.ts';
import { readMarkdown } from './markdown/read-markdown.ts';

/** For a text in which nothing could be read: its name may promise another kind of file. */
export function refuseMisnamed({ name, transcript }: SourceFile): void {
  const [ending] = PACKED_ENDING.exec(name) ?? [];
  if (ending && !transcript)
    throw new InputError(
      `This is no ${ending} file, despite its name: it may be empty, or a web page that was saved in its place`,
      'Download it again.',
      wholeFile(name),
    );
}

/** A paper in any format that we read. Its ending says which, or else its first marks. */
export function documentOf(file: SourceFile, files: Files): Document {
  const { name, text } = file;
  if (text.startsWith('{\\rtf'))
    throw new InputError('This is an RTF file, which cannot be read', FOR_DOCUMENTS, wholeFile(name));
  if (/^\s*(<\?xml[^>]*>\s*)?<(!DOCTYPE )?html/i.test(text)) refuseMisnamed(file);
  if (/\.n?xml$/i.test(name) || /^\s*<(\?xml|article|!DOCTYPE)/.test(text))
    return readJats(readXml(file, characterEntities));
  const isLatex = /\.tex$/i.test(name) || /\\(documentclass|begin\{(document|tabular))/.test(text);
  return isLatex ? readLatex(file, files) : readMarkdown(file);
}
