import type { Place } from '../math/input-error.ts';
import type { Block, Inline, Section } from './document.ts';
import { WORDS } from './markdown/words.ts';

export interface Heading {
  kind: 'heading';
  title: string;
  /** A section holds those of greater levels that follow it. */
  level: number;
  place: Place;
}

export interface Caption {
  kind: 'caption';
  of: 'table' | 'figure';
  number?: string;
  content: Inline[];
  place: Place;
}

/** A text in the order of its file, before headings and captions have found what they belong to. */
export type Flow = Block | Heading | Caption;

/** From the start of one place to the end of another, where both lie in one file. */
export const spanOf = (first: Place, last: Place): Place =>
  first.file === last.file && last.end > first.end ? { ...first, end: last.end } : first;

/** Puts each block under its heading, and leaves out the list of references. */
export function nestSections(flow: (Block | Heading)[], isGathered: (float: Block) => boolean = () => true): Block[] {
  const top: Block[] = [];
  let open: { section: Section; level: number }[] = [];
  let inReferences = false;
  for (const item of flow) {
    if (item.kind === 'heading') {
      inReferences = WORDS.references.test(item.title);
      open = inReferences ? [] : open.filter(({ level }) => level < item.level);
      if (inReferences) continue;
      const isAbstract = WORDS.abstract.test(item.title);
      const title = isAbstract ? 'Abstract' : item.title;
      const section: Section = { kind: 'section', title, blocks: [], place: item.place };
      if (isAbstract) open = [];
      (open.at(-1)?.section.blocks ?? top).push(section);
      open.push({ section, level: isAbstract ? Infinity : item.level });
    } else if (
      !inReferences ||
      (/^(figure|table)$/.test(item.kind === 'unreadable' ? item.what : item.kind) && isGathered(item))
    ) {
      // Manuscripts often gather their tables and figures after the references.
      (open.at(-1)?.section.blocks ?? top).push(item);
    }
  }
  return top;
}
