import { GREEK_CHARACTERS } from '../../math/greek.ts';

const pairs = (list: string): [string, string][] =>
  list.split(/\s+/).map((pair) => [pair.slice(0, -1), pair.slice(-1)]);

const SYMBOLS = new Map([
  ...pairs(`%% && ## $$ __ {{ }} ssß oø OØ aeæ AEÆ oeœ OEŒ aaå AAÅ lł LŁ ii jj S§ P¶ dag† ddag‡ dagger† ldots… dots…
    pounds£ euro€ copyright© degree° pm± times× approx≈ sim∼ leq≤ geq≥ le≤ ge≥ cdot· textellipsis… textendash– textemdash—
    textdegree° textpm± texttimes× textdiv÷ textminus− textless< textgreater> textasciitilde~ textasciicircum^
    textbackslash\\ textbar| textbullet• textperiodcentered· textperthousand‰ textdagger† textdaggerdbl‡ textunderscore_
    textquoteleft‘ textquoteright’ textquotesingle' textquotedblleft“ textquotedblright” textregistered® texttrademark™
    textonehalf½ textcelsius℃ textasteriskcentered* slash/`),
  ...[...GREEK_CHARACTERS].flatMap(([name, letter]): [string, string][] => [
    [name, letter],
    [`text${name}`, letter],
  ]),
  ...[' ', '\n', '\t', ',', ';', ':', 'quad', 'qquad', 'enspace', 'thinspace', 'space', 'hfill', 'hspace'].map(
    (name): [string, string] => [name, ' '],
  ),
  ['LaTeX', 'LaTeX'],
  ['TeX', 'TeX'],
]);

const ACCENTS = new Map(
  pairs('\'\u0301 `\u0300 ^\u0302 "\u0308 ~\u0303 =\u0304 .\u0307 c\u0327 v\u030c u\u0306 H\u030b r\u030a k\u0328'),
);

const LIGATURES = new Map(Object.entries({ '---': '—', '--': '–', '``': '“', "''": '”', '`': '‘', '~': '\u00a0' }));

export const characterOf = (command: string): string | undefined => SYMBOLS.get(command);

/** The combining mark that a command such as `\'` puts on a letter. */
export const accentOf = (command: string): string | undefined => ACCENTS.get(command);

export const withLigatures = (text: string): string =>
  text.replace(/---?|``?|''|~/g, (typed) => LIGATURES.get(typed) ?? typed);
