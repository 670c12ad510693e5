import { textOf, type XmlElement } from '../../formats/xml.ts';
import { acceptedIn } from './accepted.ts';
import { attributeOf } from './markup.ts';
import type { Parts } from './parts.ts';
import { typed } from './pieces.ts';
import { Story, type Surroundings } from './story.ts';

/** Some authors keep their references as endnotes, and a title there is no claim of theirs. */
const isReference = (note: XmlElement): boolean => note.name === 'endnote' && /\b(19|20)\d\d\b/.test(textOf(note));

/** Gives each footnote and endnote at the first mark that points to it. */
export function notesOf(parts: Parts, shared: Pick<Surroundings, 'styles' | 'numbering'>): Surroundings['noteAt'] {
  const noteAt: Surroundings['noteAt'] = () => ({ pieces: [], items: [] });
  const notes = new Map<string, { note: XmlElement; around: Surroundings }>(
    ['footnote', 'endnote'].flatMap((kind) => {
      const around = { ...shared, links: parts.linksOf(`${kind}s.xml`), noteAt };
      const all = acceptedIn(parts.xml(parts.named(`${kind}s.xml`)));
      return all.map((note) => [`${kind}Reference ${attributeOf(note, 'id')}`, { note, around }] as const);
    }),
  );
  let count = 0;
  return (reference) => {
    const key = `${reference.name} ${attributeOf(reference, 'id')}`;
    const found = notes.get(key);
    notes.delete(key);
    const text = String(++count);
    if (found && isReference(found.note)) return { pieces: [{ ...typed(text), isCitation: true }], items: [] };
    return { pieces: [{ kind: 'mark', text }], items: found ? new Story(found.around).itemsIn(found.note) : [] };
  };
}
