import { call, type Expr, nodesOf, symbolsOf } from '../math/expression.ts';
import { readGlyphs } from '../math/glyphs.ts';
import { InputError, type Snippet } from '../math/input-error.ts';
import { separateMarks } from '../math/names.ts';
import type { DecimalMark } from '../math/numerals.ts';
import { Parser } from '../math/parse.ts';
import { Scope } from '../math/scope.ts';
import { QUANTITIES, R0 } from '../model/case.ts';
import { inputNamed, type Model } from '../model/model.ts';

export function claimParser(source: Snippet, model: Model, decimal: DecimalMark): Parser {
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

export function checkQuantities(side: Expr, model: Model, source: Snippet): void {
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
