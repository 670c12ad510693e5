import { type Expr, substitute, sym, symbolsOf } from '../../math/expression.ts';
import { Scope } from '../../math/scope.ts';
import { type DraftSystem, type Evidence, equalitiesByName } from './draft-system.ts';
import { glyphsOf, parsed, unknownNames } from './symbols.ts';

const DEEPEST_SHORTHAND = 3;
const MOST_SHORTHANDS = 12;

/**
 * A formula in a system's own names. A starred state is read as that state at the equilibrium, and a shorthand
 * such as `k_1` is written out, if the text gives it one meaning.
 */
export function formulaIn(text: string, system: DraftSystem, evidence: Evidence, depth = 0): Expr | undefined {
  const { scope, rates, parameters, definitions } = system;
  const wider = new Scope(scope.decimal, scope).declare('R0', 'quantity', 'R_0');
  const meanings = new Map<string, Expr>();
  for (const state of [...rates.keys()].filter((name) => !name.includes('^'))) {
    for (const mark of ['*', '0']) {
      meanings.set(`${state}^${mark}`, sym(state));
      wider.declare(`${state}^${mark}`, 'state');
    }
  }
  const unknown = unknownNames(glyphsOf(text, scope.decimal), wider, true);
  if (unknown.length > (depth < DEEPEST_SHORTHAND ? MOST_SHORTHANDS : 0)) return undefined;
  for (const name of unknown) {
    const [body, rival] = new Set(
      equalitiesByName(evidence.passages)
        .get(name)
        ?.map((equality) => equality.body.replace(/\s+/g, ' ')),
    );
    const meaning = body && !rival ? formulaIn(body, system, evidence, depth + 1) : undefined;
    if (!meaning) return undefined;
    meanings.set(name, meaning);
    wider.declare(name, 'parameter');
  }
  const expr = parsed(text, wider);
  const formula = expr && substitute(expr, meanings);
  const isOwn = (name: string): boolean =>
    name === 'R0' || rates.has(name) || definitions.has(name) || parameters.includes(name);
  return formula && [...symbolsOf(formula)].every(isOwn) ? formula : undefined;
}
