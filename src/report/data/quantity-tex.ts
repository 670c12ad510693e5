import { say, separator } from '../../language/say.ts';
import { type Expr, nodesOf, rewrite, sym } from '../../math/expression.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { IMAGINARY, type Point, R0 } from '../../model/case.ts';

const SYMBOLS = new Map([
  [R0, '\\mathcal{R}_0'],
  [IMAGINARY, '\\mathrm{i}'],
]);

/** Words inside a formula. They come from a language's file, so nothing in them may act as TeX. */
export const wordsInTex = (text: string): string => `\\text{${text.replace(/[\\{}$&#^_~%]/g, '')}}`;

export const pointInTex = (point: Point): string => wordsInTex(point === 'dfe' ? say`disease-free` : say`endemic`);

export const tupleToTex = (items: Expr[]): string =>
  items.length === 1
    ? quantityToTex(items[0])
    : `\\left(${items.map(quantityToTex).join(`${separator().trim()}\\ `)}\\right)`;

const operand = (expr: Expr): string =>
  expr.kind === 'sym' ? quantityToTex(expr) : `\\left(${quantityToTex(expr)}\\right)`;

const where = (tex: string, condition: string): string => `\\left.${tex}\\right|_{${condition}}`;

export const relativeChange = (expr: Expr): string => `\\frac{\\Delta ${operand(expr)}}{${quantityToTex(expr)}}`;

/** Each function of the claims, as a paper would write it. */
const NOTATIONS = new Map<string, (args: Expr[]) => string>([
  ['dfe', (args) => where(tupleToTex(args), pointInTex('dfe'))],
  ['endemic', (args) => where(tupleToTex(args), pointInTex('endemic'))],
  ['peak', ([of]) => `\\max_t ${operand(of)}`],
  ['trough', ([of]) => `\\min_t ${operand(of)}`],
  ['peak_time', ([of]) => `\\operatorname*{arg\\,max}_t ${operand(of)}`],
  ['limit', ([of]) => `\\lim_{t \\to \\infty} ${operand(of)}`],
  ['at', ([of, time]) => where(operand(of), `t = ${quantityToTex(time)}`)],
  ['threshold', ([varied]) => where(operand(varied), `${SYMBOLS.get(R0)} = 1`)],
  [
    'sensitivity',
    ([of, varied]) =>
      `\\frac{${quantityToTex(varied)}}{${quantityToTex(of)}} \\frac{\\partial ${operand(of)}}{\\partial ${operand(varied)}}`,
  ],
  [
    'change',
    ([of, varied, by]) =>
      where(relativeChange(of), `\\Delta ${operand(varied)}/${operand(varied)} = ${quantityToTex(by)}`),
  ],
]);

/** A side of a claim as TeX. */
export function quantityToTex(expr: Expr): string {
  const written = new Map(SYMBOLS);
  const enclosed = nodesOf(expr).flatMap((node) => (node.kind === 'call' || node.kind === 'div' ? node.args : []));
  const withStandIns = rewrite(expr, (node) => {
    const tex = node.kind === 'call' ? NOTATIONS.get(node.name)?.(node.args) : undefined;
    if (tex === undefined) return undefined;
    // No declared name has a space.
    const standIn = `quantity ${written.size}`;
    // Without brackets, a maximum or a limit would seem to take in what follows it.
    written.set(
      standIn,
      node === expr || enclosed.includes(node) || tex.startsWith('\\left.') ? tex : `\\left(${tex}\\right)`,
    );
    return sym(standIn);
  });
  return toTex(withStandIns, (name) => written.get(name) ?? nameToTex(name));
}
