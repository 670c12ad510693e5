import { call, type Expr, nodesOf, symbolsOf } from '../math/expression.ts';
import { isSign, readGlyphs } from '../math/glyphs.ts';
import { InputError, type Snippet } from '../math/input-error.ts';
import { separateMarks } from '../math/names.ts';
import type { DecimalMark } from '../math/numerals.ts';
import { Parser } from '../math/parse.ts';
import { refuseUnexpected } from '../math/parse-errors.ts';
import { Scope } from '../math/scope.ts';
import { type Assertion, QUANTITIES, R0, type Relation } from '../model/case.ts';
import { inputNamed, type Model } from '../model/model.ts';

const PROPERTY = /^\s*(not\s+|!\s*|¬\s*)?(stable|exists)\s*\(\s*(dfe|endemic)\s*\)\s*$/i;
const RELATIONS = new Map<string, Relation>(
  Object.entries({ '=': '=', '==': '=', '≈': '≈', '~': '≈', '<': '<', '>': '>', '<=': '<=', '>=': '>=' } as const),
);

function claimParser(source: Snippet, model: Model, decimal: DecimalMark): Parser {
  const scope = new Scope(decimal, model.scope);
  // A model may declare an R0 of its own. A claim about R0 is still about the one that the equations give.
  const declared = ['R0', 'R_0'].filter((spelling) => scope.find(spelling));
  for (const spelling of ['R0', 'R_0']) {
    const keepsName = declared.includes(spelling) && spelling === 'R_0' && /\bR0\b/.test(source.text);
    if (!keepsName && scope.find(spelling)?.kind !== 'state') scope.declare(R0, 'quantity', spelling);
  }
  for (const [name, arity] of QUANTITIES) scope.functions.set(name, arity);
  return new Parser(separateMarks(readGlyphs(source, { decimal })), source, scope);
}

export function componentsOf(side: Expr): Expr[] {
  if (side.kind !== 'call') return [side];
  if (side.name === 'point') return side.args;
  return side.name === 'dfe' || side.name === 'endemic' ? side.args.map((arg) => call(side.name, arg)) : [side];
}

function readSide(parser: Parser): Expr {
  const start = parser.at;
  if (parser.sees('(', '[')) {
    const items = parser.list();
    if (items.length > 1) return call('point', ...items);
    parser.at = start;
  }
  return parser.sum();
}

function checkQuantities(side: Expr, model: Model, source: Snippet): void {
  const refuse = (problem: string, remedy: string): never => {
    throw new InputError(problem, remedy, source.place());
  };
  for (const node of nodesOf(...componentsOf(side))) {
    if (node.kind !== 'call' || !QUANTITIES.has(node.name)) continue;
    const { name, args } = node;
    if (/sensitivity|change|threshold/.test(name)) {
      const varied = args[name === 'threshold' ? 0 : 1];
      if (varied.kind !== 'sym' || !inputNamed(model, varied.name))
        refuse(
          `${name} needs a parameter to vary`,
          'Write sensitivity(R0, beta), change(R0, beta, 10%) or threshold(beta).',
        );
    } else if (/dfe|endemic/.test(name) && args.length > 1)
      refuse('A point cannot be part of a formula', 'Compare it as a whole, as in endemic(S, I) = (834, 147).');
    else if (
      symbolsOf(args[0]).has(R0) ||
      nodesOf(args[0]).some((inner) => inner.kind === 'call' && QUANTITIES.has(inner.name))
    ) {
      refuse(`${name} takes an expression in states and parameters`, `Move other quantities outside ${name}(…).`);
    }
  }
}

/** One side of a claim on its own, such as `peak(I)`. */
export function readQuantity(source: Snippet, model: Model, decimal = model.scope.decimal): Expr {
  const parser = claimParser(source, model, decimal);
  const quantity = parser.finish(readSide(parser));
  checkQuantities(quantity, model, source);
  return quantity;
}

export function readAssertion(source: Snippet, model: Model, decimal = model.scope.decimal): Assertion {
  const [, not, property, subject] = PROPERTY.exec(source.text.toLowerCase()) ?? [];
  if (property) return { kind: 'property', property: property as 'stable', subject: subject as 'dfe', negated: !!not };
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
