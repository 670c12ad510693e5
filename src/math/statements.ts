import { Cursor } from './cursor.ts';
import { type Glyph, isSign, readGlyphs, spell } from './glyphs.ts';
import type { Place, Snippet } from './input-error.ts';
import { nameKey } from './names.ts';
import type { DecimalMark } from './numerals.ts';
import { PARTIAL, refuseNoise, refusePartial, refuseUnexpected } from './parse-errors.ts';

/** One equation, its right side not yet parsed: that needs the names which all the left sides declare. */
export interface Statement {
  /** Whether the left side is a derivative for certain, or a primed name that may be one. */
  form: 'derivative' | 'primed' | 'plain';
  /** The name on the left, as LaTeX. */
  name: string;
  /** The whole left side, which may go on to arguments. */
  left: string;
  place: Place;
  right: Glyph[];
}

const OPERATORS = ['+', '-', '*', '/', '=', '(', '[', '^'];
const DERIVATIVES = [
  /^\\frac \{d(.+)\}\{dt\}$/,
  /^\\frac \{d\}\{dt\}(.+)$/,
  /^\{?d(.+)\\over dt\}?$/,
  /^\(?d\/dt\)?(.+)$/,
  /^d(.+)\/dt$/,
  /^\(d(.+)\)\/\(?dt\)?$/,
  /^[dD]_(?:t|\{t\})([^^].*)$/,
  // Text copied from a PDF loses the bar of a fraction.
  /^d([A-Z].*)dt$/,
  /^\\(?:dv|odv|diff) \{(.+)\}\{t\}$/,
  /^\\dot \{(.+?)\}([_^].*)$/,
  /^\\dot (.+)$/,
];

/** A remark beside an equation, such as `S(0) >= 0`. */
const START_BOUND = /^[^()=]{1,20}\(0\)>=?0$/;

/** Cuts glyphs at line ends, and at commas outside brackets. A `cases` on a right side stays whole. */
function cutLines(glyphs: Glyph[]): Glyph[][] {
  const lines: Glyph[][] = [[]];
  let brackets = 0;
  let cases = 0;
  for (const [i, glyph] of glyphs.entries()) {
    const line = lines[lines.length - 1];
    if (
      isSign(glyph, '\\begin') &&
      (cases > 0 || isSign(line.at(-1), ...OPERATORS) || line.some((seen) => isSign(seen, '=')))
    )
      cases++;
    if (cases > 0) {
      if (!isSign(glyph, '\n')) line.push(glyph);
      if (isSign(glyph, '\\end')) cases--;
      continue;
    }
    if (isSign(glyph, '(', '[', '{')) brackets++;
    if (isSign(glyph, ')', ']', '}')) brackets--;
    const inNumber = glyphs[i - 1]?.kind === 'number' && glyphs[i + 1]?.kind === 'number' && !glyphs[i + 1].apart;
    const ends =
      isSign(glyph, '\n', '\\\\', '\\begin', '\\end') || (isSign(glyph, ',', ';') && brackets <= 0 && !inNumber);
    if (ends) {
      lines.push([]);
      if (isSign(glyph, '\n', '\\\\')) brackets = Math.max(0, isSign(line.at(-1), ',') ? brackets : 0);
    } else if (!isSign(glyph, '&'))
      line.push(line.length > 0 && !isSign(glyphs[i - 1], '&') ? glyph : { ...glyph, apart: true });
  }
  return lines.map(withoutLabel).filter((line) => line.length > 0 && !START_BOUND.test(spell(line)));
}

const LABEL = /^\(\d+(\.\d+)?[a-z]?\)\.?$/;

