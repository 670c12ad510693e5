import { call, type Expr } from '../math/expression.ts';
import { isSign } from '../math/glyphs.ts';
import { InputError, type Snippet } from '../math/input-error.ts';
import type { Parser } from '../math/parse.ts';
import { refuseUnexpected } from '../math/parse-errors.ts';
import type { Assertion, Relation } from '../model/case.ts';
import type { Model } from '../model/model.ts';
import { checkQuantities, claimParser, componentsOf } from './claim-parser.ts';
import { declareCostates, readStep } from './read-step.ts';

export { componentsOf };

const PROPERTY = /^\s*(not\s+|!\s*|¬\s*)?(stable|exists)\s*\(\s*(dfe|endemic)\s*\)\s*$/i;
const RELATIONS = new Map<string, Relation>(
  Object.entries({ '=': '=', '==': '=', '≈': '≈', '~': '≈', '<': '<', '>': '>', '<=': '<=', '>=': '>=' } as const),
);

function readSide(parser: Parser): Expr {
  const start = parser.at;
  if (parser.sees('(', '[')) {
    const items = parser.list();
    if (items.length > 1) return call('point', ...items);
    parser.at = start;
  }
  return parser.sum();
}

/** One side of a claim on its own, such as `peak(I)`. */
export function readQuantity(source: Snippet, model: Model, decimal = model.scope.decimal): Expr {
  const parser = claimParser(source, model, decimal);
  const quantity = parser.finish(readSide(parser));
  checkQuantities(quantity, model, source);
  return quantity;
}

/** A formula in one of our own messages, which may hold costates. */
export function readMention(source: Snippet, model: Model): Expr {
  const parser = claimParser(source, model, 'point');
  if (model.cost) declareCostates(parser, model);
  return parser.finish(readSide(parser));
}

export function readAssertion(source: Snippet, model: Model, decimal = model.scope.decimal): Assertion {
  const [, not, property, subject] = PROPERTY.exec(source.text.toLowerCase()) ?? [];
  if (property) return { kind: 'property', property: property as 'stable', subject: subject as 'dfe', negated: !!not };
  const step = readStep(source, model, decimal);
  if (step) return step;
  const forms = 'Write a comparison such as R0 = 3.44, or stable(dfe), stable(endemic) or exists(endemic).';
  const parser: Parser = claimParser(source, model, decimal);
  if (!parser.glyphs.some((glyph) => isSign(glyph, ...RELATIONS.keys())))
    parser.fail('This claim compares nothing', forms, 0, parser.glyphs.length);
  const left = readSide(parser);
  const relation = RELATIONS.get(parser.accept(...RELATIONS.keys()) ?? '') ?? refuseUnexpected(parser);
  const right = readSide(parser);
  if (parser.sees(...RELATIONS.keys()))
    parser.fail('A claim holds one comparison', 'Make each comparison a claim of its own.');
  parser.finish(right);
  const [lefts, rights] = [componentsOf(left).length, componentsOf(right).length];
  if (lefts !== rights) {
    const remedy =
      decimal === 'comma'
        ? 'Separate the values by "; ", since a comma between digits is a decimal mark.'
        : 'Give one value for each, with decimal points.';
    throw new InputError(`The left side has ${lefts} values and the right side ${rights}`, remedy, source.place());
  }
  for (const side of [left, right]) checkQuantities(side, model, source);
  return { kind: 'comparison', left, relation, right };
}
