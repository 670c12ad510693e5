import { lineAt, type Place } from '../../math/input-error.ts';
import type { DecimalMark } from '../../math/numerals.ts';
import { type Manuscript, withoutMarkup } from './manuscript.ts';
import { withOneSymbolPerRow } from './table-shapes.ts';

/** Where something stood. */
export interface Located {
  /** In words, such as "Table 2, line 140". */
  at: string;
  place: Place;
  /** The heading above it. */
  section: string;
}

export interface Formula extends Located {
  tex: string;
  /** Whether it is LaTeX, in which each letter is a name of its own. */
  isLatex: boolean;
  /** Its sentence, up to it and after it. */
  before: string;
  after: string;
}

export interface Row extends Located {
  cells: string[];
}

export interface Table {
  caption: string;
  rows: Row[];
}

export interface Passages {
  formulas: Formula[];
  tables: Table[];
  decimal: DecimalMark;
}

const ENVIRONMENTS =
  'equation|align|alignat|eqnarray|gather|multline|flalign|displaymath|numcases|empheq|IEEEeqnarray|dmath|dcases|aligned|cases|array|split';
const MATHS = new RegExp(
  String.raw`\$\$([\s\S]{1,20000}?)\$\$|(?<!\\)\\\[([\s\S]{1,20000}?)\\\]|(\\begin\{((?:${ENVIRONMENTS})\*?)\}[\s\S]{1,20000}?\\end\{\4\})|\\\((.{1,2000}?)\\\)|(?<!\\)\$((?:[^$\n]|\n(?!\n)){1,2000})\$`,
  'g',
);
const NUMBER = String.raw`[-−]?\d+(?:[.,]\d+)*(?:[eE][-+]?\d+|\s*[×x*]\s*10\s*(?:\^\{?[-−]?\d+\}?|[⁻⁰¹²³⁴-⁹]+))?(?:/\d+(?:[.,]\d+)?)?`;
const NAME = String.raw`\\?\p{L}[\p{L}\d₀-₉]*(?:_\{[^}]{1,20}\}|_\w+)?(?:\(0\))?`;
const R0_IN_WORDS =
  /(?:reproducti(?:on|ve) (?:number|ratio)|bilangan reproduksi(?: dasar)?)(?:\s*\(?\$?[^\s$]{0,14}[0₀]\}?\$?\)?)?|\$?(?:\\math\w+\{R\}|[Rℛℜ])_?\{?[0₀]\}?\$?/;
const REPORTED_R0 = new RegExp(
  String.raw`(?:${R0_IN_WORDS.source}),?\s+(?:(?:is|was|of|equals?|equal to|(?:is|was) (?:found|estimated|computed|calculated) (?:to be|as|at)|sebesar|adalah|yaitu)\s+)?(about |approximately |sekitar )?\$?(\d+[.,]\d+)`,
  'gi',
);
const HEADING =
  /^\s*#+ ([^#]*)|^[\s*]*(?:\d+(?:\.\d+)*\.?\s+(\p{Lu}[^.$:]{2,70})|(\p{Lu}[\p{Lu} ]{6,60}|Abstra[ck]t?))[\s*]*$/u;