/** Drops an equation number such as `(4)` or `(2.1a)` that stands apart at either end, and a full stop. */
function withoutLabel(line: Glyph[]): Glyph[] {
  const after = line.slice(0, 8).findIndex((glyph) => isSign(glyph, ')')) + 1;
  if (LABEL.test(spell(line.slice(0, after))) && equalsSign(line) > after) line.splice(0, after);
  const open = line.findLastIndex((glyph) => isSign(glyph, '('));
  const isLabel = open >= 0 && line[open].apart && LABEL.test(spell(line.slice(open, open + 8)));
  const isFactor = isSign(line[open - 1], ...OPERATORS) || /^\(0/.test(spell(line.slice(open, open + 2)));
  const kept = isLabel && !isFactor ? line.slice(0, open) : line;
  return kept.slice(0, kept.findLastIndex((glyph) => !isSign(glyph, '.', '…')) + 1);
}

function equalsSign(line: Glyph[]): number {
  let depth = 0;
  return line.findIndex((glyph) => {
    if (isSign(glyph, '(', '[', '{', '\\begin')) depth++;
    if (isSign(glyph, ')', ']', '}', '\\end')) depth--;
    return depth === 0 && isSign(glyph, '=');
  });
}

/** Joins each line that has no left side of its own to the one before. */
function joinLines(lines: Glyph[][], source: Snippet): Glyph[][] {
  const isLatex = source.text.includes('\\');
  const joined: Glyph[][] = [];
  for (const [i, line] of lines.entries()) {
    const previous = joined.at(-1);
    const starts = equalsSign(line) > 0 || (isSign(lines[i + 1]?.[0], '=') && equalsSign(line) < 0);
    const continues = isLatex || isSign(line[0], ...OPERATORS, ')', ']') || isSign(previous?.at(-1), ...OPERATORS, ',');
    if (starts) joined.push(line);
    else if (previous && continues) for (const glyph of line) previous.push(glyph);
    else
      new Cursor(line, source).fail(
        'This line is not an equation',
        'Write dS/dt = …, or start a continued line with + or -.',
        0,
        line.length,
      );
  }
  return joined;
}

function readLeft(left: Glyph[], source: Snippet): Pick<Statement, 'form' | 'name'> {
  const text = spell(left)
    .replace(/\(t\)/g, '')
    .replace(/\^\{?'\}?/, "'")
    .replace(/\{([dt])\}(?=[^{])/g, '$1');
  const bare = (name: string): string => name.replace(/^[({](.*)[)}]$/, '$1').trim();
  for (const pattern of DERIVATIVES) {
    const name = bare(pattern.exec(text)?.slice(1).join('') ?? '');
    if (nameKey(name)) return { form: 'derivative', name };
  }
  const cursor = new Cursor(left, source);
  const refuse = (problem: string, remedy: string): never =>
    cursor.fail(`"${cursor.written(0, left.length)}" ${problem}`, remedy, 0, left.length);
  if (PARTIAL.test(cursor.written(0, left.length)) && /\/|\\frac|\+/.test(text)) refusePartial(cursor, 0, left.length);
  if (/d\^\{?2|''|\\ddot/.test(text)) refuse('is a second derivative', 'Write it as two first-order equations.');
  if (/[({][tnk]\+1[)}]$/.test(text))
    refuse('is a difference equation, which is not supported', 'Only differential equations can be audited.');
  const name = text.replace(/\(.*\)$/, '').trim();
  if (/(^|[{(])d\^|^[\^_].*D|^D(_.+)?\^.+[A-Z]/.test(text)) {
    refuse(
      'is a fractional derivative, whose order belongs under "order"',
      'Write dS/dt = …, and add "order: 0.9" or the name of a parameter.',
    );
  }
  if (!nameKey(name))
    refuse('is neither a derivative nor a name', 'Write dS/dt = … for a state, or lambda = … for a definition.');
  return name.includes("'") ? { form: 'primed', name } : { form: 'plain', name };
}

export function readStatements(source: Snippet, decimal: DecimalMark): Statement[] {
  return joinLines(cutLines(readGlyphs(source, { decimal, lines: true })), source).map((line) => {
    const equals = equalsSign(line);
    const cursor = new Cursor(line, source);
    cursor.at = line.length;
    if (equals < 1 || equals === line.length - 1) refuseUnexpected(cursor);
    const [left, right] = [line.slice(0, equals), line.slice(equals + 1)];
    const { form, name } = readLeft(left, source);
    const noise =
      form === 'plain' && /^d./.test(name) ? /d[WBZ]/.exec(right.map(({ text }) => text[0]).join('')) : null;
    if (noise && /dt/.test(spell(right))) refuseNoise(cursor, equals + 1 + noise.index, equals + 3 + noise.index);
    return { form, name, left: spell(left), right, place: source.place(left[0].start, left[equals - 1].end) };
  });
}
