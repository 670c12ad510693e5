import type { Expr } from '../math/expression.ts';
import { InputError, type Snippet } from '../math/input-error.ts';
import { parseExpression } from '../math/parse.ts';
import type { Scope } from '../math/scope.ts';
import type { Model } from '../model/model.ts';
import { boundsIn } from './read-inputs.ts';
import type { Entry, Fields, Tree } from './tree.ts';

type Kind = Pick<Model, 'order' | 'operator' | 'period' | 'controls' | 'cost'>;

function readBounds(tree: Tree, scope: Scope): [Expr, Expr] {
  const bounds: Snippet[] = tree.kind === 'list' && tree.items.length > 0 ? boundsIn(tree, scope) : [];
  if (bounds.length === 2) return [parseExpression(bounds[0], scope), parseExpression(bounds[1], scope)];
  throw new InputError('A control needs two bounds, the lesser first', 'Write u: [0, 0.9].', tree.place);
}

/** The keys that make a system fractional, seasonal or controlled. Those that it leaves out are its base's. */
export function readKind(fields: Fields, scope: Scope, controlEntries: [string, Entry][], base: Kind): Kind {
  const formula = (key: 'order' | 'period' | 'cost'): Expr | undefined => {
    const source = fields.snippet(key);
    return source ? parseExpression(source, scope) : base[key];
  };
  const controls = new Map([...(base.controls ?? [])].filter(([name]) => scope.find(name)?.kind === 'parameter'));
  for (const [name, { value }] of controlEntries) controls.set(name, readBounds(value, scope));
  return {
    order: formula('order'),
    operator: fields.text('operator') ?? base.operator,
    period: formula('period'),
    controls: controls.size > 0 ? controls : undefined,
    cost: formula('cost'),
  };
}
