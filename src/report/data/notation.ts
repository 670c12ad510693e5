import { readQuantity } from '../../formats/read-claim.ts';
import type { Expr } from '../../math/expression.ts';
import { InputError, snippetOf } from '../../math/input-error.ts';
import { nameToTex, toTex } from '../../math/tex.ts';
import { type Assertion, type Case, R0 } from '../../model/case.ts';

const RELATIONS = { '=': '=', '≈': '\\approx', '<': '<', '>': '>', '<=': '\\le', '>=': '\\ge' };

const quantityToTex = (expr: Expr): string => toTex(expr, (name) => (name === R0 ? '\\mathcal{R}_0' : nameToTex(name)));

export function assertionToTex(assertion: Assertion): string {
  if (assertion.kind === 'comparison')
    return `${quantityToTex(assertion.left)} ${RELATIONS[assertion.relation]} ${quantityToTex(assertion.right)}`;
  const { negated, property, subject } = assertion;
  return `${negated ? '\\operatorname{not}\\,' : ''}\\operatorname{${property}}(\\mathrm{${subject}})`;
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
