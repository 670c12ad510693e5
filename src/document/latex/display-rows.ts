import { groupEnd } from '../../math/latex-commands.ts';

export interface DisplayRow {
  /** Without its labels and its number. It is empty for the row that a final `\\` opens. */
  tex: string;
  /** A number that the author typed. */
  tag?: string;
  labels: string[];
  /** False where the row declines the number that LaTeX would give it. */
  counts: boolean;
}

export interface Display {
  rows: DisplayRow[];
  /** Whether LaTeX numbers each row, the display as a whole, or nothing. */
  numbered: 'rows' | 'whole' | 'never';
  /** In `numcases`, what stands before the brace. */
  left?: string;
}

const BY_ROW = /^(align|x{0,2}alignat|flalign|eqnarray|gather|(sub)?numcases|IEEEeqnarray)\*?$/;
const WHOLE = /^(equation|multline|dmath|displaymath|empheq)\*?$/;
/** These belong inside maths, but authors and converters leave them bare. */
const INNER = /^(aligned(at)?|gathered|split|d?cases|array|[pbvBV]?matrix)\*?$/;
const TAKES_ARGUMENT = /^(x{0,2}alignat|(sub)?numcases|IEEEeqnarray|empheq)/;

const ROW_PART = /\\(?:begin|end)\b|\\\\\*?(?:\s*\[\s*-?[\d.]+\s*\\?[a-z]+\s*\])?|\\.|[{}]/gs;
const LABEL = /\\label\s*\{([^{}]*)\}/g;
const NO_NUMBER = /\\(?:nonumber|notag|IEEEnonumber)\b/g;
const TAG =
  /\\tag\*?\s*\{((?:[^{}]|\{[^{}]*\})*)\}|(?:(?:\\(?:q?quad|hfill|l?eqno|[lc]?dots)\s*){1,9}(?:\\text\{\s*)?)\(((?:[A-Z]\.?\d|[1-9])[\d.]*[a-z]?)\)(?:(?<=\\text\{[^{}]{1,20})\})?(?=\s*(?:$|\\\\|\\end\b))/g;

export const isDisplay = (environment: string): boolean =>
  [BY_ROW, WHOLE, INNER].some((names) => names.test(environment));

function splitRows(tex: string): string[] {
  const rows: string[] = [];
  let [depth, from] = [0, 0];
  for (const { 0: part, index } of tex.matchAll(ROW_PART)) {
    if (part === '{' || part === '\\begin') depth++;
    else if (part === '}' || part === '\\end') depth--;
    else if (depth <= 0 && part.startsWith('\\\\')) {
      rows.push(tex.slice(from, index));
      from = index + part.length;
    }
  }
  return [...rows, tex.slice(from)];
}

function rowOf(source: string): DisplayRow {
  const tex = source.replace(LABEL, '').replace(NO_NUMBER, '');
  const [tag] = [...tex.matchAll(TAG)].map(([, tagged, typed]) => (tagged ?? typed).replace(/[(){}$]/g, '').trim());
  return {
    tex: tex
      .replace(TAG, '')
      .replace(/\s+/g, ' ')
      .trim()
      .replace(/(?<!\\)\\$/, ''),
    tag,
    labels: [...source.matchAll(LABEL)].map(([, label]) => label.trim()),
    counts: source.search(NO_NUMBER) < 0,
  };
}

/** The options and the argument of an environment, split from its body. */
function afterArgument(name: string, source: string): { argument?: string; body: string } {
  let body = source.trimStart();
  if (/^(empheq|dmath|IEEE)/.test(name) && body[0] === '[')
    body = body.slice(Math.max(0, groupEnd(body, 0, '[]'))).trimStart();
  const end = TAKES_ARGUMENT.test(name) && body[0] === '{' ? groupEnd(body, 0) : -1;
  return end < 0 ? { body } : { argument: body.slice(1, end - 1).trim(), body: body.slice(end) };
}

/** The rows of a display, from the name of its environment and what stands inside it. */
export function displayOf(environment: string, source: string): Display {
  if (INNER.test(environment)) {
    // Rows that each carry a typed number are the display's own, whatever holds them.
    const rows = /^(aligned|gathered|split|d?cases)$/.test(environment) ? splitRows(source).map(rowOf) : [];
    if (rows.filter(({ tag }) => tag).length > 1) return { rows, numbered: 'never' };
    return { rows: [rowOf(`\\begin{${environment}}${source}\\end{${environment}}`)], numbered: 'never' };
  }
  const { argument, body } = afterArgument(environment, source);
  const name = environment.startsWith('empheq') ? (argument?.split('=')[0] ?? 'equation') : environment;
  const rows = splitRows(body);
  const counted = BY_ROW.test(name) ? 'rows' : 'whole';
  return {
    // A `multline` is one equation, broken only to fit the page.
    rows: (name.startsWith('multline') ? [rows.join(' ')] : rows).map(rowOf),
    numbered: name.endsWith('*') || name === 'displaymath' ? 'never' : counted,
    left: name.endsWith('numcases') ? argument : undefined,
  };
}
