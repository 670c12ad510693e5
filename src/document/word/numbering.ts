import { childOf, childrenOf, type XmlElement } from '../../formats/xml.ts';
import { attributeOf, settingOf } from './markup.ts';

const UNITS = ['', 'I', 'II', 'III', 'IV', 'V', 'VI', 'VII', 'VIII', 'IX'];

function spelled(count: number, format = 'decimal'): string {
  if (count < 1 || count > 39 || !/Roman|Letter/.test(format)) return String(count);
  const capitals = format.endsWith('Roman')
    ? 'X'.repeat(count / 10) + UNITS[count % 10]
    : String.fromCharCode(65 + ((count - 1) % 26));
  return format.startsWith('lower') ? capitals.toLowerCase() : capitals;
}

const byKey = (elements: XmlElement[], key: string): Map<string | undefined, XmlElement> =>
  new Map(elements.map((element) => [attributeOf(element, key), element]));

/** The numbers that Word puts before paragraphs, which the file does not hold. */
export class Numbering {
  private readonly lists: Map<string | undefined, XmlElement>;
  private readonly designs: Map<string | undefined, XmlElement>;
  /** Lists of one design count together. */
  private readonly counts = new Map<XmlElement, number[]>();
  private readonly begun = new Set<string>();

  constructor(root: XmlElement | undefined) {
    this.lists = byKey(childrenOf(root, 'num'), 'numId');
    this.designs = byKey(childrenOf(root, 'abstractNum'), 'abstractNumId');
  }

  /** Counts a paragraph, and gives its label, such as "2.1" or "(3)". A bullet is none. */
  next(id: string, depth: number): string | undefined {
    const list = this.lists.get(id);
    const design = this.designs.get(settingOf(list, 'abstractNumId'));
    if (!design || !(depth >= 0 && depth < 9)) return undefined;
    const [overrides, levels] = [
      byKey(childrenOf(list, 'lvlOverride'), 'ilvl'),
      byKey(childrenOf(design, 'lvl'), 'ilvl'),
    ];
    const levelAt = (at: number): XmlElement | undefined =>
      childOf(overrides.get(`${at}`), 'lvl') ?? levels.get(`${at}`);
    const startAt = (at: number): number => Number(settingOf(levelAt(at), 'start') ?? 1);
    const restart = this.begun.has(`${id} ${depth}`)
      ? undefined
      : settingOf(overrides.get(`${depth}`), 'startOverride');
    const counts = (this.counts.get(design) ?? []).slice(0, depth + 1);
    counts[depth] = restart ? Number(restart) : (counts[depth] ?? startAt(depth) - 1) + 1;
    this.counts.set(design, counts);
    this.begun.add(`${id} ${depth}`);
    if (/bullet|none/.test(settingOf(levelAt(depth), 'numFmt') ?? '')) return undefined;
    return settingOf(levelAt(depth), 'lvlText')
      ?.slice(0, 40)
      .replace(/%([1-9])/g, (_, n) => spelled(counts[n - 1] ?? startAt(n - 1), settingOf(levelAt(n - 1), 'numFmt')));
  }
}
