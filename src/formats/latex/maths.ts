import { ENGLISH, inLanguage } from '../../language/language.ts';
import { argsOf, type Expr, neg, ONE, rewrite } from '../../math/expression.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { type Model, stateNames } from '../../model/model.ts';
import { texText } from './text.ts';

/** About how many characters of maths fit on a line. */
const WIDTH = 72;

/** The TeX of each name and initial value, which pdfLaTeX can set and which no other name shares. */
export function texNames(model: Model): Map<string, string> {
  const [names, taken] = [new Map<string, string>(), new Set(['t'])];
  for (const name of [...stateNames(model), ...model.parameters.map(({ name }) => name), ...model.definitions.keys()]) {
    const usual = nameToTex(name)
      .replaceAll('\\omicron', 'o')
      .replace(/[^\0-\x7f]+/gu, texText);
    const looks = (tex: string): string => tex.replace(/[{}]/g, '');
    let tex = usual;
    for (let count = 2; taken.has(looks(tex)); count++) tex = `{${usual}}_{(${count})}`;
    names.set(name, tex);
    taken.add(looks(tex));
  }
  for (const { name, initial } of model.states) names.set(initial.name, `${names.get(name)}(0)`);
  return names;
}

const FRACTION = /\\frac\{([^{}]*)\}\{([^{}]*)\}/g;

/** A guess at how wide some TeX is set, in characters. */
export function widthOf(tex: string): number {
  let flat = tex
    .replace(/\\(left|right|Big[lr]|mathit|mathrm|text|operatorname|hat|bar|tilde)\b|\\,| /g, '')
    .replace(/\\(?!frac)[a-zA-Z]+/g, 'x')
    .replace(/[-+]/g, '+++');
  for (let before = ''; before !== flat; ) {
    before = flat;
    flat = flat
      .replace(FRACTION, (_, top, bottom) => (top.length > bottom.length ? top : bottom))
      .replace(/(?<!\\frac(?:\{[^{}]*\})?)[_^]?\{([^{}]*)\}/g, '$1');
  }
  return flat.length;
}

/** A fraction that is too wide for a line, as a product that can be broken. */
function breakable(expr: Expr, tex: (expr: Expr) => string): Expr {
  return rewrite(expr, (node) => {
    if (node.kind !== 'div' || widthOf(tex(node)) <= WIDTH - 10) return undefined;
    const [top, bottom] = argsOf(node).map((arg) => breakable(arg, tex));
    if (widthOf(tex(bottom)) <= WIDTH / 2) return { kind: 'mul', args: [{ kind: 'div', args: [ONE, bottom] }, top] };
    return { kind: 'mul', args: [top, { kind: 'pow', args: [bottom, neg(ONE)] }] };
  });
}

/** Cuts TeX before each sign that stands in no group. A bracket that may be cut open gets a fixed size. */
function termsOf(tex: string): { tex: string; brackets: number }[] {
  const terms = [{ tex: '', brackets: 0 }];
  let [groups, brackets] = [0, 0];
  for (const [token] of tex.matchAll(/\\(?:left|right)[(|)]|\\[a-zA-Z]+|\\.| [-+]|./g)) {
    if (/^(\{|\\begin|\\left\|)$/.test(token)) groups++;
    else if (/^(\}|\\end|\\right\|)$/.test(token)) groups--;
    else if (groups === 0 && /[()]$/.test(token)) brackets += token.endsWith('(') ? 1 : -1;
    else if (groups === 0 && /^ [-+]$/.test(token)) terms.push({ tex: '', brackets });
    terms[terms.length - 1].tex +=
      groups === 0 ? token.replace(/^\\left\(/, '\\Bigl(').replace(/^\\right\)/, '\\Bigr)') : token;
  }
  return terms;
}

/** An expression as lines that fit a page. It is broken inside a bracket only where that term is too long by itself. */
export function linesOf(expr: Expr, tex: (expr: Expr) => string): string[] {
  if (widthOf(tex(expr)) <= WIDTH) return [tex(expr)];
  const outer: string[][] = [];
  for (const term of termsOf(tex(breakable(expr, tex)))) {
    if (term.brackets === 0) outer.push([]);
    outer[outer.length - 1].push(term.tex);
  }
  const lines: string[] = [];
  for (const piece of outer.flatMap((parts) => (widthOf(parts.join('')) > WIDTH ? parts : [parts.join('')]))) {
    if (lines.length > 0 && widthOf(lines[lines.length - 1] + piece) <= WIDTH) lines[lines.length - 1] += piece;
    else lines.push(piece.trim());
  }
  return lines;
}

const OPERATORS = /\\operatorname\{(exp|ln|log|min|max|sinh?|cosh?|tanh?|sec|csc|cot)\}/g;

export const texPrinter =
  (names: ReadonlyMap<string, string>) =>
  (expr: Expr): string =>
    inLanguage(ENGLISH, () => toTex(expr, (name) => names.get(name) as string)).replace(OPERATORS, '\\$1');
