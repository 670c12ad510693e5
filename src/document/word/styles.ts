import { childOf, childrenOf, type XmlElement } from '../../formats/xml.ts';
import { memoized, reachable } from '../../math/collections.ts';
import { attributeOf, below, isOn, settingOf } from './markup.ts';

export interface Look {
  italic?: boolean;
  bold?: boolean;
  underlined?: boolean;
  side?: 'sub' | 'sup';
}

export interface RunFormat extends Look {
  font?: string;
  /** Hidden, or struck out by a reviser who did not track changes. */
  isLeftOut?: boolean;
}

export interface ParagraphFormat {
  role?: 'title' | 'abstract' | 'caption' | 'note' | 'listing';
  /** Of a heading, from 1. */
  level?: number;
  /** The list that numbers it, and its depth there. */
  list?: [id: string, depth: number];
}

/** By the name or the id of a style, without spaces. Publishers' templates put their own marks in front. */
const ROLES = Object.entries({
  listing: /^toc\d|^tableoffigures|bibliography$|^(mdpi\d*)?references?(item)?$/,
  caption: /caption|legend/,
  note: /table(foot|note)/,
  abstract: /abstract(text|body)?$/,
  title: /^(mdpi\d*|els|paper|article|manuscript|main)?title$/,
}) as [NonNullable<ParagraphFormat['role']>, RegExp][];
const HEADING = /head(?:ing)?(\d)$|(\d)(?:st|nd|rd|th)orderhead$|^h(\d)$/;
/** In half points. Converters shift ordinary text by a little less. */
const LEAST_SHIFT = 4;
const DEEPEST = 20;

function sideOf(properties: XmlElement | undefined): Look['side'] {
  const shift = settingOf(properties, 'position') ?? '0';
  const halfPoints = Number.parseFloat(shift) * (shift.endsWith('pt') ? 2 : 1);
  return Math.abs(halfPoints) >= LEAST_SHIFT ? (halfPoints > 0 ? 'sup' : 'sub') : undefined;
}

export class Styles {
  private readonly byId: Map<string | undefined, XmlElement>;

  constructor(root: XmlElement | undefined) {
    this.byId = new Map(childrenOf(root, 'style').map((style) => [attributeOf(style, 'styleId'), style]));
  }

  private readonly withBases = memoized((style: XmlElement): XmlElement[] => {
    let depth = 0;
    const baseOf = (one: XmlElement): XmlElement[] => [this.byId.get(settingOf(one, 'basedOn')) ?? []].flat();
    return [...reachable([style], (one) => (++depth < DEEPEST ? baseOf(one) : []))];
  });

  /** A style, and then those that it is based on. */
  private chainOf(id: string | undefined): XmlElement[] {
    const style = id === undefined ? undefined : this.byId.get(id);
    return style ? this.withBases(style) : [];
  }

  ofRun(run: XmlElement, paragraphStyle: string | undefined): RunFormat {
    // In an equation a run has two sets of properties, and the second is that of text.
    const own = childrenOf(run, 'rPr').at(-1);
    const inherited = [settingOf(own, 'rStyle'), paragraphStyle].flatMap((id) => this.chainOf(id));
    const layers = [own, ...inherited.map((style) => childOf(style, 'rPr'))];
    const nearest = (name: string): XmlElement | undefined => layers.find((layer) => childOf(layer, name));
    const has = (name: string): boolean | undefined => isOn(nearest(name), name);
    const alignment = /^su[bp]/.exec(settingOf(nearest('vertAlign'), 'vertAlign') ?? '')?.[0] as Look['side'];
    const fonts = childOf(nearest('rFonts'), 'rFonts');
    return {
      italic: has('i'),
      bold: has('b'),
      underlined: has('u'),
      side: alignment ?? sideOf(layers.slice(0, 2).find((layer) => childOf(layer, 'position'))),
      font: attributeOf(fonts, 'ascii') ?? attributeOf(fonts, 'hAnsi'),
      isLeftOut: has('vanish') || has('strike') || has('dstrike'),
    };
  }

  ofParagraph(paragraph: XmlElement): ParagraphFormat {
    const id = settingOf(paragraph, 'pPr', 'pStyle');
    const chain = this.chainOf(id);
    const names = [id, ...chain.map((style) => settingOf(style, 'name'))].map(
      (name) => name?.toLowerCase().replace(/[^a-z\d]/g, '') ?? '',
    );
    const setting = (...path: string[]): string | undefined =>
      settingOf(
        [paragraph, ...chain].find((holder) => below(holder, 'pPr', ...path)),
        'pPr',
        ...path,
      );
    const named = names.map((name) => HEADING.exec(name)?.slice(1).find(Boolean)).find(Boolean);
    const outline = setting('outlineLvl');
    const level = outline === undefined ? Number(named) : Number(outline) + 1;
    const list = setting('numPr', 'numId');
    return {
      role: ROLES.find(([, pattern]) => names.slice(0, 2).some((name) => pattern.test(name)))?.[0],
      level: level >= 1 && level <= 9 ? level : undefined,
      list: list && list !== '0' ? [list, Number(setting('numPr', 'ilvl') ?? Number(named ?? 1) - 1)] : undefined,
    };
  }
}
