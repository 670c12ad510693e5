import { type Expr, symbolsOf } from '../math/expression.ts';

/** Some names and all that their bodies need, each after what it needs, and otherwise in the order given. */
export function inOrderOfNeed(names: Iterable<string>, bodies: ReadonlyMap<string, Expr | undefined>): string[] {
  const ordered = new Set<string>();
  const visit = (name: string): void => {
    if (ordered.has(name) || !bodies.has(name)) return;
    const body = bodies.get(name);
    for (const other of body ? symbolsOf(body) : []) visit(other);
    ordered.add(name);
  };
  for (const name of names) visit(name);
  return [...ordered];
}
