import { decodeText } from '../../formats/decode.ts';
import { childrenOf, readXml, type XmlElement } from '../../formats/xml.ts';
import { InputError, wholeFile } from '../../math/input-error.ts';
import { LIMITS } from '../../math/limits.ts';
import { type Entry, plainPath, refuseUnpacked } from '../archive/entries.ts';
import { attributeOf } from './markup.ts';

function countTags(text: string): number {
  let count = 0;
  for (let at = text.indexOf('<'); at >= 0; at = text.indexOf('<', at + 1)) if (text[at + 1] !== '/') count++;
  return count;
}

/** The files inside a Word file. */
export class Parts {
  private readonly name: string;
  private readonly entries: Map<string, Entry>;
  private size = 0;
  private tags = 0;

  constructor(name: string, entries: Entry[]) {
    this.name = name;
    this.entries = new Map(entries.map((entry) => [entry.path.toLowerCase(), entry]));
  }

  xml(entry: Entry | undefined): XmlElement | undefined {
    if (!entry) return undefined;
    this.size += entry.size;
    refuseUnpacked(this.name, this.size, LIMITS.markupBytes);
    const text = decodeText(entry.unpack());
    const place = wholeFile(this.name);
    this.tags += countTags(text);
    if (this.tags > LIMITS.markupTags)
      throw new InputError(
        `This Word file has more than the limit of ${LIMITS.markupTags / 1e6} million XML elements`,
        'Keep only the model and what is said about it.',
        place,
      );
    try {
      return readXml({ name: this.name, text });
    } catch (error) {
      if (!(error instanceof InputError)) throw error;
      throw new InputError(`This Word file is damaged. ${error.message}`, 'Open it in Word, and save it again.', place);
    }
  }

  /** A part in the folder of the body, such as `styles.xml`. */
  named(name: string): Entry | undefined {
    return this.entries.get(plainPath(name.startsWith('/') ? name : `word/${name}`).toLowerCase());
  }

  /** The parts that one refers to, by id. An address outside the file leads to none. */
  linksOf(name: string): Map<string | undefined, Entry | undefined> {
    const links = childrenOf(this.xml(this.named(`_rels/${name}.rels`)));
    return new Map(links.map((link) => [attributeOf(link, 'Id'), this.named(attributeOf(link, 'Target') ?? '')]));
  }
}
