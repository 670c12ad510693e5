import type { Paper } from '../model/case.ts';

const ADDRESS = /creativecommons\.org\/\s*(?:licenses\/\s*(by[a-z-]*)|publicdomain\/\s*zero)\/\s*(\d\.\d)/i;
const ABBREVIATION = /\bCC[ -]?(?:0|(BY(?:-(?:NC|ND|SA))*))\b(?:\)? (\d\.\d))?/;

/** The Creative Commons licence that some words name first, by its address or else its abbreviation. */
export function licenceIn(words: string): string | undefined {
  const [found, terms, version] = ADDRESS.exec(words) ?? ABBREVIATION.exec(words) ?? [];
  return found && [terms ? `CC ${terms.toUpperCase()}` : 'CC0', version].filter(Boolean).join(' ');
}

const JOURNAL = String.raw`(?<journal>\p{Lu}[\p{L}.&]*(?: (?:\p{Lu}[\p{L}.&]*|of|and|in|the|for)){0,7})`;
const VOLUME = String.raw`(?<volume>\d{1,4})(?: ?\((?<issue>\d{1,3})\))?`;
const PAGES = String.raw`(?<pages>e?\d+(?:[–-]\d+)?)`;
const YEAR = String.raw`(?:19|20)\d\d`;

/** "Name 2020, 8, 230", "Name (2020) 8:230", "Name 8 (2020) 230–241" and "Name 8(3): e230". */
const STYLES = [
  String.raw`,? \(?${YEAR}\)?[,;]? ?${VOLUME} ?[,:] ?`,
  String.raw` ${VOLUME} \(${YEAR}\),? `,
  ` ${VOLUME}: ?`,
].map((middle) => new RegExp(String.raw`(?:^|\p{Ll}\. )${JOURNAL}${middle}${PAGES}(?=\.? ?$|\.? (?:https?|doi))`, 'u'));

const NO_JOURNAL =
  /\b(?:received|revised|accepted|published|printed|version|vol(?:ume)?|table|figure|(?:jan|feb|mar|apr|may|jun|jul|aug|sep|oct|nov|dec)(?:\w*(?:ary|ch|il|ust|ber)|e|y)?)\b/i;

/** The journal, volume and pages of the first of some lines that is a journal's own citation. */
export function sourceIn(lines: string[]): Pick<Paper, 'journal' | 'volume' | 'issue' | 'pages'> {
  const found = lines
    .filter(({ length }) => length < 160)
    .flatMap((line) => STYLES.map((style) => style.exec(line)?.groups))
    .filter((groups) => groups !== undefined)
    .find(({ journal }) => !NO_JOURNAL.test(journal));
  return { ...found };
}
