import { readQuantity } from '../../formats/read-claim.ts';
import { say, separator } from '../../language/say.ts';
import type { Expr } from '../../math/expression.ts';
import { InputError, snippetOf } from '../../math/input-error.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { type Assertion, type Case, IMAGINARY, type MatrixAssertion, R0 } from '../../model/case.ts';

const RELATIONS = { '=': '=', '≈': '\\approx', '<': '<', '>': '>', '<=': '\\le', '>=': '\\ge' };

const SYMBOLS = new Map([
  [R0, '\\mathcal{R}_0'],
  [IMAGINARY, '\\mathrm{i}'],
]);

const quantityToTex = (expr: Expr): string => toTex(expr, (name) => SYMBOLS.get(name) ?? nameToTex(name));

const applied = (name: string, inside: string, negated = false): string =>
  `${negated ? '\\operatorname{not}\\,' : ''}\\operatorname{${name}}(${inside})`;

export const matrixToTex = (rows: string[][]): string =>
  `\\begin{pmatrix}${rows.map((row) => row.map((cell) => `\\displaystyle ${cell}`).join(' & ')).join(rows.flat().some((cell) => cell.includes('\\frac')) ? ' \\\\[1em] ' : ' \\\\ ')}\\end{pmatrix}`;

function matrixAssertionToTex(assertion: MatrixAssertion, differing: number[]): string {
  const { name, at } = assertion.of;
  const matrix = { jacobian: `J_{\\mathrm{${at}}}`, F: 'F', V: 'V', inverse: 'V^{-1}', ngm: 'FV^{-1}' }[name];
  const sign = RELATIONS[assertion.relation];
  const item = (expr: Expr, index: number): string =>
    differing.includes(index) ? `\\boxed{${quantityToTex(expr)}}` : quantityToTex(expr);
  if (assertion.kind === 'polynomial')
    return `\\det(${matrix} - ${nameToTex(assertion.variable)}\\,\\mathbf{1}) \\propto ${quantityToTex(assertion.polynomial)}`;
  if (assertion.kind === 'eigenvalues')
    return `${applied(say`eigenvalues`.replaceAll(' ', '\\ '), matrix)} ${sign} ${assertion.values.map(item).join(`${separator().trim()}\\ `)}`;
  const { rows } = assertion;
  return `${matrix} ${sign} ${matrixToTex(rows.map((row, i) => row.map((entry, j) => item(entry, i * rows.length + j))))}`;
}

/** A claim as TeX, with a box round each entry that differs. */
export function assertionToTex(assertion: Assertion, differing: number[] = []): string {
  if ('of' in assertion) return matrixAssertionToTex(assertion, differing);
  if (assertion.kind === 'comparison')
    return `${quantityToTex(assertion.left)} ${RELATIONS[assertion.relation]} ${quantityToTex(assertion.right)}`;
  if (assertion.kind === 'property')
    return applied(assertion.property, `\\mathrm{${assertion.subject}}`, assertion.negated);
  if (assertion.kind === 'backward') return applied('backward', nameToTex(assertion.parameter), assertion.negated);
  return `${applied(assertion.kind, nameToTex(assertion.subject))} = ${quantityToTex(assertion.right)}`;
}

/** The TeX for each piece between backticks in some results. */
export type Notation = Record<string, string>;

export function notationFor(study: Case, results: unknown): Notation {
  const models = [study.model, ...study.model.variants.values()];
  const typeset = (text: string): [string, string][] => {
    if (models.some(({ scope }) => scope.find(text))) return [[text, nameToTex(text)]];
    for (const model of models) {
      try {
        return [[text, quantityToTex(readQuantity(snippetOf(text), model, 'point'))]];
      } catch (error) {
        if (!(error instanceof InputError)) throw error;
      }
    }
    return [];
  };
  const pieces = new Set<string>();
  JSON.stringify(results, (_key, value) => {
    if (typeof value === 'string') for (const [, piece] of value.matchAll(/`([^`]+)`/g)) pieces.add(piece);
    return value;
  });
  return Object.fromEntries([...pieces].flatMap(typeset));
}
