import { FUNCTION_ALIASES, FUNCTIONS } from '../../math/functions.ts';
import { GREEK_BY_CHARACTER, GREEK_CHARACTERS } from '../../math/greek.ts';
import { groupEnd } from '../../math/latex-commands.ts';

const PART = new RegExp(
  [
    String.raw`d\s?(?<state>\(\w+\)|[\p{L}\d_{}₀-₉]{0,40}(?:\(t\))?)\s*/\s*dt\b(?=\s*(?:[\p{L}\d_]+(?:\(t\))?\s*)?=)`,
    String.raw`(?<number>\d+(?:[.,]\d+)*(?:[eE][-+−]?\d+)?)`,
    String.raw`(?<word>[A-Za-z]+|\p{L})(?<digits>\d+|[₀-₉ₐ-ₜᵢ-ᵥ]+)?(?:_(?<subscript>\{[^{}]*\}|[\p{L}\d]+(?:_[\p{L}\d]+)*))?`,
    '(?<raised>[⁺⁻⁰¹²³⁴-⁹]+)',
    String.raw`\*\*|[<>!]=|[^]`,
  ].join('|'),
  'uy',
);
const OWN_COMMANDS = /^(exp|ln|log|min|max|(arc)?(sin|cos|tan)|sinh|cosh|tanh|sec|csc|cot)$/;
const SIGNS = new Map(
  Object.entries({
    '*': '\\cdot',
    '·': '\\cdot',
    '⋅': '\\cdot',
    '×': '\\times',
    '−': '-',
    '–': '-',
    '′': "'",
    '’': "'",
    '≈': '\\approx',
    '±': '\\pm',
    '<=': '\\le',
    '≤': '\\le',
    '>=': '\\ge',
    '≥': '\\ge',
    '!=': '\\ne',
    '%': '\\%',
    '&': '\\&',
    '#': '\\#',
    '{': '\\{',
    '}': '\\}',
    _: '\\_',
    '~': '\\sim',
  }),
);

function greekCommand(word: string): string | undefined {
  const isNamed = GREEK_CHARACTERS.has(word) || /^var(epsilon|theta|phi|rho|sigma|pi)$/.test(word);
  const name = isNamed ? word : GREEK_BY_CHARACTER.get(word);
  return name && `\\${name}`;
}

/** Whether a word is one that formulas use: a Greek letter or a function. */
export const isMathWord = (word: string): boolean =>
  greekCommand(word) !== undefined || FUNCTIONS.has(word) || FUNCTION_ALIASES.has(word);

function nameOf(word: string, digits = '', subscript = ''): string {
  const base = greekCommand(word) ?? (word.length > 1 ? `\\mathit{${word}}` : word);
  const typed = subscript.replace(/[{}]/g, '');
  const lowered = digits.normalize('NFKC') + (greekCommand(typed) ?? typed.replace(/[_%#&^]/g, ''));
  return lowered ? `${base}_{${lowered}}` : base;
}

/** The LaTeX for what starts at an offset, and where that ends. */
function partAt(text: string, start: number): [tex: string, end: number] {
  PART.lastIndex = start;
  const { 0: all, groups = {} } = PART.exec(text) ?? { 0: ' ', groups: undefined };
  const { state, number, word, digits, subscript, raised } = groups;
  const end = start + all.length;
  if (state !== undefined) return [`\\frac{d${plainTex(state.replace(/^\((.*)\)$/, '$1'))}}{dt}`, end];
  if (number) return [number.replace('−', '-'), end];
  if (raised) return [`^{${raised.normalize('NFKC').replace('−', '-')}}`, end];
  if (all === '^' || all === '**') return enclosed('^', text, end);
  if (all === 'sqrt' || all === '√') return enclosed('\\sqrt', text, end);
  if (word && text[end] === '(' && isMathWord(all) && !greekCommand(all))
    return [OWN_COMMANDS.test(all) ? `\\${all}` : `\\operatorname{${all}}`, end];
  if (word) return [nameOf(word, digits, subscript), end];
  // A star with nothing to multiply marks an equilibrium.
  if (all === '*' && /^\s*($|[=,;)+*/])|^ +- /.test(text.slice(end, end + 9))) return ['^{*}', end];
  return [SIGNS.get(all) ?? all, end];
}

/** A command with the next bracket, or the next name or number with its sign, as its argument. */
function enclosed(command: string, text: string, from: number): [tex: string, end: number] {
  const [lead, sign] = /^ *([-+−]?)/.exec(text.slice(from, from + 9)) ?? ['', ''];
  const start = from + lead.length;
  const brackets = ['()', '{}'].find(([opening]) => opening === text[start]);
  const end = brackets ? groupEnd(text, start, brackets) : -1;
  if (end > 0) {
    const inner = text.slice(start + 1, end - 1);
    return [
      `${command}{${sign ? `${plainTex(sign)}(${plainTex(inner)})` : inner === '*' ? '*' : plainTex(inner)}}`,
      end,
    ];
  }
  if (text[start] === '*' || start >= text.length) return [`${command}{${text[start] ?? ''}}`, start + 1];
  const [tex, after] = partAt(text, start);
  return [`${command}{${plainTex(sign)}${tex}}`, after];
}

/** A formula typed as in a program or an e-mail, as LaTeX. */
export function plainTex(text: string): string {
  let tex = '';
  let afterCommand = false;
  for (let at = 0; at < text.length; ) {
    const [part, end] = partAt(text, at);
    tex += afterCommand && /^[\p{L}\d]/u.test(part) ? ` ${part}` : part;
    afterCommand = /^\\[a-zA-Z]+$/.test(part);
    at = end;
  }
  return tex.replace(/\s+/g, ' ').trim();
}
