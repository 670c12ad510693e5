import type { Glyph } from '../../page.ts';
import { type Encoding, MATHTIME_ITALIC, MSAM, MT_EXTRA, OML, OMS, OMX, OT1, SYMBOL, T1, TS1 } from './encodings.ts';

/** What a font's name tells about it. */
export interface Family {
  math?: boolean;
  encoding?: Encoding;
  /** Whether its letters are italic, whatever its other glyphs are. */
  italic?: boolean;
  /** The alphabet of its Latin capitals, and of its small letters too unless `capitalsOnly`. */
  alphabet?: Glyph['alphabet'];
  capitalsOnly?: boolean;
  /** Whether it holds ornaments at the codes of letters. */
  ornaments?: boolean;
}

const math = true;

const FAMILIES: [RegExp, Family][] = [
  [/^(r|bl)?mtmi|^mt2mi/, { math, encoding: MATHTIME_ITALIC, italic: true }],
  [/^mt2?b?sy/, { math }],

  [/^(n?[tp]x|newtx|newpx)b?mia/, { math, italic: false, alphabet: 'fraktur' }],
  [/^eu[rm][mb]\d/, { math, encoding: OML, italic: false }],
  [/^(cmmi|cmbrmi|r?n?[tp]xb?mi)|maths?italic|mathletters|new[tp]xb?mi|mathmi/, { math, encoding: OML, italic: true }],
  [/^(msbm|n?[tp]xb?syb|bbm|bbold|dsrom)|blackboard|mathbb|euclidmathtwo/, { math, alphabet: 'blackboard' }],
  [/^(msam|n?[tp]xb?sya)/, { math, encoding: MSAM }],
  [/^n?[tp]xb?(syc|exa)|^(esint|stmary|wasy|lasy)/, { math }],
  [/^n?[tp]xb?sym/, { math, alphabet: 'blackboard' }],
  [
    /^(cmb?sy|cmbrsy|n?[tp]xb?sy|eus[mb])|maths?symbols?/,
    { math, encoding: OMS, alphabet: 'calligraphic', capitalsOnly: true },
  ],
  [/^(cmex|euex|n?[tp]xb?ex|mt2?ex|blex|yhcmex)|maths?extension/, { math, encoding: OMX }],
  [/^rsfs|mathscript|mathcal|euclidmathone/, { math, alphabet: 'calligraphic' }],
  [/^euf[mb]|fraktur|mathfrak/, { math, alphabet: 'fraktur' }],
  [/^mnsymbol/, { math, alphabet: 'calligraphic', capitalsOnly: true }],
  [/^(mt|euclid)extra/, { math, encoding: MT_EXTRA }],
  [
    /^(symbol(mt|ps|std|itc)?|standardsym(l|bolsps)|euclidsymbol)(regular|medium|bold|italic|slant\w*|\d)*$/,
    { math, encoding: SYMBOL },
  ],
  [/^kp.*m(italic|sy|ex)/, { math }],
  [/dingbats|wingdings|webdings|marvosym|fontawesome/, { ornaments: true }],
  [/math|symbol|^stix(size|integrals|variants|nonunicode)|^pichars|greek/, { math }],
  [/^cm(r|bx|ti|sl|ss|csc|b)[a-z]*\d/, { encoding: OT1 }],
  [/^(ec|sf)[a-z]{2}\d{4}/, { encoding: T1 }],
  [/^tc[a-z]{2}\d{4}/, { encoding: TS1 }],
];

const squeezed = (name: string): string => name.toLowerCase().replace(/[^a-z\d]/g, '');

export const familyOf = (name: string): Family => FAMILIES.find(([pattern]) => pattern.test(squeezed(name)))?.[1] ?? {};

export const isNamedItalic = (name: string): boolean =>
  /ital|obli|slant|kursiv|^(cm|sf|ec)(ti|sl|bxti|bxsl|ssi|bi|si)\d/i.test(name) ||
  /[a-z-]It(?![a-z])|[.-]B?I(\+\w+)?$/.test(name);

export const isNamedBold = (name: string): boolean =>
  /bold|black(?!board)|heavy|demi|-medi(ital)?$|^(cm|sf|ec)(b(?!r)|mib|ssbx|sx)|^r?mt(mi|sy)b|^r?n?[tp]xb|^eu[rsf]b|^new[tp]xb/i.test(
    name,
  ) || /[a-z-]Bd(?![a-z])|[.-]BI?(\+\w+)?$/.test(name);

export const isNamedRegular = (name: string): boolean => /regu|roman?|book|light|ital|obli/i.test(name);
