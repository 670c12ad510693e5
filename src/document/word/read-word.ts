import { damaged, type Entry } from '../archive/entries.ts';
import { WORD_BODY } from '../archive/packages.ts';
import { placeCaptions } from '../captions.ts';
import { nestSections } from '../flow.ts';
import type { OpenedPaper } from '../open-paper.ts';
import { Transcript } from '../transcript.ts';
import { acceptedIn } from './accepted.ts';
import { Body } from './body.ts';
import { withFront } from './front.ts';
import { withGaps } from './gaps.ts';
import { notesOf } from './notes.ts';
import { Numbering } from './numbering.ts';
import { Parts } from './parts.ts';
import { charactersOf, type Item } from './pieces.ts';
import { Scribe } from './scribe.ts';
import { Story } from './story.ts';
import { Styles } from './styles.ts';

function itemsOf(name: string, entries: Entry[]): Item[] {
  const parts = new Parts(name, entries);
  const main = entries.find(({ path }) => WORD_BODY.test(path));
  const body = acceptedIn(parts.xml(main)).find((element) => element.name === 'body');
  if (!main || !body) throw damaged(name);
  const shared = {
    styles: new Styles(parts.xml(parts.named('styles.xml'))),
    numbering: new Numbering(parts.xml(parts.named('numbering.xml'))),
  };
  const links = parts.linksOf(main.path.slice('word/'.length));
  return new Story({ ...shared, links, noteAt: notesOf(parts, shared) }).itemsIn(body);
}

/** A Word file (.docx), from the entries of its archive. */
export function readWord(name: string, entries: Entry[]): OpenedPaper {
  const items = itemsOf(name, entries);
  const transcript = new Transcript(name);
  const body = new Body(new Scribe(transcript));
  body.add(items, true);
  const title = items.find((item) => item.kind === 'paragraph' && item.role === 'title');
  const firstWords =
    title?.kind === 'paragraph' ? /^\s*([\p{L} ]*\p{L})/u.exec(charactersOf(title.pieces))?.[1] : undefined;
  const { paper, flow } = withFront(withGaps(body.drafts), firstWords);
  return { file: transcript.file, document: { paper, blocks: nestSections(placeCaptions(flow)) } };
}