const SENTENCE_END = /[.!?]\s+(?=\p{Lu})|\n\n|\t[^\n]*\n|\\(?:begin|end)\{(?:table|figure)/u;
const CAPTION = /^[\s*]*(Tab(?:le|el)\s*\d*(?:\.\d+)?)\b/;

function locate({ lines }: Manuscript): Located[] {
  let [section, previous, number] = ['', lines[0]?.place, 0];
  return lines.map(({ text, place }, i) => {
    const heading = text.includes('\t') ? null : HEADING.exec(text);
    if (heading)
      section = withoutMarkup(heading[1] ?? heading[2] ?? heading[3]).replace(/^(?=.{61})(.{1,55})\s.*/, '$1…');
    // Counting on from the line before keeps a long manuscript from taking quadratic time.
    const continues = i > 0 && place.file === previous.file && place.start >= previous.start;
    number = continues
      ? number + lineAt(place.file.text.slice(previous.start, place.start), place.start) - 1
      : lineAt(place.file.text, place.start);
    previous = place;
    const file = place.file === lines[0].place.file ? '' : ` of ${place.file.name.replace(/^.*[\\/]/, '')}`;
    return { section, place, at: `${section && `${section}, `}line ${number}${file}` };
  });
}

function tablesOf({ lines }: Manuscript, located: Located[]): Table[] {
  const tables: Table[] = [];
  let [caption, last] = ['', Number.NEGATIVE_INFINITY];
  for (const [i, { text }] of lines.entries()) {
    if (CAPTION.test(text) && !text.includes('\t')) [caption, last] = [withoutMarkup(text), Number.NEGATIVE_INFINITY];
    else if (HEADING.test(text) && !text.includes('\t')) caption = '';
    if (!/\S.*\t/.test(text) || /^\s.*=/.test(text)) continue;
    const cells = text.split('\t').map((cell) => cell.trim());
    // A page break leaves a blank line inside a table.
    if (i - last > 2) tables.push({ caption, rows: [] });
    const name = CAPTION.exec(caption)?.[1];
    tables[tables.length - 1].rows.push({
      ...located[i],
      cells,
      at: name ? located[i].at.replace(/^(.*, )?(?=line)/, `${name}, `) : located[i].at,
    });
    last = i;
  }
  return tables;
}

/** Equations and values typed without any marks for maths. */
function plainFormulas(text: string): [number, string][] {
  const equations = [
    ...text.matchAll(/^[ \t]*((?:\\[a-z]+\{.{1,60}\}|[^\s=]{1,40})[ \t]*=.*(?:\n[ \t]*[-+−] ?[^\s\-*].*)*)/gm),
  ].filter(([, line]) => !/[.,;] \p{L}{3,} \p{L}+ |\bwith\b|\band\b/u.test(line));
  const taken = (index: number): boolean =>
    equations.some((match) => index >= match.index && index < match.index + match[0].length);
  const values = [
    ...text.matchAll(
      new RegExp(
        String.raw`(?<![\p{L}\\_/+*-])(${NAME}\s*[=≈]\s*${NUMBER})(?![\d/*^(]|[.,]\d|\s*[-+*/]\s*[\d\p{L}])`,
        'gu',
      ),
    ),
  ].filter(({ index }) => !taken(index));
  return [...equations.slice(0, 5000), ...values].map(({ 1: tex, index }) => [index, tex]);
}

export function passagesOf(manuscript: Manuscript): Passages {
  const located = locate(manuscript);
  // `$R_0$ = 2.5` has its value outside the maths.
  const text = manuscript.lines
    .map((line) =>
      line.text.replace(
        new RegExp(String.raw`(?<=\S)\$ ?([=≈]) ?(${NUMBER})`, 'g'),
        (_, sign, value) => ` ${sign} ${value}$`,
      ),
    )
    .join('\n');
  const marked = [...text.matchAll(MATHS)].map(({ 0: all, 1: a, 2: b, 3: c, 5: d, 6: e, index }) => ({
    index,
    end: index + all.length,
    tex: a ?? b ?? c ?? d ?? e,
    isLatex: true,
  }));
  const bare = text.replace(MATHS, (all) => all.replace(/[^\n]/g, '\0'));
  const plain = plainFormulas(bare)
    .filter(([, tex]) => !tex.includes('\0'))
    .map(([index, tex]) => ({ index, end: index + tex.length, tex, isLatex: tex.includes('\\') }));
  const worded = [...text.matchAll(REPORTED_R0)].map(({ 0: all, 1: about, 2: value, index }) => ({
    index,
    end: index + all.length,
    tex: `R_0 ${about ? '≈' : '='} ${value}`,
    isLatex: true,
  }));

  let [line, counted] = [0, 0];
  const formulas = [...marked, ...plain, ...worded]
    .sort((a, b) => a.index - b.index)
    .map(({ index, end, tex, isLatex }): Formula => {
      for (; counted < index; counted++) if (text[counted] === '\n') line++;
      const label = /(?:\\tag\{|\\q?quad\s*\()(\d+[a-z.\d]*)[})]/.exec(tex)?.[1];
      const { at, ...where } = located[line];
      return {
        ...where,
        at: label ? at.replace(/^(.*, )?(?=line)/, `Equation (${label}), `) : at,
        tex,
        isLatex,
        before:
          text
            .slice(Math.max(0, index - 400), index)
            .split(SENTENCE_END)
            .at(-1) ?? '',
        after: text.slice(end, end + 400).split(SENTENCE_END)[0],
      };
    });
  const tables = tablesOf(manuscript, located).map(withOneSymbolPerRow);
  const numbers = [
    ...formulas.map(({ tex }) => tex),
    ...tables.flatMap(({ rows }) => rows.flatMap(({ cells }) => cells)),
  ].join(' ');
  const count = (mark: string): number =>
    numbers.match(new RegExp(String.raw`(?<![\d.,(])0${mark}\d+(?![\d,]*\))`, 'g'))?.length ?? 0;
  return { formulas, tables, decimal: count(String.raw`(?:,|\{,\})`) > count('\\.') ? 'comma' : 'point' };
}
